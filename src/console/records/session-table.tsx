import type { JSX } from 'preact';
import { scoreOf } from '../../journal/export/scores.ts';
import type { Summary } from '../../journal/export/summary.ts';
import { DATE_TIME, elapsed, percent } from './words.ts';

const HEADINGS = ['Session', 'Started', 'Length', 'Level', 'Stories', 'Questions', 'Accuracy', 'First try', 'Screen'];

function Row({ summary }: { summary: Summary }): JSX.Element {
  const { info, end, level, stories, answers, hasScreen } = summary;
  const { questions, accuracy, firstTry } = scoreOf(answers);
  const started = DATE_TIME.format(info.start);
  return (
    <tr>
      <th scope="row">{info.isDemo ? (info.participant ? 'Demo' : 'Visit') : info.session}</th>
      <td>{started}</td>
      <td>{elapsed(end - info.start)}</td>
      <td>{level ?? '–'}</td>
      <td>{[...stories].map((name) => name.replace(/^story-/, '')).join(', ') || '–'}</td>
      <td>{questions}</td>
      <td>{percent(accuracy)}</td>
      <td>{percent(firstTry)}</td>
      <td>
        {hasScreen ? (
          <a
            href={`#${new URLSearchParams({ replay: info.id })}`}
            aria-label={`Replay ${info.isDemo ? started : `session ${info.session}`}`}
          >
            Replay
          </a>
        ) : (
          'Not recorded'
        )}
      </td>
    </tr>
  );
}

export function SessionTable({ summaries }: { summaries: Summary[] }): JSX.Element {
  return (
    <section class="card whole">
      <h3>Sessions</h3>
      <table class="sessions" aria-label="Sessions">
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {summaries.map((summary) => (
            <Row key={summary.info.id} summary={summary} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
