import { pathKey } from '../../core/messages/names.ts';
import type { Layer } from '../../formats/files/content.ts';
import { studioScenesPath, studioSheetPath } from '../../formats/files/studio-folder.ts';
import { finderIn } from '../content/importing/content-change.ts';
import { writtenListOf } from '../content/importing/home-lists.ts';
import type { SaveRequest } from '../content/saving/save-request.ts';
import type { ContentHome } from './home.ts';
import { findPack, packFiles, removePack, storePack } from './packs.ts';
import { changeStudioPack } from './studio-pack.ts';

/** Saving a story that was opened from outside the home, such as from a stored pack. */

/** Adds the story's photos and recordings that the home lacks, from the folder that has them. */
export async function withBorrowedMedia(request: SaveRequest, home: Layer, all: Layer[]): Promise<SaveRequest> {
  if (request.uses.length === 0) return request;
  const source = all.find((layer) => finderIn(layer)(studioSheetPath(request.story)));
  const written = source && source !== home ? await writtenListOf(source).catch(() => undefined) : undefined;
  const recordings = [...(written ?? [])]
    .filter(([key, users]) => key.endsWith('.wav') && users.includes(request.story.toLowerCase()))
    .map(([key]) => key);
  const [inHome, elsewhere] = [finderIn(home), finderIn([...all].reverse().flat())];
  const settled = new Set([...request.files.map(([path]) => path), ...request.remove].map(pathKey));
  const uses = [...new Set([...request.uses, ...recordings.filter((key) => !settled.has(key) && elsewhere(key))])];
  const files = [...request.files];
  for (const path of uses.filter((each) => !settled.has(pathKey(each)) && !inHome(each))) {
    const file = elsewhere(path);
    if (file) files.push([path, await file.read()]);
  }
  return { ...request, uses, files };
}

/** After a save to the server, takes out of this browser's packs the older files that would hide it. */
export async function dropBrowserCopies({ library, study }: ContentHome, request: SaveRequest): Promise<void> {
  const { story, files, remove } = request;
  const saved = [studioSheetPath(story), studioScenesPath(story), ...files.map(([path]) => path), ...remove];
  const keys = new Set(saved.map(pathKey));
  const hidingIn = (layer: Layer = []): string[] =>
    layer.map(({ path }) => path).filter((path) => keys.has(pathKey(path)));
  const inStudioPack = hidingIn(library.studioPack?.layer);
  if (inStudioPack.length > 0) {
    await changeStudioPack(study, { write: [], remove: inStudioPack, replaces: {} });
    await library.refresh('device');
  }
  const pack = library.pack && hidingIn(library.pack.layer).length > 0 ? await findPack(library.pack.id) : undefined;
  if (!pack) return;
  const rest = packFiles(pack).filter(({ path }) => !keys.has(pathKey(path)));
  await library.usePack((await storePack(pack.name, rest)).id);
  await removePack(pack.id);
}
