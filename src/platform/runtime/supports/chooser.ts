import { CHILD_REQUEST } from '../../../core/messages/topics.ts';
import type { Point } from '../../../core/stage/geometry.ts';
import { isInSlot } from '../../../core/stage/layout.ts';
import { lookOf, type Target } from '../../../core/stage/look.ts';
import type { Stage, StageObject } from '../../../core/stage/state.ts';
import type { Cancel } from '../../../core/util/clock.ts';
import type { SupportParts } from './parts.ts';

export const isStartOrNo = ({ name }: StageObject): boolean => /start_button|no_button/.test(name);
export const isOption = ({ isCorrect, isIncorrect }: StageObject): boolean => isCorrect || isIncorrect;

export function isMisplaced({ draggable, correctSlot, slot, isAnswerSlot }: StageObject): boolean {
  return draggable && correctSlot > 0 && (slot !== correctSlot || isAnswerSlot);
}

/** A toy that a finger could drag anywhere. */
export function isLoose(object: StageObject): boolean {
  return object.draggable && !isInSlot(object) && !isOption(object) && !isStartOrNo(object);
}

export function objectOf({ objects }: Stage, target: Target | null): StageObject | undefined {
  return target?.kind === 'object' ? objects.find(({ id }) => id === target.id) : undefined;
}

/** Turns single choices into what a finger would have done: a tap, or with two choices a drag. */
export class Chooser {
  readonly stop: Cancel;
  readonly #parts: SupportParts;
  #lastChoice = Number.NEGATIVE_INFINITY;

  constructor(parts: SupportParts) {
    const { tablet } = parts;
    this.#parts = parts;
    this.stop = tablet.applied.listen(({ input, stage }) => {
      if (input.kind !== 'command' || lookOf(stage).picked === null) return;
      // Later, so that the command is recorded and shown before this.
      queueMicrotask(
        () => (this.picked?.draggable && tablet.stage.touchEnabled) || tablet.changeLook({ picked: null }),
      );
    });
  }

  get picked(): StageObject | undefined {
    const { stage } = this.#parts.tablet;
    return stage.objects.find(({ id }) => id === lookOf(stage).picked);
  }

  /** It would only be a repeat of the last. */
  get isTooSoon(): boolean {
    const { clock, settings } = this.#parts;
    return clock.now() - this.#lastChoice < settings.supports.ignore_repeats_seconds * 1000;
  }

  noteChoice(): void {
    this.#lastChoice = this.#parts.clock.now();
  }

  /** `point` is where a finger chose, for a toy that is to go there. */
  choose(target: Target | null, input: string, point?: Point): void {
    const { tablet, bus } = this.#parts;
    const [object, { picked }] = [objectOf(tablet.stage, target), this];
    this.noteChoice();
    if (picked && target?.kind !== 'button') this.#place(picked, target, input, point);
    else if (object && tablet.stage.touchEnabled && (isMisplaced(object) || isLoose(object))) {
      tablet.changeLook({ picked: object.id });
      bus.publish(CHILD_REQUEST, { data: 'choosing' });
    } else if (target) tablet.actOn(target, input);
  }

  /** Choosing a scene again puts it back, and choosing a toy again taps it. */
  #place(picked: StageObject, target: Target | null, input: string, point?: Point): void {
    const { tablet } = this.#parts;
    const held: Target = { kind: 'object', id: picked.id };
    const other = objectOf(tablet.stage, target);
    tablet.changeLook({ picked: null });
    if (other === picked) {
      if (!isMisplaced(picked)) tablet.actOn(held, input);
    } else if (other && isInSlot(other) && !other.isAnswerSlot)
      tablet.actOn(held, input, { kind: 'slot', name: `scene-slot${other.slot - 1}` });
    else if (target || (point && !isInSlot(picked))) tablet.actOn(held, input, target ?? point);
  }
}
