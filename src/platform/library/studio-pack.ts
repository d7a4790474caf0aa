import { oneAtATime } from '../../core/util/one-at-a-time.ts';
import type { Incoming } from '../../formats/files/archive.ts';
import type { Layer } from '../../formats/files/content.ts';
import { type ContentChange, fileOfBytes, refuseIfStale } from '../content/importing/content-change.ts';
import { planSave } from '../content/saving/save-plan.ts';
import type { SaveRequest } from '../content/saving/save-request.ts';
import { filesOf, type Pack, withContentDatabase } from './content-database.ts';
import { explainStorage, findPack, packFiles, storeInBatches } from './packs.ts';
import { type StudyStorage, studioPackId, studioPackStamp } from './studio-pack-name.ts';

/** A study's content in a browser that may not write to a server. This pack is always in use, over any other. */

const inTurn = oneAtATime();

const layerOf = (pack: Pack | undefined): Layer =>
  pack ? packFiles(pack).map((file) => ({ ...file, version: `${pack.id} ${pack.importedAt}` })) : [];

export async function readStudioPack(study: StudyStorage): Promise<Layer> {
  return layerOf(await findPack(studioPackId(study)));
}

/** Removes the files that are not on the pack's list: those of a change that failed, or whose page was closed. */
function removeUnlisted(id: string): Promise<unknown> {
  return withContentDatabase(async (database) => {
    const both = database.transaction(['packs', 'files'], 'readwrite');
    const files = both.objectStore('files');
    const [pack, keys] = await Promise.all([both.objectStore('packs').get(id), files.getAllKeys(filesOf(id))]);
    const listed = new Set(pack?.files?.map(([path]) => path));
    return Promise.all([both.done, ...keys.filter(([, path]) => !listed.has(path)).map((key) => files.delete(key))]);
  });
}

type Plan = (layer: Layer) => Promise<{ write: Incoming[]; remove: string[] }>;

/** New files count only once they are on the list, which one transaction writes together with the replaced files. */
async function carryOut(study: StudyStorage, plan: Plan, progress?: (done: number) => void): Promise<void> {
  const id = studioPackId(study);
  const old = await findPack(id);
  const { write, remove } = await plan(layerOf(old));
  if (!studioPackStamp(study).write(old?.importedAt ?? 0)) throw new DOMException('', 'QuotaExceededError');
  const sizes = new Map(old?.files);
  const replacing = write.filter(({ path }) => sizes.has(path));
  try {
    const fresh = write.filter(({ path }) => !sizes.has(path));
    for (const [path, size] of await storeInBatches(id, fresh, progress)) sizes.set(path, size);
    const replaced = await Promise.all(replacing.map(async ({ path, read }) => [path, await read()] as const));
    for (const [path, bytes] of replaced) sizes.set(path, bytes.length);
    for (const path of remove) sizes.delete(path);
    const importedAt = Math.max(Date.now(), (old?.importedAt ?? 0) + 1);
    const pack: Pack = { id, name: 'Stories from the studio', importedAt, files: [...sizes] };
    await withContentDatabase((database) => {
      const both = database.transaction(['packs', 'files'], 'readwrite');
      const files = both.objectStore('files');
      return Promise.all([
        both.done,
        ...replaced.map(async ([path, bytes]) => files.put(bytes, [id, path])),
        ...remove.map((path) => files.delete([id, path])),
        both.objectStore('packs').put(pack),
      ]);
    });
    studioPackStamp(study).write(importedAt);
  } finally {
    await removeUnlisted(id).catch(() => undefined);
  }
}

/** All or nothing, and one tab at a time. */
function change(study: StudyStorage, plan: Plan, progress?: (done: number) => void): Promise<void> {
  const work = (): Promise<void> => carryOut(study, plan, progress);
  return inTurn(async () => (navigator.locks ? navigator.locks.request('opal-studio-pack', work) : work())).catch(
    (error) => {
      throw explainStorage(error);
    },
  );
}

export function saveToStudioPack(study: StudyStorage, request: SaveRequest): Promise<void> {
  return change(study, async (layer) => {
    const { write, remove } = await planSave(layer, request);
    return { write: write.map(([path, bytes]) => fileOfBytes(path, bytes)), remove };
  });
}

export function changeStudioPack(
  study: StudyStorage,
  planned: ContentChange,
  progress?: (done: number) => void,
): Promise<void> {
  return change(study, (layer) => refuseIfStale(layer, planned).then(() => planned), progress);
}
