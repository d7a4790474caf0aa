import jStat from 'jstat';
import { groupBy } from '../../core/util/group-by.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

/** Each child counts once in it. */
export interface GroupMean {
  children: number;
  mean: number;
  /** The mean's 95% confidence interval. Undefined for a single child. */
  interval?: [low: number, high: number];
}

/** A group's mean at one session number. */
export interface GroupPoint extends GroupMean {
  session: number;
}

export function meanWithInterval(values: readonly number[]): GroupMean {
  const [count, mean] = [values.length, jStat.mean(values)];
  if (count < 2) return { children: count, mean };
  const margin = (jStat.studentt.inv(0.975, count - 1) * jStat.stdev(values, true)) / Math.sqrt(count);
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
