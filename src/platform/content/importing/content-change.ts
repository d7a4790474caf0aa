import * as v from 'valibot';
import { pathKey } from '../../../core/messages/names.ts';
import { addToCrc } from '../../../core/util/crc32.ts';
import { quote } from '../../../core/util/errors.ts';
import { byName, COUNT, fits, TEXT, TEXTS, type TypeOf } from '../../../core/util/shapes.ts';
import { checkLimits, haveSameBytes, type Incoming } from '../../../formats/files/archive.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { isClutter, isUsable } from '../../../formats/files/file-kinds.ts';

const VERSION = 1;

const HEAD = v.object({
  version: v.literal(VERSION),
  write: v.array(v.object({ path: TEXT, size: COUNT })),
  remove: TEXTS,
  /** The sum of each file that is written over, as the planner saw it. Any other written file must be new. */
  replaces: byName(TEXT),
});
export type ChangeHead = Omit<TypeOf<typeof HEAD>, 'version'>;

/** What an import, or its removal, does to a study's content. The server and a browser's store both carry it out. */
export interface ContentChange extends ChangeHead {
  write: Incoming[];
}

/** The change cannot be made as it stands. */
export class BadChange extends Error {}
/** The content is no longer what the change was planned on. */
export class StaleChange extends Error {}

const LONGEST_NAME_BYTES = 255;
const LONGEST_PATH = 1000;

export const sumOfBytes = (bytes: Uint8Array): string => `${bytes.length}-${addToCrc(0, bytes).toString(16)}`;

export const fileOfBytes = (path: string, bytes: Uint8Array): Incoming => ({
  path,
  size: bytes.length,
  read: async () => bytes,
});

export const asLayer = (files: readonly Incoming[]): ContentFile[] => files.map((file) => ({ ...file, version: '' }));

/** Finds a file as the game does, in any letter case. */
export function finderIn<File extends { path: string }>(files: readonly File[]): (path: string) => File | undefined {
  const byKey = new Map(files.map((file) => [pathKey(file.path), file]));
  return (path) => byKey.get(pathKey(path));
}

/** A written file takes the spelling of the one that it replaces, and is left out if that has the same bytes. */
export async function changeOf(home: Layer, files: Incoming[], remove: string[] = []): Promise<ContentChange> {
  const find = finderIn(home);
  const change: ContentChange = { write: [], remove: remove.flatMap((path) => find(path)?.path ?? []), replaces: {} };
  for (const file of files) {
    const old = find(file.path);
    if (old && (await haveSameBytes(old, file))) continue;
    if (old) change.replaces[old.path] = sumOfBytes(await old.read());
    change.write.push({ ...file, path: old?.path ?? file.path });
  }
  return change;
}

/** The folder as it will be. */
export function layerAfter(home: Layer, { write, remove }: ContentChange): Layer {
  const gone = new Set([...remove, ...write.map(({ path }) => path)].map(pathKey));
  return [...home.filter(({ path }) => !gone.has(pathKey(path))), ...asLayer(write)];
}

function faultInPath(path: string): string | undefined {
  const names = path.split('/');
  if (/^[a-z]:|\\/i.test(path) || names.some((name) => name === '' || isClutter(name)))
    return 'is not a path inside the content folder';
  if (/\p{Cc}/u.test(path)) return 'has a character that a file’s name cannot have';
  if (path.length > LONGEST_PATH || names.some((name) => new TextEncoder().encode(name).length > LONGEST_NAME_BYTES))
    return 'is past the limit of 255 bytes for a name, or 1,000 characters for a path';
  return isUsable(path) ? undefined : 'is not a kind of file that content can hold';
}

/** Throws unless the change is within the limits, and names only content files inside the folder. */
export function checkChange({ write, remove }: ChangeHead): void {
  try {
    checkLimits(write);
  } catch (error) {
    throw new BadChange((error as Error).message);
  }
  const seen = new Set<string>();
  for (const path of [...write.map((file) => file.path), ...remove]) {
    const fault = seen.has(pathKey(path)) ? 'is named twice' : faultInPath(path);
    if (fault) throw new BadChange(`${quote(path)} ${fault}.`);
    seen.add(pathKey(path));
  }
}

/** Nothing may be written over that the adult was not shown, such as what another tab has saved meanwhile. */
export async function refuseIfStale(home: Layer, { write, replaces }: ChangeHead): Promise<void> {
  const find = finderIn(home);
  for (const { path } of write) {
    const old = find(path);
    if ((old && sumOfBytes(await old.read())) !== replaces[path])
      throw new StaleChange(`${path} has just been changed somewhere else. Try again.`);
  }
}

/** A request is this line of JSON, and then the bytes of each written file. */
export function encodeHead({ write, remove, replaces }: ChangeHead): string {
  const sized = write.map(({ path, size }) => ({ path, size }));
  return `${JSON.stringify({ version: VERSION, write: sized, remove, replaces })}\n`;
}

export function decodeHead(head: unknown): ChangeHead {
  if (fits(HEAD, head)) return head;
  throw new BadChange('The request is not an import from this version of Opal Tablet. Reload the page.');
}
