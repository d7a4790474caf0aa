/** Stage units: the origin is the centre, x runs right and y runs up. */

export const STAGE_HEIGHT = 752;
export const STAGE_WIDTH = (STAGE_HEIGHT * 16) / 9;

export type Point = readonly [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Size {
  x: number;
  y: number;
}

export const STAGE_BOX: Box = { x: 0, y: 0, width: STAGE_WIDTH, height: STAGE_HEIGHT };

export function square(x: number, y: number, side: number): Box {
  return { x, y, width: side, height: side };
}

export function overlaps(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;
}

export function contains(box: Box, [x, y]: Point): boolean {
  return Math.abs(x - box.x) * 2 <= box.width && Math.abs(y - box.y) * 2 <= box.height;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function keepOnStage([x, y]: Point): Point {
  return [clamp(x, -STAGE_WIDTH / 2, STAGE_WIDTH / 2), clamp(y, -STAGE_HEIGHT / 2, STAGE_HEIGHT / 2)];
}

/** The largest box of this shape inside another. */
export function fitInside({ width, height }: Size, box: Box): Box {
  const scale = Math.min(box.width / width, box.height / height);
  return { x: box.x, y: box.y, width: width * scale, height: height * scale };
}
