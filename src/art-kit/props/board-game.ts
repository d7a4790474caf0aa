import { blue, coral, cream, ink, leaf, plum, shade, sun, teal, tint, white } from '../palette.ts';
import { at, box, circle, dots, each, edged, ellipse, line, path } from '../svg.ts';

const starOutline = 'M0-34L10-12L33-10L16 6L21 29L0 17L-21 29L-16 6L-33-10L-10-12Z';

/** Centred on the origin, like the die and the box. */
export const star =
  edged(starOutline, sun, shade(sun, 0.14), 9) + edged(starOutline, sun, sun, 3) + line('M-6-6L0-18', cream, 4);

export const die =
  box(-23, -23, 46, 46, 11, tint(ink, 0.6)) +
  box(-21, -21, 41, 41, 10, white) +
  dots(4, ink, [
    [-11, -11],
    [10, -11],
    [0, 0],
    [-11, 10],
    [10, 10],
  ]);

export const gameBox =
  box(-70, -44, 140, 96, 10, shade(plum, 0.25)) +
  box(-74, -50, 148, 90, 10, plum) +
  at(-26, -4, star, { scale: 0.75 }) +
  at(30, -4, die, { rotate: 14, scale: 0.85 });

const pawn = (color: string): string =>
  path('M-13 0Q-5-12-5-26H5Q5-12 13 0Q0 6-13 0Z', color) + circle(0, -30, 10, color);

/** A track of five steps, lying flat, with each player's piece on a step from 0 to 4. */
export const board = (coralStep: number, blueStep: number): string =>
  edged('M-76-20H76L92 16H-92Z', cream, teal, 6) +
  line('M-62 0H62', tint(teal), 4) +
  each([leaf, plum, leaf, plum, sun], (color, i) => ellipse(i * 31 - 62, 0, 13, 9, color)) +
  at(coralStep * 31 - 62, 0, pawn(coral)) +
  at(blueStep * 31 - 62, 0, pawn(blue));
