// Desks, the fire bell, a break from the noise, and the plan for the day.
import {
  blue,
  COLORS,
  coral,
  cream,
  ink,
  leaf,
  plum,
  shade,
  sky,
  slate,
  sun,
  teal,
  tint,
  white,
  wood,
} from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const { red } = COLORS;

/** Seen from the front and a little above. Things stand on it 120 above the ground. */
const desk = (half: number, color: string): string =>
  pair(line(`M${half - 20}-96V-5`, slate, 12)) +
  box(-half, -108, half * 2, 20, 8, shade(color, 0.14)) +
  edged(`M${26 - half}-142H${half - 26}L${half - 4}-106H${4 - half}Z`, color, color, 8);

const bell =
  box(-20, -46, 40, 46, 8, shade(red, 0.3)) +
  line('M14-18Q52-18 52-48', slate, 5) +
  circle(52, -52, 8, slate) +
  circle(0, -72, 44, shade(red)) +
  circle(-1, -74, 40, red) +
  line('M-29-80A30 30 0 0 1-8-103', tint(red, 0.55), 6) +
  circle(0, -73, 10, tint(slate, 0.5));

const ringing = pair(line('M64-104Q78-76 66-52M82-120Q104-76 84-36', coral, 7));

const shadeTree =
  path('M-30 0Q-14-120-20-290H20Q14-120 32 0Z', wood) +
  path('M-100-240A66 66 0 0 1-124-356A84 84 0 0 1 26-424A74 74 0 0 1 126-336A58 58 0 0 1 84-238Q0-212-100-240Z', leaf) +
  line('M-84-330q16 16 32 0M6-376q16 16 32 0M30-290q16 16 32 0', shade(leaf, 0.14), 5);

const farSchool =
  box(-100, -104, 200, 104, 4, tint(coral, 0.5)) +
  edged('M-110-104L-80-144H80L110-104ZM-36-140L0-180L36-140Z', coral, coral, 6) +
  circle(0, -136, 16, white) +
  line('M0-146V-136H-8', slate, 3) +
  path('M-20 0V-46a20 20 0 0 1 40 0V0Z', teal) +
  pair(each([34, 66], (x) => box(x, -80, 24, 36, 4, cream)));

const beanbag = (color: string): string =>
  path('M-140-8Q-176-50-132-110Q-110-210-10-206Q110-214 130-110Q178-52 140-8Q0 16-140-8Z', color) +
  path('M-112-70Q0-130 112-70Q0-20-112-70Z', shade(color, 0.12)) +
  line('M-132-50q10 22 34 28M132-50q-10 22-34 28', shade(color, 0.16), 4);

/** The sign for a pause, above the beanbag. */
const breakCard =
  box(-44, -104, 88, 104, 12, teal) +
  box(-37, -97, 74, 90, 7, white) +
  at(0, -18, beanbag(plum), { scale: 0.2 }) +
  pair(line('M8-87V-69', teal, 9));

const drum =
  path('M-46-62V-12Q0 10 46-12V-62Z', red) +
  line('M-44-52L-24-10L0-44L24-10L44-52', cream, 4) +
  line('M-46-12Q0 10 46-12', sun, 7) +
  ellipse(0, -62, 49, 16, sun) +
  ellipse(0, -63, 42, 11, cream);

const puzzlePiece = (color: string): string =>
  box(-16, -32, 32, 32, 3, color) + circle(0, -37, 8, color) + circle(21, -16, 8, color);

const fishPuzzle =
  box(-72, -96, 144, 96, 8, wood) +
  box(-66, -90, 132, 84, 4, sky) +
  edged('M22-48L50-68V-28Z', coral, coral, 5) +
  ellipse(-10, -48, 40, 26, COLORS.orange) +
  circle(-32, -54, 4.5, ink) +
  line('M-22-90v14a7 7 0 1 1 0 12v58M22-90v58a7 7 0 1 0 0 12v14M-66-48h14a7 7 0 1 1 12 0H66', tint(sky, 0.7), 2);

const unfinishedPuzzle =
  fishPuzzle +
  path('M-22-90H66V-6H22V-48H-22Z', tint(wood, 0.5)) +
  at(100, 4, puzzlePiece(COLORS.orange), { rotate: 18 }) +
  at(-100, 2, puzzlePiece(blue), { rotate: -20 });

const PLAN_STEPS = [
  pair(path('M0-14L32-22V16L0 24Z', plum) + path('M0-18L27-27V9L0 18Z', tint(plum, 0.8))),
  circle(-8, 3, 20, red) + circle(8, 3, 20, red) + line('M0-14L2-26', wood, 4) + ellipse(13, -23, 9, 5, leaf),
  box(-22, -4, 44, 30, 3, sun) + edged('M-29-4L0-27L29-4Z', coral, coral, 4) + box(-6, 8, 12, 18, 3, teal),
];

/** A book, an apple and home, from the top down. */
const dayPlan =
  pair(line('M40-100L62 0', wood, 11)) +
  box(-76, -390, 152, 300, 12, wood) +
  box(-68, -382, 136, 284, 7, white) +
  each(PLAN_STEPS, (step, i) => at(0, i * 98 - 338, step, { scale: 1.15 })) +
  each([-301, -203], (y) => line(`M0 ${y}v20m-8-8l8 8l8-8`, slate, 4));

const flowerDrawing =
  edged('M-38-92H38V0H-38Z', white, tint(slate, 0.3), 3) +
  line('M0-10V-50M0-20Q12-36 22-32', leaf, 5) +
  each([0, 72, 144, 216, 288], (rotate) => at(0, -60, circle(0, -13, 9, coral), { rotate })) +
  circle(0, -60, 8, sun);

export const SCHOOL_LESSON_PROPS: Props = {
  pupilDesk: { size: [260, 146], color: tint(wood, 0.25), draw: ({ color }) => desk(130, color) },
  longSchoolTable: { size: [500, 146], color: tint(wood, 0.25), draw: ({ color }) => desk(250, color) },
  schoolPencil: {
    size: [16, 84],
    grip: [0, -34],
    draw: () => box(-6, -84, 12, 14, 4, coral) + box(-6, -74, 12, 58, 0, sun) + path('M-6-16H6L0 0Z', wood),
  },
  fireBell: {
    size: [190, 122],
    states: ['quiet', 'ringing'],
    draw: ({ state }) => bell + (state === 'ringing' ? ringing : ''),
  },
  schoolTree: { size: [310, 450], draw: () => shadeTree },
  farSchool: { size: [226, 184], draw: () => farSchool },
  quietBeanbag: { size: [316, 208], color: plum, draw: ({ color }) => beanbag(color) },
  breakCard: { size: [88, 104], grip: [0, 4], draw: () => breakCard },
  classDrum: { size: [98, 80], draw: () => drum },
  classDrumstick: { size: [20, 80], grip: [0, -14], draw: () => line('M0 0V-66', wood, 7) + circle(0, -70, 10, red) },
  fishPuzzle: {
    size: [144, 96],
    states: ['done', 'unfinished'],
    draw: ({ state }) => (state === 'done' ? fishPuzzle : unfinishedPuzzle),
  },
  dayPlan: { size: [152, 390], draw: () => dayPlan },
  flowerDrawing: { size: [78, 94], grip: [0, 2], draw: () => flowerDrawing },
};
