import { randomUUID } from 'node:crypto';
import { lstat, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import { BadChange } from '../../platform/content/importing/content-change.ts';
import { ifMissing, removeEmptyFolders } from './disk.ts';
import { failedAt } from './disk-faults.ts';
import { swapFiles } from './swap-files.ts';

/** Changes a content folder all at once or not at all, for the studio's saves and for imports. */

const STAGING_PREFIX = '.opal-incoming-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Changes and listings take turns, so that no tablet is shown half of a change. */
export const inContentTurn = oneAtATime();

/** `a/b/c.png` gives `a`, and then `a/b`. */
const foldersAbove = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** A link could lead a write out of the content folder. */
async function refuseLinks(root: string, paths: string[]): Promise<void> {
  const folders = new Set(paths.flatMap(foldersAbove));
  for (const part of new Set([...folders, ...paths])) {
    const stats = await lstat(join(root, part)).catch(ifMissing(undefined));
    if (stats?.isSymbolicLink())
      throw new BadChange(`${part} is a link, and only real files are written. Replace it with a copy.`);
    if (stats && stats.isDirectory() !== folders.has(part))
      throw new BadChange(`${part} cannot be both a file and a folder. Rename one of the two.`);
  }
}

/** Removes what a server left behind when it was stopped in the middle of a change. */
async function clearAbandoned(root: string): Promise<void> {
  for (const name of (await readdir(root)).filter((each) => each.startsWith(STAGING_PREFIX))) {
    const stats = await lstat(join(root, name)).catch(ifMissing(undefined));
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(join(root, name), { recursive: true });
  }
}

/** New files wait in a hidden folder until all are on the disk, so a full disk changes nothing. */
export class StagedChange {
  readonly #root: string;
  readonly #staging: string;
  readonly #paths: string[] = [];

  private constructor(root: string) {
    this.#root = root;
    this.#staging = join(root, STAGING_PREFIX + randomUUID());
  }

  /** Whatever `work` has not committed is thrown away. */
  static async in(root: string, work: (change: StagedChange) => Promise<void>): Promise<void> {
    const change = new StagedChange(root);
    await mkdir(root, { recursive: true, mode: 0o700 });
    await mkdir(change.#staging).catch(failedAt(root));
    try {
      await clearAbandoned(root).catch(() => undefined);
      await work(change);
    } finally {
      await rm(change.#staging, { recursive: true, force: true }).catch(() => undefined);
    }
  }

  async add(path: string, bytes: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const part = join(this.#staging, String(this.#paths.push(path) - 1));
    await writeFile(part, bytes, { flush: true, flag: 'wx' }).catch(failedAt(join(this.#root, path)));
  }

  /** Puts the files in place in the order in which they were added. If one step fails, the earlier ones are undone. */
  async commit(remove: string[]): Promise<void> {
    const paths = [...this.#paths, ...remove];
    await refuseLinks(this.#root, paths);
    const swaps = paths.map((path, index) => {
      const part = join(this.#staging, String(index));
      const draft = index < this.#paths.length ? part : undefined;
      return { path: join(this.#root, path), draft, backup: `${part}.old` };
    });
    await swapFiles(swaps);
    for (const path of remove) await removeEmptyFolders(this.#root, path);
  }
}
