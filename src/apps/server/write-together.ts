import { appendFile, type FileHandle, mkdir, open, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Opener } from '../../platform/tables/export/layouts.ts';
import { failedAt } from './disk-faults.ts';
import { swapFiles } from './swap-files.ts';

/** The tables come first and in many pieces, so they stay open. There may be thousands of attachments after them. */
const MOST_OPEN = 16;

const beside = (path: string, ending: 'part' | 'old'): string => join(dirname(path), `.${basename(path)}.${ending}`);

/** Writes a set of files into a folder, all or none. After a failure, an earlier set is as it was. */
export async function writeTogether<Result>(
  folder: string,
  write: (opener: Opener) => Promise<Result>,
): Promise<Result> {
  const paths = new Set<string>();
  const kept = new Map<string, FileHandle>();
  try {
    const result = await write(async (name) => {
      const path = join(folder, name);
      await mkdir(dirname(path), { recursive: true }).catch((error: NodeJS.ErrnoException) => {
        const isFile = error.code === 'EEXIST' || error.code === 'ENOTDIR';
        throw isFile ? new Error(`${dirname(path)} is a file, or in one. Give -o a folder.`) : error;
      });
      paths.add(path);
      const file = await open(beside(path, 'part'), 'w').catch(failedAt(dirname(path)));
      if (kept.size < MOST_OPEN && !kept.has(path)) {
        kept.set(path, file);
        return (piece) => file.appendFile(piece).catch(failedAt(path));
      }
      await file.close();
      return (piece) => appendFile(beside(path, 'part'), piece).catch(failedAt(path));
    });
    for (const [path, file] of kept) await file.close().catch(failedAt(path));
    await swapFiles([...paths].map((path) => ({ path, draft: beside(path, 'part'), backup: beside(path, 'old') })));
    return result;
  } finally {
    for (const file of kept.values()) await file.close().catch(() => undefined);
    for (const path of paths) {
      for (const ending of ['part', 'old'] as const)
        await rm(beside(path, ending), { force: true }).catch(() => undefined);
    }
  }
}
