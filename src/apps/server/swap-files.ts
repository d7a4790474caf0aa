import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ifMissing } from './disk.ts';
import { failedAt } from './disk-faults.ts';

export interface Swap {
  path: string;
  /** The file that takes its place. Without one, it is removed. */
  draft?: string;
  /** Where the old file is kept meanwhile. The caller removes it. */
  backup: string;
}

/** Makes the swaps in order. If one fails, as when Excel has the file open on Windows, the earlier ones are undone. */
export async function swapFiles(swaps: readonly Swap[]): Promise<void> {
  const fresh = new Set<string>();
  for (const { path, backup } of swaps.filter(({ draft }) => draft)) {
    const hadOld = await copyFile(path, backup)
      .then(() => true, ifMissing(false))
      .catch(failedAt(path));
    if (!hadOld) fresh.add(path);
  }
  for (const [index, swap] of swaps.entries()) {
    await makeSwap(swap).catch(async (error) => {
      for (const { path, backup } of swaps.slice(0, index).reverse())
        await (fresh.has(path) ? rm(path) : rename(backup, path)).catch(() => undefined);
      failedAt(swap.path)(error);
    });
  }
}

async function makeSwap({ path, draft, backup }: Swap): Promise<void> {
  if (!draft) return rename(path, backup).catch(ifMissing(undefined));
  await mkdir(dirname(path), { recursive: true });
  await rename(draft, path);
}
