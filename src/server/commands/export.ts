import { createReadStream } from 'node:fs';
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Archive, archiveOf, collect, onlyParticipant } from '../../journal/archive.ts';
import { EXPORT_FILES, exportArchive, type Sinks } from '../../journal/export/tables.ts';
import { Damage, readLines } from '../../journal/lines.ts';
import type { JournalRecord } from '../../journal/records.ts';
import { counted } from '../../util/counted.ts';
import { messageOf, quote } from '../../util/errors.ts';
import { DataFolder, DEFAULT_DATA_FOLDER } from '../data-folder.ts';

export const usage = `opal export [options] -o DIR
  Writes answers.csv, sessions.csv, events.csv and journal.jsonl.
  --data DIR            the folder that opal serve stored (./${DEFAULT_DATA_FOLDER})
  --journal FILE        read a journal exported from a tablet instead (repeatable)
  --participant NAME    only this participant`;

const OPTIONS = {
  data: { type: 'string' },
  journal: { type: 'string', multiple: true },
  participant: { type: 'string' },
  output: { type: 'string', short: 'o' },
} as const;

interface Source {
  archive: Archive;
  damage: Damage;
}

async function openFolder(path: string): Promise<Source> {
  const folder = new DataFolder(path);
  if (!(await folder.exists()))
    throw new Error(`There is no data in ${path}. Give --data the folder that opal serve stored it in.`);
  return { archive: folder, damage: folder.damage };
}

async function openJournals(paths: string[]): Promise<Source> {
  const damage = new Damage();
  const files: JournalRecord[][] = [];
  for (const path of paths) {
    const records = await collect(readLines(createReadStream(path), damage, `${path} line`)).catch((error) => {
      throw new Error(`Cannot read ${path}: ${messageOf(error)}`);
    });
    if (records.length === 0) throw new Error(`${path} has no journal records. ${damage.describe()}`.trim());
    files.push(records);
  }
  return { archive: archiveOf(files.flat()), damage };
}

/** Each file takes its name only when all are whole, so a failure leaves an earlier export as it was. */
async function writeTables(archive: Archive, folder: string): ReturnType<typeof exportArchive> {
  await mkdir(folder, { recursive: true });
  const partOf = (name: string): string => join(folder, `.${name}.part`);
  const handles: FileHandle[] = [];
  try {
    const sinks: Sinks = {};
    for (const name of EXPORT_FILES) {
      const handle = await open(partOf(name), 'w');
      handles.push(handle);
      sinks[name] = (text) => handle.appendFile(text);
    }
    const totals = await exportArchive(archive, sinks);
    for (const handle of handles.splice(0)) await handle.close();
    for (const name of EXPORT_FILES) await rename(partOf(name), join(folder, name));
    return totals;
  } finally {
    for (const handle of handles) await handle.close();
    for (const name of EXPORT_FILES) await rm(partOf(name), { force: true });
  }
}

export async function run(args: string[]): Promise<number> {
  const { data, journal, participant, output } = parseArgs({ args, options: OPTIONS }).values;
  if (!output) throw new Error('Give the folder to write to with -o DIR.');
  if (data !== undefined && journal) throw new Error('Give --data or --journal, not both.');
  const source = await (journal ? openJournals(journal) : openFolder(data ?? DEFAULT_DATA_FOLDER));
  const archive = participant === undefined ? source.archive : onlyParticipant(source.archive, participant);
  if (participant !== undefined && (await archive.runs()).length === 0)
    throw new Error(`There are no records of ${quote(participant)}.`);
  const { sessions, records } = await writeTables(archive, output);
  if (source.damage.count > 0) console.error(source.damage.describe());
  console.log(
    `Wrote ${counted(records, 'record')} of ${counted(sessions, 'session')} to ${output}: ${EXPORT_FILES.join(', ')}.`,
  );
  return 0;
}
