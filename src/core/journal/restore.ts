import { USUAL_LOOK } from '../stage/look.ts';
import type { Stage } from '../stage/state.ts';
import type { Before } from '../util/shapes.ts';
import type { AnswerEntry, Entry, JournalRecord, RecordStamp, StoryEntry } from './records.ts';

/**
 * The border for old records. Whatever interprets a record gets it from `restore`, and knows only today's shape.
 * Whatever only copies records, as a backup or an export does, passes on the `StoredRecord` unchanged.
 */

/** A record as any release wrote it. */
export type StoredRecord<E extends Entry = Entry> = Before<RecordStamp, 'runNumber' | 'steady'> & E;
export type StoredProgress = StoredRecord<StoryEntry | AnswerEntry>;

/** Runs had no numbers at first. With 0 they come before all others, in the order of their dates. */
export function restoreRun<Run extends { runNumber?: number }>(run: Run): Run & { runNumber: number } {
  return { ...run, runNumber: run.runNumber ?? 0 };
}

/** The first release named no rules, and its journals must replay as the child saw them. Looks have gained fields. */
export function restoreStage({ rules = 'first-release', ...stage }: Before<Stage, 'rules'>): Stage {
  return { ...stage, rules, ...(stage.look && { look: { ...USUAL_LOOK, ...stage.look } }) };
}

/** The first release had only the date, which then stands in for the steady clock. */
export function restore(stored: StoredRecord): JournalRecord {
  // Exports read a million records, so one that is whole is not copied.
  if (stored.runNumber !== undefined && stored.steady !== undefined && stored.kind !== 'snapshot')
    return stored as JournalRecord;
  const stage = stored.kind === 'snapshot' && { stage: restoreStage(stored.stage) };
  return { runNumber: 0, steady: stored.time, ...stored, ...stage } as JournalRecord;
}
