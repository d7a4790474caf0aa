import { isInSlot, positionAt, slotsIn } from '../../../core/stage/layout.ts';
import { lookOf, type Target } from '../../../core/stage/look.ts';
import { isSidekickShown } from '../../../core/stage/sidekick.ts';
import type { Stage, StageObject } from '../../../core/stage/state.ts';
import { isMisplaced, isOption, isStartOrNo } from './chooser.ts';

/** What a switch can choose on a stage, in the order that it lights. */

const MOST_OBJECTS = 50;

function leftToRight(stage: Stage, isWanted: (object: StageObject) => boolean): Target[] {
  const across = (object: StageObject): number => positionAt(stage, object, Number.POSITIVE_INFINITY)[0];
  const objects = stage.objects.filter(isWanted).slice(-MOST_OBJECTS);
  return objects.sort((a, b) => across(a) - across(b) || a.id - b.id).map(({ id }) => ({ kind: 'object', id }));
}

export function buttonsOn(stage: Stage): Target[] {
  const { isOnBreak, buttons } = lookOf(stage);
  return (isOnBreak ? (['back'] as const) : buttons).map((name) => ({ kind: 'button', name }));
}

/** Where the picked object can go. Choosing it again comes last for a scene, which that puts back, and first for a toy. */
export function placesFor(stage: Stage, picked: StageObject): Target[] {
  const itself: Target = { kind: 'object', id: picked.id };
  // A piece from the answers' row can go on a place that has a picture, such as a box to sort it into.
  const isOpen = (slot: number): boolean =>
    picked.isAnswerSlot ||
    !stage.objects.some(
      (other) => other.slot === slot && !other.isAnswerSlot && (other === picked || !other.draggable),
    );
  const slots = slotsIn(stage, 'scene').flatMap(({ name }, index): Target | [] =>
    isOpen(index + 1) ? { kind: 'slot', name } : [],
  );
  if (isMisplaced(picked)) return [...slots, itself];
  return [itself, ...leftToRight(stage, (other) => other !== picked && !isInSlot(other)), ...slots];
}

function bookParts({ book, arrowsShown }: Stage): Target[] {
  if (!book) return [];
  return arrowsShown ? [{ kind: 'next' }, { kind: 'previous' }] : [{ kind: 'page' }];
}

/** The scan starts at a choice that can still be changed, so that one press too many does not change it. */
function fromChosen(stage: Stage, targets: Target[]): Target[] {
  const chosen = stage.objects.find(({ name }) => name === lookOf(stage).chosen);
  const first = targets.findIndex((target) => target.kind === 'object' && target.id === chosen?.id);
  return first > 0 ? [...targets.slice(first), ...targets.slice(0, first)] : targets;
}

/** What the stage asks for. `isAnswered` says that its marked answers are from a question that is over. */
export function askedFor(stage: Stage, isAnswered: boolean): Target[] {
  const kinds = [isStartOrNo, ...(isAnswered ? [] : [isOption]), isMisplaced];
  const asked = kinds.map((isWanted) => leftToRight(stage, isWanted)).find(({ length }) => length > 0);
  if (asked) return fromChosen(stage, asked);
  return [...bookParts(stage), ...leftToRight(stage, (object) => !isInSlot(object) && !isOption(object))];
}

/** All else that a finger could touch. An answer is never among it, so that an impatient press cannot give one. */
export function alsoTouchable(stage: Stage): Target[] {
  const objects = leftToRight(stage, (object) => !isOption(object) && !isStartOrNo(object) && !isMisplaced(object));
  return [...bookParts(stage), ...objects, ...(isSidekickShown(stage) ? [{ kind: 'sidekick' } as const] : [])];
}
