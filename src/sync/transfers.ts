import { type Archive, archiveOf, withUnwritten } from '../journal/archive.ts';
import type { ExportFile } from '../journal/export/tables.ts';
import type { Journal } from '../journal/journal.ts';
import type { JournalRecord } from '../journal/records.ts';
import type { BrowserStore } from '../journal/store.ts';
import { counted } from '../util/counted.ts';
import { messageOf, quote } from '../util/errors.ts';
import { withTimeout } from '../util/timeout.ts';
import { download, readJournalFile } from './journal-files.ts';

/** Records into and out of a tablet, at the adult's request. Each resolves with a sentence on what it did. */

const DATABASE_TIMEOUT_MS = 8000;

export async function exportFile(journal: Journal, store: BrowserStore, file: ExportFile): Promise<string> {
  await journal.flush();
  const unwritten = [...journal.unwritten];
  const runs = await withTimeout(store.runs(), DATABASE_TIMEOUT_MS).catch(messageOf);
  if (typeof runs === 'string') {
    const saved = await download(archiveOf(unwritten), file);
    throw new Error(
      `the database cannot be read (${runs}), so only the records in memory were exported. ${saved.slice(0, -1)}`,
    );
  }
  const saved = await download(withUnwritten(store, unwritten), file);
  if (file === 'journal.jsonl') await store.noteCopies('exported', runs).catch(() => undefined);
  return saved;
}

async function storeAll(
  store: BrowserStore,
  feed: (take: (records: JournalRecord[]) => Promise<void>) => Promise<unknown>,
): Promise<string> {
  const totals = { read: 0, added: 0, deleted: 0 };
  await feed(async (records) => {
    const { added, deleted } = await store.write(records, []);
    totals.read += records.length;
    totals.added += added;
    totals.deleted += deleted;
  });
  const known = totals.read - totals.added - totals.deleted;
  return [
    `Added ${counted(totals.added, 'record')}.`,
    known > 0 && `Already here: ${known}.`,
    totals.deleted > 0 && `Left out, as their participant was deleted: ${totals.deleted}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export async function importFile(store: BrowserStore, file: File): Promise<string> {
  let damage = '';
  const stored = await storeAll(store, async (take) => {
    damage = await readJournalFile(file, take);
  });
  return `${stored} ${damage}`.trim();
}

export async function restore(store: BrowserStore, server: Archive, participant: string): Promise<string> {
  const runs = (await server.runs()).filter((run) => run.participant === participant);
  if (runs.length === 0) throw new Error(`the server has no records of ${quote(participant)}`);
  return storeAll(store, async (take) => {
    for (const run of runs) for await (const batch of server.read(run)) await take(batch);
  });
}
