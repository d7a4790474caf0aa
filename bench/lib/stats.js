export function percentile(values, fraction) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export const median = (values) => percentile(values, 0.5);
export const ms = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ms`;
export const times = (ratio) => `${ratio.toFixed(2)}×`;
export const percent = (share) => `${(share * 100).toFixed(2)}%`;
export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** A row for a time that is held to a multiple of its baseline. */
export function ratioRow(measure, taken, { baseline, of, limit }) {
  return {
    measure,
    figure: `${ms(taken)} (${times(taken / baseline)})`,
    baseline: `${ms(baseline)}, ${of}`,
    target: `${limit}×`,
    met: taken <= baseline * limit,
  };
}
