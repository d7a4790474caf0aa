import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Archive, archiveOf, collect, onlyParticipant, studiesIn } from '../../../core/journal/archive.ts';
import { ATTACHMENTS_FOLDER, type AttachmentRecord, attachmentPath } from '../../../core/journal/attachments.ts';
import { Damage, readLines } from '../../../core/journal/read-lines.ts';
import type { StoredRecord } from '../../../core/journal/restore.ts';
import { counted } from '../../../core/util/counted.ts';
import { failWith, quote } from '../../../core/util/errors.ts';
import { someOf } from '../../../core/util/some-of.ts';
import { withEffects } from '../../../platform/analysis/effect-rows.ts';
import { publicRoster } from '../../../platform/study/public-roster.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import { writeEverything, writePsychDs } from '../../../platform/tables/export/layouts.ts';
import { NO_ROSTER } from '../../../platform/tables/export/participants-table.ts';
import { type DataFolder, DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { describeCopies } from '../describe-copies.ts';
import { namesIn } from '../disk.ts';
import { diskFaultOf } from '../disk-faults.ts';
import { findCopies } from '../find-copies.ts';
import { describeLostRecords } from '../lost-records.ts';
import { StudyFolder } from '../study-folder.ts';
import { surplusIn } from '../take-in-copies.ts';
import { writeTogether } from '../write-together.ts';

export const usage = `opal export [options] -o DIR
  Writes questions.csv, answers.csv, activities.csv, sessions.csv, participants.csv, phases.csv,
  effects.csv, events.csv, codebook.csv, journal.jsonl, plan-versions.json, study.xlsx for Excel, and
  example-analysis.R. No name from the roster is in any of them.
  Files that were attached to records go in ${ATTACHMENTS_FOLDER}/, as they are.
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
  folder?: DataFolder;
  /** What the folder holds that an export cannot reach. Empty when there is nothing. */
  lacks?: string;
}

/** Warns of a syncing service's copies, and says what only they hold. */
async function lookAtCopies(study: StudyFolder): Promise<string> {
  const copies = await findCopies(study.root);
  if (copies.length > 0) console.error(describeCopies(study.root, copies));
  const surplus = await surplusIn(study, copies);
  if (surplus) return `${surplus} that only the copies hold`;
  return copies.some(({ of }) => of === 'absent') ? 'the files that are only in iCloud' : '';
}

async function openFolder(path: string): Promise<Source> {
  const study = new StudyFolder(path);
  const folder = study.data;
  if (!(await folder.exists()))
    throw new Error(`There is no data in ${path}. Give --data the folder that opal serve stored it in.`);
  const roster = await study.roster();
  for (const notice of folder.notices.all) console.error(notice);
  return { archive: folder, damage: folder.damage, roster, folder, lacks: await lookAtCopies(study) };
}

async function openJournals(paths: string[]): Promise<Source> {
  const damage = new Damage();
  const files: StoredRecord[][] = [];
  for (const path of paths) {
    const reading = readLines(createReadStream(path), damage, `${path} line`);
    const records = await collect(reading).catch(failWith(`Cannot read ${path}:`));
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

/** Comes after the export, so that the files which that has read and found whole are not read twice. */
async function warnOfLosses({ folder }: Source): Promise<void> {
  const warning = folder && (await describeLostRecords(folder));
  if (warning) console.error(warning);
}

/** An earlier export's attachments may be a deleted child's. They are left in place, as they may be the only copies. */
async function warnOfEarlierAttachments(output: string, carried: readonly AttachmentRecord[]): Promise<void> {
  const [folder, written] = [join(output, ATTACHMENTS_FOLDER), new Set(carried.map(attachmentPath))];
  const names = await namesIn(folder).catch(() => []);
  const earlier = names.filter((name) => !name.startsWith('.') && !written.has(`${ATTACHMENTS_FOLDER}/${name}`));
  if (earlier.length > 0)
    console.error(
      `Warning: ${folder} also has ${counted(earlier.length, 'file')} from an earlier export: ${someOf(earlier)}.`,
    );
}

export async function run(args: string[]): Promise<number> {
  const { data, journal, participant, output, 'psych-ds': isPsychDs } = parseArgs({ args, options: OPTIONS }).values;
  if (!output) throw new Error('Give the folder to write to with -o DIR.');
  if (data !== undefined && journal) throw new Error('Give --data or --journal, not both.');
  const source = await (journal ? openJournals(journal) : openFolder(data ?? DEFAULT_DATA_FOLDER));
  const archive = participant === undefined ? source.archive : onlyParticipant(source.archive, participant);
  const roster = source.roster ? withEffects(publicRoster(source.roster, participant), source.roster) : NO_ROSTER;
  const layout = isPsychDs ? writePsychDs : writeEverything;
  const write = async () => {
    if (participant !== undefined && (await archive.runs()).length === 0)
      throw new Error(`There are no records of ${quote(participant)}.`);
    return writeTogether(output, (opener) => layout(archive, roster, opener)).catch((error) => {
      const fault = diskFaultOf(error);
      throw fault ? new Error(`${fault} No file in ${output} was changed.`) : error;
    });
  };
  const { sessions, records, files, attachments, carried, warnings } = await write().finally(() =>
    warnOfLosses(source),
  );
  if (source.damage.count > 0) console.error(source.damage.describe());
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  await warnOfEarlierAttachments(output, carried);
  if (carried.length > 0) files.push(`${counted(carried.length, 'attachment')} in ${ATTACHMENTS_FOLDER}/`);
  console.log(
    `Wrote ${counted(records, 'record')} of ${counted(sessions, 'session')} to ${output}: ${files.join(', ')}.`,
  );
  if (isPsychDs && attachments.length > 0)
    console.log(`A Psych-DS dataset leaves out the files of ${counted(attachments.length, 'attachment')}.`);
  if (roster.columnsNote) console.log(`${roster.columnsNote} To change that, give opal roster --share or --withhold.`);
  if (source.lacks) throw new Error(`This export is incomplete: it lacks ${source.lacks}. See the warning above.`);
  return 0;
}
