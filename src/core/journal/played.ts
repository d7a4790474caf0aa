import { groupBy } from '../util/group-by.ts';
import { type Archive, numberSittings, type RunInfo, readSession, type SessionInfo, sessionsOf } from './archive.ts';
import type { Entry, Identity, JournalRecord } from './records.ts';

/** What counts as play. The first release recorded too little to tell, so all of its records do. */

/**
 * Whether a record shows that its session number is used up: a story or another activity was played, the script ran to its end,
 * or another controller played. Only history records do, so a tablet can tell from a child's history alone.
 */
export function usesSession(record: Entry & Pick<Identity, 'sitting'>): boolean {
  if (record.sitting === undefined || record.kind === 'story') return true;
  if (record.kind === 'answer') return !record.tutorial && !['start', 'assent'].includes(record.questionType);
  // A book or free play has no answers, and its metrics show that the child took part.
  if (record.kind === 'activity') return record.event === 'ended' && Object.values(record.metrics ?? {}).some(Boolean);
  if (record.kind !== 'session') return false;
  if (record.event === 'closed') return record.ending === 'finished';
  return 'controller' in record && record.controller !== 'game' && !record.isIdle;
}

/** Whether a record makes its visit a sitting, with a row and a number. A child's "no" does, and a greeting does not. */
export function makesSitting(record: JournalRecord): boolean {
  if (record.kind === 'session' && record.event === 'closed') return !record.isIdle;
  return record.kind === 'question' || record.kind === 'answer' || usesSession(record);
}

async function isSitting(archive: Archive, info: SessionInfo): Promise<boolean> {
  for await (const batch of readSession(archive, info)) if (batch.some(makesSitting)) return true;
  return false;
}

/** The sittings and empty visits of these runs, numbered so that no empty visit takes a sitting's number. */
export async function sittingsIn(archive: Archive, runs: readonly RunInfo[]): Promise<SessionInfo[]> {
  const visits = sessionsOf(runs);
  const empty = new Set<RunInfo>();
  const numbered = visits.filter(({ isDemo }) => !isDemo);
  // A session's only visit has nobody's number to take, so it need not be read twice.
  const rivals = [...groupBy(numbered, ({ participant, session }) => `${session} ${participant}`).values()];
  for (const info of rivals.filter(({ length }) => length > 1).flat())
    if (!(await isSitting(archive, info))) for (const run of info.runs) empty.add(run);
  return empty.size === 0 ? visits : numberSittings(runs, empty);
}
