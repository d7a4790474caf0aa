import { quote } from '../../../core/util/errors.ts';
import { Problems } from '../../../formats/problems.ts';
import type { NodeContext } from '../../../platform/nodes/node.ts';
import { PREVIEW_FROM, PREVIEW_LEVEL, PREVIEW_STORY } from '../../../platform/nodes/preview-options.ts';
import { type Game, GameReader } from '../game/game.ts';
import { preparationOf, singleStoryGame } from '../game/single-story.ts';
import { openStory } from '../model/story-script.ts';

/** One story at one level, with a session's stock lines. Errors do not stop it, as it is how they are looked into. */
export async function readPreview({ content, settings: { options, child } }: NodeContext): Promise<Game> {
  const [name, level] = [options[PREVIEW_STORY], Number(options[PREVIEW_LEVEL] ?? 1)];
  const reader = new GameReader(await content(), new Problems(), child?.studyLanguage);
  for (const session of ['general', 'demo'] as const) {
    const game = await reader.read(session);
    const story = await openStory(game.stories, { name: name ?? '', level });
    if (story) return singleStoryGame(game, story, preparationOf(game), Number(options[PREVIEW_FROM] ?? 0));
  }
  throw new Error(`There is no story ${quote(name)} at level ${level}.`);
}
