import type { Archive } from '../../core/journal/archive.ts';
import type { AttachmentRecord } from '../../core/journal/attachments.ts';
import { chunksOf, Damage, readLines } from '../../core/journal/read-lines.ts';
import type { StoredRecord } from '../../core/journal/restore.ts';
import { downloadName } from '../../core/journal/simulated.ts';
import { counted } from '../../core/util/counted.ts';
import { saveAs } from '../client/save-as.ts';
import type { WrittenAttachments } from '../tables/export/attachment-files.ts';
import type { PublicRoster } from '../tables/export/participants-table.ts';
import { isOfPilot } from '../tables/export/simulated-mark.ts';
import { type ExportFile, type ExportTotals, exportArchive } from '../tables/export/tables.ts';

/** Every table, the codebook, the workbook, the journal and its attachments, in one download. */
export const EVERYTHING = 'study.zip';
export type Download = ExportFile | typeof EVERYTHING;

/** A zip is made in memory, and a page that runs out of it is closed with no download at all. */
const MAX_ZIPPED_MEGABYTES = 500;
const MOST_WARNINGS = 5;

function withinZipLimit(archive: Archive): Archive {
  let room = MAX_ZIPPED_MEGABYTES * 1024 * 1024;
  return {
    runs: (participant) => archive.runs(participant),
    read: (run) => archive.read(run),
    async attachment(record) {
      if (record.size > room)
        throw new Error(
          `a download holds ${MAX_ZIPPED_MEGABYTES} MB of attachments. Download one child at a time in the console, or use opal export`,
        );
      const bytes = await archive.attachment(record);
      room -= bytes.length;
      return bytes;
    },
  };
}

async function makeFile(
  archive: Archive,
  file: Download,
  roster: PublicRoster,
): Promise<ExportTotals & Partial<WrittenAttachments> & { parts: BlobPart[] }> {
  if (file === EVERYTHING) {
    const [{ writeEverything }, { ZipWriter }] = await Promise.all([
      import('../tables/export/layouts.ts'),
      import('../tables/export/zip-writer.ts'),
    ]);
    const zip = new ZipWriter();
    const totals = await writeEverything(withinZipLimit(archive), roster, async (path) => zip.open(path));
    return { ...totals, parts: (await zip.finish()) as BlobPart[] };
  }
  // A browser may keep a Blob on disk, where text would stay in memory.
  const parts: Blob[] = [];
  return {
    ...(await exportArchive(archive, { [file]: (text: string) => parts.push(new Blob([text])) }, { roster })),
    parts,
  };
}

export interface Downloaded {
  text: string;
  /** The records whose files it holds. */
  carried: AttachmentRecord[];
}

/** Hands one exported file to the browser to save, and says what it holds. The browser never says whether it did. */
export async function download(archive: Archive, file: Download, roster: PublicRoster): Promise<Downloaded> {
  const { sessions, records, attachments, carried = [], warnings = [], parts } = await makeFile(archive, file, roster);
  // An opened journal file has no roster, so only its records can say.
  const isPilot = roster.isSimulated ?? (roster.children.size === 0 && isOfPilot(await archive.runs(), roster));
  const name = downloadName(file, isPilot);
  saveAs(name, parts, file.endsWith('.csv') ? 'text/csv' : 'application/octet-stream');
  const sentences = [
    `Downloading ${name}, from ${counted(records, 'record')} of ${counted(sessions, 'session')}.`,
    carried.length > 0 && `It has ${counted(carried.length, 'attachment')}.`,
    ...warnings.slice(0, MOST_WARNINGS),
    warnings.length > MOST_WARNINGS && `In all, ${warnings.length} attachments are missing.`,
    file === 'journal.jsonl' &&
      attachments.length > 0 &&
      `It lacks the files of ${counted(attachments.length, 'attachment')}, which are only in ${downloadName(EVERYTHING, isPilot)}.`,
    (file === EVERYTHING || file === 'participants.csv') && roster.columnsNote,
  ];
  return { text: sentences.filter(Boolean).join(' '), carried };
}

/** Gives a journal file's records to `take`, and says what was left out. Throws if it has none. */
export async function readJournalFile(file: File, take: (records: StoredRecord[]) => unknown): Promise<string> {
  const damage = new Damage();
  let isEmpty = true;
  for await (const batch of readLines(chunksOf(file.stream()), damage)) {
    isEmpty = false;
    await take(batch);
  }
  if (isEmpty) throw new Error(`${file.name} has no journal records${damage.first ? ` (${damage.first})` : ''}`);
  return damage.describe();
}
