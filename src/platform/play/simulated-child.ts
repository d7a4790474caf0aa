import type { AskedEntry } from '../../core/journal/records.ts';
import { sceneSlotBoxes } from '../../core/stage/layout.ts';
import type { Stage, StageObject } from '../../core/stage/state.ts';
import type { Activity, SimulatedChild, SimulatedQuestion } from './activity.ts';

/** How a simulated child answers whatever an activity has put on the stage. */

/** A press on an object, or a drag of it to a place in the upper row, from 1. */
export interface Move {
  object: StageObject;
  toSlot?: number;
}

const isToBeMoved = ({ draggable, correctSlot, slot, isAnswerSlot }: StageObject): boolean =>
  draggable && correctSlot > 0 && (isAnswerSlot || slot !== correctSlot);

/** Right as often as its skill says, and otherwise any wrong option. With no right answer, it takes the first. */
function usualChoice({ options }: SimulatedQuestion, { skill, random }: SimulatedChild): string {
  const [right, wrong] = [options.filter(({ isRight }) => isRight), options.filter(({ isRight }) => !isRight)];
  if (right.length === 0) return options[0]?.name ?? '';
  const among = wrong.length === 0 || random() < skill ? right : wrong;
  return among[Math.floor(random() * among.length)]?.name ?? '';
}

/** With no question asked, the child taps one thing now and then. */
export function freeMove({ objects }: Stage, random: () => number): Move | undefined {
  const object = objects[Math.floor(random() * objects.length * 2)];
  return object && { object };
}

/** `asked` is the question in hand, or undefined at a start button. Undefined when the stage offers nothing to do. */
export function nextMove(
  stage: Stage,
  asked: AskedEntry | undefined,
  child: SimulatedChild,
  { simulate = usualChoice }: Pick<Activity, 'simulate'> = {},
): Move | undefined {
  const start = stage.objects.find(({ name }) => name.includes('start_button'));
  if (start || !asked) return start && { object: start };
  const movable = stage.objects.filter(isToBeMoved);
  const places = sceneSlotBoxes(stage).length;
  if (asked.questionType === 'arrange') return movable[0] && { object: movable[0], toSlot: movable[0].correctSlot };
  const flagged = stage.objects.filter(({ isCorrect, isIncorrect }) => isCorrect || isIncorrect);
  const all =
    asked.options ?? flagged.map(({ name, isCorrect }) => ({ name, isRight: isCorrect && !asked.hasNoRightAnswer }));
  const options = all.filter(({ name }) => !stage.look?.dimmed?.includes(name));
  const chosen = simulate({ type: asked.questionType, level: asked.level, options }, child);
  const piece = movable.find(({ name, isAnswerSlot }) => isAnswerSlot && name === chosen);
  const object = piece ?? flagged.find(({ name }) => name === chosen);
  const wantedSlot = movable.find(({ correctSlot }) => correctSlot <= places)?.correctSlot;
  return object && { object, toSlot: piece && wantedSlot };
}
