// A bike, hiding places, and stones to line up.
import { blue, coral, cream, ink, leaf, plum, rose, shade, slate, sun, teal, tint, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

const wheel =
  each([0, 45, 90, 135], (rotate) => at(0, 0, line('M0-46V46', slate, 2), { rotate })) +
  ring(0, 0, 50, ink, 10) +
  ring(0, 0, 43, tint(slate, 0.5), 4) +
  circle(0, 0, 7, slate);

const bike =
  at(-95, -55, wheel) +
  at(105, -55, wheel) +
  line('M-48-126L-40-106M72-140L60-176M22-178Q56-168 86-184', slate, 8) +
  line('M-95-55H0L-40-108ZM-40-108L74-130L0-55M72-140L105-55', coral, 10) +
  circle(0, -55, 14, slate) +
  line('M-22-50L22-60', ink, 5) +
  line('M-32-50h20M12-60h20M14-180l14 3M80-181l14-6', ink, 9) +
  edged('M-76-132Q-50-138-22-128Q-50-116-72-120Z', ink, ink, 6) +
  circle(56, -186, 8, sun);

const berryBush =
  path(
    'M-104 0A44 44 0 0 1-112-80A48 48 0 0 1-44-128A52 52 0 0 1 46-126A48 48 0 0 1 112-78A44 44 0 0 1 104 0Z',
    shade(leaf, 0.06),
  ) +
  line('M-76-60q12 12 24 0M-14-100q12 12 24 0M40-50q12 12 24 0M-26-28q12 12 24 0', shade(leaf, 0.28), 4) +
  each([-92, -56, -10, 54, 92], (x, i) => circle(x, i % 2 ? -98 : -36 - 6 * i, 8, rose));

const barrel =
  path('M-70-168Q-98-84-70-4Q0 10 70-4Q98-84 70-168Z', wood) +
  line('M-36-160Q-50-84-36-2M0-160V0M36-160Q50-84 36-2', shade(wood), 3) +
  line('M-78-128Q0-112 78-128M-78-42Q0-26 78-42', slate, 11) +
  ellipse(0, -168, 71, 13, shade(wood)) +
  ellipse(0, -168, 62, 8, tint(wood, 0.25));

const STONE_COLORS = [slate, tint(coral, 0.2), tint(teal, 0.2), tint(plum, 0.25), wood, tint(blue, 0.15)] as const;

const stone = (color: string): string =>
  path('M-28-12Q-30-34-4-37Q26-38 29-14Q28 1 0 0Q-26 1-28-12Z', color) +
  line('M-17-22Q-12-30-2-30', tint(color, 0.5), 4) +
  circle(12, -12, 2.5, shade(color)) +
  circle(19, -19, 2, shade(color));

/** From the biggest to the smallest. */
const stoneRow = each(STONE_COLORS, (color, i) =>
  at(-122 + i * 63 - i * i * 2.7, 0, stone(color), { scale: 1.05 - i * 0.1 }),
);

const stonePile =
  at(-100, 2, stone(STONE_COLORS[5]), { scale: 0.55 }) +
  at(-30, 0, stone(STONE_COLORS[0]), { scale: 1.05 }) +
  at(30, 2, stone(STONE_COLORS[1]), { scale: 0.95 }) +
  at(-2, -30, stone(STONE_COLORS[2]), { scale: 0.85, rotate: 14 }) +
  at(84, -4, stone(STONE_COLORS[4]), { scale: 0.65, rotate: -24 });

const toyTruck =
  edged('M-56-62H8V-28H-48Z', sun, sun, 6) +
  line('M-36-54V-36M-20-54V-36M-4-54V-36', shade(sun), 3) +
  edged('M18-58H42L56-36V-18H-50V-24H18Z', blue, blue, 6) +
  box(25, -53, 18, 16, 4, cream) +
  each([-30, 34], (x) => circle(x, -14, 14, ink) + circle(x, -14, 5, cream));

export const PARK_PROPS: Props = {
  /** The seat is at (-48, -130), and the grips at (22, -178) and (86, -184). */
  bike: {
    size: [310, 196],
    states: ['upright', 'fallen'],
    draw: ({ state }) => (state === 'fallen' ? `<g transform="skewX(-28) scale(1 0.5)">${bike}</g>` : bike),
  },
  berryBush: { size: [270, 156], draw: () => berryBush },
  rainBarrel: { size: [170, 182], draw: () => barrel },
  smoothStone: { size: [58, 38], color: STONE_COLORS[3], draw: ({ color }) => stone(color) },
  stoneRow: { size: [304, 40], draw: () => stoneRow },
  stonePile: { size: [230, 64], draw: () => stonePile },
  toyDumpTruck: { size: [118, 66], draw: () => toyTruck },
};
