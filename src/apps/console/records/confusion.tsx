import type { JSX } from 'preact';
import { counted } from '../../../core/util/counted.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { TableHead } from '../../../platform/ui/widgets.tsx';

// One or two presses are no pattern.
const LEAST_FOR_A_PATTERN = 3;

/** Which emotion is mistaken for which. */
export function Confusion({ counts }: { counts: SessionOutline['confusion'] }): JSX.Element {
  const confusion = new Map<string, Map<string, number>>();
  for (const [target, response, count] of counts) {
    const row = confusion.get(target) ?? new Map<string, number>();
    confusion.set(target, row.set(response, (row.get(response) ?? 0) + count));
  }
  const cells = [...confusion].flatMap(([target, row]) =>
    [...row].map(([response, count]) => ({ target, response, count })),
  );
  const targets = [...confusion.keys()].sort();
  const responses = [...new Set([...targets, ...cells.map(({ response }) => response).sort()])];
  const [worst, runnerUp] = cells
    .filter(({ target, response }) => target !== response)
    .sort((a, b) => b.count - a.count);
  const most = Math.max(...cells.map(({ count }) => count));
  const presses = counted(
    cells.reduce((sum, { count }) => sum + count, 0),
    'press',
    'presses',
  );
  const standsOut = worst && worst.count >= LEAST_FOR_A_PATTERN && worst.count > (runnerUp?.count ?? 0);
  const mistakes = standsOut
    ? `Of ${presses}, ${worst.count} took ${worst.target} for ${worst.response}, more than any other mix-up.`
    : `From ${presses}. No mix-up stands out.`;
  return (
    <section class="card whole">
      <h3>Emotions mistaken for others</h3>
      <p class="hint">{cells.length === 0 ? 'No question about feelings has been answered yet.' : mistakes}</p>
      {cells.length > 0 && (
        <table class="confusion" aria-label="Presses, by the right emotion and the one pressed">
          <TableHead headings={['Right ↓ Pressed →', ...responses]} />
          <tbody>
            {targets.map((target) => (
              <tr key={target}>
                <th scope="row">{target}</th>
                {responses.map((response) => {
                  const count = confusion.get(target)?.get(response);
                  const style = { '--share': `${15 + (35 * (count ?? 0)) / most}%` };
                  return (
                    <td key={response} class={count ? (response === target ? 'right' : 'wrong') : ''} style={style}>
                      {count && (response === target ? `✓ ${count}` : count)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
