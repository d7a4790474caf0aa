import type { JSX } from 'preact';
import type { Answer } from '../../journal/export/pressed-answers.ts';
import { confusionOf } from '../../journal/export/scores.ts';

/** Which emotion is mistaken for which. */
export function Confusion({ answers }: { answers: Answer[] }): JSX.Element {
  const confusion = confusionOf(answers);
  const cells = [...confusion].flatMap(([target, row]) =>
    [...row].map(([response, count]) => ({ target, response, count })),
  );
  const targets = [...confusion.keys()].sort();
  const responses = [...new Set([...targets, ...cells.map(({ response }) => response).sort()])];
  const [worst] = cells.filter(({ target, response }) => target !== response).sort((a, b) => b.count - a.count);
  const most = Math.max(...cells.map(({ count }) => count));
  const mistakes = worst
    ? `Most often, ${worst.target} was taken for ${worst.response}.`
    : 'None was mistaken for another.';
  return (
    <section class="card whole">
      <h3>Emotions mistaken for others</h3>
      <p class="hint">{cells.length === 0 ? 'No question about feelings has been answered yet.' : mistakes}</p>
      {cells.length > 0 && (
        <table class="confusion" aria-label="Presses, by the right emotion and the one pressed">
          <thead>
            <tr>
              <th scope="col">Right ↓ Pressed →</th>
              {responses.map((response) => (
                <th key={response} scope="col">
                  {response}
                </th>
              ))}
            </tr>
          </thead>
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
