// A kite, and what it meets on a windy day.
import { blue, coral, cream, leaf, plum, shade, slate, sun, teal, tint, wood } from '../palette.ts';
import { at, box, edged, line, path } from '../svg.ts';
import type { Props } from './prop.ts';

const bow = (color: string): string => edged('M-11-7L11 7V-7L-11 7Z', color, color, 3);

/** Centred where its spars cross. */
const kite =
  line('M0 70Q-18 90-2 108T-6 146', slate, 3) +
  at(-8, 92, bow(teal)) +
  at(5, 118, bow(plum), { rotate: -14 }) +
  at(-5, 144, bow(coral), { rotate: 20 }) +
  edged('M0-48L46 0L0 72L-46 0Z', coral, coral, 6) +
  path('M0-48L46 0H0Z', sun) +
  path('M0 72L-46 0H0Z', blue) +
  line('M0-46V70M-44 0H44', cream, 3.5);

const spool = line('M0-20V20', wood, 9) + box(-9, -12, 18, 24, 5, cream);

const kiteTree =
  path('M-34 0Q-16-30-18-270H18Q16-30 36 0Z', wood) +
  line('M0-200Q-50-220-76-290M4-230Q40-250 56-300', wood, 16) +
  line('M-4-60v-44M6-130v-30', shade(wood), 4) +
  path(
    'M-104-268A58 58 0 0 1-128-372A72 72 0 0 1-20-450A70 70 0 0 1 96-410A60 60 0 0 1 128-310A56 56 0 0 1 50-262Q-30-240-104-268Z',
    leaf,
  ) +
  line('M-30-410q14 14 28 0M50-376q14 14 28 0M44-304q14 14 28 0M-100-350q14 14 28 0', shade(leaf), 5);

const sprig = path('M0 0Q4-22 28-20Q24 2 0 0Z', leaf);

export const KITE_PROPS: Props = {
  kite: { size: [98, 204], grip: [0, -84], draw: () => at(0, -152, kite) },
  /** Held by its spool, with the kite high on the right. */
  flyingKite: {
    size: [240, 300],
    grip: [-90, 0],
    draw: () => line('M-90 0Q-10-80 40-236', slate, 3) + at(40, -236, kite, { rotate: -16 }) + at(-90, 0, spool),
  },
  /** Held by its spool, with the kite lying on the ground on the right. */
  groundedKite: {
    size: [320, 180],
    grip: [-140, -166],
    draw: () =>
      line('M-140-166Q-130-50-80-30T20-44', slate, 3) +
      at(20, -44, kite, { rotate: -96, scale: 0.95 }) +
      at(-140, -166, spool),
  },
  kiteTree: {
    size: [310, 470],
    states: ['empty', 'caught'],
    draw: ({ state }) =>
      kiteTree +
      (state === 'caught'
        ? line('M-16-410Q-110-400-132-330', cream, 2.5) +
          at(-16, -410, kite, { rotate: -24, scale: 0.8 }) +
          line('M44-362L2-384L-30-366M2-384L-6-404', shade(wood), 7)
        : ''),
  },
  longStick: {
    size: [44, 330],
    grip: [0, -170],
    draw: () => line('M0-4Q4-160 0-290L-16-324M0-290L18-320', shade(wood), 9),
  },
  gust: {
    size: [150, 84],
    draw: () =>
      line('M-72-50H24a16 16 0 1 0-14-24M-56-30H56a13 13 0 1 1-11 20M-70-10H0', tint(blue, 0.2), 5) +
      at(46, -56, sprig),
  },
};
