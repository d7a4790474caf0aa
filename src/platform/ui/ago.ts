import type { Refusal } from '../study/refusals.ts';

export function ago(time: number, now: number): string {
  const seconds = Math.max(0, Math.round((now - time) / 1000));
  if (seconds < 2) return 'just now';
  return seconds < 120 ? `${seconds} s ago` : `${Math.round(seconds / 60)} min ago`;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/** Whole calendar days, so that last night is yesterday. */
export function daysSince(time: number, now: number): number {
  const midnight = (moment: number): number => new Date(moment).setHours(0, 0, 0, 0);
  return Math.round((midnight(now) - midnight(time)) / DAY_MS);
}

export function dayInWords(time: number, now: number): string {
  const days = daysSince(time, now);
  // A tablet's date was wrong, and the adult should see that.
  if (days < 0) return `on ${new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' })}`;
  if (days === 0) return 'today';
  return days === 1 ? 'yesterday' : `${days} days ago`;
}

export function describeRefusal({ end }: Refusal, now: number): string {
  return `Said no ${dayInWords(end, now)}`;
}
