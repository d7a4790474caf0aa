import { readFile } from 'node:fs/promises';
import type { Layer } from '../src/formats/files/content.ts';
import type { Drawings } from '../src/platform/content/drawings/drawings.ts';
import { addDrawings, DRAWINGS_LIST_FILE } from '../src/platform/content/drawings/drawn-files.ts';
import { listBundledDrawings, readScenesFile, scenesFilesIn } from '../src/platform/content/drawings/scenes-files.ts';

// The first release had these as files, so their URLs still answer. The app itself draws them.
const RELEASED =
  /^graphics\/(faces\/|scenes\/(Sharing|Waiting|Losing|Plans|Sorry|Hello)-|answers\/(maya|theo|kenji|amira|zoe|omar|priya|dad|leo|grandma|nina|ben|mom)_[a-z]+\.)/;

/** What the offline copy does without. The start screen shows Sharing-d-b by its URL. */
export const NOT_PRECACHED = [DRAWINGS_LIST_FILE, 'graphics/{answers,faces}/*', 'graphics/scenes/!(Sharing-d-b).svg'];

export const publicLayer = (paths: string[]): Layer =>
  paths.map((path) => ({ path, version: '', read: () => readFile(`public/${path}`) }));

/** A faulty scenes file stops the build, since nothing reads the bundled ones until a child is waiting. */
export async function bundledDrawings(paths: string[]): Promise<Drawings[]> {
  const layer = publicLayer(paths);
  for (const file of scenesFilesIn(layer)) {
    const { faults } = await readScenesFile(file).catch((error) => ({ faults: [String(error)] }));
    if (faults.length > 0) throw new Error(`public/${file.path}: ${faults.join(' ')}`);
  }
  return listBundledDrawings(layer);
}

/** The list, for the `opal` command, and the released pictures. */
export async function drawingAssets(paths: string[]): Promise<{ fileName: string; source: string | Uint8Array }[]> {
  const list = await bundledDrawings(paths);
  const released = addDrawings(publicLayer(paths), list).filter(
    ({ path, drawnFaces }) => drawnFaces && RELEASED.test(path),
  );
  const pictures = await Promise.all(
    released.map(async (file) => ({ fileName: file.path, source: await file.read() })),
  );
  return [{ fileName: DRAWINGS_LIST_FILE, source: JSON.stringify(list) }, ...pictures];
}
