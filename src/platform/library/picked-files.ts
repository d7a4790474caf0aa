import { pathKey } from '../../core/messages/names.ts';
import { failWith } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { EPUB_FILE } from '../../formats/books/page-names.ts';
import { asContentFolder, checkLimits, type Incoming, openArchive, refuseRivals } from '../../formats/files/archive.ts';
import { isUsable, SHEET_FILE } from '../../formats/files/file-kinds.ts';
import { skippedAmong } from '../../formats/files/skipped-files.ts';
import { type Arriving, asArriving, originOf } from '../content/importing/arrival.ts';
import { asLayer } from '../content/importing/content-change.ts';
import { withPersonalHeld } from '../content/importing/personal-stories.ts';
import { convertHeic } from './convert-heic.ts';
import { asBookIfOne, refuseLargeBooks } from './picked-books.ts';

/** Opens the zips, folders and files that an adult has picked. */

export interface Picked {
  name: string;
  files: Arriving[];
  /** The paths of files that are of no usable kind. */
  skipped: string[];
  converted: number;
}

const isZip = (file: File): boolean => /\.zip$/i.test(file.name) && !file.webkitRelativePath;

async function filesOfZip(zip: File): Promise<Incoming[]> {
  const files = await openArchive(zip).catch(failWith(`${zip.name}:`));
  return files.map((file) => ({ ...file, read: () => file.read().catch(failWith(`${zip.name}:`)) }));
}

function looseFiles(picked: File[]): Incoming[] {
  return asContentFolder(
    picked.map((file) => ({
      path: file.webkitRelativePath || file.name,
      size: file.size,
      read: () => file.arrayBuffer().then((buffer) => new Uint8Array(buffer), failWith(`${file.name}:`)),
    })),
  );
}

function nameFor(picked: File[]): string {
  const main = picked.find(isZip) ?? picked.find(({ name }) => SHEET_FILE.test(name)) ?? picked[0];
  return main?.webkitRelativePath.split('/')[0] || main?.name.replace(/\.\w+$/, '') || 'Content';
}

/** Rejects with the name of a book that does not open. */
export async function refuseDamagedBooks(files: readonly Incoming[]): Promise<void> {
  for (const book of asLayer(files.filter(({ path }) => EPUB_FILE.test(path))))
    await (await import('../../formats/books/open-book.ts')).readBook(book).catch(failWith(`${book.path}:`));
}

/** Personal stories are held unless their zip says that it was downloaded from the study `studyId`. */
export async function openPicked(
  given: File[],
  studyId: string,
  progress: (done: number, total: number) => void,
): Promise<Picked> {
  const picked = await Promise.all(given.map(asBookIfOne));
  const loose = looseFiles(picked.filter((file) => !isZip(file)));
  const sources = [...(await Promise.all(picked.filter(isZip).map(filesOfZip))), loose];
  checkLimits(refuseLargeBooks(sources.flat()));
  const all: Arriving[] = [];
  let converted = 0;
  for (const source of sources) {
    const shown = await convertHeic(source, progress);
    converted += shown.converted;
    const isLoose = source === loose && picked.every((file) => !file.webkitRelativePath);
    const files = (await asArriving(shown.files)).map((file) => ({ ...file, isLoose }));
    all.push(...(await withPersonalHeld(files, (await originOf(source)) === studyId)));
  }
  await refuseRivals(all);
  const usable = all.filter(({ path }) => isUsable(path));
  const files = [...groupBy(usable, ({ path }) => pathKey(path)).values()].map((copies) => ({
    ...(copies[0] as Arriving),
    users: copies.flatMap(({ users }) => users),
  }));
  return { name: nameFor(picked), files, skipped: skippedAmong(all.map(({ path }) => path)), converted };
}
