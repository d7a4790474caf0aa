import type { Place } from '../../../formats/problems.ts';
import { playsFor, splitTags } from '../../../platform/study/tags.ts';
import { withLines } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';
import type { Game } from './game.ts';

function allLines({ scripts, stories }: Game): Line[] {
  return ([] as Line[]).concat(...scripts.values(), ...stories.map(({ lines }) => lines));
}

/** Every tag that a game's lines have, with the first place that has it. */
export function tagsIn(game: Game): Map<string, Place> {
  const inLists = [...game.lists].flatMap(([file, lines]) =>
    lines.map((line) => ({ ...splitTags(line), place: { file } })),
  );
  const uses = [...allLines(game).filter(({ tags }) => tags), ...inLists].flatMap(({ tags = [], place }) =>
    tags.map((tag) => [tag, place] as const),
  );
  return new Map(uses.reverse());
}

/** The game as a child in this condition and phase gets it. */
export function gameFor(game: Game, childTags: readonly string[]): Game {
  const kept = (lines: Line[]): Line[] => lines.filter(({ tags }) => playsFor(tags, childTags));
  const keptTexts = (lines: string[]): string[] =>
    lines
      .map((line) => splitTags(line))
      .filter(({ tags }) => playsFor(tags, childTags))
      .map(({ rest }) => rest);
  return {
    ...game,
    scripts: new Map([...game.scripts].map(([name, lines]) => [name, kept(lines)])),
    lists: new Map([...game.lists].map(([name, lines]) => [name, keptTexts(lines)])),
    stories: game.stories.map((story) => withLines(story, kept)),
  };
}
