import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import type { Content } from '../../../../formats/files/content.ts';
import { describePlace, describeProblem, isError } from '../../../../formats/problems.ts';
import type { Report } from '../../../../platform/check/check.ts';
import type { RosterFacts } from '../../../../platform/check/roster-facts.ts';
import { coverageOf, markOf, verdictOf } from '../../../../platform/check/summary.ts';
import { Button } from '../../../../platform/ui/widgets.tsx';
import { CheckMark } from '../readiness.tsx';
import { useReading } from './use-reading.ts';

const FIRST_SHOWN = 5;
const MORE_SHOWN = 200;
const WORK_MS = 30;

/** Checks the content in short spells, so that the screen stays alive, and stops when the stage is uncovered. */
async function check(content: Content, signal: AbortSignal, language?: string, roster?: RosterFacts): Promise<Report> {
  const { checkContent } = await import('../../../../platform/check/check.ts');
  let rested = performance.now();
  return checkContent(
    content,
    async () => {
      signal.throwIfAborted();
      if (performance.now() - rested < WORK_MS) return;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    },
    undefined,
    language,
    roster,
  );
}

export function CheckReport(props: { content: Content; language?: string; roster?: RosterFacts }): JSX.Element {
  const { content, language, roster } = props;
  const read = useCallback(
    (of: Content, signal: AbortSignal) => check(of, signal, language, roster),
    [language, JSON.stringify(roster)],
  );
  const { value: report, failure } = useReading(content, read);
  const [shown, setShown] = useState(FIRST_SHOWN);
  const left = (report?.problems.length ?? 0) - shown;
  return (
    <section class="report" aria-label="Content check">
      <h3>Check</h3>
      <p role="status">
        {report ? (
          <>
            <CheckMark level={markOf(report)} /> <strong>{verdictOf(report)}</strong>{' '}
            {report.errors > 0 && 'Mend the errors before a session. '}
            {coverageOf(report)}
          </>
        ) : (
          <span class="hint">
            {failure ? `The check could not run: ${failure}` : 'Playing every story with a simulated child…'}
          </span>
        )}
      </p>
      {report && report.problems.length > 0 && (
        <ul>
          {report.problems.slice(0, shown).map((problem) => (
            <li key={describeProblem(problem)}>
              <span class={`severity ${problem.severity}`}>{isError(problem) ? 'Error' : 'Warning'}</span>
              <div>
                {problem.message}
                <p class="hint">{describePlace(problem)}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
      {left > 0 && <Button onClick={() => setShown(shown + MORE_SHOWN)}>Show {Math.min(left, MORE_SHOWN)} more</Button>}
    </section>
  );
}
