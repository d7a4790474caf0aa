import type { Game } from '../../content/game/game.ts';
import type { Line } from '../../content/scripts/script.ts';
import { RESUME_WITHIN_MS } from '../../journal/records.ts';
import { isRecord } from '../../messages/fields.ts';
import { PLAY_STATE_VERSION, type PlayState } from './play-state.ts';

export interface StoredPlay {
  savedAt: number;
  /** The instructions of the scripts on the stack, as a position means nothing in a script that has changed. */
  outline: string;
  isPaused: boolean;
  state: PlayState;
}

const shapes = new WeakMap<Line[], string>();

function shapeOf(lines: Line[]): string {
  const shape = shapes.get(lines) ?? lines.map(({ op }) => op.charAt(0) + op.length).join('');
  shapes.set(lines, shape);
  return shape;
}

function outlineOf(game: Game, { stack, story }: PlayState): string {
  const storyLines = game.stories.find(({ name, level }) => name === story?.name && level === story.level)?.lines;
  const scripts = stack.map(({ script }) => (script === null ? storyLines : game.scripts.get(script)));
  return `${game.main} ${scripts.map((lines) => lines && shapeOf(lines)).join(' ')}`;
}

export function storePlay(game: Game, state: PlayState, isPaused: boolean): StoredPlay {
  return { savedAt: Date.now(), outline: outlineOf(game, state), isPaused, state };
}

/** The stored session, if it is recent and its scripts are as they were; or else why not, with what it had used up. */
export function restorePlay(
  game: Game,
  stored: unknown,
): { play?: StoredPlay; lost?: { cause: string; state: PlayState } } {
  if (!isRecord(stored) || !isRecord(stored.state) || stored.state.version !== PLAY_STATE_VERSION) return {};
  const play = stored as unknown as StoredPlay;
  const { savedAt, outline, state } = play;
  if (Date.now() - savedAt >= RESUME_WITHIN_MS) return { lost: { cause: 'it was left more than 12 hours ago', state } };
  return outline === outlineOf(game, state) ? { play } : { lost: { cause: 'its scripts have changed since', state } };
}
