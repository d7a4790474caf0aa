import type { Game } from '../game/game.ts';
import { lineNames } from './script-place.ts';
import { linesIn, type StoryState, storyIn } from './story-state.ts';

/** The story game's checkpoint. */
export interface StoredPlay {
  version: 2;
  savedAt: number;
  /** Set by the page when the sitting goes on. Unlike `savedAt`, that holds through a jump of the tablet's date. */
  isCurrent?: true;
  /** The names of the lines of each script on the stack, by which its place is found in an edited script. */
  lines: string[];
  /** How many scenes the story has. */
  scenes: number;
  isPaused: boolean;
  state: StoryState;
}

export const scenesOf = (game: Game, state: StoryState): number => storyIn(game, state)?.scenes.length ?? 0;

export function storePlay(game: Game, state: StoryState, isPaused: boolean): StoredPlay {
  const lines = state.stack.map((frame) => lineNames(linesIn(game, state, frame) ?? []));
  return { version: 2, savedAt: Date.now(), lines, scenes: scenesOf(game, state), isPaused, state };
}
