import { pathKey } from '../../messages/names.ts';
import { quote } from '../../util/errors.ts';
import { isClutter, isUsable, nameOnly } from './file-kinds.ts';
import { listZip, readEntry } from './zip.ts';

/** Turns a zip, or the files that someone picked, into the files of a content folder. */

export interface Incoming {
  path: string;
  size: number;
  read(): Promise<Uint8Array>;
}

const MAX_FILES = 20_000;
const MAX_BYTES = 1024 ** 3;
const CONTENT_FOLDER = /^(graphics|audio|scripts|stories|game_scripts|src)\//i;
const PAPERWORK = /^(readme|licen[cs]e)[^/]*\.txt$/i;

export function checkLimits(files: readonly { size: number }[]): void {
  if (files.length > MAX_FILES) throw new Error(`It has ${files.length} files, past the limit of 20,000.`);
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES)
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
  const inner = files.map((file) => ({ ...file, path: file.path.slice(wrapper.length) }));
  const holdsContentFolders = /^stories/i.test(wrapper) && inner.some(({ path }) => CONTENT_FOLDER.test(path));
  return CONTENT_FOLDER.test(wrapper) && !holdsContentFolders ? files : unwrap(inner);
}

/** The files that are left out, by name only, less the wrapping that came off another file. */
function skippedNames(files: Incoming[], wrapped?: Incoming, unwrapped?: Incoming): Incoming[] {
  const wrapper = wrapped && unwrapped ? wrapped.path.slice(0, -unwrapped.path.length) : '';
  const paths = files.map(({ path }) => (path.startsWith(wrapper) ? path.slice(wrapper.length) : path));
  return paths.filter((path) => !isUsable(path)).map(nameOnly);
}

/** Throws, before anything is read, on a path that leaves the folder or a size past the limits. */
export function asContentFolder(given: readonly Incoming[]): Incoming[] {
  const files = given
    .map((file) => ({ ...file, path: safePath(file.path) }))
    .filter(({ path }) => !path.split('/').some(isClutter));
  checkLimits(files);
  const usable = files.filter(({ path }) => isUsable(path) && !PAPERWORK.test(path));
  const unwrapped = unwrap(usable);
  return [...mergeFiles(unwrapped), ...skippedNames(files, usable[0], unwrapped[0])];
}

/** Of two files with one path, the later. */
export function mergeFiles(files: readonly Incoming[]): Incoming[] {
  return [...new Map(files.map((file) => [pathKey(file.path), file])).values()];
}

export async function openArchive(zip: Blob): Promise<Incoming[]> {
  const entries = await listZip(zip);
  return asContentFolder(
    entries.map((entry) => ({ path: entry.name, size: entry.size, read: () => readEntry(entry) })),
  );
}
