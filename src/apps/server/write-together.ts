import { copyFile, mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Opener } from '../../platform/tables/export/layouts.ts';
import { ifMissing } from './disk.ts';
import { failedAt } from './disk-faults.ts';

const beside = (path: string, ending: 'part' | 'old'): string => join(dirname(path), `.${basename(path)}.${ending}`);

/** Windows will not replace a file that Excel has open. Those already replaced are then put back. */
async function swapIn(paths: string[]): Promise<void> {
  const hadOne = new Set<string>();
  const replaced: string[] = [];
  try {
    for (const path of paths) {
      await copyFile(path, beside(path, 'old'))
        .then(() => hadOne.add(path), ifMissing(undefined))
        .catch(failedAt(path));
    }
    for (const path of paths) {
      await rename(beside(path, 'part'), path).catch(failedAt(path));
      replaced.push(path);
    }
  } catch (error) {
    for (const path of replaced) await (hadOne.has(path) ? rename(beside(path, 'old'), path) : rm(path));
    throw error;
  }
}

/** No file is left open, as an export may have thousands of attachments. */
async function append(path: string, piece: string | Uint8Array): Promise<void> {
  const handle = await open(path, 'a');
  await handle.appendFile(piece).finally(() => handle.close());
}

/** Writes a set of files into a folder, all or none. After a failure, an earlier set is as it was. */
export async function writeTogether<Result>(
  folder: string,
  write: (opener: Opener) => Promise<Result>,
): Promise<Result> {
  const paths = new Set<string>();
  try {
    const result = await write(async (name) => {
      const path = join(folder, name);
      await mkdir(dirname(path), { recursive: true });
      paths.add(path);
      await (await open(beside(path, 'part'), 'w').catch(failedAt(dirname(path)))).close();
      return (piece) => append(beside(path, 'part'), piece).catch(failedAt(path));
    });
    await swapIn([...paths]);
    return result;
  } finally {
    for (const path of paths) {
      for (const ending of ['part', 'old'] as const)
        await rm(beside(path, ending), { force: true }).catch(() => undefined);
    }
  }
}
