import { type Box, contains, type Point, STAGE_BOX } from './geometry.ts';
import { ARROW_BOXES, backToFront, isInSlot, objectBox, type SizeOf } from './layout.ts';
import { isSidekickShown } from './sidekick.ts';
import { sidekickBox } from './sidekick-layout.ts';
import type { Stage, Target } from './state.ts';

export const SIDEKICK_PICTURE = 'toucan';

export interface Shapes {
  sizeOf: SizeOf;
  /** `across` and `down` run from 0 to 1, from the picture's top left. True for a picture that has not arrived. */
  isOpaque(graphic: string, across: number, down: number): boolean;
}

/** What a finger here would land on. It reads the state rather than the last frame, which may be older. */
export function hitTest(stage: Stage, point: Point, time: number, shapes: Shapes): Target | null {
  if (stage.exited || !contains(STAGE_BOX, point)) return null;
  const isOpaqueIn = (graphic: string, box: Box, [scaleX, scaleY]: readonly [number, number, ...number[]]): boolean =>
    contains(box, point) &&
    box.width * box.height > 0 &&
    shapes.isOpaque(
      graphic,
      0.5 + (Math.sign(scaleX) * (point[0] - box.x)) / box.width,
      0.5 - (Math.sign(scaleY) * (point[1] - box.y)) / box.height,
    );

  if (isSidekickShown(stage) && isOpaqueIn(SIDEKICK_PICTURE, sidekickBox(stage), [1, 1])) return { kind: 'sidekick' };
  if (stage.book && stage.arrowsShown) {
    if (contains(ARROW_BOXES.next, point)) return { kind: 'next' };
    if (contains(ARROW_BOXES.previous, point)) return { kind: 'previous' };
  }
  const topmost = backToFront(stage, time).findLast(({ object, position }) => {
    const box = objectBox(stage, object, position, shapes.sizeOf);
    return isInSlot(object) ? contains(box, point) : isOpaqueIn(object.graphic, box, object.scale);
  });
  if (topmost) return { kind: 'object', id: topmost.object.id };
  return stage.book ? { kind: 'page' } : null;
}
