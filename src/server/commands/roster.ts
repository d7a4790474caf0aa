import { readFile, stat } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { describeSharing, shareEdit } from '../../study/column-sharing.ts';
import { rosterAfter } from '../../study/fold-roster.ts';
import { describePlanEdits, planEdits, type Renaming } from '../../study/plan-edits.ts';
import { type Roster, type RosterEdit, stampEdits } from '../../study/roster.ts';
import { type Entrant, RosterRefused } from '../../study/roster-edits.ts';
import {
  describeImport,
  importEdits,
  MAX_ROSTER_BYTES,
  ROSTER_TOO_LARGE,
  readRosterFile,
  rosterAsCsv,
} from '../../study/roster-file.ts';
import { counted } from '../../util/counted.ts';
import { messageOf, quote } from '../../util/errors.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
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

async function editsFromFile(
  path: string,
  roster: Roster,
  { data }: StudyFolder,
): Promise<{ edits: RosterEdit[]; rows: number }> {
  const warn = (text: string): void => console.error(`${path}: ${text}`);
  try {
    const entrants = await readEntrants(path, warn);
    const withRecords: string[] = [];
    for (const folder of await data.participantFolders())
      withRecords.push((await data.runsIn(folder, 1))[0]?.participant ?? '');
    return {
      edits: importEdits(roster, entrants, { withRecords, deleted: await data.deleted() }, warn),
      rows: entrants.length,
    };
  } catch (error) {
    const causes = error instanceof RosterRefused ? error.causes : [messageOf(error)];
    for (const cause of causes.slice(0, CAUSES_SHOWN)) warn(cause);
    throw new Error(`The roster was not changed, because of ${counted(causes.length, 'problem')} in ${path}.`);
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [path, ...others] = positionals;
  if (others.length > 0) throw new Error('Give one file: opal roster FILE');
  const study = new StudyFolder(values.data);
  const exists = await study.data.exists();
  const asked = {
    name: values.name?.trim(),
    conditions: values.conditions?.split(','),
    phases: values.phases?.split(','),
  };
  const plan = Object.fromEntries(Object.entries(asked).filter(([, value]) => value !== undefined));
  const renamings = (values.rename ?? []).map(renamingIn);
  const canStartStudy = path !== undefined || Object.keys(plan).length > 0;
  if (!canStartStudy && !exists)
    throw new Error(`There is no study in ${values.data}. Give --data the folder that opal serve uses.`);
  if (!canStartStudy && !values.rename && !values.share && !values.withhold) {
    const roster = await study.roster();
    process.stdout.write(rosterAsCsv(roster));
    for (const { text } of roster.notices) console.error(text);
    return 0;
  }
  // The blocks are seeded by the study's id, so it needs one first.
  await study.identity();
  const roster = await study.roster();
  const planned = planEdits(roster, plan, renamings);
  const { edits, rows } =
    path === undefined ? { edits: [], rows: 0 } : await editsFromFile(path, rosterAfter(roster, planned), study);
  const imported = rosterAfter(roster, [...planned, ...edits]);
  const ticks = [...shareEdits(imported, values.share, true), ...shareEdits(imported, values.withhold, false)];
  await study.add(stampEdits([...planned, ...edits, ...ticks], 'opal roster'));
  const after = rosterAfter(imported, ticks);
  const done =
    path === undefined
      ? `Changed the study in ${values.data}. ${describeSharing(after)}`.trim()
      : describeImport([...planned.filter(({ kind }) => kind === 'plan'), ...edits], rows, after);
  console.log([done, ...describePlanEdits(planned)].join('\n'));
  return 0;
}
