// The living room: its seats, the vacuum cleaner and the television.
import {
  blue,
  coral,
  cream,
  ink,
  leaf,
  plum,
  rose,
  shade,
  skins,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { at, box, circle, each, edged, ellipse, faint, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

/** An upright one, with its nozzle on the right and its handle at (-62, -250). */
const vacuumCleaner =
  line('M-14-40L-52-226Q-56-250-78-250', slate, 11) +
  line('M-44-180Q-100-130-58-70Q-44-50-24-50', shade(slate, 0.3), 9) +
  at(
    -8,
    -44,
    box(-26, -134, 58, 134, 24, coral) +
      box(-16, -98, 38, 62, 12, tint(sky, 0.4)) +
      path('M-16-58Q2-70 22-56V-46Q22-36 10-36H-4Q-16-36-16-46Z', slate) +
      circle(3, -115, 6, sun),
    { rotate: -12 },
  ) +
  path('M-36-8V-44H20Q74-42 80-8Z', shade(coral, 0.14)) +
  line('M-4-6H80', ink, 10) +
  circle(-26, -21, 21, ink) +
  circle(-26, -21, 9, slate);

const looseEarDefenders =
  line('M-36-34C-46-108 46-108 36-34', shade(teal, 0.25), 10) +
  pair(box(16, -50, 14, 50, 7, ink) + box(25, -48, 25, 46, 12, teal) + line('M40-36V-14', tint(teal, 0.45), 4));

const armchair = (color: string): string =>
  pair(line('M70-20V-4', wood, 14)) +
  box(-88, -206, 176, 170, 46, color) +
  box(-80, -88, 160, 72, 16, shade(color, 0.1)) +
  pair(box(66, -126, 44, 110, 22, tint(color, 0.18)));

/** A blanket over two chairs, with cushions inside. */
const chairDen =
  pair(line('M160-320V-4M160-110H196V-4', wood, 13)) +
  path('M-160-330Q0-300 160-330V0H-160Z', tint(blue, 0.62)) +
  ellipse(0, -4, 176, 28, tint(sun, 0.35)) +
  pair(at(104, -50, box(-40, -38, 80, 76, 22, rose), { rotate: 12 })) +
  edged(
    'M-166-346Q0-322 166-346Q200-230 184-60L146-70Q150-210 112-292Q0-312-112-292Q-150-210-146-70L-184-60Q-200-230-166-346Z',
    blue,
    blue,
    10,
  ) +
  pair(
    circle(50, -319, 6, cream) +
      circle(140, -312, 7, cream) +
      circle(162, -232, 7, cream) +
      circle(168, -140, 7, cream),
  );

const dinosaur =
  line('M-26-30V-7M18-30V-7', shade(leaf, 0.14), 16) +
  each([-38, -18, 2], (x, i) => edged(`M${x - 8} -58L${x} ${i === 1 ? -80 : -74}L${x + 9} -58Z`, sun, sun, 3)) +
  path('M-40-58Q-62-40-88-56Q-72-18-30-22Z', leaf) +
  ellipse(-8, -42, 44, 25, leaf) +
  line('M20-46Q42-60 40-100M-14-28V-7M28-34V-7', leaf, 18) +
  ellipse(50, -106, 22, 14, leaf) +
  circle(50, -110, 3.5, ink) +
  line('M55-100q7 2 12-2', ink, 2) +
  each([-26, -8, 10], (x) => circle(x, -46, 4, tint(leaf)));

const dancer =
  line('M-3-46L0-4M6-48L30-36L52-44M-8-80L-28-88L-36-110M8-80L28-88L36-110', skins.brown, 8) +
  line('M0-4h5M52-44l5-3', coral, 9) +
  box(-11, -86, 22, 34, 8, coral) +
  edged('M-10-60H10L34-46Q0-32-34-46Z', rose, rose, 5) +
  circle(0, -121, 7, ink) +
  circle(0, -104, 15, ink) +
  circle(0, -99, 13, skins.brown) +
  pair(circle(5, -101, 1.8, ink)) +
  line('M-4-94q4 3 8 0', ink, 1.5) +
  each([-54, 60], (x) => line(`M${x} -66v-22l10 4`, plum, 3.5) + ellipse(x - 5, -66, 7, 5, plum));

const MOVIES = ['dinosaur', 'dance'];

/** A frame of the movie, standing on the origin. */
const still = (movie: string, width: number, height: number, scale: number): string =>
  box(-width / 2, -height, width, height, 8, movie === 'dance' ? tint(plum, 0.72) : tint(sky, 0.4)) +
  faint(0.7, ellipse(0, -14, width * 0.44, 11, tint(sun, 0.3))) +
  at(movie === 'dance' ? 0 : 6, -12, movie === 'dance' ? dancer : dinosaur, { scale });

const television = (movie: string): string =>
  pair(line('M80-30L86-4', shade(wood), 12)) +
  box(-110, -96, 220, 72, 12, wood) +
  pair(box(6, -84, 92, 48, 8, tint(wood, 0.25)) + circle(22, -60, 5, cream)) +
  line('M0-120V-102M-40-100H40', ink, 11) +
  box(-126, -308, 252, 192, 16, ink) +
  at(0, -128, still(movie, 228, 168, 1.15));

export const LIVING_PROPS: Props = {
  vacuumCleaner: { size: [170, 256], draw: () => vacuumCleaner },
  looseEarDefenders: { size: [100, 96], draw: () => looseEarDefenders },
  armchair: { size: [220, 206], color: plum, draw: ({ color }) => armchair(color) },
  chairDen: { size: [404, 352], draw: () => chairDen },
  movieDinosaur: { size: [176, 120], draw: () => dinosaur },
  movieDancer: { size: [140, 128], draw: () => dancer },
  movieCase: {
    size: [116, 120],
    states: MOVIES,
    draw: ({ state }) => edged('M-54-116H54V-4H-54Z', white, slate, 7) + at(0, -8, still(state, 100, 104, 0.6)),
  },
  television: { size: [252, 308], states: MOVIES, draw: ({ state }) => television(state) },
};
