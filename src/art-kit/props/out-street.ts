// The bus, and the ice cream cart.
import {
  blue,
  coral,
  cream,
  denim,
  ink,
  plum,
  rose,
  shade,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

const glass = tint(sky, 0.35);
const wheel = (x: number, y: number, r: number): string =>
  circle(x, y, r, ink) + circle(x, y, r * 0.52, tint(slate)) + circle(x, y, r * 0.18, slate);

const busBody =
  path('M-250-60V-300Q-246-400-170-400H330Q370-400 370-360V-60Q370-40 350-40H-230Q-250-40-250-60Z', blue) +
  box(-250, -170, 620, 26, 0, cream) +
  path('M-250-200V-300Q-248-340-232-360H-190V-200Z', glass) +
  each([-4, 116, 236], (x) => box(x, -356, 104, 150, 16, glass) + line(`M${x + 20}-300l34-34`, white, 6)) +
  box(-256, -126, 30, 34, 13, sun) +
  box(-262, -68, 76, 28, 12, slate) +
  box(-176, -372, 152, 322, 12, cream) +
  box(-166, -362, 132, 304, 8, shade(denim, 0.2)) +
  each([50, 280], (x) => wheel(x, -48, 48));

const rampPlate = (outline: string, treads: string): string =>
  edged(outline, tint(slate, 0.35), sun, 9) + line(treads, slate, 4);

const rampHandle = line('M-222-8V-32H-172V-8', coral, 9);

const RAMPS: Record<string, string> = {
  stuck: rampPlate('M-164-58H-36L-84-146H-226Z', 'M-162-80H-68M-178-102H-80M-194-124H-92'),
  down: rampPlate('M-164-58H-36L-140 44H-300Z', 'M-176-34H-82M-210-8H-108M-244 18H-134') + rampHandle,
};

const busSymbol =
  box(-30, -20, 60, 34, 8, white) +
  each([-24, -7, 10], (x) => box(x, -14, 13, 13, 2, blue)) +
  pair(circle(16, 15, 8, ink) + circle(16, 15, 3, white));

const scoop = (color: string): string =>
  circle(0, -26, 29, color) +
  each([-22, -7, 8, 22], (x) => circle(x, -5, 11, color)) +
  line('M-16-34q4-10 14-12', tint(color, 0.6), 5);

const wafer =
  edged('M-23-66H23L0-3Z', tint(wood, 0.3), tint(wood, 0.3), 6) +
  line('M-16-62L10-34M4-64L17-50M-14-40L4-20M16-62L-10-34M-4-64L-17-50M14-40L-4-20', wood, 2.5);

const STRAWBERRY = '#F28BA8';

const cart =
  pair(line('M92-170V-350', tint(wood, 0.2), 8)) +
  each([-2, -1, 0, 1, 2], (i) =>
    path(`M${i * 36 - 18}-410h36L${i * 48 + 24}-354a24 20 0 0 1-48 0Z`, i % 2 ? white : coral),
  ) +
  box(-108, -176, 216, 140, 18, tint(teal, 0.35)) +
  box(-118, -184, 236, 18, 9, teal) +
  circle(0, -106, 48, cream) +
  at(0, -66, wafer + at(0, -64, scoop(STRAWBERRY)), { scale: 0.66 }) +
  pair(wheel(72, -30, 30));

export const STREET_PROPS: Props = {
  /** Its front is on the left. The middle of its door sill is at [-100, -58]. */
  cityBus: { size: [740, 400], draw: () => busBody },
  /** It goes at the same point as its bus, after anyone in the doorway. */
  busRamp: { size: [600, 150], states: Object.keys(RAMPS), draw: ({ state }) => RAMPS[state] ?? '' },
  busStopSign: {
    size: [104, 430],
    draw: () =>
      ellipse(0, -3, 26, 8, slate) +
      line('M0-4V-340', slate, 10) +
      circle(0, -378, 48, blue) +
      ring(0, -378, 48, white, 6) +
      at(0, -378, busSymbol),
  },
  busWindow: {
    size: [300, 190],
    draw: () =>
      box(-150, -190, 300, 190, 30, blue) +
      box(-138, -178, 276, 166, 20, glass) +
      path('M-138-56Q-40-96 40-58Q96-80 138-62V-32Q138-12 118-12H-118Q-138-12-138-32Z', tint(teal, 0.5)) +
      box(50, -96, 56, 48, 4, tint(sun)) +
      edged('M42-96L78-126L114-96Z', rose, rose, 5) +
      line('M-110-140h60M-90-116h70', white, 6),
  },
  /** The seat is 110 above the floor. */
  busSeat: {
    size: [160, 290],
    draw: () =>
      line('M0-90V-4M-40-4H40', slate, 12) +
      line('M-60-110L-70-264', plum, 44) +
      line('M-56-96H56', tint(plum, 0.2), 36),
  },
  busPole: {
    size: [30, 600],
    draw: () => line('M0 0V-600', sun, 12) + box(-13, -290, 26, 44, 9, slate) + circle(0, -268, 8, coral),
  },
  iceCreamCart: { size: [240, 410], draw: () => cart },
  iceCreamCone: {
    size: [66, 122],
    color: STRAWBERRY,
    states: ['full', 'empty'],
    grip: [0, -18],
    draw: ({ color, state }) =>
      wafer + (state === 'full' ? at(0, -64, scoop(color)) : ellipse(0, -67, 24, 7, shade(wood))),
  },
  iceCreamScoop: {
    size: [120, 60],
    color: STRAWBERRY,
    states: ['falling', 'fallen'],
    draw: ({ color, state }) =>
      state === 'falling'
        ? scoop(color)
        : ellipse(0, -4, 54, 13, tint(color, 0.25)) +
          ellipse(66, 2, 9, 4, color) +
          ellipse(-66, -8, 7, 4, color) +
          at(0, -4, scoop(color), { rotate: 10 }),
  },
  streetButterfly: {
    size: [76, 62],
    draw: () =>
      pair(
        path('M0-28Q18-70 36-54Q44-34 14-26Q36-18 26-4Q10 4 0-24Z', plum) +
          circle(24, -45, 6, sun) +
          line('M0-42Q2-54 8-60', ink, 2),
      ) + line('M0-42V-14', ink, 6),
  },
};
