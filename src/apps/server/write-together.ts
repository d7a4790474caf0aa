import { appendFile, mkdir, open, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Opener } from '../../platform/tables/export/layouts.ts';
import { failedAt } from './disk-faults.ts';
import { swapFiles } from './swap-files.ts';

const beside = (path: string, ending: 'part' | 'old'): string => join(dirname(path), `.${basename(path)}.${ending}`);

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
      // No file is left open, as an export may have thousands of attachments.
      return (piece) => appendFile(beside(path, 'part'), piece).catch(failedAt(path));
    });
    await swapFiles([...paths].map((path) => ({ path, draft: beside(path, 'part'), backup: beside(path, 'old') })));
    return result;
  } finally {
    for (const path of paths) {
      for (const ending of ['part', 'old'] as const)
        await rm(beside(path, ending), { force: true }).catch(() => undefined);
    }
  }
}
