import type { HistoryRecord } from '../../core/journal/records.ts';
import { inRecordOrder } from '../../core/journal/run-order.ts';
import { groupBy } from '../../core/util/group-by.ts';
import type { Visit } from './next-session.ts';

/** A sitting with no record for longer has been walked away from. The margin also covers two tablets' clocks. */
const STILL_PLAYING_MS = 30 * 60_000;

/** The number of a session that the child seems to be playing now, on a tablet other than `device`. */
export function sessionOpenElsewhere(
  history: readonly HistoryRecord[],
  visits: readonly Visit[],
  device: string,
  now: number,
): number | undefined {
  for (const records of groupBy(history, ({ sitting }) => sitting).values()) {
    const events = records.flatMap((record) => (record.kind === 'session' ? record.event : []));
    const last = records.toSorted(inRecordOrder).at(-1);
    if (!last || last.device === device || !events.includes('opened') || events.includes('closed')) continue;
    if (last.kind === 'session' && last.event === 'left') continue;
    // A controller on ROS adds nothing to the history as it plays, but its visit's end moves on.
    const ends = visits.filter(({ session, ending }) => session === last.session && !ending).map(({ end }) => end);
    if (Math.abs(now - Math.max(last.time, ...ends)) < STILL_PLAYING_MS) return last.session;
  }
  return undefined;
}

export function describeOpenElsewhere(participant: string, session: number, tablet = 'another tablet'): string {
  return `${participant} is playing session ${session} on ${tablet}. Check that you have the right child.`;
}
