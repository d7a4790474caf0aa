import { RESUME_WITHIN_MS } from '../../../core/journal/records.ts';
import { COMMAND } from '../../../core/messages/constants.ts';
import { isRecord } from '../../../core/messages/fields.ts';
import type { Game } from '../game/game.ts';
import { openStory } from '../model/story-script.ts';
import type { Line } from '../scripts/script.ts';
import { restoreMeasure } from './restore-measure.ts';
import { STORY_STATE_VERSION, type StoryState } from './story-state.ts';

export interface StoredPlay {
  savedAt: number;
  /** Set by the page when the sitting goes on. Unlike `savedAt`, that holds through a jump of the tablet's date. */
  isCurrent?: true;
  /** The instructions of the scripts on the stack, as a position means nothing in a script that has changed. */
  outline: string;
  isPaused: boolean;
  state: StoryState;
}

const shapes = new WeakMap<Line[], string>();

function shapeOf(lines: Line[]): string {
  const shape = shapes.get(lines) ?? lines.map(({ op }) => op.charAt(0) + op.length).join('');
  shapes.set(lines, shape);
  return shape;
}

function storyLinesOf(game: Game, { story }: StoryState): Line[] | undefined {
  return game.stories.find(({ name, level }) => name === story?.name && level === story.level)?.lines;
}

function outlineOf(game: Game, state: StoryState, storyLines = storyLinesOf(game, state)): string {
  const scripts = state.stack.map(({ script }) => (script === null ? storyLines : game.scripts.get(script)));
  return `${game.main} ${scripts.map((lines) => lines && shapeOf(lines)).join(' ')}`;
}

/** The first release wrote fewer lines from a spreadsheet, so a place in its story has moved. */
function fromFirstRelease(game: Game, play: StoredPlay): StoredPlay | undefined {
  const lines = storyLinesOf(game, play.state) ?? [];
  const earlier = lines.filter(({ isSinceFirstRelease }) => !isSinceFirstRelease);
  if (play.outline !== outlineOf(game, play.state, earlier)) return undefined;
  const after = (index: number): number => lines.indexOf(earlier[index - 1] as Line) + 1;
  const stack = play.state.stack.map((frame) =>
    frame.script === null ? { ...frame, index: after(frame.index) } : frame,
  );
  // Its scene is rebuilt with the last glow on, and a question that it resumes at is to have none.
  const scene = play.state.scene.filter(({ command }) => command !== COMMAND.HIGHLIGHT_OBJECT);
  return { ...play, state: { ...play.state, stack, scene } };
}

export function storePlay(game: Game, state: StoryState, isPaused: boolean): StoredPlay {
  return { savedAt: Date.now(), outline: outlineOf(game, state), isPaused, state };
}

/** The stored session, if it is recent and its scripts are as they were; or else why not, with what it had used up. */
export async function restorePlay(
  game: Game,
  stored: unknown,
  level: number | undefined,
): Promise<{ play?: StoredPlay; lost?: { cause: string; state: StoryState } }> {
  if (!isRecord(stored) || !isRecord(stored.state) || stored.state.version !== STORY_STATE_VERSION) return {};
  const play = stored as unknown as StoredPlay;
  const { savedAt, isCurrent, outline, state } = play;
  if (!isCurrent && Date.now() - savedAt >= RESUME_WITHIN_MS)
    return { lost: { cause: 'it was left more than 12 hours ago', state } };
  if (state.story) await openStory(game.stories, state.story);
  const same = outline === outlineOf(game, state) ? play : fromFirstRelease(game, play);
  if (!same) return { lost: { cause: 'its scripts have changed since', state } };
  return { play: { ...same, state: restoreMeasure(game, same.state, level ?? state.limits.DEMO_LEVEL) } };
}
