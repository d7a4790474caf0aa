import type { Look } from '../../../core/stage/look.ts';
import type { StoryScript } from '../model/story-script.ts';
import { openStory } from '../model/story-script.ts';
import { chooseStory } from './choose-story.ts';
import type { StoryPlay } from './story-play.ts';
import type { Frame } from './story-state.ts';

/** What is left of a session. */

const LONGEST_STRIP = 12;

export function loadsStory(play: StoryPlay, { script }: Frame, from = 0): boolean {
  const lines = play.options.game.scripts.get(script ?? '') ?? [];
  return lines.slice(from).some(({ op }) => op === 'loadStory');
}

/** In the order that they will be told. The demo picks by chance, so its are not yet known. */
function storiesToCome({
  state,
  options: { game, progress, context },
  level,
  isOutOfTime,
  heard: heardSoFar,
}: StoryPlay): (StoryScript | undefined)[] {
  const room =
    isOutOfTime || state.isEnding ? 0 : Math.min(LONGEST_STRIP, state.limits.MAX_STORIES - state.told.length);
  const { session } = context.settings;
  const heard = [...heardSoFar];
  const stories: StoryScript[] = [];
  while (stories.length < room) {
    const story = chooseStory(game.stories, { practice: [], ...progress, level, heard }, session);
    if (!story) break;
    stories.push(story);
    heard.push({ story: story.name, session });
  }
  return progress ? stories : stories.map(() => undefined);
}

/** So that a session can finish though its server goes away. A failure shows when the story is needed. */
export function readStoriesAhead(play: StoryPlay): void {
  for (const story of storiesToCome(play))
    if (story?.unread) void openStory(play.options.game.stories, story).catch(() => undefined);
}

export function hasStoryLeft(play: StoryPlay): boolean {
  return storiesToCome(play).length > 0;
}

/** The running script is about to load a story, and there is none that it may. */
export function isNoStoryAhead(play: StoryPlay): boolean {
  const frame = play.state.stack.at(-1);
  return frame !== undefined && loadsStory(play, frame, frame.index) && !hasStoryLeft(play);
}

export function stripOf(play: StoryPlay): Look['strip'] {
  const { told, stack, storiesOver = 0, refusal } = play.state;
  const isOver = (told.length > 0 || refusal !== undefined) && !stack.some((frame) => loadsStory(play, frame));
  const { stories } = play.options.game;
  const asTold = (name: string): StoryScript | undefined =>
    stories.findLast((story) => story.name === name && story.level <= play.level) ??
    stories.find((story) => story.name === name);
  const all = [...told.map(asTold), ...(isOver ? [] : storiesToCome(play))];
  const passed = Math.max(0, Math.min(told.length - 1, all.length - LONGEST_STRIP));
  const pictures = all
    .slice(passed, passed + LONGEST_STRIP)
    .map((story) => (story?.scenes[0] ? `scenes/${story.scenes[0]}` : ''));
  return pictures.length === 0 ? null : { pictures, done: (isOver ? told.length : storiesOver) - passed };
}
