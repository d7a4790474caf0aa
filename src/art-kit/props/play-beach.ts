// A sandcastle, and the sea that takes it.
import { blue, coral, cream, mix, rose, shade, sun, teal, tint, white, wood } from '../palette.ts';
import { at, circle, each, edged, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const wetSand = mix(sun, wood, 0.5);
const shell = edged('M0 0L-12-12Q0-28 12-12Z', rose, rose, 4) + line('M0-2V-17M-2-3L-7-13M2-3L7-13', cream, 2);
const flag = line('M0 0V-48', shade(wood), 4) + edged('M2-48L32-38L2-28Z', coral, coral, 3);

const turret = (height: number, color: string): string =>
  edged(`M-32-2L-27 ${-height}h12v12h9v-12h12v12h9v-12h12L32-2Z`, color, color, 5) +
  path(`M-6 ${48 - height}v-12a6 6 0 0 1 12 0v12Z`, shade(wetSand, 0.35));

const castle =
  ellipse(0, -6, 112, 14, shade(wetSand, 0.08)) +
  at(0, -160, flag) +
  at(0, -6, turret(170, tint(wetSand, 0.12))) +
  path('M-60-6V-84h22v12h15v-12h16v12h14v-12h16v12h15v-12h22V-6Z', shade(wetSand, 0.1)) +
  pair(at(70, -6, turret(116, wetSand)) + at(70, -22, shell)) +
  path('M-18-6V-34a18 18 0 0 1 36 0V-6Z', shade(wetSand, 0.42));

const heap =
  at(14, -40, flag, { rotate: 48 }) +
  at(-46, -8, turret(62, tint(wetSand, 0.12)), { rotate: -32, scale: 0.85 }) +
  path('M-108 0Q-84-32-50-28Q-14-66 26-44Q74-44 108 0Q0 14-108 0Z', wetSand) +
  line('M-34-20q14-10 28-2M30-24q12-4 24 6', shade(wetSand), 3) +
  at(66, 0, shell, { rotate: 30 });

/** It rolls in from the left. */
const wave =
  path('M-170 0Q-150-60-110-130Q-50-216 30-190Q80-170 74-124Q30-150 16-104Q10-40 170 0Q0 22-170 0Z', tint(blue, 0.12)) +
  line('M-120-30Q-90-120-30-150M-70-20Q-60-70-34-100', tint(blue, 0.5), 7) +
  each(
    [
      [-34, -188, 15],
      [-6, -194, 19],
      [26, -188, 21],
      [54, -170, 21],
      [70, -142, 18],
      [68, -120, 11],
    ] as const,
    ([x, y, r]) => circle(x, y, r + 2, tint(blue, 0.5)) + circle(x, y, r, white),
  ) +
  line('M104-158l12-8M104-126l14 4M84-196l8-12', tint(blue, 0.3), 7);

export const BEACH_PROPS: Props = {
  sandcastle: {
    size: [224, 212],
    states: ['built', 'fallen', 'begun'],
    draw: ({ state }) =>
      state === 'begun'
        ? ellipse(0, -4, 74, 12, shade(wetSand, 0.08)) +
          at(0, -96, flag) +
          at(0, -4, turret(104, wetSand)) +
          at(0, -18, shell)
        : state === 'fallen'
          ? heap
          : castle,
  },
  seaWave: { size: [340, 216], draw: () => wave },
  sandShovel: {
    size: [48, 124],
    grip: [0, -100],
    draw: () =>
      line('M0-104V-50M-12-120H12L0-102Z', coral, 8) +
      edged('M-20-54H20V-22Q16-6 0-2Q-16-6-20-22Z', coral, coral, 5) +
      line('M0-48V-22', shade(coral), 4),
  },
  seaPail: {
    size: [70, 96],
    grip: [0, -92],
    draw: () =>
      line('M-30-56C-30-104 30-104 30-56', sun, 5) +
      edged('M-30-54H30L23-3H-23Z', teal, teal, 6) +
      ellipse(0, -55, 34, 9, tint(teal, 0.35)) +
      ellipse(0, -55, 28, 5, blue) +
      at(0, -16, shell),
  },
};
