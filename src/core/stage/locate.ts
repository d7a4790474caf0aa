import { toShown } from './framing.ts';
import type { Box, Point } from './geometry.ts';
import { contains } from './geometry.ts';
import { FIXED_NAMES } from './gestures.ts';
import { hitTest } from './hit-test.ts';
import { slotsIn } from './layout.ts';
import type { Target } from './look.ts';
import { isSameTarget, lookOf } from './look.ts';
import { findObject } from './objects.ts';
import type { Shapes } from './outline.ts';
import { aimAt, framingAt, placeOf, shownBoxOf } from './shown.ts';
import type { Stage } from './state.ts';

const STEPS = [0, -1, 1, -2, 2, -3, 3, -4, 4].map((step) => step / 9);

const NAMED_TARGETS = new Map<string, Target>([
  ...(['next', 'previous', 'sidekick'] as const).map((kind): [string, Target] => [FIXED_NAMES[kind], { kind }]),
  ...(['again', 'break', 'back'] as const).map((name): [string, Target] => [
    `${name}_button`,
    { kind: 'button', name },
  ]),
]);

function pointsIn({ x, y, width, height }: Box): Point[] {
  return STEPS.flatMap((down) => STEPS.map((across): Point => [x + across * width, y + down * height]));
}

/** Where a position on the wire comes to rest on the screen: with the object or the slot that is there, if one is. */
export function shownPointOf(stage: Stage, point: Point, time: number, shapes: Shapes): Point {
  const slot = slotsIn(stage, 'scene').find(({ box }) => contains(box, point));
  const target = hitTest(stage, point, time, shapes) ?? (slot && ({ kind: 'slot', name: slot.name } as const));
  const place = target && placeOf(stage, framingAt(stage), target, time, shapes.sizeOf);
  return place ? toShown(place.lens, point) : point;
}

/** Where on the screen a finger would touch the thing of this name, as near its centre as may be. */
export function findTouchPoint(stage: Stage, name: string, time: number, shapes: Shapes): Point | undefined {
  const shownBox = (target: Target): Box | undefined =>
    shownBoxOf(stage, framingAt(stage), target, time, shapes.sizeOf);
  const object = findObject(stage, name);
  const wanted = object ? ({ kind: 'object', id: object.id } as const) : NAMED_TARGETS.get(name);
  if (wanted) {
    const box = shownBox(wanted);
    const atRest = { ...stage, look: { ...lookOf(stage), glide: null } };
    return box && pointsIn(box).find((point) => isSameTarget(aimAt(atRest, point, time, shapes).target, wanted));
  }
  const slot = shownBox({ kind: 'slot', name }) ?? slotsIn(stage, 'answer').find((each) => each.name === name)?.box;
  return slot && (name.startsWith('answer') ? shownPointOf(stage, [slot.x, slot.y], time, shapes) : [slot.x, slot.y]);
}

/** What is lit, picked and chosen, by the names that `findTouchPoint` takes. */
export function chosenNames(stage: Stage): { lit?: string; picked?: string; chosen?: string; answersWait?: true } {
  const { lit, picked, chosen, answersWait } = lookOf(stage);
  const nameOf = (id: number | null): string | undefined => stage.objects.find((object) => object.id === id)?.name;
  const fixed = [...NAMED_TARGETS].find(([, target]) => isSameTarget(target, lit))?.[0];
  const litName = lit?.kind === 'object' ? nameOf(lit.id) : lit?.kind === 'slot' ? lit.name : (fixed ?? lit?.kind);
  return {
    ...(litName && { lit: litName }),
    ...(nameOf(picked) && { picked: nameOf(picked) }),
    ...(chosen && { chosen }),
    ...(answersWait && { answersWait }),
  };
}
