import type { PageSettings } from '../client/page-settings.ts';
import {
  asContentFolder,
  checkLimits,
  type Incoming,
  mergeFiles,
  openArchive,
  refuseRivals,
} from '../content/files/archive.ts';
import { fileNameOf, folderOf } from '../content/files/content.ts';
import { DATABASE_FILE, isUsable, SHEET_FILE } from '../content/files/file-kinds.ts';
import { FileWarnings } from '../content/files/file-warnings.ts';
import { conversionKey, needsConverting, skippedAmong, warnOfSkipped } from '../content/files/skipped-files.ts';
import { describeProblem, Problems } from '../content/problems.ts';
import type { ProgressRecord } from '../journal/records.ts';
import { counted } from '../util/counted.ts';
import type { Pack } from './content-database.ts';
import { convertHeic } from './convert-heic.ts';
import type { Library } from './library.ts';
import { databasesIn, historyIn, settingsOf } from './original-readers.ts';
import type { OriginalStudy } from './original-study.ts';
import { listPacks, packFiles, removePack, storePack } from './packs.ts';
import { asBookIfOne, refuseLargeBooks } from './picked-books.ts';

/** What is done with the files that an adult picks on the start screen. */

export interface ImportOptions {
  /** The pack to add them to, in place of making a new one. */
  into?: Pack;
  progress(done: number, total: number): void;
}

/** Where an import goes. */
export interface ImportTargets {
  library: Library;
  originalStudy: OriginalStudy;
  settings: Pick<PageSettings, 'save'>;
}

const OPAL_CONFIG = /(^|\/)opal_config[^/]*\.txt$/i;
const isZip = (file: File): boolean => /\.zip$/i.test(file.name) && !file.webkitRelativePath;

async function unpack(picked: File[]): Promise<Incoming[]> {
  const loose = picked
    .filter((file) => !isZip(file))
    .map((file) => ({
      path: file.webkitRelativePath || file.name,
      size: file.size,
      read: async () => new Uint8Array(await file.arrayBuffer()),
    }));
  const files = [...(await Promise.all(picked.filter(isZip).map(openArchive))).flat(), ...asContentFolder(loose)];
  await refuseRivals(files);
  return files;
}

function nameFor(picked: File[]): string {
  const main = picked.find(isZip) ?? picked.find(({ name }) => SHEET_FILE.test(name)) ?? picked[0];
  return main?.webkitRelativePath.split('/')[0] || main?.name.replace(/\.\w+$/, '') || 'Content';
}

function describeHistory(records: ProgressRecord[]): string {
  const children = new Set(records.map(({ participant }) => participant)).size;
  const stories = records.filter(({ kind }) => kind === 'story').length;
  return `Carried over ${counted(stories, 'story', 'stories')} played by ${counted(children, 'participant')}.`;
}

/** For when no pack is made, so that no check will name them. */
function describeSkipped(paths: string[]): string[] {
  const [warnings, problems] = [new FileWarnings(), new Problems()];
  for (const path of paths) warnOfSkipped(path, warnings);
  warnings.report(problems);
  return problems.all.map(describeProblem);
}

/** A file picked on its own replaces the one of its name, or the one that it was converted from, in whichever folder. */
function addedTo(old: Incoming[], added: Incoming[]): Incoming[] {
  const homes = new Map(old.map(({ path }) => [fileNameOf(path).toLowerCase(), path]));
  const unconverted = old.filter(({ path }) => needsConverting(path));
  const originals = new Map(unconverted.map(({ path }) => [conversionKey(fileNameOf(path)), path]));
  const outdated = new Set<string>();
  const placed = added.map((file) => {
    const home = homes.get(file.path.toLowerCase());
    const original = home || needsConverting(file.path) ? undefined : originals.get(conversionKey(file.path));
    if (original) outdated.add(original);
    return { ...file, path: home ?? folderOf(original ?? '') + file.path };
  });
  return mergeFiles([...old.filter(({ path }) => !outdated.has(path)), ...placed]);
}

/** Picked on their own, the original's database and settings make no pack. */
async function importStudyFiles(targets: ImportTargets, files: Incoming[]): Promise<string> {
  const configs = await Promise.all(files.filter(({ path }) => OPAL_CONFIG.test(path)).map(settingsOf));
  const histories = await Promise.all(files.filter(({ path }) => DATABASE_FILE.test(path)).map(historyIn));
  if (histories.length > 0) await targets.originalStudy.addHistory(histories.flat());
  for (const settings of configs) targets.settings.save(settings);
  const taken = configs.map((settings) => `Took ${counted(Object.keys(settings).length, 'setting')} from the file.`);
  return [...histories.map(describeHistory), ...taken].join(' ');
}

/** Resolves with what was done. If it rejects, nothing has changed. */
export async function importFiles(targets: ImportTargets, given: File[], options: ImportOptions): Promise<string> {
  const picked = await Promise.all(given.map(asBookIfOne));
  const { progress } = options;
  const { files: added, converted } = await convertHeic(refuseLargeBooks(await unpack(picked)), progress);
  const usable = added.filter(({ path }) => isUsable(path));
  const skipped = skippedAmong(added.map(({ path }) => path));
  if (usable.length === 0)
    throw new Error(
      [
        'It holds no spreadsheet, picture, book, sound, script or database that can be used.',
        ...describeSkipped(skipped),
      ].join(' '),
    );
  if (usable.every(({ path }) => OPAL_CONFIG.test(path) || DATABASE_FILE.test(path)))
    return [await importStudyFiles(targets, usable), ...describeSkipped(skipped)].join(' ');

  const name = options.into?.name ?? nameFor(picked);
  const replaced = (await listPacks()).filter((other) => other.name === name);
  // A mended spreadsheet, picked again on its own, must not cost its pack the pictures.
  const isLoose = picked.every((file) => !isZip(file) && !file.webkitRelativePath);
  const into = options.into ?? (isLoose ? replaced[0] : undefined);
  const files = addedTo(into ? packFiles(into) : [], added);
  checkLimits(files);
  progress(0, files.length);
  const databases = await databasesIn([files.map((file) => ({ ...file, version: '' }))]);
  const histories = await Promise.all(databases.map(historyIn));
  const pack = await storePack(name, files, (done) => progress(done, files.length));
  await targets.library.usePack(pack.id);
  // The import has succeeded, so an old pack that will not go is only left in the list.
  for (const { id } of replaced) await removePack(id).catch(() => undefined);
  const done = into ? `Added ${counted(usable.length, 'file')} to` : replaced.length > 0 ? 'Replaced' : 'Imported';
  const notes = [
    ...added.flatMap(({ doubt }) => doubt ?? []),
    ...(converted > 0 ? [`Converted ${counted(converted, 'HEIC photo')} to JPEG.`] : []),
    ...(skipped.length > 0 ? [`Left out ${counted(skipped.length, 'file')}: the check below says why.`] : []),
  ];
  return [`${done} ${name}, which is now in use.`, ...notes, ...histories.map(describeHistory)].join(' ');
}
