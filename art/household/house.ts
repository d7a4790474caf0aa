// The house, cut open. examples/household/places.mjs says where things stand in it.
import {
  blue,
  coral,
  cream,
  leaf,
  paper,
  plum,
  rose,
  shade,
  sky,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../../src/art-kit/palette.ts';
import { framedPicture, houseplant, shelf, sofa } from '../../src/art-kit/places/furnishings.ts';
import { cloud, sunshine, windowWith } from '../../src/art-kit/props/weather.ts';
import { at, box, circle, each, edged, line, mirror, path } from '../../src/art-kit/svg.ts';
import * as piece from './furniture.ts';

export const [WIDTH, HEIGHT] = [1338, 752];
const [UPSTAIRS, DOWNSTAIRS] = [318, 556];
const ROOM_HEIGHT = 226;
const FRAME = tint(wood, 0.08);

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step);

/** `contents` is measured from the foot of the back wall. */
function room(left: number, right: number, floor: number, wall: string, contents: string): string {
  const [width, top] = [right - left, floor - ROOM_HEIGHT];
  const stripes = each(steps(left + 12, right - 14, 36), (x) => box(x, top, 14, ROOM_HEIGHT - 36, 0, tint(wall, 0.22)));
  return (
    box(left, top, width, ROOM_HEIGHT, 0, wall) +
    stripes +
    box(left, floor - 42, width, 8, 0, cream) +
    box(left, floor - 34, width, 34, 0, tint(wood, 0.52)) +
    at(0, floor - 26, contents)
  );
}

const windowAt = (x: number, curtain: string): string => at(x, -140, windowWith('sun', curtain), { scale: 0.36 });
const picture = (x: number, y = -146): string => at(x, y, framedPicture, { scale: 0.5 });

const garland =
  line('M880-190Q965-160 1050-190', wood, 1.5) +
  each([coral, sun, teal, plum, rose], (color, i) =>
    at(901 + i * 32, -175 - 2 * (i - 2) ** 2, edged('M-8 0H8L0 16Z', color, color, 2)),
  );

const rooms =
  room(
    40,
    500,
    UPSTAIRS,
    tint(leaf, 0.66),
    picture(110, -150) +
      picture(176, -138) +
      windowAt(330, teal) +
      at(140, 0, piece.bed(tint(blue, 0.15))) +
      at(320, 0, piece.desk(sun)) +
      at(445, 0, piece.drawers(tint(teal, 0.25))) +
      at(445, -136, shelf, { scale: 0.5 }) +
      at(260, 12, piece.rug(sun, 70)),
  ) +
  room(
    616,
    1060,
    UPSTAIRS,
    tint(rose, 0.58),
    garland +
      windowAt(815, plum) +
      picture(690) +
      at(700, 0, piece.drawers(tint(plum, 0.3))) +
      at(812, 0, piece.desk(coral)) +
      at(965, 0, piece.bed(tint(plum, 0.15))) +
      at(860, 12, piece.rug(teal, 70)),
  ) +
  room(
    40,
    500,
    DOWNSTAIRS,
    tint(sun, 0.64),
    windowAt(300, coral) +
      picture(96, -156) +
      at(196, -146, shelf, { scale: 0.5 }) +
      at(140, 0, sofa(tint(teal, 0.25)), { scale: 0.56 }) +
      at(365, 12, piece.rug(coral, 84)) +
      at(280, 4, piece.coffeeTable) +
      at(458, 0, piece.cabinet),
  ) +
  room(
    616,
    930,
    DOWNSTAIRS,
    tint(plum, 0.74),
    picture(676) +
      picture(872) +
      at(775, -200, piece.pendant(coral)) +
      at(682, 2, piece.chair) +
      at(868, 2, mirror(piece.chair)) +
      at(775, 2, piece.diningTable),
  ) +
  room(
    938,
    1298,
    DOWNSTAIRS,
    tint(sky, 0.42),
    at(1134, -140, piece.jars) + at(1016, 0, piece.fridge) + at(1136, 0, piece.counter) + at(1252, 0, piece.stove),
  );

const lift =
  box(508, 92, 100, 464, 0, paper) +
  line('M520 96V552M596 96V552', tint(wood, 0.5), 4) +
  each([UPSTAIRS - 200, DOWNSTAIRS - 200], (y, i) =>
    at(558, y, circle(0, 0, 14, white) + edged('M-6-3H6L0 5Z', teal, teal, 3), { rotate: i * 180 }),
  );

const doorway = (x: number, floor: number): string =>
  box(x - 1, floor - 156, 10, 122, 0, cream) + box(x - 1, floor - 34, 10, 34, 0, tint(wood, 0.52));

const doorways = each([500, 608], (x) => doorway(x, UPSTAIRS) + doorway(x, DOWNSTAIRS)) + doorway(930, DOWNSTAIRS);

/** The robot stands on the origin. */
export const liftCar =
  box(-46, -164, 92, 170, 12, tint(sky, 0.55)) +
  line('M-46 0V-150Q-46-164-32-164H32Q46-164 46-150V0', tint(teal, 0.3), 4) +
  box(-50, -2, 100, 9, 4, teal);

const roof =
  box(880, 2, 44, 50, 4, shade(coral, 0.15)) +
  edged('M14 80L84 24H1016L1086 80Z', coral, coral, 14) +
  line(
    each([42, 64], (y, row) => each(steps(84 - row * 17, 1000 + row * 17, 34), (x) => `M${x} ${y}q17 15 34 0`)),
    tint(coral, 0.28),
    3,
  );

const terrace =
  line(`${each(steps(1086, 1304, 24), (x) => `M${x} 320V282`)}M1072 282H1302`, white, 6) +
  each([1124, 1200, 1268], (x, i) => at(x, 322, houseplant, { scale: i === 1 ? 0.8 : 0.58 }));

const flower = (color: string): string =>
  line('M0 0V-16', shade(leaf, 0.15), 3) +
  each([0, 72, 144, 216, 288], (rotate) => at(0, -20, circle(0, -6, 4.5, color), { rotate })) +
  circle(0, -20, 3.6, sun);

const garden =
  box(0, 556, WIDTH, 196, 0, tint(leaf, 0.32)) +
  path(`M0 690Q330 650 669 676T${WIDTH} 668V752H0Z`, tint(leaf, 0.18)) +
  each([60, 104, 170, 290, 1050, 1160, 1226, 1280], (x, i) =>
    at(x, 712 + (i % 3) * 12, flower([white, rose, coral][i % 3] ?? white)),
  );

export const house =
  box(0, 0, WIDTH, HEIGHT, 0, tint(sky, 0.3)) +
  at(1240, 84, sunshine) +
  at(1160, 176, cloud(white), { scale: 0.8 }) +
  garden +
  terrace +
  box(30, 84, 1040, 250, 0, FRAME) +
  box(30, 320, 1278, 250, 6, FRAME) +
  rooms +
  lift +
  doorways +
  roof;
