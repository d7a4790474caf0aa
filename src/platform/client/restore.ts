import type { Before } from '../../core/util/shapes.ts';
import type { Visit } from '../study/next-session.ts';

/** Brings what earlier releases stored in a browser, or what their servers answer, to today's shapes. */

type StoredVisit = Before<Visit, 'began' | 'runNumber'>;

function restoreVisit(visit: StoredVisit): Visit {
  return { ...visit, runNumber: visit.runNumber ?? 0, began: visit.began ?? visit.end };
}

export function restoreHistory(history: { visits: StoredVisit[] }): unknown {
  return { ...history, visits: history.visits.map(restoreVisit) };
}

/** For the server's reply, and for the browser's copy. */
export function restoreLastVisits(roster: { lastVisits?: [string, StoredVisit][] }): object {
  const lastVisits = roster.lastVisits?.map(([participant, visit]) => [participant, restoreVisit(visit)]);
  return { ...roster, lastVisits };
}

/** Deletions had no scope at first. */
export function restoreHeldRoster(held: object): unknown {
  return { ordered: [], removedHere: [], unscoped: [], ...restoreLastVisits(held) };
}

/** Every sitting used up its session's number at first, and runs had no numbers. */
export function restoreSittings(sittings: object[]): unknown {
  return sittings.map((sitting) => ({ runNumber: 0, isUnused: false, ...sitting }));
}
