import { MAX_SLOTS } from '../../core/messages/command-schemas.ts';
import type { KeyframeObject } from '../../core/stage/keyframe.ts';
import type { Sight } from './child-sight.ts';

/** What the stage asks of a child. Its `key` changes when the game moves on. */
export type Turn = { key: string } & (
  | { kind: 'start'; name: string }
  | { kind: 'question'; correct: string[]; incorrect: string[] }
  | { kind: 'drag'; name: string; to: string }
);

/** A piece from the answers' row has a place to go to only if it is the one that is wanted. */
function isMisplaced({ draggable, correctSlot, slot, offSlot, isAnswerSlot }: KeyframeObject): boolean {
  return draggable && correctSlot > 0 && !offSlot && (isAnswerSlot ? correctSlot < MAX_SLOTS : slot !== correctSlot);
}

export function turnIn({ scene, game, answersWait, chosen }: Sight): Turn | undefined {
  if (answersWait || chosen) return undefined;
  const start = scene.find(({ name }) => name.includes('start_button'));
  if (start) return { kind: 'start', key: `start ${game.questions}`, name: start.name };
  const named = (flag: 'isCorrect' | 'isIncorrect'): string[] =>
    scene.filter((object) => object[flag]).map(({ name }) => name);
  const [correct, incorrect] = [named('isCorrect'), named('isIncorrect')];
  if (game.isAsking && correct.length > 0)
    return { kind: 'question', key: `question ${game.questions}`, correct, incorrect };
  const misplaced = scene.find(isMisplaced);
  if (!misplaced) return undefined;
  const { name, slot, correctSlot } = misplaced;
  return { kind: 'drag', key: `drag ${name} ${slot}`, name, to: `scene-slot${correctSlot - 1}` };
}

/** Why a touch might not count now, if there is a reason. */
export function obstacleIn({ game, isWaitingAgain, isLoading }: Sight): string | undefined {
  if (game.state === 'PAUSED' && !isWaitingAgain) return 'the game is paused';
  if (game.isRobotBusy) return 'the robot is busy';
  return isLoading ? 'a picture is loading' : undefined;
}

/** Whether a turn stood as it was between two looks. A scene that is gliding could slip from under the finger. */
export function isSteady(turn: Turn, before: Sight, after: Sight): boolean {
  const gist = (sight: Sight): string =>
    JSON.stringify([turnIn(sight), sight.game, turn.kind === 'drag' && sight.scene]);
  return gist(before) === gist(after);
}
