import { pathKey } from '../../core/messages/names.ts';
import { quote } from '../../core/util/errors.ts';
import { groupBy } from '../../core/util/group-by.ts';
import type { ContentFile } from './content.ts';
import { isClutter, isUsable, nameOnly, QUESTIONNAIRE_HOME, SHEET_FILE } from './file-kinds.ts';
import { listZip, readEntry, type ZipEntry } from './zip.ts';

/** Turns a zip, or the files that someone picked, into the files of a content folder. */

export interface Incoming {
  path: string;
  size: number;
  /** A warning that its name, and others from the same zip, may have been misread. */
  doubt?: string;
  read(): Promise<Uint8Array>;
}

const MAX_FILES = 20_000;
export const MOST_IMPORT_BYTES = 1024 ** 3;
const CONTENT_FOLDER = /^(graphics|audio|scripts|stories|studio|game_scripts|src)\//i;
const PAPERWORK = /^(readme|licen[cs]e)[^/]*\.txt$/i;

export function checkLimits(files: readonly { size: number }[]): void {
  if (files.length > MAX_FILES) throw new Error(`It has ${files.length} files, past the limit of 20,000.`);
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_IMPORT_BYTES)
    throw new Error('It is past the limit of 1 GB unpacked.');
}

function safePath(name: string): string {
  const parts = name.normalize('NFC').split(/[/\\]/);
  if (/^([/\\]|[a-z]:)/i.test(name) || parts.includes('..'))
    throw new Error(`The path ${quote(name)} leaves the content folder.`);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

/** Takes off any folders that merely wrap the content. */
function unwrap(files: Incoming[]): Incoming[] {
  const wrapper = /^[^/]+\//.exec(files[0]?.path ?? '')?.[0];
  if (!wrapper || !files.every(({ path }) => path.startsWith(wrapper))) return files;
  // Pictures are not found in questionnaires/, so a folder that has them too is unwrapped.
  if (files.every(({ path }) => QUESTIONNAIRE_HOME.test(pathKey(path)) && SHEET_FILE.test(path))) return files;
  const inner = files.map((file) => ({ ...file, path: file.path.slice(wrapper.length) }));
  const holdsContentFolders = /^(stories|studio)/i.test(wrapper) && inner.some(({ path }) => CONTENT_FOLDER.test(path));
  return CONTENT_FOLDER.test(wrapper) && !holdsContentFolders ? files : unwrap(inner);
}

/** The files that are left out, by name only, less the wrapping that came off another file. */
function skippedNames(files: Incoming[], wrapped?: Incoming, unwrapped?: Incoming): Incoming[] {
  const wrapper = wrapped && unwrapped ? wrapped.path.slice(0, -unwrapped.path.length) : '';
  const paths = files.map(({ path }) => (path.startsWith(wrapper) ? path.slice(wrapper.length) : path));
  return paths.filter((path) => !isUsable(path)).map(nameOnly);
}

/** Files are found in any letter case and Unicode form, so one of these would hide the other. */
function refuseNamesakes(files: readonly Incoming[]): void {
  const seen = new Map<string, string>();
  for (const { path } of files) {
    const other = seen.get(pathKey(path));
    if (other === path)
      throw new Error(`It has two files named ${quote(path)}, which would be taken for one. Rename or remove one.`);
    if (other !== undefined)
      throw new Error(
        `${quote(other)} and ${quote(path)} would be taken for one file, as capitals do not count. Rename one.`,
      );
    seen.set(pathKey(path), path);
  }
}

/** Throws, before anything is read, on two files of one name, a path that leaves the folder or a size past the limits. */
export function asContentFolder(given: readonly Incoming[]): Incoming[] {
  const files = given
    .map((file) => ({ ...file, path: safePath(file.path) }))
    .filter(({ path }) => !path.split('/').some(isClutter));
  checkLimits(files);
  const usable = files.filter(({ path }) => isUsable(path) && !PAPERWORK.test(path));
  refuseNamesakes(usable);
  const unwrapped = unwrap(usable);
  return [...unwrapped, ...skippedNames(files, usable[0], unwrapped[0])];
}

export async function haveSameBytes(...[a, b]: Pick<ContentFile, 'size' | 'read'>[]): Promise<boolean> {
  if (!a || !b || (a.size && b.size && a.size !== b.size)) return false;
  const [ours, theirs] = await Promise.all([a.read(), b.read()]);
  return ours.length === theirs.length && ours.every((byte, at) => byte === theirs[at]);
}

/** Several zips picked together may share a file, but only if it is the very same. */
export async function refuseRivals(files: readonly Incoming[]): Promise<void> {
  const usable = files.filter(({ path }) => isUsable(path));
  for (const [first, ...others] of groupBy(usable, ({ path }) => pathKey(path)).values()) {
    for (const other of others) {
      if (first && !(await haveSameBytes(first, other)))
        throw new Error(
          `Two of the things picked have a different ${quote(other.path)}. Rename one, or import them one after the other.`,
        );
    }
  }
}

/** The same bytes under the same name are one file, however often the zip has them. */
function withoutCopies(entries: ZipEntry[]): ZipEntry[] {
  return [
    ...new Map(entries.map((entry) => [`${entry.crc} ${entry.size} ${entry.name.normalize('NFC')}`, entry])).values(),
  ];
}

export async function openArchive(zip: Blob): Promise<Incoming[]> {
  const entries = await listZip(zip);
  const files = asContentFolder(
    withoutCopies(entries).map((entry) => ({ path: entry.name, size: entry.size, read: () => readEntry(entry) })),
  );
  const doubt = entries.find((entry) => entry.doubt)?.doubt;
  const named = files.find(({ path }) => /\P{ASCII}/u.test(path));
  if (named && doubt) named.doubt = doubt;
  return files;
}
