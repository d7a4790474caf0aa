import { STORY_SCRIPT } from '../../../activities/stories/game/script-stories.ts';
import { readGameConfig } from '../../../activities/stories/original/game-config.ts';
import { ScriptFiles } from '../../../activities/stories/scripts/script-files.ts';
import { pathKey, stemOf } from '../../../core/messages/names.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import { findEpub } from '../../../formats/books/find-books.ts';
import { EPUB_FILE } from '../../../formats/books/page-names.ts';
import {
  Content,
  type ContentFile,
  fileNameOf,
  type Layer,
  PICTURE_FILE,
  SOUND_FILE,
} from '../../../formats/files/content.ts';
import { DATABASE_FILE, QUESTIONNAIRE_HOME, SCENES_FILE, SHEET_FILE } from '../../../formats/files/file-kinds.ts';
import { isHeldRecording, isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { isLanguageFile } from '../languages/languages.ts';
import { findRecording, recordingsIn } from '../recordings.ts';
import { finderIn } from './content-change.ts';
import { mayHoldStories, storiesInSheets } from './personal-stories.ts';

/** A file that is in use today, and would no longer be. */
export interface Rival {
  file: ContentFile;
  layer: Layer;
  /** The two files do one job, so the new one can take the old one's place in its folder. */
  isReplaceable: boolean;
  /** Set where the files share only this story. */
  story?: string;
}

const SETTINGS_FILE = /^(opal_config\.txt|ss_config(\.demo)?\.json)$/;
const STORY_PICTURE = /-[^-]+-[pb]$|^[^_]+_[^_]+$/;
const nameKey = (path: string): string => fileNameOf(pathKey(path));

async function scriptsOf(layer: Layer): Promise<ScriptFiles> {
  return new ScriptFiles(layer, (await readGameConfig(layer, false, new Problems())).scriptFolders);
}

/** Each story's file by the story's name. The bundled ones are named after their files, and need not be read. */
async function storyFilesOf(layers: readonly Layer[]): Promise<Map<string, ContentFile>> {
  const bundled = (layers.at(-1) ?? []).filter(mayHoldStories);
  const files = new Map(bundled.map((file) => [nameKey(file.path).replace(SHEET_FILE, ''), file]));
  for (const layer of layers.slice(0, -1).reverse()) {
    const find = finderIn(layer);
    for (const { name, sheet } of await storiesInSheets(layer)) {
      const isHiddenByStudio = !isStudioSheet(sheet.file) && isStudioSheet(files.get(name.toLowerCase())?.path ?? '');
      if (!isHiddenByStudio) files.set(name.toLowerCase(), find(sheet.file) as ContentFile);
    }
  }
  return files;
}

/** Files that are looked up by their name alone, in whichever folder they lie. */
function jobOf(path: string): string | undefined {
  const key = pathKey(path);
  if (SHEET_FILE.test(key))
    return QUESTIONNAIRE_HOME.test(key) || (mayHoldStories({ path }) && !isStudioSheet(path))
      ? `sheet ${nameKey(key).replace(SHEET_FILE, '')}`
      : undefined;
  const isNamed = isLanguageFile(key) || SETTINGS_FILE.test(nameKey(key)) || DATABASE_FILE.test(key);
  return isNamed || SCENES_FILE.test(key) ? nameKey(key) : undefined;
}

/** For each of `files`, what it would replace or hide in `layers`, of which the last is the bundled content. */
export async function findRivals(files: Layer, layers: readonly Layer[]): Promise<Map<ContentFile, Rival[]>> {
  const content = new Content(layers);
  const layerOf = new Map(layers.flatMap((layer) => layer.map((file) => [file, layer] as const)));
  const atPath = layers.map(finderIn);
  const byJob = groupBy(layers.flat(), ({ path }) => jobOf(path));
  const [ownScripts, ...scripts] = await Promise.all([files, ...layers].map(scriptsOf));
  const isScript = new Set(ownScripts?.all);
  const isRecording = new Set(recordingsIn(files));
  const stories = groupBy(await storiesInSheets(files), ({ sheet }) => sheet.file);
  const storyFiles = stories.size + isScript.size > 0 ? await storyFilesOf(layers) : undefined;
  const storyScripts = groupBy(
    scripts.flatMap(({ all }) => all),
    ({ path }) => STORY_SCRIPT.exec(nameKey(path))?.[1],
  );
  const scriptNamed = (name: string): ContentFile | undefined => scripts.map((each) => each.find(name)).find(Boolean);

  function namesakeOf(file: ContentFile): ContentFile | undefined {
    const { path } = file;
    const [job, stem] = [jobOf(path), stemOf(path)];
    if (job) return byJob.get(job)?.[0];
    if (isScript.has(file)) return scriptNamed(fileNameOf(path));
    if (EPUB_FILE.test(path)) return findEpub(content, fileNameOf(path));
    const name = path.replace(/^(graphics|audio)\//i, '');
    if (PICTURE_FILE.test(path))
      return content.picture(name) ?? (STORY_PICTURE.test(stem) ? content.picture(`scenes/${stem}`) : undefined);
    if (!SOUND_FILE.test(path) || isHeldRecording(path)) return undefined;
    return content.sound(name) ?? (isRecording.has(file) ? findRecording(content, stem) : undefined);
  }

  function rivalsOf(file: ContentFile): Rival[] {
    const rivals = new Map<ContentFile, Rival>();
    const add = (other: ContentFile | undefined, isReplaceable: boolean, story?: string): void => {
      const layer = other && layerOf.get(other);
      if (other && layer && !rivals.has(other)) rivals.set(other, { file: other, layer, isReplaceable, story });
    };
    for (const find of atPath) add(find(file.path), true);
    const namesake = namesakeOf(file);
    // The studio's files belong to its stories, and must stay where they are.
    add(namesake, ![file, namesake].some((each) => /^studio\//i.test(each?.path ?? '')));
    if (isScript.has(file) && !namesake && /^session-\d+\.txt$/.test(nameKey(file.path)))
      add(scriptNamed('session-general.txt'), false);
    const scripted = isScript.has(file) ? STORY_SCRIPT.exec(nameKey(file.path))?.[1] : undefined;
    if (scripted) add(storyFiles?.get(scripted), false, scripted);
    for (const { name } of stories.get(file.path) ?? [])
      add(storyFiles?.get(name.toLowerCase()) ?? storyScripts.get(name.toLowerCase())?.[0], false, name);
    const [page] = EPUB_FILE.test(file.path) ? content.book(fileNameOf(file.path).replace(EPUB_FILE, '')) : [];
    if (page) add(content.picture(page), false);
    return [...rivals.values()];
  }

  return new Map(files.map((file) => [file, rivalsOf(file)]));
}
