import { randomId } from '../../core/util/random-id.ts';
import type { Incoming } from '../../formats/files/archive.ts';
import type { ContentFile } from '../../formats/files/content.ts';
import { knownStudies } from '../client/studies.ts';
import { filesOf, type Pack, storedFile, storeFiles, withContentDatabase } from './content-database.ts';
import { type StudyStorage, studioPackId } from './studio-pack-name.ts';

const BATCH_BYTES = 8e6;
const BATCH_FILES = 100;
// An unfinished pack that is younger than this may be another tab's import in progress.
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

export function packFiles({ id, files }: Pack): (ContentFile & Incoming)[] {
  return (files ?? []).map(([path, size]) => ({
    path,
    size,
    version: id,
    async read() {
      const bytes = await storedFile(id, path);
      if (!bytes) throw new Error('its pack has been removed');
      return bytes;
    },
  }));
}

export async function findPack(id: string): Promise<Pack | undefined> {
  const pack = await withContentDatabase((database) => database.get('packs', id));
  return pack?.files ? pack : undefined;
}

export async function removePack(id: string): Promise<void> {
  await withContentDatabase((database) => {
    const both = database.transaction(['packs', 'files'], 'readwrite');
    return Promise.all([
      both.done,
      both.objectStore('packs').delete(id),
      both.objectStore('files').delete(filesOf(id)),
    ]);
  });
}

/** Newest first. It also clears away what an import left when its page was closed. */
async function listPacks(): Promise<Pack[]> {
  const packs = await withContentDatabase((database) => database.getAll('packs'));
  for (const { id, files, importedAt } of packs)
    if (!files && Date.now() - importedAt > ABANDONED_AFTER_MS) await removePack(id);
  // A studio pack that has outlived its study becomes an ordinary one, so that its stories are not lost.
  const alwaysInUse = knownStudies().map(studioPackId);
  return packs
    .filter(({ id, files }) => files && !alwaysInUse.includes(id))
    .sort((a, b) => b.importedAt - a.importedAt);
}

export interface StoredPack extends Pack {
  /** Saved here without the operator's rights. It is always in use. */
  isStudioPack: boolean;
}

/** The packs that lie outside the study's home. The studio pack is one of them where that home is the server. */
export async function listStoredPacks(home: { kind: string; study: StudyStorage }): Promise<StoredPack[]> {
  const saved = home.kind === 'server' ? await findPack(studioPackId(home.study)) : undefined;
  // When its last story has gone, the studio's list of files is left.
  const hasFiles = saved?.files?.some(([path]) => !/^studio\/[^/]+\.json$/.test(path));
  return [
    ...(saved && hasFiles ? [{ ...saved, name: 'Saved in this browser', isStudioPack: true }] : []),
    ...(await listPacks()).map((pack) => ({ ...pack, isStudioPack: false })),
  ];
}

function* inBatches(files: Incoming[]): Generator<Incoming[]> {
  let [start, bytes] = [0, 0];
  for (const [index, { size }] of files.entries()) {
    bytes += size;
    if (bytes < BATCH_BYTES && index + 1 - start < BATCH_FILES && index + 1 < files.length) continue;
    yield files.slice(start, index + 1);
    [start, bytes] = [index + 1, 0];
  }
}

export function explainStorage(error: unknown): unknown {
  return (error as Error | null)?.name === 'QuotaExceededError' ? new Error("This device's storage is full.") : error;
}

/** Stores files a few megabytes at a time, and resolves with their sizes. */
export async function storeInBatches(
  id: string,
  files: Incoming[],
  progress?: (done: number) => void,
): Promise<[path: string, size: number][]> {
  const sizes: [string, number][] = [];
  for (const batch of inBatches(files)) {
    const read = await Promise.all(batch.map(async ({ path, read }) => [path, await read()] as const));
    await storeFiles(id, read);
    for (const [path, bytes] of read) sizes.push([path, bytes.length]);
    progress?.(sizes.length);
  }
  return sizes;
}

/** All or nothing: the pack exists only from the last write, and a failure takes its files away again. */
export async function storePack(name: string, files: Incoming[]): Promise<Pack> {
  const pack: Pack = { id: randomId(8), name, importedAt: Date.now(), files: null };
  try {
    await withContentDatabase((database) => database.put('packs', pack));
    pack.files = await storeInBatches(pack.id, files);
    await withContentDatabase((database) => database.put('packs', pack));
    return pack;
  } catch (error) {
    await removePack(pack.id).catch(() => undefined);
    throw explainStorage(error);
  }
}
