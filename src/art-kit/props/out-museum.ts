// At the science museum.
import { blue, COLORS, coral, cream, denim, leaf, shade, slate, sun, tint, white } from '../palette.ts';
import { at, box, circle, dots, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const saturn = at(
  0,
  0,
  line('M-54 0A54 14 0 0 1 54 0', coral, 7) +
    circle(0, 0, 30, sun) +
    line('M-22-14Q0-8 22-14', COLORS.orange, 5) +
    line('M-54 0A54 14 0 0 0 54 0', coral, 7),
  { rotate: -18 },
);

const earth =
  circle(0, 0, 30, blue) +
  path('M-22-18Q-6-30 2-18Q-4-8-10-4Q0 6-8 20Q-20 10-18 0Q-28-6-22-18ZM12-10Q26-16 28 0Q26 16 16 18Q16 4 12-10Z', leaf);

const mars = circle(0, 0, 22, COLORS.red) + circle(-7, -6, 5, shade(COLORS.red)) + circle(8, 7, 4, shade(COLORS.red));

const PLANETS: Record<string, string> = { saturn, earth, mars };

const craters = (color: string): string =>
  circle(-14, -10, 8, color) + circle(14, 4, 6, color) + circle(-4, 15, 4, color) + circle(10, -18, 4, color);

const spaceDoors =
  box(-130, -420, 260, 420, 18, cream) +
  box(-116, -406, 232, 406, 10, denim) +
  line('M0-404V-2', shade(denim, 0.35), 5) +
  at(-56, -330, saturn, { scale: 0.9 }) +
  at(62, -290, earth) +
  at(-66, -244, mars, { scale: 0.8 }) +
  dots(3.5, white, [
    [40, -370],
    [92, -352],
    [-96, -382],
    [30, -236],
    [94, -226],
    [-24, -274],
  ]) +
  pair(line('M14-214V-180', sun, 7));

const closedRope =
  line('M-124-140Q0-70 124-140', COLORS.red, 11) +
  pair(line('M128-6V-146', sun, 10) + circle(128, -152, 12, sun) + ellipse(128, -4, 26, 8, shade(sun))) +
  circle(0, -90, 42, white) +
  circle(0, -90, 37, COLORS.red) +
  line('M-20-90H20', white, 12);

const moonRock =
  path('M-42-14L-38-44L-16-64L18-62L40-40L44-14L26 0H-24Z', slate) +
  path('M26 0L44-14L40-40L18-62L26-30L10 0Z', shade(slate, 0.12)) +
  at(-4, -30, craters(shade(slate, 0.3)), { scale: 0.9 });

export const MUSEUM_PROPS: Props = {
  museumPlanet: { size: [90, 64], states: Object.keys(PLANETS), draw: ({ state }) => at(0, -32, PLANETS[state] ?? '') },
  museumMoon: {
    size: [88, 88],
    draw: () => at(0, -44, circle(0, 0, 44, tint(slate, 0.5)) + at(0, 0, craters(tint(slate, 0.15)), { scale: 1.4 })),
  },
  spaceRoomDoors: { size: [308, 420], draw: () => spaceDoors + at(0, 20, closedRope) },
  moonRock: { size: [88, 64], draw: () => moonRock },
};
