// In shops.
import { COLORS, cream, ink, leaf, shade, sky, slate, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, line, path } from '../svg.ts';
import type { Props } from './prop.ts';

export const sneaker = (color: string): string =>
  path('M-44-10V-48Q-30-40-16-46L-8-54Q8-34 32-30Q48-26 48-10Z', color) +
  path('M28-31Q48-26 48-10H24Q22-22 28-31Z', tint(color, 0.6)) +
  line('M-10-36l8-8M0-29l8-8', white, 4) +
  edged('M-45-11H49V-2H-45Z', white, tint(slate, 0.3), 2.5);

const apple =
  circle(-5, -14, 13, COLORS.red) +
  circle(5, -14, 13, COLORS.red) +
  line('M0-25v-7', shade(wood), 3) +
  path('M1-29q6-10 14-5q-5 8-14 5Z', leaf);

const appleStand =
  line('M-60-70V-4M60-70V-4', shade(wood), 11) +
  each([-32, 0, 32], (x) => at(x, -140, apple)) +
  each([-52, -18, 18, 52], (x) => at(x, -118, apple)) +
  box(-76, -124, 152, 62, 8, wood) +
  line('M-70-104H70M-70-83H70', shade(wood, 0.12), 3);

const register =
  line('M14-50V-76', slate, 9) +
  box(-18, -104, 64, 34, 7, slate) +
  box(-11, -98, 50, 21, 4, tint(sky)) +
  edged('M-42-16L-32-54H38L44-16Z', teal, teal, 6) +
  each([-20, -2, 16], (x) => circle(x, -42, 5, cream) + circle(x - 2, -28, 5, cream)) +
  box(-50, -18, 100, 18, 4, shade(teal)) +
  circle(0, -9, 3, sun);

export const SHOPPING_PROPS: Props = {
  storeShoe: { size: [98, 56], color: sun, draw: ({ color }) => sneaker(color) },
  shoeBox: {
    size: [112, 54],
    color: teal,
    draw: ({ color }) =>
      box(-52, -46, 104, 46, 5, tint(color, 0.3)) +
      box(-56, -54, 112, 16, 5, color) +
      at(0, -7, sneaker(shade(color)), { scale: 0.46 }),
  },
  /** The seat is 100 above the ground. */
  shoeStoreBench: {
    size: [240, 108],
    draw: () =>
      line('M-92-70L-100-4M92-70L100-4', shade(wood), 13) +
      box(-120, -108, 240, 42, 19, teal) +
      each([-70, 0, 70], (x) => circle(x, -86, 4, tint(teal))),
  },
  appleStand: { size: [152, 176], draw: () => appleStand },
  groceryBasket: {
    size: [96, 96],
    grip: [0, -90],
    draw: () =>
      line('M-36-48Q0-132 36-48', ink, 5) +
      at(-16, -40, apple) +
      at(18, -42, apple) +
      edged('M-44-48H44L34-4H-34Z', wood, wood, 7) +
      line('M-38-34H38M-34-18H34M-16-46V-4M16-46V-4', shade(wood), 3),
  },
  /** Its top is 170 above the ground. */
  groceryCounter: {
    size: [290, 274],
    draw: () =>
      box(-134, -166, 268, 166, 8, tint(wood, 0.15)) +
      each([-116, 8], (x) => box(x, -136, 108, 112, 8, tint(wood, 0.32))) +
      box(-145, -174, 290, 20, 9, shade(wood, 0.1)) +
      at(92, -174, register),
  },
};
