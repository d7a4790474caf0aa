import { readFile, stat } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { counted } from '../../../core/util/counted.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { describeSharing, shareEdit } from '../../../platform/study/column-sharing.ts';
import { rosterAfter } from '../../../platform/study/fold-roster.ts';
import { type Roster, type RosterEdit, type StudySetup, stampEdits } from '../../../platform/study/roster.ts';
import { type Entrant, RosterRefused } from '../../../platform/study/roster-edits.ts';
import {
  describeImport,
  importEdits,
  MAX_ROSTER_BYTES,
  ROSTER_TOO_LARGE,
  readRosterFile,
  rosterAsCsv,
} from '../../../platform/study/roster-file.ts';
import { requireRoomFor } from '../../../platform/study/roster-size.ts';
import { describeSetupEdits, type Renaming, setupEdits } from '../../../platform/study/setup-edits.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { diskFaultOf } from '../disk-faults.ts';
import { StudyFolder } from '../study-folder.ts';

export const usage = `opal roster [FILE] [options]
  Adds or updates participants from a .csv, .xlsx or .ods file. After an error it changes nothing.
  With no file, it prints the roster as CSV, names included.
  --data DIR            the study's folder (./${DEFAULT_DATA_FOLDER})
  --name TEXT           name the study
  --conditions A,B      list its conditions; a study with none takes them from its first file
  --phases A,B          list its phases, likewise
  --rename OLD=NEW      rename a condition or phase, in earlier sessions too (repeatable)
  --share A,B           let these of your own columns into the exports
  --withhold A,B        keep these out of the exports`;

const OPTIONS = {
  data: { type: 'string', default: DEFAULT_DATA_FOLDER },
  name: { type: 'string' },
  conditions: { type: 'string' },
  phases: { type: 'string' },
  rename: { type: 'string', multiple: true },
  share: { type: 'string', multiple: true },
  withhold: { type: 'string', multiple: true },
} as const;

const CAUSES_SHOWN = 50;

function renamingIn(option: string): Renaming {
  const [from, to, ...more] = option.split('=');
  if (!from || !to || more.length > 0) throw new Error(`Give --rename as OLD=NEW, not ${quote(option)}.`);
  return { from, to };
}

function shareEdits(roster: Roster, options: string[] = [], isShared: boolean): RosterEdit[] {
  return options.flatMap((option) => option.split(',')).map((heading) => shareEdit(roster, heading, isShared));
}

async function readEntrants(path: string, warn: (text: string) => void): Promise<Entrant[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new Error('There is no such file.');
  if (stats.size > MAX_ROSTER_BYTES) throw new Error(ROSTER_TOO_LARGE);
  return readRosterFile(path, await readFile(path), warn);
}

const warningsOf = (path: string) => (text: string) => console.error(`${path}: ${text}`);

/** For `catch`: prints each of a file's problems. */
function refuseFile(path: string): (error: unknown) => never {
  return (error) => {
    const causes = error instanceof RosterRefused ? error.causes : [messageOf(error)];
    for (const cause of causes.slice(0, CAUSES_SHOWN)) warningsOf(path)(cause);
    throw new Error(`The roster was not changed, because of ${counted(causes.length, 'problem')} in ${path}.`);
  };
}

interface RosterFile {
  path: string;
  entrants: Entrant[];
}

async function editsFromFile({ path, entrants }: RosterFile, roster: Roster, { data }: StudyFolder) {
  const withRecords: string[] = [];
  for (const folder of await data.participantFolders())
    withRecords.push((await data.runsIn(folder, 1))[0]?.participant ?? '');
  return importEdits(roster, entrants, { withRecords, deleted: await data.deleted() }, warningsOf(path));
}

interface Asked {
  setup: Partial<StudySetup>;
  renamings: Renaming[];
  file: RosterFile | undefined;
  share: string[] | undefined;
  withhold: string[] | undefined;
}

/** Makes every change or none, and says what was done. The caller holds the folder's lock. */
async function change(study: StudyFolder, { setup, renamings, file, share, withhold }: Asked): Promise<string> {
  const roster = await study.roster();
  const planned = setupEdits(roster, setup, renamings);
  const edits = file ? await editsFromFile(file, rosterAfter(roster, planned), study).catch(refuseFile(file.path)) : [];
  const imported = rosterAfter(roster, [...planned, ...edits]);
  const ticks = [...shareEdits(imported, share, true), ...shareEdits(imported, withhold, false)];
  const changes = stampEdits([...planned, ...edits, ...ticks], 'opal roster');
  requireRoomFor(changes, await study.changes());
  await study.add(changes);
  const after = rosterAfter(imported, ticks);
  const done = file
    ? describeImport([...planned.filter(({ kind }) => kind === 'plan'), ...edits], file.entrants.length, after)
    : `Changed the study in ${study.root}. ${describeSharing(after)}`.trim();
  return [done, ...describeSetupEdits(planned)].join('\n');
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [path, ...others] = positionals;
  if (others.length > 0) throw new Error('Give one file: opal roster FILE');
  const study = new StudyFolder(values.data);
  const exists = await study.data.exists();
  const printNotices = (): void => {
    for (const text of study.data.notices.aboutFiles) console.error(text);
  };
  const asked = {
    name: values.name?.trim(),
    conditions: values.conditions?.split(','),
    phases: values.phases?.split(','),
  };
  const setup = Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined));
  const renamings = (values.rename ?? []).map(renamingIn);
  const canStartStudy = path !== undefined || Object.keys(setup).length > 0;
  if (!canStartStudy && !exists)
    throw new Error(`There is no study in ${values.data}. Give --data the folder that opal serve uses.`);
  if (!canStartStudy && !values.rename && !values.share && !values.withhold) {
    const roster = await study.roster();
    printNotices();
    process.stdout.write(rosterAsCsv(roster));
    for (const { text } of roster.notices) console.error(text);
    return 0;
  }
  const file =
    path === undefined
      ? undefined
      : { path, entrants: await readEntrants(path, warningsOf(path)).catch(refuseFile(path)) };
  try {
    // The blocks are seeded by the study's id, so it needs one first.
    await study.identity();
    // Allocation depends on who is enrolled, so nothing else may write between the reading and the adding.
    const { share, withhold } = values;
    console.log(await study.data.exclusively(() => change(study, { setup, renamings, file, share, withhold })));
  } catch (error) {
    const fault = diskFaultOf(error);
    throw fault ? new Error(`The roster was not changed. ${fault}`) : error;
  } finally {
    printNotices();
  }
  return 0;
}
