import { pathKey } from '../../../core/messages/names.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { type ContentFile, fileNameOf, type Layer } from '../../../formats/files/content.ts';
import { SHEET_FILE } from '../../../formats/files/file-kinds.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { finderIn } from '../../../platform/content/importing/content-change.ts';
import { mayHoldStories } from '../../../platform/content/importing/may-hold-stories.ts';
import type { Displaced } from '../../hooks.ts';
import { STORY_SCRIPT } from '../game/script-stories.ts';
import { readGameConfig } from '../original/game-config.ts';
import { ScriptFiles } from '../scripts/script-files.ts';
import { itemsInSheets } from './personal-sheets.ts';

export const nameKey = (path: string): string => fileNameOf(pathKey(path));

export async function scriptsOf(layer: Layer): Promise<ScriptFiles> {
  return new ScriptFiles(layer, (await readGameConfig(layer, false, new Problems())).scriptFolders);
}

/** Each story's file by the story's name. The bundled ones are named after their files, and need not be read. */
async function storyFilesOf(layers: readonly Layer[]): Promise<Map<string, ContentFile>> {
  const bundled = (layers.at(-1) ?? []).filter(mayHoldStories);
  const files = new Map(bundled.map((file) => [nameKey(file.path).replace(SHEET_FILE, ''), file]));
  for (const layer of layers.slice(0, -1).reverse()) {
    const find = finderIn(layer);
    for (const { name, sheet } of await itemsInSheets(layer)) {
      const isHiddenByStudio = !isStudioSheet(sheet.file) && isStudioSheet(files.get(name.toLowerCase())?.path ?? '');
      if (!isHiddenByStudio) files.set(name.toLowerCase(), find(sheet.file) as ContentFile);
    }
  }
  return files;
}

/** The scripts and stories in `layers` that each of `files` would replace or hide. */
export async function findDisplaced(files: Layer, layers: readonly Layer[]): Promise<Map<ContentFile, Displaced>> {
  const [ownScripts, ...scripts] = await Promise.all([files, ...layers].map(scriptsOf));
  const isScript = new Set(ownScripts?.all);
  const stories = groupBy(await itemsInSheets(files), ({ sheet }) => sheet.file);
  const storyFiles = stories.size + isScript.size > 0 ? await storyFilesOf(layers) : undefined;
  const storyScripts = groupBy(
    scripts.flatMap(({ all }) => all),
    ({ path }) => STORY_SCRIPT.exec(nameKey(path))?.[1],
  );
  const scriptNamed = (name: string): ContentFile | undefined => scripts.map((each) => each.find(name)).find(Boolean);

  function displacedByScript({ path }: ContentFile): Displaced {
    const namesake = scriptNamed(fileNameOf(path));
    const isNewSession = !namesake && /^session-\d+\.txt$/.test(nameKey(path));
    const story = STORY_SCRIPT.exec(nameKey(path))?.[1];
    const general = isNewSession ? [{ file: scriptNamed('session-general.txt') }] : [];
    return { namesake, hidden: [...general, ...(story ? [{ file: storyFiles?.get(story), story }] : [])] };
  }

  function displacedBySheet({ path }: ContentFile): Displaced {
    const fileOf = (key: string): ContentFile | undefined => storyFiles?.get(key) ?? storyScripts.get(key)?.[0];
    return { hidden: (stories.get(path) ?? []).map(({ name }) => ({ file: fileOf(name.toLowerCase()), story: name })) };
  }

  return new Map(files.map((file) => [file, isScript.has(file) ? displacedByScript(file) : displacedBySheet(file)]));
}
