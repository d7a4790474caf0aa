import type { Box, Point } from './geometry.ts';
import { FIXED_NAMES } from './gestures.ts';
import { hitTest } from './hit-test.ts';
import { objectBox, positionAt, slotsIn } from './layout.ts';
import { findObject } from './objects.ts';
import type { Shapes } from './outline.ts';
import { rulesOf } from './rules.ts';
import { sidekickBox } from './sidekick-layout.ts';
import type { Stage, Target } from './state.ts';

const STEPS = [0, -1, 1, -2, 2, -3, 3, -4, 4].map((step) => step / 9);

function pointsIn({ x, y, width, height }: Box): Point[] {
  return STEPS.flatMap((down) => STEPS.map((across): Point => [x + across * width, y + down * height]));
}

/** Where a finger would touch the thing of this name, as near its centre as may be. `scene-slot0` is a slot's centre. */
export function findTouchPoint(stage: Stage, name: string, time: number, shapes: Shapes): Point | undefined {
  const firstHit = (box: Box, isWanted: (target: Target) => boolean): Point | undefined =>
    pointsIn(box).find((point) => {
      const target = hitTest(stage, point, time, shapes);
      return target !== null && isWanted(target);
    });
  const object = findObject(stage, name);
  if (object) {
    const box = objectBox(stage, object, positionAt(stage, object, time), shapes.sizeOf);
    return firstHit(box, (target) => target.kind === 'object' && target.id === object.id);
  }
  for (const kind of ['next', 'previous', 'sidekick'] as const) {
    if (name === FIXED_NAMES[kind])
      return firstHit(
        kind === 'sidekick' ? sidekickBox(stage, time) : rulesOf(stage).arrowBoxes[kind],
        (target) => target.kind === kind,
      );
  }
  const slot = [...slotsIn(stage, 'scene'), ...slotsIn(stage, 'answer')].find((each) => each.name === name)?.box;
  return slot && [slot.x, slot.y];
}
