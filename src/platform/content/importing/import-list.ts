import * as v from 'valibot';
import { pathKey } from '../../../core/messages/names.ts';
import { byName, FLAG, parseAs, TEXT, TEXTS, type TypeOf } from '../../../core/util/shapes.ts';
import type { Layer } from '../../../formats/files/content.ts';

const VERSION = 1;

/** What has been imported into a content folder. It has no dates, so the same imports give the same content digest. */
const IMPORT_LIST = v.object({
  version: v.literal(VERSION),
  /** Oldest first. A file that came with two imports is on both. */
  imports: v.array(v.object({ name: TEXT, files: TEXTS })),
  /** The personal stories and named recordings that await an adult. A recording has the stories that use it. */
  held: byName(TEXTS),
  /** The adult's choice. Without one, the bundled stories are told unless a lab has placed its own in the folder. */
  tellsBundled: v.optional(FLAG),
});
export type ImportList = Omit<TypeOf<typeof IMPORT_LIST>, 'version'>;

export const IMPORT_LIST_PATH = 'opal-imports.json';
export const NO_IMPORTS: ImportList = { imports: [], held: {} };

const KEPT = ' (kept)';

/** The name under which a removed import's pictures and sounds stay listed, where other stories use them. */
export const keptImportOf = (name: string): string => name + KEPT;
export const isKeptImport = (name: string): boolean => name.endsWith(KEPT);

export async function readImportList(layer: readonly Pick<Layer[number], 'path' | 'read'>[]): Promise<ImportList> {
  const file = layer.find(({ path }) => pathKey(path) === IMPORT_LIST_PATH);
  if (!file) return NO_IMPORTS;
  const list = parseAs(IMPORT_LIST, new TextDecoder().decode(await file.read()));
  if (list) return list;
  throw new Error(
    `${IMPORT_LIST_PATH} is damaged, or from a newer Opal Tablet. Restore it, or delete it: imported stories are then told in place of the bundled ones.`,
  );
}

export function formatImportList({ imports, held, tellsBundled, ...later }: ImportList): Uint8Array {
  const json = { version: VERSION, tellsBundled, imports, held, ...later };
  return new TextEncoder().encode(`${JSON.stringify(json, null, 2)}\n`);
}

/** The list without the files that `isGone`, and without an import that has no others. */
export function withoutFiles(list: ImportList, isGone: (path: string) => boolean): ImportList {
  return {
    ...list,
    imports: list.imports
      .map(({ name, files }) => ({ name, files: files.filter((path) => !isGone(path)) }))
      .filter(({ files }) => files.length > 0),
    held: Object.fromEntries(Object.entries(list.held).filter(([path]) => !isGone(path))),
  };
}
