import { mkdir, open, readdir, readFile, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { failedAt } from './disk-faults.ts';

/** For `catch`: a missing file gives the fallback, and any other failure is still one. */
export function ifMissing<Value>(fallback: Value): (error: NodeJS.ErrnoException) => Value {
  return (error) => {
    if (error.code !== 'ENOENT') throw error;
    return fallback;
  };
}

export const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(ifMissing([]));

export const readText = (path: string): Promise<string | undefined> =>
  readFile(path, 'utf8').catch(ifMissing(undefined)).catch(failedAt(path));

/**
 * Resolves when the lines are on the disk, and adds none of them if the disk fills. A line that a crash cut short is
 * closed first, so it spoils no other.
 */
export async function appendLines(path: string, lines: string): Promise<void> {
  if (lines === '') return;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(path, 'a+');
  try {
    const { size } = await file.stat();
    const isTorn = size > 0 && (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] !== 0x0a;
    await file
      .appendFile(isTorn ? `\n${lines}` : lines)
      .then(() => file.datasync())
      .catch(async (error) => {
        await file.truncate(size).catch(() => undefined);
        failedAt(path)(error);
      });
  } finally {
    await file.close();
  }
}

/** Removes each folder between `root` and a removed file, if it is now empty. */
export async function removeEmptyFolders(root: string, path: string): Promise<void> {
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder))
    await rmdir(join(root, folder)).catch(() => undefined);
}

export type FileText = [path: string, text: string];

export const draftOf = (path: string): string => `${path}.part`;

/**
 * All the texts are on the disk before any replaces its file, so a full disk changes nothing. The change counts as
 * made once the first file is replaced: if a later one cannot be, its error is given back and not thrown.
 */
export async function replaceFiles(files: readonly FileText[]): Promise<unknown> {
  let laterError: unknown;
  try {
    for (const [path, text] of files) {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeFile(draftOf(path), text, { flush: true, mode: 0o600 }).catch(failedAt(path));
    }
    for (const [index, [path]] of files.entries()) {
      await rename(draftOf(path), path)
        .catch(failedAt(path))
        .catch((error) => {
          if (index === 0) throw error;
          laterError ??= error;
        });
    }
  } finally {
    for (const [path] of files) await rm(draftOf(path), { force: true }).catch(() => undefined);
  }
  return laterError;
}

/** The new text replaces the old whole, or not at all. */
export async function replaceFile(path: string, text: string): Promise<void> {
  await replaceFiles([[path, text]]);
}

/** A byte-order mark, as Notepad adds, is passed over. */
export function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json.trim());
  } catch {
    return undefined;
  }
}

export function asLines(values: readonly unknown[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join('');
}

/** The values of the lines that can be read. */
export function parseLines(text = ''): unknown[] {
  return text
    .split('\n')
    .map(parseOrUndefined)
    .filter((value) => value !== undefined);
}
