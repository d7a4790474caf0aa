import { restore, restoreRun, type StoredRecord } from '../../core/journal/restore.ts';
import type { Before } from '../../core/util/shapes.ts';
import type { Visit } from '../study/next-session.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

/** Brings what earlier releases stored in a browser, or what their servers answer, to today's shapes. */

type StoredVisit = Before<Visit, 'began' | 'runNumber'>;

function restoreVisit(visit: StoredVisit): Visit {
  return { ...restoreRun(visit), began: visit.began ?? visit.end };
}

interface StoredHistory {
  records: StoredRecord[];
  sessionRecords: StoredRecord[];
  visits: StoredVisit[];
}

export function restoreHistory(history: StoredHistory): unknown {
  const [records, sessionRecords] = [history.records.map(restore), history.sessionRecords.map(restore)];
  return { ...history, records, sessionRecords, visits: history.visits.map(restoreVisit) };
}

/** For the server's reply, and for the browser's copy. */
export function restoreLastVisits(roster: { lastVisits?: [string, StoredVisit][] }): object {
  const lastVisits = roster.lastVisits?.map(([participant, visit]) => [participant, restoreVisit(visit)]);
  return { ...roster, lastVisits };
}

export function restoreOutline(
  outline: Before<SessionOutline, 'runNumber' | 'probes' | 'taughtFaces' | 'activities'>,
): SessionOutline {
  return { probes: [], taughtFaces: { asked: 0, right: 0 }, activities: [], ...restoreRun(outline) };
}

/** Deletions had no scope at first. */
export function restoreHeldRoster(held: object): unknown {
  return { ordered: [], removedHere: [], unscoped: [], ...restoreLastVisits(held) };
}

/** Every sitting used up its session's number at first, and runs had no numbers. */
export function restoreSittings(sittings: object[]): unknown {
  return sittings.map((sitting) => ({ runNumber: 0, isUnused: false, ...sitting }));
}
