import { blue, coral, cream, leaf, plum, shade, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, line, path, ring } from '../svg.ts';
import { board, die, gameBox, star } from './board-game.ts';
import { BEACH_PROPS } from './play-beach.ts';
import { GARDEN_PROPS } from './play-garden.ts';
import { KITE_PROPS } from './play-kite.ts';
import { PARK_PROPS } from './play-park.ts';
import { PARTY_PROPS } from './play-party.ts';
import { SNOW_PROPS } from './play-snow.ts';
import type { Props } from './prop.ts';

const block = (color: string): string =>
  box(-25, -48, 50, 48, 8, shade(color)) + box(-25, -48, 44, 44, 8, color) + circle(-3, -26, 10, tint(color, 0.55));

const roofBlock = edged('M-26-4L0-42L26-4Z', coral, coral, 8) + circle(0, -17, 7, tint(coral, 0.55));

const tower = (colors: readonly string[]): string =>
  each(colors, (color, i) => at(i % 2 ? 4 : -2, -47 * i, block(color)));

const blockBox =
  at(-40, -52, block(leaf), { rotate: -14 }) +
  at(40, -52, block(plum), { rotate: 14 }) +
  at(0, -60, block(blue)) +
  edged('M-66-62H66L56-4H-56Z', wood, wood, 8) +
  line('M-58-38H58M-54-18H54', shade(wood), 3) +
  line('M-70-64H70', tint(wood, 0.25), 12);

/** Centred on the origin. */
const beachBall =
  circle(0, 0, 50, white) +
  path('M-8-14Q-40-18-50 0A50 50 0 0 1-25-43Q-12-34-8-14Z', coral) +
  path('M-8-14Q0-42 17-47A50 50 0 0 1 48-13Q20-26-8-14Z', sun) +
  path('M-8-14Q30-2 41 29A50 50 0 0 1 6 50Q8 14-8-14Z', blue) +
  path('M-8-14Q-26 10-22 45A50 50 0 0 1-45 22Q-34-4-8-14Z', leaf) +
  ring(0, 0, 50, tint(wood, 0.5), 2) +
  circle(-8, -14, 7, cream);

const bucket =
  line('M10-50L26-88', sun, 8) +
  ring(29, -96, 8, sun, 6) +
  edged('M-30-54H30L23-3H-23Z', teal, teal, 6) +
  line('M-33-55H33', tint(teal, 0.3), 9) +
  line('M-29-48Q0-8 29-48', cream, 4);

export const PLAY_PROPS: Props = {
  ...BEACH_PROPS,
  ...GARDEN_PROPS,
  ...KITE_PROPS,
  ...PARK_PROPS,
  ...PARTY_PROPS,
  ...SNOW_PROPS,
  block: { size: [50, 48], color: blue, draw: ({ color }) => block(color) },
  blockBox: { size: [150, 110], draw: () => blockBox },
  smallTower: { size: [56, 142], draw: () => tower([teal, sun, coral]) },
  tallTower: { size: [60, 376], draw: () => tower([teal, sun, plum, leaf, coral, blue, sun]) + at(0, -329, roofBlock) },
  beachBall: { size: [100, 100], draw: () => at(0, -50, beachBall) },
  bucket: { size: [74, 106], grip: [-30, -54], draw: () => bucket },
  gameBox: { size: [148, 102], draw: () => at(0, -52, gameBox) },
  gameBoard: {
    size: [190, 60],
    states: ['playing', 'won'],
    draw: ({ state }) => at(0, -18, board(2, state === 'won' ? 4 : 3)),
  },
  die: { size: [46, 46], draw: () => at(0, -23, die) },
  star: { size: [76, 72], grip: [-8, 0], draw: () => at(0, -33, star) },
};
