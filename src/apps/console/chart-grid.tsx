import type { JSX } from 'preact';

interface GridProps {
  plot: { left: number; right: number };
  ticks: number[];
  y(value: number): number;
  format(value: number): string;
}

/** A chart's level lines, each with its value at the left. */
export function ChartGrid({ plot, ticks, y, format }: GridProps): JSX.Element {
  return (
    <>
      {ticks.map((tick) => (
        <g key={tick}>
          <line x1={plot.left} x2={plot.right} y1={y(tick)} y2={y(tick)} />
          <text x={plot.left - 8} y={y(tick) + 4} text-anchor="end">
            {format(tick)}
          </text>
        </g>
      ))}
    </>
  );
}
