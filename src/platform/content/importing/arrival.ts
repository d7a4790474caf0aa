import * as v from 'valibot';
import { pathKey } from '../../../core/messages/names.ts';
import { parseAs, TEXT } from '../../../core/util/shapes.ts';
import type { Incoming } from '../../../formats/files/archive.ts';
import { fileNameOf } from '../../../formats/files/content.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';
import { isInStudio, isStudioSheet, STUDIO_FOLDER } from '../../../formats/files/studio-folder.ts';
import { readWrittenList, WRITTEN_LIST_PATH } from '../saving/written-list.ts';
import { finderIn } from './content-change.ts';
import { IMPORT_LIST_PATH, NO_IMPORTS, readImportList } from './import-list.ts';

/** A file on its way into a study's content. */
export interface Arriving extends Incoming {
  /** The studio's stories that use it, by their names in lower case. */
  users: string[];
  /** It was picked on its own, so its path says nothing of where it belongs. */
  isLoose?: boolean;
  isHeld?: boolean;
}

/** In a download from the studio, this names the study whose participant ids its stories use. */
export const ORIGIN_PATH = `${STUDIO_FOLDER}origin.json`;
const ORIGIN_VERSION = 1;
const ORIGIN = v.object({ version: v.literal(ORIGIN_VERSION), study: TEXT });
const BOOKKEEPING = [ORIGIN_PATH, WRITTEN_LIST_PATH, IMPORT_LIST_PATH];

export const formatOrigin = (study: string): Uint8Array =>
  new TextEncoder().encode(`${JSON.stringify({ version: ORIGIN_VERSION, study })}\n`);

export const isBookkeeping = (path: string): boolean => BOOKKEEPING.includes(pathKey(path));

/** The id of the study that these files were downloaded from, if they say. */
export async function originOf(files: readonly Incoming[]): Promise<string | undefined> {
  const bytes = await finderIn(files)(ORIGIN_PATH)?.read();
  return bytes && parseAs(ORIGIN, new TextDecoder().decode(bytes))?.study;
}

/** The story whose spreadsheet or scenes file this is, as `written.json` names it. */
export function storyOfFile(path: string): string | undefined {
  const sheet = path.replace(SCENES_FILE, '.csv');
  return isStudioSheet(sheet) ? fileNameOf(pathKey(sheet)).replace(/\.\w+$/, '') : undefined;
}

/** The files of one zip, folder or pack. Its own lists are not imported: they say which story uses which file. */
export async function asArriving(files: readonly Incoming[]): Promise<Arriving[]> {
  const written = await readWrittenList(finderIn(files)(WRITTEN_LIST_PATH)).catch(() => undefined);
  const { held } = await readImportList(files).catch(() => NO_IMPORTS);
  const usersOf = (path: string): string[] =>
    isInStudio(path) ? (written?.get(pathKey(path)) ?? held[path] ?? []) : [];
  return files
    .filter(({ path }) => !isBookkeeping(path))
    .map((file) => {
      const story = storyOfFile(file.path);
      return { ...file, users: story ? [story] : usersOf(file.path) };
    });
}
