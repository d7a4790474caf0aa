// On the farm.
import { COLORS, cream, ink, plum, rose, shade, slate, sun, tint, white, wood } from '../palette.ts';
import { at, box, circle, edged, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const fur = tint(wood, 0.55);
const darkFur = shade(wood, 0.1);

const leg = (x: number, color: string): string => line(`M${x}-90V-12`, color, 17) + box(x - 9, -14, 19, 14, 4, ink);

const goatHead =
  pair(
    path('M8-34Q8-70 36-76Q24-56 24-30Z', slate) +
      at(46, -14, ellipse(0, 0, 25, 11, darkFur) + ellipse(2, 0, 15, 5, rose), { rotate: 20 }),
  ) +
  path('M-13 44Q-8 72 2 80Q12 66 13 44Z', darkFur) +
  path('M-34-14Q-34-42 0-42T34-14Q32 20 22 40Q0 60-22 40Q-32 20-34-14Z', fur) +
  ellipse(0, 31, 22, 19, cream) +
  pair(circle(16, -6, 6, ink) + circle(14, -8, 2, white)) +
  ellipse(0, 22, 8, 5, shade(rose)) +
  line('M0 26v7M-11 34q11 9 22 0', ink, 2.5);

const goat =
  leg(-40, darkFur) +
  leg(52, darkFur) +
  path('M-76-130Q-106-140-102-170Q-78-160-62-140Z', darkFur) +
  leg(-62, fur) +
  leg(30, fur) +
  box(-86, -150, 158, 86, 42, fur) +
  ellipse(-30, -122, 30, 21, darkFur) +
  line('M44-120L66-176', fur, 46) +
  at(72, -196, goatHead);

const HAT_BRIMS: Record<string, string> = {
  whole: 'M-76-12Q-60-36 0-36T76-12Q60 4 0 4T-76-12Z',
  bitten: 'M-76-12Q-60-36 0-36Q24-36 40-33a9 9 0 0 0-6 14a9 9 0 0 0-8 12a8 8 0 0 0-4 11Q-60 6-76-12Z',
};

const floppyHat = (state: string): string =>
  edged(HAT_BRIMS[state] ?? '', plum, shade(plum), 3) +
  edged(
    state === 'whole'
      ? 'M-38-24Q-38-68 0-68T38-24Q0-12-38-24Z'
      : 'M-38-24Q-38-68 0-68Q12-68 20-64a10 10 0 0 0 0 18a11 11 0 0 0 4 25Q0-14-38-24Z',
    plum,
    shade(plum),
    3,
  ) +
  line(state === 'whole' ? 'M-34-30Q0-20 34-30' : 'M-34-30Q-12-23 12-25', sun, 10);

const post = (x: number): string => box(x - 11, -176, 22, 176, 8, darkFur);
const gateBars = (bars: string): string => line(bars, shade(COLORS.red, 0.05), 13);

const GATES: Record<string, string> = {
  shut: gateBars('M-84-146H84V-26H-84ZM-84-86H84M-84-26L84-146') + line('M70-116H104', slate, 10),
  open: gateBars('M-104-146L-222-112V22L-104-26ZM-104-86L-222-45M-104-26L-222-112'),
};

const chick =
  line('M-6-8V0M6-8V0', COLORS.orange, 3) +
  ellipse(0, -22, 21, 17, sun) +
  circle(12, -42, 13, sun) +
  path('M23-46l11 4l-11 5Z', COLORS.orange) +
  circle(15, -45, 2.5, ink) +
  line('M-10-24q6 9 14 1', shade(sun), 3);

export const FARM_PROPS: Props = {
  /** Its mouth is at [72, -160]. */
  farmGoat: { size: [240, 272], draw: () => goat },
  farmHat: { size: [152, 72], states: Object.keys(HAT_BRIMS), grip: [-62, -12], draw: ({ state }) => floppyHat(state) },
  farmGate: {
    size: [400, 176],
    states: Object.keys(GATES),
    draw: ({ state }) =>
      pair(line('M104-136H200M104-86H200M104-36H200', tint(wood, 0.2), 13) + post(104) + post(200)) + GATES[state],
  },
  farmChick: { size: [60, 56], draw: () => chick },
  /** Its top is 80 above the ground. */
  farmHayBale: {
    size: [160, 80],
    draw: () =>
      box(-80, -80, 160, 80, 16, tint(sun, 0.35)) +
      line('M-68-60h22M-20-46h34M48-58h20M-66-24h18M-14-20h28M50-28h18', shade(sun, 0.1), 3) +
      line('M-36-78V-2M34-78V-2', wood, 5),
  },
};
