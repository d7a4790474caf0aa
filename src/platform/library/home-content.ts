import { loadHooks } from '../../activities/list.ts';
import { Content, type ContentFile } from '../../formats/files/content.ts';
import { changeOf, finderIn, layerAfter } from '../content/importing/content-change.ts';
import { type HeldContent, type HeldStory, planRelease, readHeld } from '../content/importing/held-content.ts';
import { importListFile } from '../content/importing/home-lists.ts';
import { readImportList } from '../content/importing/import-list.ts';
import { newErrors } from '../content/importing/new-errors.ts';
import { planRemoval } from '../content/importing/removal-plan.ts';
import type { ContentHome } from './home.ts';
import { describeRemoval } from './import-words.ts';

/** What has been imported into a study's home, and what an adult can do with it afterwards. */

export interface HomeOverview {
  imports: { name: string; files: ContentFile[] }[];
  held: HeldContent;
}

export async function overviewOf({ layer }: ContentHome): Promise<HomeOverview> {
  const find = finderIn(layer);
  const imports = (await readImportList(layer)).imports
    .map(({ name, files }) => ({ name, files: files.flatMap((path) => find(path) ?? []) }))
    .reverse();
  return { imports, held: await readHeld(layer) };
}

/** Undefined while there is no story but the bundled ones. It reads every story, which can take seconds. */
export async function readTellsBundled({ kind, layer, library }: ContentHome): Promise<boolean | undefined> {
  // The server's choice is about every tablet, so this browser's packs have no part in it.
  const content = kind === 'server' ? new Content([layer, ...library.content.layers.slice(-1)]) : library.content;
  const hook = (await loadHooks('items')).find(({ playsBundled }) => playsBundled);
  return hook?.playsBundled?.(content);
}

export async function setTellsBundled(home: ContentHome, tellsBundled: boolean): Promise<void> {
  const layer = await home.read();
  await home.change(await changeOf(layer, [importListFile({ ...(await readImportList(layer)), tellsBundled })]));
}

/** Resolves with what was done. Rejects, and removes nothing, if a script that stays still needs it. */
export async function removeImport(
  home: ContentHome,
  name: string,
  studyLanguage: string | undefined,
): Promise<string> {
  const layer = await home.read();
  const { change, kept } = await planRemoval(name, { home: layer, beneath: home.beneath, studyLanguage });
  const [error] = await newErrors(
    [layer, ...home.beneath],
    [layerAfter(layer, change), ...home.beneath],
    studyLanguage,
  );
  if (error) throw new Error(`Sessions would no longer start without it. First remove or mend this:\n${error}`);
  await home.change(change);
  return describeRemoval(name, kept);
}

export async function giveHeldStory(home: ContentHome, { sheet }: HeldStory, participant: string): Promise<void> {
  const layer = await home.read();
  const story = (await readHeld(layer)).stories.find((each) => each.sheet.file === sheet.file);
  if (!story) throw new Error('It has just been given to a child, or removed, somewhere else.');
  await home.change(await planRelease(layer, story.recordings, { story, participant }));
}

export async function acceptHeldRecordings(home: ContentHome): Promise<void> {
  const layer = await home.read();
  await home.change(await planRelease(layer, (await readHeld(layer)).recordings));
}
