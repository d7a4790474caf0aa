import { isRecord } from '../../../core/messages/fields.ts';
import { pathKey } from '../../../core/messages/names.ts';
import type { Layer } from '../../../formats/files/content.ts';

/** What has been imported into a content folder. It has no dates, so the same imports give the same content digest. */
export interface ImportList {
  /** Oldest first. A file that came with two imports is on both. */
  imports: readonly { name: string; files: string[] }[];
  /** The personal stories and named recordings that await an adult. A recording has the stories that use it. */
  held: Readonly<Record<string, string[]>>;
  /** The adult's choice. Without one, the bundled stories are told unless a lab has placed its own in the folder. */
  tellsBundled?: boolean;
}

export const IMPORT_LIST_PATH = 'opal-imports.json';
export const NO_IMPORTS: ImportList = { imports: [], held: {} };
const VERSION = 1;

export const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

function isImportList(json: unknown): json is ImportList {
  if (!isRecord(json) || json.version !== VERSION || !Array.isArray(json.imports) || !isRecord(json.held)) return false;
  const isImport = (each: unknown): boolean => isRecord(each) && typeof each.name === 'string' && isTexts(each.files);
  const isChoice = json.tellsBundled === undefined || typeof json.tellsBundled === 'boolean';
  return json.imports.every(isImport) && Object.values(json.held).every(isTexts) && isChoice;
}

export async function readImportList(layer: readonly Pick<Layer[number], 'path' | 'read'>[]): Promise<ImportList> {
  const file = layer.find(({ path }) => pathKey(path) === IMPORT_LIST_PATH);
  if (!file) return NO_IMPORTS;
  const text = new TextDecoder().decode(await file.read());
  try {
    const json: unknown = JSON.parse(text);
    if (isImportList(json)) return json;
  } catch {
    // The message below says what to do.
  }
  throw new Error(
    `${IMPORT_LIST_PATH} is damaged, or from a newer Opal Tablet. Restore it, or delete it: imported stories are then told in place of the bundled ones.`,
  );
}

export function formatImportList({ imports, held, tellsBundled }: ImportList): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify({ version: VERSION, tellsBundled, imports, held }, null, 2)}\n`);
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
