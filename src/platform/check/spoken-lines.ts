import type { Folder, Game } from '../../activities/stories/game/game.ts';
import { isInStudio } from '../../formats/files/studio-folder.ts';
import type { Place } from '../../formats/problems.ts';
import type { Wording } from '../content/languages/wording.ts';
import { parseRobotText } from '../nodes/robot-text.ts';
import { placeholderKey } from '../study/names.ts';
import { splitTags } from '../study/tags.ts';

export const PLACEHOLDER = /\[[^[\]]*\]/g;

function wordingsOf({ stories, language, languages, usesBundledStories }: Game): Wording[] {
  const added = stories.filter(({ source, isImported }) => isImported || isInStudio(source.file));
  const told = usesBundledStories ? [language, ...added] : stories;
  return [...new Set(told.map((story) => story.language))].map((tag) => languages.wording(tag));
}

/** Everything that the robot may be given to say, each with the first place that has it. */
export class SpokenLines {
  readonly all = new Map<string, Place>();

  add(text: string, place: Place): void {
    if (!this.all.has(text)) this.all.set(text, place);
  }

  /** A dry run hears only some of a list's lines, and none that follow a wrong answer. */
  addGames(games: Game[], folders: Folder[]): void {
    const stories = new Set<Game['stories'][number]>();
    for (const game of games) {
      const unseen = game.stories.filter((story) => !stories.has(story));
      for (const story of unseen) stories.add(story);
      const wordings = wordingsOf(game);
      const addWorded = (text: string, place: Place): void => {
        for (const worded of wordings.flatMap((wording) => wording.linesFor(text))) this.add(worded, place);
      };
      for (const line of [...unseen.flatMap(({ lines }) => lines), ...[...game.scripts.values()].flat()]) {
        if (line.op === 'say') addWorded(line.text, line.place);
        if (line.op !== 'add') continue;
        const file = folders.map(({ scripts }) => scripts.find(line.file)?.path).find(Boolean) ?? line.file;
        for (const text of game.lists.get(line.file) ?? []) addWorded(splitTags(text).rest, { file });
      }
    }
  }
}

/** A line as the toucan says it: without its actions, in the parts that they make, and with its placeholders. */
export function spokenParts(text: string): string[] {
  const keys = (text.match(PLACEHOLDER) ?? []).map((placeholder) => placeholderKey(placeholder.slice(1, -1)));
  const beats = parseRobotText(text, Object.fromEntries(keys.map((key) => [key, `[${key}]`])));
  return beats.map(({ words }) => words).filter((words) => words !== '');
}
