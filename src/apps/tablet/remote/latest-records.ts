import { collect, sessionsOf } from '../../../core/journal/archive.ts';
import type { Journal } from '../../../core/journal/journal.ts';
import type { JournalRecord } from '../../../core/journal/records.ts';
import { restore } from '../../../core/journal/restore.ts';
import { without } from '../../../core/journal/spans.ts';
import type { BrowserStore } from '../../../core/journal/store.ts';
import type { Session } from '../../../platform/runtime/session.ts';

const RUNS = 2;
const RECORDS_A_RUN = 1000;

/** The end of a session so far, from before a reload too. */
export async function latestRecords(
  journal: Journal,
  store: BrowserStore,
  { sitting }: Session,
): Promise<JournalRecord[]> {
  await journal.flush();
  const stored = await store.runs();
  const { runs = [] } = sessionsOf(stored).find((each) => each.runs.some(({ run }) => run === sitting.run)) ?? {};
  const tails = stored
    .filter((run) => runs.slice(-RUNS).includes(run))
    .map((run) => store.read(run, without(run.held, [[-RECORDS_A_RUN, (run.held.at(-1)?.[1] ?? 0) - RECORDS_A_RUN]])));
  return (await Promise.all(tails.map(collect))).flat().map(restore);
}
