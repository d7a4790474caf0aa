import { type Box, contains, overlaps, type Point } from './geometry.ts';
import { isInSlot, objectBox, type SizeOf } from './layout.ts';
import type { Position, Stage, StageObject } from './state.ts';

/** The opaque part of a thing, which is what a finger lands on and what collides. */

export interface Shapes {
  sizeOf: SizeOf;
  /** `across` and `down` run from 0 to 1, from the picture's top left. True for a picture that has not arrived. */
  isOpaque(graphic: string, across: number, down: number): boolean;
}

export const NO_SHAPES: Shapes = { sizeOf: () => undefined, isOpaque: () => true };

export interface Outline {
  box: Box;
  /** Absent when the whole box counts. */
  picture?: Pick<StageObject, 'graphic' | 'scale'>;
}

const SAMPLE_SPACING = 3;
const MOST_SAMPLES = 40;

export function outlineOf(stage: Stage, object: StageObject, position: Position, shapes: Shapes): Outline {
  return { box: objectBox(stage, object, position, shapes.sizeOf), picture: isInSlot(object) ? undefined : object };
}

export function covers({ box, picture }: Outline, point: Point, shapes: Shapes): boolean {
  if (!contains(box, point) || box.width * box.height === 0) return false;
  if (!picture) return true;
  const across = 0.5 + (Math.sign(picture.scale[0]) * (point[0] - box.x)) / box.width;
  const down = 0.5 - (Math.sign(picture.scale[1]) * (point[1] - box.y)) / box.height;
  return shapes.isOpaque(picture.graphic, across, down);
}

/** Evenly spaced places along the stretch that two boxes share on one axis. */
function sharedSamples(a: Box, b: Box, axis: 'x' | 'y', side: 'width' | 'height'): number[] {
  const from = Math.max(a[axis] - a[side] / 2, b[axis] - b[side] / 2);
  const span = Math.min(a[axis] + a[side] / 2, b[axis] + b[side] / 2) - from;
  const length = Math.min(MOST_SAMPLES, Math.ceil(span / SAMPLE_SPACING));
  return Array.from({ length }, (_, index) => from + (span * (index + 0.5)) / length);
}

export function meet(a: Outline, b: Outline, shapes: Shapes): boolean {
  if (!overlaps(a.box, b.box)) return false;
  const isInBoth = (point: Point): boolean => covers(a, point, shapes) && covers(b, point, shapes);
  // Settles most pairs in a heap of objects with one look.
  if (isInBoth([(a.box.x + b.box.x) / 2, (a.box.y + b.box.y) / 2])) return true;
  const ys = sharedSamples(a.box, b.box, 'y', 'height');
  return sharedSamples(a.box, b.box, 'x', 'width').some((x) => ys.some((y) => isInBoth([x, y])));
}
