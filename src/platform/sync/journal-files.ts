import type { Archive } from '../../core/journal/archive.ts';
import { chunksOf, Damage, readLines } from '../../core/journal/read-lines.ts';
import type { JournalRecord } from '../../core/journal/records.ts';
import { counted } from '../../core/util/counted.ts';
import { saveAs } from '../client/save-as.ts';
import type { PublicRoster } from '../tables/export/participants-table.ts';
import { type ExportFile, type ExportTotals, exportArchive } from '../tables/export/tables.ts';

/** Every table, the codebook, the workbook and the journal, in one download. */
export const EVERYTHING = 'study.zip';
export type Download = ExportFile | typeof EVERYTHING;

async function makeFile(
  archive: Archive,
  file: Download,
  roster: PublicRoster,
): Promise<ExportTotals & { parts: BlobPart[] }> {
  if (file === EVERYTHING) {
    const [{ writeEverything }, { ZipWriter }] = await Promise.all([
      import('../tables/export/layouts.ts'),
      import('../tables/export/zip-writer.ts'),
    ]);
    const zip = new ZipWriter();
    const totals = await writeEverything(archive, roster, async (path) => zip.open(path));
    return { ...totals, parts: (await zip.finish()) as BlobPart[] };
  }
  // A browser may keep a Blob on disk, where text would stay in memory.
  const parts: Blob[] = [];
  return {
    ...(await exportArchive(archive, { [file]: (text: string) => parts.push(new Blob([text])) }, { roster })),
    parts,
  };
}

/** Hands one exported file to the browser to save, and says what it holds. The browser never says whether it did. */
export async function download(archive: Archive, file: Download, roster: PublicRoster): Promise<string> {
  const { sessions, records, parts } = await makeFile(archive, file, roster);
  saveAs(file, parts, file.endsWith('.csv') ? 'text/csv' : 'application/octet-stream');
  const note = file === EVERYTHING || file === 'participants.csv' ? roster.columnsNote : '';
  return `Downloading ${file}, from ${counted(records, 'record')} of ${counted(sessions, 'session')}. ${note}`.trim();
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
