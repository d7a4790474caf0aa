import { addToCrc } from '../../core/util/crc32.ts';
import { CATALOGUE_FILE } from './bundled-paths.ts';
import type { Content, ContentFile } from './content.ts';
import { isUsable, SCENES_FILE, SHEET_FILE } from './file-kinds.ts';

const READ_AT_ONCE = 6;
const sums = new WeakMap<ContentFile, number>();

/** A checksum of the scripts' and stories' text, and of the names of pictures and sounds. It is the same on any tablet. */
export async function digestOf({ layers }: Content): Promise<string> {
  const files = layers.flatMap((layer) =>
    layer.filter(({ path }) => isUsable(path)).sort((a, b) => (a.path < b.path ? -1 : 1)),
  );
  // A scenes file counts as the pictures that it gives: by name, so that a start reads none.
  // So does a bundled story, whose sum is in the catalogue.
  const bundled = layers.at(-1) ?? [];
  const listed = new Set(
    bundled.some(({ path }) => path === CATALOGUE_FILE) ? bundled.filter(({ path }) => SHEET_FILE.test(path)) : [],
  );
  const unread = files
    .filter((file) => !SCENES_FILE.test(file.path) && !listed.has(file))
    .filter((file) => !sums.has(file) && (SHEET_FILE.test(file.path) || /\.(txt|json)$/i.test(file.path)))
    .values();
  const readSome = async (): Promise<void> => {
    for (const file of unread) sums.set(file, addToCrc(0, await file.read()));
  };
  await Promise.all(Array.from({ length: READ_AT_ONCE }, readSome));
  const listing = files.map((file) => `${file.path} ${sums.get(file) ?? ''}`).join('\n');
  return addToCrc(0, new TextEncoder().encode(listing)).toString(16).padStart(8, '0');
}
