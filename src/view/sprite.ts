import { type Box, fitInside } from '../stage/geometry.ts';
import type { SizeOf } from '../stage/layout.ts';

/** One picture to draw, in stage units. */
export interface Sprite extends Box {
  picture: string;
  alpha?: number;
  flipX?: boolean;
  flipY?: boolean;
  /** Radians, clockwise, about its centre. */
  rotation?: number;
  /** Its corners are cut to those of the card that it is fitted into. */
  rounded?: boolean;
  /** How many times its size to rasterise it at, so that one which is growing is rasterised only once. */
  detail?: number;
  /** It gets a texture of its own, as one made for the whole scene would look coarse so small. */
  isThumbnail?: boolean;
  /** Its clear margins are wide enough to be worth finding, and not painting. */
  isMostlyClear?: boolean;
}

export interface Moment {
  time: number;
  sizeOf: SizeOf;
  /** Whether the content has it, arrived or not. */
  hasPicture(name: string): boolean;
  reducedMotion: boolean;
}

export function grown(picture: string, box: Box, factor: number): Sprite {
  return { picture, x: box.x, y: box.y, width: box.width * factor, height: box.height * factor };
}

export function fitted(picture: string, box: Box, { sizeOf }: Moment): Sprite {
  return { picture, ...fitInside(sizeOf(picture) ?? box, box) };
}

/** Slot numbers are drawn rather than loaded. No file name can start this way. */
export const NUMBER_PREFIX = '\0number ';
