import { storyTitle } from '../../../activities/stories/sheets/story-names.ts';
import { stemOf } from '../../../core/messages/names.ts';
import { STUDIO_PICTURES, studioScenesPath, studioSheetPath } from '../../../formats/files/studio-folder.ts';
import { storySum } from '../../../platform/content/saving/save-plan.ts';
import { type Draft, madePicturePath, madePicturesIn } from '../model/draft.ts';
import { withNamesShown } from '../model/draft-names.ts';
import { keyOfSlot } from '../storage/kept-drafts.ts';
import { readEntry, type StoryEntry, storyKey, sumOf } from '../storage/story-list.ts';
import type { Studio } from '../studio.ts';
import type { BuiltStory } from './build-story.ts';

/** Reading, naming and comparing a story's files, for the saver. */

const LONGEST_NAME = 40;

export interface SavedStory {
  draft: Draft;
  sum: string;
}

/** Its photos are put into `media`. */
export async function readSaved(
  studio: Studio,
  entry: StoryEntry,
  media: Map<string, Uint8Array>,
): Promise<SavedStory> {
  const { setting } = studio;
  // The sum comes first: should the files change meanwhile, it is the older, and a save is refused.
  const sum = await sumOf(entry, setting.layers);
  const { draft, content } = await readEntry(entry, setting);
  for (const name of madePicturesIn(draft)) {
    const bytes = await content.picture(madePicturePath(name))?.read();
    if (bytes) media.set(name, bytes);
  }
  return { draft: withNamesShown(draft, studio.namesOf(draft.onlyFor), { isSettled: entry.from === 'studio' }), sum };
}

export function sumOfBuilt({ files, name }: BuiltStory): string {
  return storySum(files.get(studioSheetPath(name)) as Uint8Array, files.get(studioScenesPath(name)));
}

/** Names that no story or draft has. `title` must have its child's name hidden. */
export function* freeNames(title: string, { stories, kept }: Studio): Generator<string, never> {
  const plain = storyTitle(title.replace(/['’]/g, ''));
  const letters = [...plain.replace(/\p{Join_Control}/gu, '').replace(/-+/g, '-')].slice(0, LONGEST_NAME);
  const words = letters.join('').replace(/^[-_\p{M}]+|[-_]+$/gu, '');
  const stem = words === '' ? 'Story-New' : `Story-${words}`;
  const drafted = new Set([...kept.all().keys()].map(keyOfSlot));
  for (let count = 1; ; count += 1) {
    const name = count === 1 ? stem : `${stem}-${count}`;
    if (!stories.has(storyKey(name)) && !drafted.has(storyKey(name))) yield name;
  }
}

/** A photo or a recording, in the author's words. */
export function describeMedia(path: string, { levels }: Draft): string {
  if (!path.startsWith(STUDIO_PICTURES)) return `the recording of “${stemOf(path).replaceAll('-', ' ').trim()}”`;
  for (const { level, scenes } of levels) {
    const scene = scenes.findIndex(
      ({ picture }) => picture && 'name' in picture && madePicturePath(picture.name) === path,
    );
    if (scene >= 0) return `the photo of scene ${scene + 1}${levels.length > 1 ? ` at level ${level}` : ''}`;
  }
  return 'the picture of an answer';
}
