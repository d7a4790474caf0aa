import { RESUME_WITHIN_MS } from '../../../core/journal/records.ts';
import { isRecord } from '../../../core/messages/fields.ts';
import { isInActivity } from '../../../platform/play/play-state.ts';
import type { Game } from '../game/game.ts';
import { openStory } from '../model/story-script.ts';
import { restoreCheckpoint } from './restore.ts';
import { findPlace } from './script-place.ts';
import { type StoredPlay, scenesOf } from './stored-play.ts';
import { type Frame, linesIn, STORY_STATE_VERSION, type StoryState } from './story-state.ts';

/** The stack in the scripts as they are now, unless an edit has taken away what the child was doing. */
function stackIn(game: Game, { lines: names, scenes, state }: StoredPlay): Frame[] | undefined {
  const showsScenes = state.story?.isLoaded && state.scene.some(({ properties }) => properties.includes('"scenes/'));
  if (showsScenes && scenes !== scenesOf(game, state)) return undefined;
  if (state.stack[0] && state.stack[0].script !== game.main) return undefined;
  const stack: Frame[] = [];
  for (const [depth, frame] of state.stack.entries()) {
    const lines = linesIn(game, state, frame);
    const doing = {
      isCalling: depth < state.stack.length - 1,
      showsAnswers: state.answers.correct.length > 0,
      hasTried: state.misses > 0,
      isInActivity: isInActivity(state),
    };
    const index = lines && findPlace(names[depth] ?? '', frame.index, lines, doing);
    if (index === undefined) return undefined;
    stack.push({ ...frame, index });
  }
  return stack;
}

/** The stored session, if it is recent and its place is still in the scripts; or else why not, with what it had used up. */
export async function resumePlay(
  game: Game,
  stored: unknown,
  level: number | undefined,
): Promise<{ play?: StoredPlay; lost?: { cause: string; state: StoryState } }> {
  if (!isRecord(stored) || !isRecord(stored.state) || stored.state.version !== STORY_STATE_VERSION) return {};
  const checkpoint = stored as unknown as StoredPlay;
  const { savedAt, isCurrent, state } = checkpoint;
  if (!isCurrent && Date.now() - savedAt >= RESUME_WITHIN_MS)
    return { lost: { cause: 'it was left more than 12 hours ago', state } };
  if (state.story) await openStory(game.stories, state.story);
  const play = restoreCheckpoint(game, checkpoint, level ?? state.limits.DEMO_LEVEL);
  const stack = play && stackIn(game, play);
  if (!stack) return { lost: { cause: 'its scripts have changed where it stopped', state } };
  return { play: { ...play, state: { ...play.state, stack } } };
}
