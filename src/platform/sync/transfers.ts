import { type Archive, archiveOf, studiesIn, withUnwritten } from '../../core/journal/archive.ts';
import { type AttachmentRecord, isAttachment } from '../../core/journal/attachments.ts';
import type { StoredRun } from '../../core/journal/database.ts';
import type { Journal } from '../../core/journal/journal.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import { requireUnmixed } from '../../core/journal/simulated.ts';
import { spansOf, without } from '../../core/journal/spans.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import { counted } from '../../core/util/counted.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import { RosterCopy } from '../client/roster-copy.ts';
import type { LocalStudy } from '../client/studies.ts';
import { publicRoster } from '../study/public-roster.ts';
import type { Roster } from '../study/roster.ts';
import type { StudyName } from '../study/study-api.ts';
import { type Download, download, EVERYTHING, readJournalFile } from './journal-files.ts';
import { withStoreOf } from './other-studies.ts';

/** Records into and out of a tablet, at the adult's request. Each resolves with a sentence on what it did. */

const DATABASE_TIMEOUT_MS = 8000;

export interface Exported {
  text: string;
  /** For a file that holds every record: notes that they have a copy, once the adult has seen that it was saved. */
  confirm?(): Promise<unknown>;
}

/** Each run, less the attachments whose files neither this export nor an earlier one has carried. */
function exportedOf(runs: readonly StoredRun[], carried: readonly AttachmentRecord[]): StoredRun[] {
  return runs.map((run) => {
    const saved = spansOf(carried.filter((record) => record.run === run.run));
    const unsaved = without(without(spansOf(run.attachments ?? []), run.exported), saved);
    return { ...run, held: without(run.held, unsaved) };
  });
}

export async function exportFile(
  journal: Journal,
  store: BrowserStore,
  roster: Roster,
  file: Download,
): Promise<Exported> {
  await journal.flush();
  const unwritten = [...journal.unwritten];
  const runs = await withTimeout(store.runs(), DATABASE_TIMEOUT_MS).catch(messageOf);
  if (typeof runs === 'string') {
    const saved = await download(archiveOf(unwritten), file, publicRoster(roster));
    throw new Error(
      `the database cannot be read (${runs}), so only the records in memory were exported. ${saved.text.slice(0, -1)}`,
    );
  }
  const { text, carried } = await download(withUnwritten(store, unwritten), file, publicRoster(roster));
  return file.endsWith('.csv')
    ? { text }
    : { text, confirm: () => store.noteCopies('exported', exportedOf(runs, carried)) };
}

export function exportOtherStudy(study: LocalStudy): Promise<Exported> {
  return withStoreOf(study, async (store) => {
    const runs = await store.runs();
    const { text, carried } = await download(
      store,
      EVERYTHING,
      publicRoster(new RosterCopy(study, undefined, '').roster),
    );
    return {
      text,
      confirm: () => withStoreOf(study, (again) => again.noteCopies('exported', exportedOf(runs, carried))),
    };
  });
}

/** The names of the other studies that a journal file's sessions were played in. Throws if it would mix a pilot with real records. */
export async function foreignStudiesIn(file: File, study: StudyName): Promise<string[]> {
  const found = new Map<string, string>();
  await readJournalFile(file, (records) => {
    requireUnmixed(study.id, records);
    for (const [id, name] of studiesIn(records)) if (id !== study.id) found.set(id, name);
  });
  return [...found.values()];
}

async function storeAll(
  store: BrowserStore,
  feed: (take: (records: StoredRecord[]) => Promise<void>) => Promise<unknown>,
): Promise<{ text: string; attachments: AttachmentRecord[] }> {
  const totals = { read: 0, added: 0, deleted: 0 };
  const attachments: AttachmentRecord[] = [];
  await feed(async (records) => {
    const { added, deleted } = await store.write(records, []);
    totals.read += records.length;
    totals.added += added;
    totals.deleted += deleted;
    attachments.push(...records.filter(isAttachment));
  });
  const known = totals.read - totals.added - totals.deleted;
  const sentences = [
    `Added ${counted(totals.added, 'record')}.`,
    known > 0 && `Already here: ${known}.`,
    totals.deleted > 0 && `Left out, as their participant was deleted: ${totals.deleted}.`,
  ];
  return { text: sentences.filter(Boolean).join(' '), attachments };
}

export async function importFile(store: BrowserStore, file: File): Promise<string> {
  let damage = '';
  const { text, attachments } = await storeAll(store, async (take) => {
    damage = await readJournalFile(file, take);
  });
  const lacking =
    attachments.length > 0 && `The files of ${counted(attachments.length, 'attachment')} do not come with them.`;
  return [text, lacking, damage].filter(Boolean).join(' ');
}

export async function restore(store: BrowserStore, server: Archive, participant: string): Promise<string> {
  const runs = (await server.runs(participant)).filter((run) => run.participant === participant);
  if (runs.length === 0) throw new Error(`the server has no records of ${quote(participant)}`);
  const { text, attachments } = await storeAll(store, async (take) => {
    for (const run of runs) for await (const batch of server.read(run)) await take(batch);
  });
  const failures: string[] = [];
  for (const record of attachments) {
    try {
      await store.keepFile(record, await server.attachment(record));
      // Writing the record again lists its file with its run.
      await store.write([record], []);
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  return failures.length === 0
    ? text
    : `${text} ${counted(failures.length, 'attachment')} came with no file: ${failures[0]}.`;
}
