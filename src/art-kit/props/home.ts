import { coral, cream, ink, leaf, plum, rose, shade, sun, teal, tint, wood } from '../palette.ts';
import { at, circle, dots, each, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import { BEDTIME_PROPS } from './home-bedtime.ts';
import { FAMILY_PROPS } from './home-family.ts';
import { KITCHEN_PROPS } from './home-kitchen.ts';
import { LIVING_PROPS } from './home-living.ts';
import { TOY_PROPS } from './home-toys.ts';
import type { Props } from './prop.ts';

/** Its stem starts at the origin. */
const flower =
  line('M0 0Q-6-36 0-70', shade(leaf, 0.1), 7) +
  path('M-2-14Q-38-12-38-44Q-8-44-2-14ZM-1-24Q32-22 36-52Q6-52-1-24Z', leaf) +
  at(
    0,
    -84,
    each([0, 60, 120, 180, 240, 300], (rotate) => at(0, 0, ellipse(0, -20, 12, 16, sun), { rotate })) +
      circle(0, 0, 13, shade(wood, 0.4)),
  );

const soil = '#6E4B3A';

const pottedFlower = (color: string): string =>
  ellipse(0, -68, 34, 8, soil) +
  at(0, -66, flower) +
  edged('M-33-56H33L24-3H-24Z', color, color, 6) +
  path('M22-56H36L27 0H14Z', shade(color, 0.14)) +
  line('M-35-59H35', tint(color, 0.2), 16) +
  line('M-21-26l9-8 9 8 9-8 9 8', cream, 4);

const brokenPot =
  path('M-62 0Q-50-30-18-26Q6-42 30-22Q56-22 66 0Z', soil) +
  at(6, -24, flower, { rotate: 52, scale: 0.85 }) +
  at(
    -50,
    0,
    edged('M-30-56H4L-6-40L10-28L-2-16L6-2H-22Z', coral, coral, 4) +
      line('M-30-56H0', tint(coral, 0.2), 13) +
      line('M-20-26l8-8 8 8', cream, 4),
    { rotate: -24 },
  ) +
  edged('M8 12L20-18L30-6L44-14L52 14Z', coral, coral, 4) +
  edged('M-30 20L-18 6L-6 22ZM70 8L84-2L90 14Z', shade(coral, 0.1), shade(coral, 0.1), 4);

/** Held by its handle at the origin, pouring to the right. */
const wateringCan =
  ring(6, 14, 19, shade(leaf), 7) +
  line('M52 48L90 26', shade(leaf), 10) +
  edged('M16 0L60 12L52 62L2 48Z', leaf, leaf, 10) +
  line('M88 17L97 33', leaf, 9) +
  line('M104 38l3 8M94 46l1 9M108 58l2 9M97 68v9', '#58AEDB', 4.5);

/** Hangs from the origin. */
const blanket =
  path('M-78 0Q0 20 78 0Q70 70 84 140Q44 158 0 146T-84 144Q-70 70-78 0Z', plum) +
  line('M-74 122Q-36 132 0 124T74 120', tint(plum, 0.5), 7) +
  dots(7, sun, [
    [-44, 40],
    [4, 46],
    [48, 38],
    [-24, 86],
    [28, 86],
  ]);

/** The same blanket, hung wide enough for two. */
const tent =
  line('M-22-500L20-440M22-500L-20-440', wood, 11) +
  path('M0-474Q-200-400-250-250Q-282-120-294 0H294Q282-120 250-250Q200-400 0-474Z', plum) +
  path('M0-424Q-170-366-214-240Q-236-120-232 0H232Q236-120 214-240Q170-366 0-424Z', tint(plum, 0.62)) +
  pair(
    dots(7, sun, [
      [70, -420],
      [150, -372],
      [210, -300],
      [246, -200],
      [258, -110],
      [264, -36],
    ]),
  ) +
  ellipse(0, 4, 290, 44, tint(teal, 0.35)) +
  ellipse(0, 4, 262, 33, tint(teal, 0.55));

/** Centred on its cut edge. */
const melon =
  path('M-36 0A36 36 0 0 0 36 0Z', shade(leaf, 0.05)) +
  path('M-31 0A31 30 0 0 0 31 0Z', cream) +
  path('M-28 0A28 27 0 0 0 28 0Z', '#EE6468') +
  line('M-14 8v3M0 13v3M14 8v3', ink, 3.5);

const melonPlate =
  ellipse(0, 0, 62, 17, rose) +
  ellipse(0, -2, 54, 12, cream) +
  at(-22, -30, melon, { rotate: -12, scale: 0.85 }) +
  at(22, -28, melon, { rotate: 14, scale: 0.85 });

export const HOME_PROPS: Props = {
  ...BEDTIME_PROPS,
  ...FAMILY_PROPS,
  ...KITCHEN_PROPS,
  ...LIVING_PROPS,
  ...TOY_PROPS,
  flowerPot: { size: [76, 186], color: coral, draw: ({ color }) => pottedFlower(color) },
  brokenPot: { size: [180, 110], draw: () => at(0, -14, brokenPot) },
  wateringCan: { size: [126, 84], grip: [-52, -72], draw: () => at(-48, -78, wateringCan) },
  blanket: { size: [168, 152], grip: [-70, -146], draw: () => at(0, -152, blanket) },
  blanketTent: { size: [590, 500], draw: () => tent },
  melon: { size: [72, 36], grip: [-14, 2], draw: () => at(0, -36, melon) },
  melonPlate: { size: [124, 56], draw: () => at(0, -14, melonPlate) },
};
