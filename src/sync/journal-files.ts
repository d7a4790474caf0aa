import type { Archive } from '../journal/archive.ts';
import { type ExportFile, exportArchive } from '../journal/export/tables.ts';
import { chunksOf, Damage, readLines } from '../journal/lines.ts';
import type { JournalRecord } from '../journal/records.ts';
import { counted } from '../util/counted.ts';

const KEEP_URL_MS = 60_000;

/** Hands one exported file to the browser to save, and says what it holds. */
export async function download(archive: Archive, file: ExportFile): Promise<string> {
  // A browser may keep a Blob on disk, where text would stay in memory.
  const parts: Blob[] = [];
  const { sessions, records } = await exportArchive(archive, {
    [file]: (text: string) => parts.push(new Blob([text])),
  });
  const type = file.endsWith('.csv') ? 'text/csv' : 'application/x-ndjson';
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  return `Saved ${file}, from ${counted(records, 'record')} of ${counted(sessions, 'session')}.`;
}

/** Gives a journal file's records to `take`, and says what was left out. Throws if it has none. */
export async function readJournalFile(file: File, take: (records: JournalRecord[]) => unknown): Promise<string> {
  const damage = new Damage();
  let isEmpty = true;
  for await (const batch of readLines(chunksOf(file.stream()), damage)) {
    isEmpty = false;
    await take(batch);
  }
  if (isEmpty) throw new Error(`${file.name} has no journal records${damage.first ? ` (${damage.first})` : ''}`);
  return damage.describe();
}
