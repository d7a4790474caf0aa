import type { TouchInput } from '../../../core/stage/apply.ts';
import { sceneSlotBoxes } from '../../../core/stage/layout.ts';
import type { Stage, StageObject } from '../../../core/stage/state.ts';
import { touchesOn } from '../../../platform/play/simulation.ts';
import type { Line } from '../scripts/script.ts';

/** A simulated child, who knows every answer. */

export type Wanted = 'START' | 'CORRECT_INCORRECT' | 'CHOICE' | 'ORDER';

const SOUGHT: Record<Wanted, (object: StageObject) => boolean> = {
  START: ({ name }) => name.includes('start_button'),
  CORRECT_INCORRECT: ({ isCorrect }) => isCorrect,
  CHOICE: ({ isCorrect, isIncorrect }) => isCorrect || isIncorrect,
  ORDER: ({ draggable, correctSlot, slot }) => draggable && correctSlot > 0 && slot !== correctSlot,
};

/** What a line waits for. The first option of an assent item is yes, so the dry run goes on past it. */
export function wantedBy(line: Line | undefined): Wanted | undefined {
  if (line?.op === 'probeFaces') return 'CORRECT_INCORRECT';
  if (line?.op === 'askSheet') return 'CHOICE';
  return line?.op === 'wait' ? line.event : undefined;
}

/** The touches that give what a WAIT wants. None if the stage offers no way to. */
export function touchesFor(wanted: Wanted, stage: Stage, time: number): TouchInput[] {
  const object = stage.objects.find(SOUGHT[wanted]);
  if (!object) return [];
  const slot = wanted === 'ORDER' ? sceneSlotBoxes(stage)[object.correctSlot - 1] : undefined;
  return touchesOn(object, stage, time, slot);
}

export function whyStuck(wanted: Wanted, { touchEnabled }: Stage): string {
  if (!touchEnabled) return 'A child cannot answer here, as touch is disabled. Put OPAL ENABLE_TOUCH first.';
  if (wanted === 'START') return 'A child cannot answer here, as no start_button is on the stage.';
  if (wanted === 'ORDER') return 'A child cannot put these scenes in order. Do two of them have the same picture?';
  return 'A child cannot answer here, as nothing on the stage is marked as the right answer.';
}
