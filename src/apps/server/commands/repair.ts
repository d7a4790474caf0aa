import { rm } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { studiesIn } from '../../../core/journal/archive.ts';
import { counted } from '../../../core/util/counted.ts';
import type { StudyName } from '../../../platform/study/study-api.ts';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { asLines, parseLines, parseOrUndefined, readText } from '../disk.ts';
import { FolderFault } from '../disk-faults.ts';
import { findCopies } from '../find-copies.ts';
import { requireUsable, tidyFolder } from '../folder-care.ts';
import { describeLostRecords } from '../lost-records.ts';
import { noTablets, readTablets, tabletsText } from '../saved-tablets.ts';
import { identityText, newIdentity, StudyFolder } from '../study-folder.ts';
import { takeInCopies } from '../take-in-copies.ts';

export const usage = `opal repair [options]
  Takes in the "conflicted copies" that a syncing service has left in a study's folder, and moves
  them to copies-taken-in there. It also mends the folder's files that are cut short or missing.
  It says what it did, and works while the server runs.
  --data DIR            the study's folder (./${DEFAULT_DATA_FOLDER})`;

const OPTIONS = { data: { type: 'string', default: DEFAULT_DATA_FOLDER } } as const;

/** Whether reading fails because the file is damaged and has no spare. Any other failure is thrown. */
async function isLost(reading: Promise<unknown>): Promise<boolean> {
  return reading.then(
    () => false,
    (error) => {
      if (error instanceof FolderFault && error.isRepairable) return true;
      throw error;
    },
  );
}

async function rebuildDeletions({ data: { deletedFile } }: StudyFolder): Promise<string | undefined> {
  if (!(await isLost(deletedFile.read()))) return undefined;
  const { text = '' } = await deletedFile.inspect();
  const cutLine = (await readText(deletedFile.path))?.trim().split('\n').at(-1) ?? '';
  const idLeft = parseOrUndefined(/^\{"participant":("(\\.|[^"\\])*")/.exec(cutLine)?.[1] ?? '');
  const kept = text + asLines(typeof idLeft === 'string' ? [{ participant: idLeft, time: Date.now() }] : []);
  // A file with no line would look cut again.
  await deletedFile.write(kept + asLines([{ repairedAt: Date.now() }]));
  return `${deletedFile.path} now has the ${counted(parseLines(kept).length, 'deletion')} that could be read. If you deleted anyone else, delete them again in the console before tablets connect.`;
}

/** The study that most runs say they were made in. */
async function identityInRecords({ data }: StudyFolder): Promise<StudyName | undefined> {
  const tally = new Map<string, StudyName & { runs: number }>();
  for (const run of await data.runs()) {
    for await (const batch of data.read(run)) {
      for (const [id, name] of studiesIn(batch)) tally.set(id, { id, name, runs: (tally.get(id)?.runs ?? 0) + 1 });
      break;
    }
  }
  const [most] = [...tally.values()].filter(({ id }) => /^\w+$/.test(id)).sort((a, b) => b.runs - a.runs);
  return most && { id: most.id, name: most.name };
}

async function rebuildIdentity(study: StudyFolder): Promise<string | undefined> {
  const { studyFile } = study;
  if (!(await isLost(study.savedIdentity()))) return undefined;
  const idLeft = /"id":\s*"(\w+)"/.exec((await studyFile.inspect()).text ?? '')?.[1];
  const inRecords = await identityInRecords(study);
  const found = idLeft && idLeft !== inRecords?.id ? { ...newIdentity(), id: idLeft } : inRecords;
  await studyFile.write(identityText(found ?? newIdentity()));
  return found
    ? `${studyFile.path} has its id again, so tablets know the study as before.`
    : `No record says which id ${studyFile.path} had, so it has a new one. Each tablet must scan the QR code again. Export what it has of the earlier study under Data, and import that.`;
}

async function rebuildTablets({ tabletsFile }: StudyFolder): Promise<string | undefined> {
  if (!(await isLost(readTablets(tabletsFile)))) return undefined;
  await tabletsFile.write(tabletsText({ ...noTablets(), admitsOnlyListed: true }));
  return `${tabletsFile.path} was begun again. A tablet that says it is not paired must scan the QR code again, and keeps its records.`;
}

async function giveUpRoster(study: StudyFolder): Promise<string | undefined> {
  if (!(await study.isRosterGone())) return undefined;
  await rm(study.rosterMark);
  return `${study.rosterFile.path} and its spare are missing, so the study goes on with an empty roster. Restore the file from a backup, or import the roster with its conditions. Tablets and consoles send back what they hold.`;
}

export async function run(args: string[]): Promise<number> {
  const { data: root } = parseArgs({ args, options: OPTIONS }).values;
  const study = new StudyFolder(root);
  if (!(await study.data.exists()))
    throw new Error(`There is no study in ${root}. Give --data the folder that opal serve uses.`);
  const said: string[] = [];
  const say = (text: string | undefined): unknown => text && said.push(text) && console.log(text);
  for (const rebuild of [rebuildDeletions, rebuildIdentity, rebuildTablets, giveUpRoster])
    say(await study.data.exclusively(() => rebuild(study)));
  await requireUsable(study);
  await tidyFolder(study);
  for (const text of [...study.data.notices.all, ...(await takeInCopies(study))]) say(text);
  const loss = await describeLostRecords(study.data);
  say(loss);
  if (said.length === 0) console.log(`Nothing in ${root} needs repair.`);
  return loss || (await findCopies(root)).length > 0 ? 1 : 0;
}
