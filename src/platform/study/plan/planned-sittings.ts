import { usesSession } from '../../../core/journal/played.ts';
import type { HistoryRecord, Planned } from '../../../core/journal/records.ts';
import { inRecordOrder } from '../../../core/journal/run-order.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import type { SessionOutline } from '../../tables/summary/outline.ts';
import { trialsInAnswers } from '../../tables/summary/trial-counts.ts';

/** A sitting that followed a plan, and used up its session's number. A tablet and the server both decide by these. */
export type PlannedSitting = Pick<SessionOutline, 'session' | 'began' | 'ending' | 'trials'> & { planned: Planned };

export function plannedAmong(outlines: readonly SessionOutline[]): PlannedSitting[] {
  return outlines.flatMap(({ session, began, ending, trials, planned, usesSession: isUsed, isDemo }) =>
    planned && isUsed && !isDemo ? { session, began, ending, trials, planned } : [],
  );
}

/** From one child's history, in which each record is only once. */
export function plannedIn(history: readonly HistoryRecord[]): PlannedSitting[] {
  const sittings = groupBy(history.toSorted(inRecordOrder), ({ session, sitting }) => `${session} ${sitting}`);
  return [...sittings.values()].flatMap((records) => {
    const opened = records.find((record) => record.kind === 'session' && 'controller' in record);
    if (!opened?.planned || !records.some(usesSession)) return [];
    const closed = records.find((record) => record.kind === 'session' && record.event === 'closed');
    const trials = trialsInAnswers(records.filter((record) => record.kind === 'answer'));
    return { session: opened.session, began: opened.time, ending: closed?.ending, trials, planned: opened.planned };
  });
}
