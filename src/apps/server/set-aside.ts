import { existsSync } from 'node:fs';
import { mkdir, readdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ifMissing, removeEmptyFolders } from './disk.ts';

/**
 * A copy that has been taken in may be someone's own backup, so it is kept. Each taking-in has a numbered folder in this
 * one, where the copies have the paths that they had in the data folder.
 */
const SET_ASIDE = 'copies-taken-in';

/** Gives the first numbered folder that is not there yet. */
export function newSetAsideFolder(root: string): string {
  let number = 1;
  while (existsSync(join(root, SET_ASIDE, String(number)))) number += 1;
  return join(root, SET_ASIDE, String(number));
}

export async function setAside(root: string, path: string, folder: string): Promise<void> {
  await mkdir(dirname(join(folder, path)), { recursive: true, mode: 0o700 });
  await rename(join(root, path), join(folder, path));
  await removeEmptyFolders(root, path);
}

async function foldersIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(ifMissing([]));
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
}

/** Every folder that may hold copies that were set aside, also in a copy of the whole set. */
export async function setAsideFolders(root: string): Promise<string[]> {
  const folders: string[] = [];
  for (const name of (await foldersIn(root)).filter((each) => each.includes(SET_ASIDE)))
    folders.push(join(root, name), ...(await foldersIn(join(root, name))).map((each) => join(root, name, each)));
  return folders;
}
