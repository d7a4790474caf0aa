import { CAST, readScenes, UNSEEN_CAST } from '../../../art-kit/index.ts';
import type { Item } from '../../../art-kit/scenes/scene.ts';
import type { ContentFile, Layer } from '../../../formats/files/content.ts';
import { shownFace } from '../../../formats/files/face-names.ts';
import { SCENES_FILE } from '../../../formats/files/file-kinds.ts';
import { readJson } from '../../../formats/files/read-json.ts';
import { readText } from '../../../formats/files/read-text.ts';
import { isInStudio } from '../../../formats/files/studio-folder.ts';
import { type Drawings, storyIdOf } from './drawings.ts';

/** Reads scenes files. This loads the kit, so the page imports it with `import()`. */

const MOST_BYTES = 500_000;
const FILES_AT_ONCE = 6;

type Read = ReturnType<typeof readScenes>;

const alreadyRead = new WeakMap<ContentFile, Promise<Read>>();

async function read(file: ContentFile): Promise<Read> {
  const bytes = (file.size ?? 0) > MOST_BYTES ? undefined : await file.read();
  if (!bytes || bytes.length > MOST_BYTES) throw new Error(`it is past the limit of ${MOST_BYTES / 1000} kB.`);
  return readScenes(await readJson((await readText(bytes)).text));
}

export function readScenesFile(file: ContentFile): Promise<Read> {
  const reading = alreadyRead.get(file) ?? read(file);
  alreadyRead.set(file, reading);
  reading.catch(() => alreadyRead.delete(file));
  return reading;
}

/** The studio's copy of a story's scenes replaces the lab's. */
export function scenesFilesIn(layer: Layer): ContentFile[] {
  const files = layer.filter(({ path }) => SCENES_FILE.test(path));
  const idOf = ({ path }: ContentFile): string => storyIdOf(path).toLowerCase();
  const copied = new Set(files.filter(({ path }) => isInStudio(path)).map(idOf));
  return files.filter((file) => isInStudio(file.path) || !copied.has(idOf(file)));
}

function facesIn(item: Item): string[] {
  if ('bubble' in item) return item.items.flatMap(facesIn);
  if ('prop' in item || !item.feeling || item.feeling === 'neutral' || item.facing === 'away') return [];
  return [shownFace(item.person, item.feeling, item.expression ?? 1)];
}

async function drawingsOf(file: ContentFile): Promise<Drawings> {
  const { cast, scenes } = await readScenesFile(file);
  const shown = [...scenes].map(([letter, { b }]) => [letter, b.items.flatMap(facesIn)]);
  return { path: file.path, cast: [...cast.keys()], scenes: Object.fromEntries(shown) };
}

/** A file that cannot be read gives nothing. The check says why. */
export async function listDrawings(layer: Layer): Promise<Drawings[]> {
  const files = scenesFilesIn(layer);
  const list: Drawings[] = [];
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const results = await Promise.allSettled(files.slice(start, start + FILES_AT_ONCE).map(drawingsOf));
    list.push(...results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])));
  }
  return list;
}

/** The bundled layer also has the faces of the kit's own people. */
export async function listBundledDrawings(layer: Layer): Promise<Drawings[]> {
  return [{ cast: Object.keys({ ...CAST, ...UNSEEN_CAST }), scenes: {} }, ...(await listDrawings(layer))];
}
