import { type Box, fitInside } from '../../core/stage/geometry.ts';
import type { SizeOf } from '../../core/stage/layout.ts';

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

/** A glow is squeezed where it would cross the screen's edge, which would cut it off in a straight line. */
export function glowWithin(screen: Box, picture: string, box: Box, factor: number): Sprite {
  const squeezed = (centre: number, size: number, room: number): [centre: number, size: number] => {
    const reach = (sign: number): number => Math.max(size / 2, Math.min((size * factor) / 2, room / 2 - sign * centre));
    return [centre + (reach(1) - reach(-1)) / 2, reach(1) + reach(-1)];
  };
  const [[x, width], [y, height]] = [
    squeezed(box.x, box.width, screen.width),
    squeezed(box.y, box.height, screen.height),
  ];
  return { picture, x, y, width, height };
}

export function fitted(picture: string, box: Box, { sizeOf }: Moment): Sprite {
  return { picture, ...fitInside(sizeOf(picture) ?? box, box) };
}

/** Slot numbers are drawn rather than loaded. No file name can start this way. */
export const NUMBER_PREFIX = '\0number ';
