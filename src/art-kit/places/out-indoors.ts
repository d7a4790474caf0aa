// Shops, and other rooms that a child visits.
import {
  blue,
  COLORS,
  coral,
  cream,
  leaf,
  mix,
  plum,
  rose,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { molar } from '../props/out-appointments.ts';
import { sneaker } from '../props/out-shopping.ts';
import { at, box, circle, each, edged, ellipse, line, path, ring } from '../svg.ts';
import { type Places, room } from './backdrops.ts';
import { houseplant } from './furnishings.ts';

const tiledRoom = (wall: string, floor: string): string =>
  box(0, 0, 600, 440, 0, wall) +
  box(0, 440, 600, 160, 0, floor) +
  line(
    `M0 484H600M0 540H600${each([-2, -1, 0, 1, 2], (i) => `M${300 + i * 120} 442L${300 + i * 170} 600`)}`,
    tint(floor, 0.5),
    3,
  ) +
  box(0, 428, 600, 14, 0, cream);

const bottle = (color: string): string =>
  box(-6, -56, 12, 14, 3, tint(slate, 0.3)) +
  path('M-14 0V-32Q-14-46 0-46T14-32V0Z', tint(color, 0.35)) +
  box(-9, -28, 18, 16, 4, cream);

const jar = (color: string): string =>
  box(-17, -40, 34, 40, 9, tint(color, 0.4)) + box(-15, -47, 30, 9, 3, tint(wood, 0.3)) + circle(0, -20, 9, cream);

const plank = (from: number, to: number, y: number): string => line(`M${from} ${y + 5}H${to}`, tint(wood, 0.35), 10);

const barberPole =
  box(-20, -70, 40, 140, 6, white) +
  each([-44, -14, 16, 46], (y, i) => path(`M-20 ${y + 8}l40-24v15l-40 24Z`, tint(i % 2 ? blue : COLORS.red, 0.25))) +
  circle(0, -84, 15, tint(sun, 0.3)) +
  line('M-20-70H20M-20 72H20', tint(slate, 0.3), 13);

const SHELF_COLORS = [coral, sun, teal, rose, blue, plum];

const groceryShelves =
  box(-20, 110, 640, 320, 14, tint(wood, 0.72)) +
  each(
    [200, 300, 400],
    (y, row) =>
      each([30, 80, 130, 200, 250, 300, 370, 420, 470, 540, 590], (x, i) =>
        at(
          x,
          y,
          ((Math.floor(i / 3) + row) % 2 ? jar : bottle)(
            tint(SHELF_COLORS[(Math.floor(i / 3) + row * 2) % 6] ?? sun, 0.2),
          ),
          { scale: 1.15 },
        ),
      ) + plank(0, 600, y),
  );

const awning = each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], (i) =>
  path(`M${i * 60} 0h60V44a30 24 0 0 1-60 0Z`, i % 2 ? white : tint(coral, 0.45)),
);

export const OUT_INDOOR_PLACES: Places = {
  dentistRoom: () =>
    tiledRoom(tint(teal, 0.76), tint(sky, 0.45)) +
    box(36, 60, 130, 130, 14, white) +
    box(45, 69, 112, 112, 8, tint(blue, 0.5)) +
    at(101, 166, molar) +
    box(420, 320, 200, 112, 8, tint(teal, 0.55)) +
    line('M420 318H600', white, 14) +
    line('M510 336V420M486 366v20M534 366v20', tint(teal, 0.85), 5) +
    at(560, 311, houseplant, { scale: 0.7 }),
  barberShop: () =>
    tiledRoom(tint(sun, 0.7), tint(slate, 0.6)) +
    ellipse(300, 220, 130, 150, tint(wood, 0.4)) +
    ellipse(300, 220, 117, 137, tint(sky, 0.55)) +
    line('M230 160l46-46M236 190l70-70', white, 7) +
    at(64, 200, barberPole) +
    each([teal, rose, plum], (color, i) => at(490 + i * 38, 250, bottle(color))) +
    plank(466, 600, 250),
  shoeStore: () =>
    room(tint(rose, 0.68), sky) +
    each(
      [110, 210, 310],
      (y, row) =>
        each([60, 180, 300, 420, 540], (x, i) =>
          at(x, y, sneaker(tint(SHELF_COLORS[(i + row * 2) % 6] ?? sun, 0.5)), { scale: 0.75 }),
        ) + plank(0, 600, y),
    ),
  swimmingPool: () =>
    box(0, 0, 600, 600, 0, tint(sky, 0.62)) +
    each([40, 230, 420], (x) => edged(`M${x} 270V120a70 70 0 0 1 140 0V270Z`, tint(sky, 0.2), white, 10)) +
    box(0, 320, 600, 100, 0, tint(teal, 0.62)) +
    line(
      `M0 353H600M0 386H600${each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], (i) => `M${25 + i * 50} 320V420`)}`,
      tint(teal, 0.8),
      3,
    ) +
    box(0, 420, 600, 96, 0, white) +
    box(0, 430, 600, 76, 0, mix(sky, blue, 0.4)) +
    line(
      each([30, 190, 350, 480], (x, i) => `M${x} ${456 + (i % 2) * 24}q15-10 30 0t30 0t30 0`),
      tint(sky, 0.6),
      5,
    ) +
    box(0, 516, 600, 84, 0, tint(sun, 0.78)) +
    ring(548, 330, 30, white, 18) +
    line('M548 294v12M548 354v12M512 330h12M572 330h12', tint(coral, 0.3), 10),
  groceryAisle: () => tiledRoom(tint(sun, 0.78), tint(rose, 0.62)) + groceryShelves + awning,
  groceryCheckout: () =>
    tiledRoom(tint(sun, 0.78), tint(rose, 0.62)) +
    awning +
    box(30, 130, 230, 230, 14, white) +
    box(42, 142, 206, 206, 8, tint(sky, 0.35)) +
    line('M145 142V348M42 245H248', white, 8) +
    each(
      [190, 280],
      (y) => each([coral, leaf, plum], (color, i) => at(480 + i * 46, y, jar(color))) + plank(450, 600, y),
    ),
};
