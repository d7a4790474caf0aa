import type { Displaced } from '../../../activities/hooks.ts';
import { loadHooks } from '../../../activities/list.ts';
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
import { isLanguageFile } from '../languages/languages.ts';
import { findRecording, recordingsIn } from '../recordings.ts';
import { finderIn } from './content-change.ts';
import { mayHoldStories } from './may-hold-stories.ts';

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
  const isRecording = new Set(recordingsIn(files));
  const byActivity = await Promise.all((await loadHooks('importing')).map((hook) => hook.findDisplaced(files, layers)));
  const displacedBy = (file: ContentFile): Displaced[] => byActivity.flatMap((found) => found.get(file) ?? []);

  function namesakeOf(file: ContentFile): ContentFile | undefined {
    const { path } = file;
    const [job, stem] = [jobOf(path), stemOf(path)];
    if (job) return byJob.get(job)?.[0];
    const namesake = displacedBy(file).find((each) => each.namesake)?.namesake;
    if (namesake) return namesake;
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
    for (const other of displacedBy(file).flatMap(({ hidden }) => hidden)) add(other.file, false, other.story);
    const [page] = EPUB_FILE.test(file.path) ? content.book(fileNameOf(file.path).replace(EPUB_FILE, '')) : [];
    if (page) add(content.picture(page), false);
    return [...rivals.values()];
  }

  return new Map(files.map((file) => [file, rivalsOf(file)]));
}
