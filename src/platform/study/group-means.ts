import { groupBy } from '../../core/util/group-by.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

/** A group's mean at one session number. Each child counts once in it. */
export interface GroupPoint {
  session: number;
  children: number;
  mean: number;
  /** The mean's 95% confidence interval. Undefined for a single child. */
  interval?: [low: number, high: number];
}

// Student's t for a two-sided 95% interval, from 1 degree of freedom.
const T_95 = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

function tValue(degrees: number): number {
  // Past the table, this series in 1/df is within 0.001.
  return T_95[degrees - 1] ?? 1.96 + 2.3724 / degrees + 2.8227 / degrees ** 2 + 2.556 / degrees ** 3;
}

export function meanWithInterval(values: readonly number[]): Omit<GroupPoint, 'session'> {
  const count = values.length;
  const mean = values.reduce((sum, value) => sum + value, 0) / count;
  if (count < 2) return { children: count, mean };
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const margin = tValue(count - 1) * Math.sqrt(variance / count);
  return { children: count, mean, interval: [mean - margin, mean + margin] };
}

/** `measure` is given one child's sittings of one session, and gives null where they have no value. */
export function groupMeans(
  sessions: readonly SessionOutline[],
  measure: (sittings: SessionOutline[]) => number | null,
): GroupPoint[] {
  const points = [...groupBy(sessions, ({ session }) => session)].flatMap(([session, all]) => {
    const values = [...groupBy(all, ({ participant }) => participant).values()].flatMap(
      (sittings) => measure(sittings) ?? [],
    );
    return values.length === 0 ? [] : { session, ...meanWithInterval(values) };
  });
  return points.sort((a, b) => a.session - b.session);
}

export function lastLevel(sittings: SessionOutline[]): number | null {
  return sittings.findLast(({ level }) => level !== null)?.level ?? null;
}
