import type { JSX } from 'preact';
import { clamp } from '../../../core/stage/geometry.ts';
import { counted } from '../../../core/util/counted.ts';
import type { GroupPoint } from '../../../platform/study/group-means.ts';
import { ChartGrid } from '../chart-grid.tsx';

export interface Group {
  name: string;
  children: number;
  points: GroupPoint[];
}

interface ChartProps {
  title: string;
  groups: Group[];
  /** The grid's lines, lowest first. Intervals are cut off at the outer two. */
  ticks: number[];
  format(value: number): string;
}

const WIDTH = 520;
const PLOT = { left: 52, right: WIDTH - 8, top: 10, bottom: 170 };
const COUNT_ROW = 15;
const MOST_LABELS = 15;
const LOOKS = 4;
const LONGEST_ROW_NAME = 8;

const shortened = (name: string): string =>
  name.length > LONGEST_ROW_NAME ? `${name.slice(0, LONGEST_ROW_NAME - 1)}…` : name;

/** Each group's mean at each session, with its interval, and under it how many children that is. */
export function GroupChart({ title, groups, ticks, format }: ChartProps): JSX.Element {
  const sessions = [...new Set(groups.flatMap(({ points }) => points.map(({ session }) => session)))].sort(
    (a, b) => a - b,
  );
  const [least, most] = [Math.min(...ticks), Math.max(...ticks)];
  const step = (PLOT.right - PLOT.left) / Math.max(1, sessions.length);
  const x = (session: number): number => PLOT.left + (sessions.indexOf(session) + 0.5) * step;
  const y = (value: number): number =>
    PLOT.bottom - ((clamp(value, least, most) - least) / (most - least)) * (PLOT.bottom - PLOT.top);
  const labelled = sessions.filter((_, index) => index % Math.ceil(sessions.length / MOST_LABELS) === 0);
  const wordsOf = ({ session, mean, interval, children }: GroupPoint): string => {
    const range = interval?.map((bound) => format(clamp(bound, least, most))).join(' to ');
    return `session ${session}, ${format(mean)}${range ? ` (${range})` : ''}, ${counted(children, 'child', 'children')}`;
  };
  const description = groups.map(({ name, points }) => `${name}: ${points.map(wordsOf).join('; ')}.`).join(' ');
  return (
    <section class="card chart group-chart">
      <header>
        <h3>{title}</h3>
        {groups.map(({ name, children }, index) => (
          <span key={name} class={`legend line-${index % LOOKS}`}>
            {name} ({children})
          </span>
        ))}
      </header>
      {sessions.length === 0 ? (
        <p class="hint">Nothing to chart yet.</p>
      ) : (
        <svg
          viewBox={`0 0 ${WIDTH} ${PLOT.bottom + 26 + groups.length * COUNT_ROW}`}
          role="img"
          aria-label={`${title}. ${description}`}
        >
          <ChartGrid plot={PLOT} ticks={ticks} y={y} format={format} />
          <text x={PLOT.left - 4} y={PLOT.bottom + 19} text-anchor="end">
            Session
          </text>
          {labelled.map((session) => (
            <text key={session} x={x(session)} y={PLOT.bottom + 19} text-anchor="middle">
              {session}
            </text>
          ))}
          {groups.map(({ name, points }, index) => {
            // Side by side, so that one group's interval does not hide another's.
            const shift = (index - (groups.length - 1) / 2) * Math.min(7, step / (groups.length + 1));
            const countY = PLOT.bottom + 20 + (index + 1) * COUNT_ROW;
            const bars = points.map(({ session, interval }) =>
              interval ? `M${x(session) + shift} ${y(interval[0])}V${y(interval[1])}` : '',
            );
            return (
              <g key={name} class={`line-${index % LOOKS}`}>
                <path class="intervals" d={bars.join('')} />
                <polyline points={points.map(({ session, mean }) => `${x(session) + shift},${y(mean)}`).join(' ')} />
                {points.map((point) => (
                  <circle
                    key={point.session}
                    cx={x(point.session) + shift}
                    cy={y(point.mean)}
                    r={sessions.length > MOST_LABELS ? 2.5 : 4}
                  >
                    <title>{`${name}, ${wordsOf(point)}`}</title>
                  </circle>
                ))}
                <text class="count" x={PLOT.left - 4} y={countY} text-anchor="end">
                  {groups.length > 1 ? shortened(name) : 'Children'}
                </text>
                {labelled.map((session) => (
                  <text key={session} class="count" x={x(session)} y={countY} text-anchor="middle">
                    {points.find((point) => point.session === session)?.children ?? 0}
                  </text>
                ))}
              </g>
            );
          })}
        </svg>
      )}
    </section>
  );
}
