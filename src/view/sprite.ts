import type { Box } from '../stage/geometry.ts';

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
}

/** Slot numbers are drawn rather than loaded. No file name can start this way. */
export const NUMBER_PREFIX = '\0number ';
