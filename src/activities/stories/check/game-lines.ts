import { isInStudio } from '../../../formats/files/studio-folder.ts';
import type { Place } from '../../../formats/problems.ts';
import type { SpokenLines } from '../../../platform/check/spoken-lines.ts';
import type { Wording } from '../../../platform/content/languages/wording.ts';
import { splitTags } from '../../../platform/study/tags.ts';
import type { Folder, Game } from '../game/game.ts';

function wordingsOf({ stories, language, languages, usesBundledStories }: Game): Wording[] {
  const added = stories.filter(({ source, isImported }) => isImported || isInStudio(source.file));
  const told = usesBundledStories ? [language, ...added] : stories;
  return [...new Set(told.map((story) => story.language))].map((tag) => languages.wording(tag));
}

/** A dry run hears only some of a list's lines, and none that follow a wrong answer. */
export function addLinesOf(games: Game[], folders: Folder[], spoken: SpokenLines): void {
  const stories = new Set<Game['stories'][number]>();
  for (const game of games) {
    const unseen = game.stories.filter((story) => !stories.has(story));
    for (const story of unseen) stories.add(story);
    const wordings = wordingsOf(game);
    const addWorded = (text: string, place: Place): void => {
      for (const worded of wordings.flatMap((wording) => wording.linesFor(text))) spoken.add(worded, place);
    };
    for (const line of [...unseen.flatMap(({ lines }) => lines), ...[...game.scripts.values()].flat()]) {
      if (line.op === 'say') addWorded(line.text, line.place);
      if (line.op !== 'add') continue;
      const file = folders.map(({ scripts }) => scripts.find(line.file)?.path).find(Boolean) ?? line.file;
      for (const text of game.lists.get(line.file) ?? []) addWorded(splitTags(text).rest, { file });
    }
  }
}
