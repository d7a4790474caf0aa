import type { Layer } from '../content/files/content.ts';
import { planSave } from '../content/saving/save-plan.ts';
import type { SaveRequest } from '../content/saving/save-request.ts';
import { oneAtATime } from '../util/one-at-a-time.ts';
import { type Pack, withContentDatabase } from './content-database.ts';
import { explainStorage, findPack, packFiles } from './packs.ts';
import { type StudyStorage, studioPackId, studioPackStamp } from './studio-pack-name.ts';

/** The stories saved on a device that may not write to a server. This pack is always in use, over any other. */

const inTurn = oneAtATime();

const filesOf = (pack: Pack | undefined): Layer =>
  pack ? packFiles(pack).map((file) => ({ ...file, version: `${pack.id} ${pack.importedAt}` })) : [];

export async function readStudioPack(study: StudyStorage): Promise<Layer> {
  return filesOf(await findPack(studioPackId(study)));
}

async function save(study: StudyStorage, request: SaveRequest): Promise<void> {
  const id = studioPackId(study);
  const old = await findPack(id);
  const { write, remove } = await planSave(filesOf(old), request);
  const sizes = new Map([...(old?.files ?? []), ...write.map(([path, bytes]) => [path, bytes.length] as const)]);
  for (const path of remove) sizes.delete(path);
  const pack: Pack = { id, name: 'Stories from the studio', importedAt: Date.now(), files: [...sizes] };
  if (!studioPackStamp(study).write(old?.importedAt ?? 0)) throw new DOMException('', 'QuotaExceededError');
  await withContentDatabase((database) => {
    const both = database.transaction(['packs', 'files'], 'readwrite');
    const files = both.objectStore('files');
    return Promise.all([
      both.done,
      ...write.map(async ([path, bytes]) => files.put(bytes, [id, path])),
      ...remove.map((path) => files.delete([id, path])),
      both.objectStore('packs').put(pack),
    ]);
  });
  studioPackStamp(study).write(pack.importedAt);
}

/** All or nothing, and one tab at a time. */
export function saveToStudioPack(study: StudyStorage, request: SaveRequest): Promise<void> {
  const work = (): Promise<void> => save(study, request);
  return inTurn(async () => (navigator.locks ? navigator.locks.request('opal-studio-pack', work) : work())).catch(
    (error) => {
      throw explainStorage(error);
    },
  );
}
