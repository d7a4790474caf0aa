import { lstat, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { ContentFile, Layer } from '../../formats/files/content.ts';
import { isClutter, LINK_SUFFIX, nameOnly } from '../../formats/files/file-kinds.ts';

const isLink = async (path: string): Promise<boolean> =>
  (await lstat(path).catch(() => undefined))?.isSymbolicLink() ?? false;

type ReadFile = (path: string) => Promise<Uint8Array>;

async function walk(root: string, folder: string, ancestors: string[], read: ReadFile): Promise<ContentFile[]> {
  const names = await readdir(join(root, folder)).catch((error) => {
    // A folder inside may be removed while it is being listed.
    if (folder !== '' && error.code === 'ENOENT') return [];
    throw error;
  });
  const found = await Promise.all(
    names
      .filter((name) => !isClutter(name))
      .sort()
      .map(async (name): Promise<ContentFile[]> => {
        const path = folder + name;
        const real = await realpath(join(root, path)).catch(() => '');
        // A link may lead out of the folder, round in a circle, or nowhere.
        if (real === root || ancestors.includes(real)) return [];
        if (!real.startsWith(root + sep)) return (await isLink(join(root, path))) ? [nameOnly(path + LINK_SUFFIX)] : [];
        const stats = await stat(real).catch(() => undefined);
        if (stats?.isDirectory()) return walk(root, `${path}/`, [...ancestors, real], read);
        return stats?.isFile()
          ? [{ path, version: `${stats.size}-${stats.mtimeMs}`, size: stats.size, read: () => read(real) }]
          : [];
      }),
  );
  return found.flat();
}

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

/** The files of a content folder on disk, less hidden ones. A link that leaves it is there by name only. */
export async function readFolder(folder: string, read: ReadFile = readFile): Promise<Layer> {
  if (!(await isFolder(folder))) throw new Error(`There is no folder at ${folder}.`);
  return walk(await realpath(folder), '', [], read);
}
