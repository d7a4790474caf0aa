import type { JSX } from 'preact';
import { groupBy } from '../../../core/util/group-by.ts';
import type { FaceCount } from '../../../platform/tables/summary/measure-scores.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';
import { percent } from './words.ts';

interface Bar extends FaceCount {
  name: string;
  isTaught: boolean;
}

function barOf(name: string, isTaught: boolean, counts: (FaceCount | undefined)[]): Bar {
  const total = (key: keyof FaceCount): number => counts.reduce((sum, count) => sum + (count?.[key] ?? 0), 0);
  return { name, isTaught, asked: total('asked'), right: total('right') };
}

/** A probe before the stories is not added to one after them. */
function barsOf(sessions: SessionOutline[]): Bar[] {
  const most = Math.max(...sessions.map(({ probes }) => probes.length));
  const probes = Array.from({ length: most }, (_, index) =>
    barOf(
      most > 1 ? `New faces, probe ${index + 1}` : 'New faces',
      false,
      sessions.map((session) => session.probes[index]),
    ),
  );
  const taught = barOf(
    'Taught faces',
    true,
    sessions.map(({ taughtFaces }) => taughtFaces),
  );
  return [...probes, taught].filter(({ asked }) => asked > 0);
}

/** Whether what a child learns from the stories' faces carries over to new ones. */
export function ProbeChart({ sessions }: { sessions: SessionOutline[] }): JSX.Element | null {
  if (!sessions.some(({ probes }) => probes.length > 0)) return null;
  const phases = [...groupBy(sessions, ({ phase }) => phase || 'No phase')]
    .map(([phase, own]) => ({ phase, bars: barsOf(own) }))
    .filter(({ bars }) => bars.length > 0);
  return (
    <section class="card probes whole" aria-label="New and taught faces">
      <h3>New and taught faces, by phase</h3>
      <table>
        {phases.map(({ phase, bars }) => (
          <tbody key={phase}>
            {bars.map(({ name, isTaught, asked, right }, index) => (
              <tr key={name} class={`line-${Number(isTaught)}`}>
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={bars.length}>
                    {phase}
                  </th>
                )}
                <td>{name}</td>
                <td class="track">
                  <div>
                    <div style={{ width: percent(right / asked) }} />
                  </div>
                </td>
                <td>
                  <strong>{percent(right / asked)}</strong> {right} of {asked}
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      <p class="hint">
        The share that was right at the first press, with no prompt. A question that the child never answered counts as
        not right, and one that you skipped or stopped is left out. Guessing gets one in three or four.
      </p>
    </section>
  );
}
