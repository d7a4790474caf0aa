import { arrowBox } from './book.ts';
import { type Box, contains, type Point, STAGE_BOX } from './geometry.ts';
import { backToFront, slotsIn } from './layout.ts';
import type { Target } from './look.ts';
import { covers, outlineOf, type Shapes } from './outline.ts';
import { rulesOf } from './rules.ts';
import { isSidekickShown } from './sidekick.ts';
import { sidekickBox } from './sidekick-layout.ts';
import type { Stage } from './state.ts';

export const SIDEKICK_PICTURE = 'toucan';
const SIDEKICK = { graphic: SIDEKICK_PICTURE, scale: [100, 100, 100] } as const;

export function coversSidekick(stage: Stage, box: Box, point: Point, shapes: Shapes): boolean {
  return isSidekickShown(stage) && covers({ box, picture: SIDEKICK }, point, shapes);
}

/** What a finger here would land on. It reads the state rather than the last frame, which may be older. */
export function hitTest(stage: Stage, point: Point, time: number, shapes: Shapes): Target | null {
  if (stage.exited || !contains(STAGE_BOX, point)) return null;
  const { slotsAreObjects } = rulesOf(stage);
  if (coversSidekick(stage, sidekickBox(stage, time), point, shapes)) return { kind: 'sidekick' };
  if (stage.book && stage.arrowsShown) {
    if (contains(arrowBox(stage, 'next'), point)) return { kind: 'next' };
    if (contains(arrowBox(stage, 'previous'), point)) return { kind: 'previous' };
  }
  const topmost = backToFront(stage, time).findLast(({ object, position }) =>
    covers(outlineOf(stage, object, position, shapes), point, shapes),
  );
  if (topmost) return { kind: 'object', id: topmost.object.id };
  const slots = slotsAreObjects ? [...slotsIn(stage, 'scene'), ...slotsIn(stage, 'answer')] : [];
  const slot = slots.find(({ box }) => contains(box, point));
  if (slot) return { kind: 'slot', name: slot.name };
  return stage.book ? { kind: 'page' } : null;
}
