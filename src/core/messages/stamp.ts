import type { Time } from './fields.ts';

let issued = Math.floor(Math.random() * 1000);

export function toTime(epochMs: number): Time {
  return { secs: Math.floor(epochMs / 1000), nsecs: Math.floor((epochMs % 1000) * 1e6) };
}

export function toMilliseconds({ secs, nsecs }: Time): number {
  return secs * 1000 + nsecs / 1e6;
}

/** The time now. Its digits below the millisecond count messages, so that no two look alike. */
export function stampNow(): Time {
  const { secs, nsecs } = toTime(Date.now());
  issued = (issued + 1) % 1000;
  return { secs, nsecs: nsecs + issued };
}
