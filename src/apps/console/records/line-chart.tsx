import type { JSX } from 'preact';
import { ChartGrid } from '../chart-grid.tsx';

export interface Series {
  name: string;
  /** One for each session. Null where there is none. */
  values: (number | null)[];
}

interface ChartProps {
  title: string;
  /** A label for each point, such as `3` or `3b`. */
  sessions: string[];
  series: Series[];
  /** The grid's lines, lowest first. */
  ticks: number[];
  format(value: number): string;
}

const [WIDTH, HEIGHT] = [420, 190];
const PLOT = { left: 50, right: WIDTH - 8, top: 12, bottom: HEIGHT - 38 };
const MOST_LABELS = 12;
const DOT_SPACING = 9;

export function LineChart({ title, sessions, series, ticks, format }: ChartProps): JSX.Element {
  const [least, most] = [Math.min(...ticks), Math.max(...ticks)];
  const x = (index: number): number => PLOT.left + ((index + 0.5) / sessions.length) * (PLOT.right - PLOT.left);
  const y = (value: number): number => PLOT.bottom - ((value - least) / (most - least)) * (PLOT.bottom - PLOT.top);
  // Side by side, so that equal values do not hide each other.
  const shift = (line: number): number =>
    (line - (series.length - 1) / 2) * Math.min(DOT_SPACING, (x(1) - x(0)) / series.length);
  const lines = series.map(({ name, values }, line) => ({
    name,
    points: values.flatMap((value, index) =>
      value === null
        ? []
        : { x: x(index) + shift(line), y: y(value), words: `session ${sessions[index]}, ${format(value)}` },
    ),
  }));
  const description = lines.map(({ name, points }) => `${name}: ${points.map(({ words }) => words).join('; ')}.`);
  return (
    <section class="card chart">
      <header>
        <h3>{title}</h3>
        {series.length > 1 &&
          series.map(({ name }, index) => (
            <span key={name} class={`legend line-${index}`}>
              {name}
            </span>
          ))}
      </header>
      {lines.every(({ points }) => points.length === 0) ? (
        <p class="hint">None was recorded in these sessions.</p>
      ) : (
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description.join(' ')}>
          <ChartGrid plot={PLOT} ticks={ticks} y={y} format={format} />
          {sessions.map(
            (session, index) =>
              index % Math.ceil(sessions.length / MOST_LABELS) === 0 && (
                <text key={session} x={x(index)} y={PLOT.bottom + 19} text-anchor="middle">
                  {session}
                </text>
              ),
          )}
          <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 2} text-anchor="middle">
            {sessions.every((label) => /^\d+$/.test(label)) ? 'Session' : 'Session, with a letter for each sitting'}
          </text>
          {lines.map(({ name, points }, index) => (
            <g key={name} class={`line-${index}`}>
              <polyline points={points.map((point) => `${point.x},${point.y}`).join(' ')} />
              {points.map((point) => (
                <circle key={point.x} cx={point.x} cy={point.y} r={4.5}>
                  <title>{`${name}, ${point.words}`}</title>
                </circle>
              ))}
            </g>
          ))}
        </svg>
      )}
    </section>
  );
}
