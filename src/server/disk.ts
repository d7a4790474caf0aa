import { randomUUID } from 'node:crypto';
import { link, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** For `catch`: a missing file gives the fallback, and any other failure is still one. */
export function ifMissing<Value>(fallback: Value): (error: NodeJS.ErrnoException) => Value {
  return (error) => {
    if (error.code !== 'ENOENT') throw error;
    return fallback;
  };
}

/** Resolves when the lines are on the disk. A line that a crash cut short is closed first, so it spoils no other. */
export async function appendLines(path: string, lines: string): Promise<void> {
  if (lines === '') return;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(path, 'a+');
  try {
    const { size } = await file.stat();
    const isTorn = size > 0 && (await file.read(Buffer.alloc(1), 0, 1, size - 1)).buffer[0] !== 0x0a;
    await file.appendFile(isTorn ? `\n${lines}` : lines);
    await file.datasync();
  } finally {
    await file.close();
  }
}

/** The new text replaces the old whole, or not at all. */
export async function replaceFile(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeFile(`${path}.part`, text, { flush: true, mode: 0o600 });
  await rename(`${path}.part`, path);
}

/** Makes a file whole, unless it is there already: of two programs that try at once, the first wins. */
export async function createFile(path: string, text: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomUUID()}.part`;
  await writeFile(draft, text, { flush: true, mode: 0o600 });
  try {
    await link(draft, path);
  } catch (error) {
    // A memory stick's file system has no links.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** A byte-order mark, as Notepad adds, is passed over. */
export function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json.trim());
  } catch {
    return undefined;
  }
}
