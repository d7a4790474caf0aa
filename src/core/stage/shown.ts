import { arrowBox } from './book.ts';
import { boxThrough, type Framing, framingBetween, type Lens, lensBetween, NO_LENS, toWire } from './framing.ts';
import { type Box, clamp, contains, type Point, STAGE_BOX } from './geometry.ts';
import { coversSidekick, hitTest } from './hit-test.ts';
import { backToFront, isInSlot, objectBox, positionAt, type SizeOf, slotsIn } from './layout.ts';
import { isFramed, lookOf, type Target } from './look.ts';
import { covers, outlineOf, type Shapes } from './outline.ts';
import { framingOf } from './picture-book-layout.ts';
import { buttonBoxes } from './screen-layout.ts';
import { sidekickBox } from './sidekick-layout.ts';
import type { Stage, StageObject } from './state.ts';
import type { Step } from './step.ts';

/** Between the screen and the wire: where a thing is shown, and what a finger on the screen has landed on. */

export const REFRAME_MS = 650;
const BURST_MS = 80;

/** With no time, where it comes to rest. */
export function framingAt(stage: Stage, time = Number.POSITIVE_INFINITY): Framing {
  const { glide } = lookOf(stage);
  const resting = framingOf(stage);
  if (!glide || time >= glide.start + REFRAME_MS) return resting;
  const share = (1 - Math.cos(clamp((time - glide.start) / REFRAME_MS, 0, 1) * Math.PI)) / 2;
  return framingBetween(glide.from, resting, share);
}

/** Starts a glide from where things were shown before this step, if it has moved them. */
export function glideToNewFraming(step: Step, before: Stage): void {
  const look = lookOf(step.stage);
  if (!isFramed(look) || look.isInstant || step.stage === before) return;
  const moving = ({ scenes, toucan, garden }: Framing): string => JSON.stringify([scenes, toucan, garden]);
  if (moving(framingOf(before)) === moving(framingOf(step.stage))) return;
  // The commands that rebuild a stage come in a burst, and the layouts on the way are never meant to be seen.
  if (look.glide && step.time < look.glide.start + BURST_MS) return;
  step.set({ look: { ...look, glide: { from: framingAt(before, step.time), start: step.time } } });
}

export function lensOf(framing: Framing, object: StageObject): Lens {
  return (isInSlot(object) && (object.isAnswerSlot ? framing.answers : framing.scenes)[object.slot - 1]) || NO_LENS;
}

function sceneSlotOf(stage: Stage, framing: Framing, name: string): { box: Box; lens: Lens } | undefined {
  const slots = slotsIn(stage, 'scene');
  const index = slots.findIndex((slot) => slot.name === name);
  return slots[index] && { box: slots[index].box, lens: framing.scenes[index] ?? NO_LENS };
}

/** Its place on the wire, and the lens that shows it. Undefined once it has gone. */
export function placeOf(
  stage: Stage,
  framing: Framing,
  target: Target,
  time: number,
  sizeOf: SizeOf,
): { box: Box; lens: Lens } | undefined {
  const asItIs = (box: Box | undefined) => box && { box, lens: NO_LENS };
  switch (target.kind) {
    case 'object': {
      const object = stage.objects.find(({ id }) => id === target.id);
      return (
        object && {
          box: objectBox(stage, object, positionAt(stage, object, time), sizeOf),
          lens: lensOf(framing, object),
        }
      );
    }
    case 'slot':
      return sceneSlotOf(stage, framing, target.name);
    case 'button':
      return asItIs(buttonBoxes(lookOf(stage)).find(({ name }) => name === target.name)?.box);
    case 'sidekick': {
      const box = sidekickBox(stage, time);
      return { box, lens: framing.toucan ? lensBetween(box, framing.toucan) : NO_LENS };
    }
    case 'page':
      return asItIs(STAGE_BOX);
    default:
      return asItIs(arrowBox(stage, target.kind));
  }
}

export function shownBoxOf(
  stage: Stage,
  framing: Framing,
  target: Target,
  time: number,
  sizeOf: SizeOf,
): Box | undefined {
  const place = placeOf(stage, framing, target, time, sizeOf);
  return place && boxThrough(place.lens, place.box);
}

/** What a finger at this point of the screen lands on, and the lens by which its positions go on the wire. */
export function aimAt(stage: Stage, point: Point, time: number, shapes: Shapes): { target: Target | null; lens: Lens } {
  const look = lookOf(stage);
  const button = stage.exited ? undefined : buttonBoxes(look).find(({ box }) => contains(box, point));
  if (button) return { target: { kind: 'button', name: button.name }, lens: NO_LENS };
  if (stage.exited || look.isOnBreak) return { target: null, lens: NO_LENS };
  const framing = framingAt(stage, time);
  if (!framing.toucan) return { target: hitTest(stage, point, time, shapes), lens: NO_LENS };
  const topmost = backToFront(stage, time).findLast(({ object, position }) =>
    covers(outlineOf(stage, object, position, shapes), toWire(lensOf(framing, object), point), shapes),
  );
  if (topmost) return { target: { kind: 'object', id: topmost.object.id }, lens: lensOf(framing, topmost.object) };
  if (!coversSidekick(stage, framing.toucan, point, shapes)) return { target: null, lens: NO_LENS };
  return { target: { kind: 'sidekick' }, lens: lensBetween(sidekickBox(stage, time), framing.toucan) };
}
