import { groupBy } from '../../../core/util/group-by.ts';
import { naturalOrder } from '../../../core/util/natural-order.ts';
import type { Layer } from '../../../formats/files/content.ts';
import { isStudioSheet } from '../../../formats/files/studio-folder.ts';
import type { Problems } from '../../../formats/problems.ts';
import type { StoryScript } from '../model/story-script.ts';
import { readSheetStories } from '../sheets/sheet-stories.ts';
import type { StorySetting } from '../sheets/story-sheet.ts';

/** A story made in the studio joins a study's stories, and replaces only the one of its own name. */

const without = (stories: StoryScript[], others: StoryScript[]): StoryScript[] => {
  const names = new Set(others.map(({ name }) => name));
  return stories.filter(({ name }) => !names.has(name));
};

/** Of two with one name, that of the earlier layer. */
export async function readStudioStories(
  layers: readonly Layer[],
  setting: StorySetting,
  problems: Problems,
): Promise<StoryScript[]> {
  const stories: StoryScript[] = [];
  for (const layer of layers) {
    const sheets = layer.filter(({ path }) => isStudioSheet(path));
    if (sheets.length > 0) stories.push(...without(await readSheetStories(sheets, setting, problems), stories));
  }
  return stories.sort((a, b) => naturalOrder(a.name, b.name) || a.level - b.level);
}

/**
 * The added ones come first, so that a child hears a new one next. A spreadsheet replaces the whole story of its name,
 * and a script only its own level.
 */
export function withAddedStories(stories: StoryScript[], added: StoryScript[]): StoryScript[] {
  if (added.length === 0) return stories;
  const earlier = groupBy(stories, ({ name }) => name);
  const merged = [...groupBy(added, ({ name }) => name)].flatMap(([name, levels]) => {
    if (levels.some(({ scenePlaces }) => scenePlaces)) return levels;
    const kept = earlier.get(name)?.filter(({ level }) => !levels.some((story) => story.level === level)) ?? [];
    return [...levels, ...kept].sort((a, b) => a.level - b.level);
  });
  return [...merged, ...without(stories, added)];
}

/** Whoever goes on editing a lab's spreadsheet must learn that it is no longer what is told. */
export function warnOfReplaced(labStories: StoryScript[], made: StoryScript[], problems: Problems): void {
  const files = new Map(made.map(({ name, source }) => [name, source.file]));
  for (const { name, source } of labStories.filter((story) => files.has(story.name)))
    problems.warn(
      source,
      `${name} was edited in the studio, so ${files.get(name)} is told instead of this. Edit that file, or delete the story in the studio to go back to this one.`,
    );
}
