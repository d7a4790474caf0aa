// Each piece stands on the origin, at the size that it has in the house.
import {
  blue,
  coral,
  cream,
  ink,
  leaf,
  plum,
  shade,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../../src/art-kit/palette.ts';
import { at, box, circle, each, edged, ellipse, faint, line, pair, path } from '../../src/art-kit/svg.ts';

const oak = tint(wood, 0.2);
const pine = tint(wood, 0.45);

export const bed = (quilt: string): string =>
  box(-88, -92, 12, 92, 6, wood) +
  box(76, -62, 12, 62, 6, wood) +
  box(-80, -26, 160, 14, 3, oak) +
  box(-77, -44, 154, 20, 8, white) +
  box(-74, -57, 44, 17, 8, cream) +
  box(-30, -48, 107, 30, 8, quilt) +
  box(-32, -49, 18, 31, 6, tint(quilt, 0.55)) +
  each([0, 1, 2, 3, 4], (i) => circle(i * 16 + 1, i % 2 ? -27 : -38, 3, tint(quilt, 0.6)));

export const desk = (lampColor: string): string =>
  pair(line('M42-56L46-2', wood, 6)) +
  box(4, -58, 40, 18, 4, pine) +
  circle(24, -48, 2.5, shade(wood)) +
  box(-54, -64, 108, 8, 4, oak) +
  line('M-46-66H-30M-38-66L-46-88L-34-100', slate, 3.5) +
  at(-30, -100, edged('M-6-5H6L13 9H-13Z', lampColor, lampColor, 3), { rotate: -28 });

export const drawers = (color: string): string =>
  pair(line('M26-8V-2', wood, 7)) +
  box(-36, -70, 72, 64, 6, color) +
  each([-63, -44, -25], (y) => box(-30, y, 60, 15, 4, tint(color, 0.4)) + circle(0, y + 7.5, 2.6, shade(color, 0.3))) +
  box(-39, -74, 78, 7, 3.5, oak);

export const coffeeTable = pair(line('M26-30L33-2', wood, 6)) + box(-44, -37, 88, 9, 4.5, oak);

export const rug = (color: string, halfWidth: number): string =>
  ellipse(0, 0, halfWidth, 12, tint(color, 0.25)) +
  ellipse(0, 0, halfWidth - 12, 8.5, tint(color, 0.6)) +
  ellipse(0, 0, halfWidth - 28, 5, tint(color, 0.35));

export const cabinet =
  box(-33, -116, 66, 116, 6, oak) +
  box(-27, -109, 54, 56, 4, tint(sky, 0.5)) +
  each([coral, sun, teal], (color, i) => box(i * 9 - 22, -102 + (i % 2) * 4, 7, 20 - (i % 2) * 4, 2, color)) +
  circle(15, -89, 7, tint(plum, 0.2)) +
  pair(path('M4-68H22Q21-55 13-55T4-68Z', white)) +
  line('M-26-80H26', oak, 4) +
  pair(box(2, -47, 25, 40, 4, pine) + circle(7, -28, 2.4, shade(wood)));

/** It faces right. */
export const chair =
  line('M-20-2V-92M18-2V-38', wood, 6) +
  box(-26, -94, 11, 38, 5, tint(teal, 0.2)) +
  box(-23, -44, 47, 9, 4, tint(teal, 0.2));

export const diningTable =
  pair(line('M48-56L54-2', wood, 8)) +
  box(-70, -68, 140, 24, 6, white) +
  each([-60, -40, -20, 0, 20, 40, 60], (x) => circle(x, -45, 10, white) + circle(x, -52, 3, tint(coral, 0.2)));

/** It hangs from the origin. */
export const pendant = (color: string): string =>
  faint(0.35, path('M-22 56L-52 120H52L22 56Z', white)) +
  line('M0 2V34', slate, 2.5) +
  circle(0, 56, 8, tint(sun, 0.2)) +
  path('M-26 56Q-24 30 0 30T26 56Z', color);

export const fridge =
  box(-36, -128, 72, 128, 12, tint(teal, 0.45)) +
  line('M-35-84H35', tint(teal, 0.15), 3) +
  line('M-25-112V-96M-25-72V-48', white, 5) +
  at(10, -54, box(-13, -15, 26, 30, 2, white) + circle(0, 0, 6, sun) + circle(0, -14, 3, coral), { rotate: 6 }) +
  circle(16, -106, 4, plum);

export const counter =
  box(-70, -64, 140, 64, 4, tint(blue, 0.5)) +
  each([-65, -21, 23], (x) => box(x, -56, 42, 48, 4, tint(blue, 0.7)) + line(`M${x + 15} -47h12`, wood, 3)) +
  line('M52-70V-88Q52-98 43-98T34-89', slate, 4.5) +
  box(-74, -71, 148, 9, 4, oak);

export const stove =
  box(-36, -70, 72, 70, 5, white) +
  box(-27, -46, 54, 34, 6, tint(ink, 0.3)) +
  box(-21, -36, 42, 18, 4, tint(sun, 0.2)) +
  each([-21, -7, 7, 21], (x) => circle(x, -57, 3.5, x < 0 ? coral : slate)) +
  box(-37, -73, 74, 6, 3, slate) +
  box(6, -92, 28, 19, 5, coral) +
  line('M4-93H36M20-95v-3', shade(coral), 3.5) +
  box(-12, -200, 24, 40, 0, tint(slate, 0.55)) +
  edged('M-14-164H14L34-142H-34Z', tint(slate, 0.4), tint(slate, 0.4), 5);

export const jars =
  each(
    [sun, coral, leaf],
    (color, i) => box(i * 28 - 38, -26, 20, 24, 5, tint(color, 0.25)) + box(i * 28 - 37, -30, 18, 6, 2, wood),
  ) + line('M-50 0H50', oak, 6);
