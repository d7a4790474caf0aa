import { createReadStream } from 'node:fs';
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Archive, archiveOf, collect, onlyParticipant, studiesIn } from '../../journal/archive.ts';
import { type Opener, writeEverything, writePsychDs } from '../../journal/export/layouts.ts';
import { NO_ROSTER } from '../../journal/export/participants-table.ts';
import { Damage, readLines } from '../../journal/read-lines.ts';
import type { JournalRecord } from '../../journal/records.ts';
import { publicRoster } from '../../study/public-roster.ts';
import type { Roster } from '../../study/roster.ts';
import { counted } from '../../util/counted.ts';
import { messageOf, quote } from '../../util/errors.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { StudyFolder } from '../study-folder.ts';

export const usage = `opal export [options] -o DIR
  Writes questions.csv, answers.csv, sessions.csv, participants.csv, events.csv, codebook.csv,
  journal.jsonl, and study.xlsx for Excel. No name from the roster is in any of them.
  --data DIR            the folder that opal serve stored (./${DEFAULT_DATA_FOLDER})
  --journal FILE        read a journal exported from a tablet instead (repeatable)
  --participant NAME    only this participant
  --psych-ds            write the tables as a Psych-DS dataset instead`;

const OPTIONS = {
  data: { type: 'string' },
  journal: { type: 'string', multiple: true },
  participant: { type: 'string' },
  'psych-ds': { type: 'boolean' },
  output: { type: 'string', short: 'o' },
} as const;

interface Source {
  archive: Archive;
  damage: Damage;
  roster?: Roster;
}

async function openFolder(path: string): Promise<Source> {
  const study = new StudyFolder(path);
  const folder = study.data;
  if (!(await folder.exists()))
    throw new Error(`There is no data in ${path}. Give --data the folder that opal serve stored it in.`);
  return { archive: folder, damage: folder.damage, roster: await study.roster() };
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
  const studies = studiesIn(files.flat());
  if (studies.size > 1)
    console.error(
      `These journals are from different studies or tablets with no server (${[...studies.values()].join(', ')}). Rows of one participant id are joined: tell them apart by study_id in sessions.csv.`,
    );
  return { archive: archiveOf(files.flat()), damage };
}

/** Each file takes its name only when all are whole, so a failure leaves an earlier export as it was. */
async function writeFiles<Result>(folder: string, write: (opener: Opener) => Promise<Result>): Promise<Result> {
  const partOf = (path: string): string => join(folder, dirname(path), `.${basename(path)}.part`);
  const handles = new Map<string, FileHandle>();
  try {
    const result = await write(async (path) => {
      await mkdir(join(folder, dirname(path)), { recursive: true });
      const handle = await open(partOf(path), 'w');
      handles.set(path, handle);
      return (piece) => handle.appendFile(piece);
    });
    for (const handle of handles.values()) await handle.close();
    for (const path of handles.keys()) await rename(partOf(path), join(folder, path));
    return result;
  } finally {
    for (const handle of handles.values()) await handle.close();
    for (const path of handles.keys()) await rm(partOf(path), { force: true });
  }
}

export async function run(args: string[]): Promise<number> {
  const { data, journal, participant, output, 'psych-ds': isPsychDs } = parseArgs({ args, options: OPTIONS }).values;
  if (!output) throw new Error('Give the folder to write to with -o DIR.');
  if (data !== undefined && journal) throw new Error('Give --data or --journal, not both.');
  const source = await (journal ? openJournals(journal) : openFolder(data ?? DEFAULT_DATA_FOLDER));
  const archive = participant === undefined ? source.archive : onlyParticipant(source.archive, participant);
  if (participant !== undefined && (await archive.runs()).length === 0)
    throw new Error(`There are no records of ${quote(participant)}.`);
  const roster = source.roster ? publicRoster(source.roster, participant) : NO_ROSTER;
  const write = isPsychDs ? writePsychDs : writeEverything;
  const { sessions, records, files } = await writeFiles(output, (opener) => write(archive, roster, opener));
  if (source.damage.count > 0) console.error(source.damage.describe());
  console.log(
    `Wrote ${counted(records, 'record')} of ${counted(sessions, 'session')} to ${output}: ${files.join(', ')}.`,
  );
  return 0;
}
