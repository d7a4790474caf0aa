import type { JSX } from 'preact';
import { WINDOW_MS } from './use-samples.ts';

const [WIDTH, HEIGHT] = [300, 50];
// A longer silence breaks the line.
const GAP_MS = 2500;

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 2, useGrouping: false });
const format = (value: number): string => NUMBER.format(value).replace(/^-0$/, '0');

interface PlotProps {
  node: string;
  labels: string[];
  /** Each is a time, and then one value a label. */
  samples: number[][];
  now: number;
}

export function Plot({ node, labels, samples, now }: PlotProps): JSX.Element {
  const values = samples.flatMap((sample) => sample.slice(1));
  const least = Math.min(0, ...values);
  const most = Math.max(least + 0.1, 0, ...values);
  const pathOf = (series: number): string =>
    samples
      .map(([time = 0, ...rest], index) => {
        const x = WIDTH * (1 - (now - time) / WINDOW_MS);
        const y = HEIGHT * (1 - ((rest[series] ?? 0) - least) / (most - least));
        const isJoined = time - (samples[index - 1]?.[0] ?? 0) < GAP_MS;
        return `${isJoined ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`;
      })
      .join('');
  const latest = samples.at(-1)?.slice(1);
  return (
    <figure class="plot">
      <svg viewBox={`0 -2 ${WIDTH} ${HEIGHT + 4}`} preserveAspectRatio="none" role="img">
        <title>{`${node}, over the last ${WINDOW_MS / 1000} seconds`}</title>
        {labels.map((label, series) => (
          <path key={label} class={`series-${series}`} d={pathOf(series)} />
        ))}
      </svg>
      <div class="scale" aria-hidden="true">
        <span>{latest && format(most)}</span>
        <span>{latest && format(least)}</span>
      </div>
      <figcaption>
        {labels.map((label, series) => (
          <span key={label} class={`series-${series}`}>
            {label} <strong>{latest ? format(latest[series] ?? 0) : '–'}</strong>
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
