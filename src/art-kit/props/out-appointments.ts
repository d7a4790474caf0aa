// At the dentist's and the barber's.
import { COLORS, coral, denim, ink, leaf, rose, shade, sky, slate, sun, teal, tint, white } from '../palette.ts';
import { at, box, circle, dots, edged, ellipse, line, pair, path, ring } from '../svg.ts';
import type { Props } from './prop.ts';

const steel = tint(slate, 0.2);

export const molar =
  edged(
    'M0-76C-46-96-48-48-32-30Q-28 0-16 0Q-8-2-6-20Q0-30 6-20Q8-2 16 0Q28 0 32-30C48-48 46-96 0-76Z',
    white,
    steel,
    3,
  ) +
  pair(circle(13, -56, 3.5, ink) + circle(23, -47, 5, tint(rose))) +
  line('M-8-46q8 9 16 0', ink, 3);

const mouthMirror =
  line('M0-4V-62L7-76', slate, 5) +
  circle(10, -82, 10, slate) +
  circle(10, -82, 7, tint(sky, 0.3)) +
  line('M7-81l4-4', white, 2.5);

const toothbrush = (color: string): string =>
  box(2, -108, 20, 34, 4, steel) +
  line('M4-102H20M4-91H20M4-80H20', white, 7) +
  line('M0-106V-56', color, 9) +
  line('M0-56V-7', color, 14) +
  line('M0-44V-18', tint(color, 0.6), 4);

const pedestal = (height: number): string =>
  box(-16, -height, 32, height, 4, steel) + path('M-78 0Q-70-24 0-24T78 0Z', slate);

const dentistChair =
  pedestal(110) +
  line('M-68-130L-104-290', shade(teal, 0.1), 54) +
  at(-112, -330, box(-36, -26, 72, 52, 22, teal), { rotate: -12 }) +
  line('M-60-110H56Q84-110 104-70L118-44H156', teal, 40) +
  line('M-56-120H54', tint(teal, 0.3), 8);

const dentistLamp =
  ellipse(0, -4, 40, 9, slate) +
  line('M0-6V-400L70-470L140-446', steel, 11) +
  circle(0, -400, 10, slate) +
  at(150, -436, ellipse(0, 12, 32, 16, tint(sun, 0.2)) + path('M-46 12Q-42-28 0-28T46 12Z', slate), { rotate: -20 });

const barberChair =
  pedestal(110) +
  box(-84, -280, 168, 170, 36, tint(denim, 0.15)) +
  line('M-44-256V-150M0-260V-150M44-256V-150', denim, 4) +
  line('M30-110L56-44H112', slate, 10) +
  box(-92, -134, 184, 38, 18, tint(denim, 0.3)) +
  pair(line('M92-120V-176', steel, 9) + box(74, -190, 40, 18, 9, ink));

const clippers =
  box(-20, -100, 40, 22, 3, steel) +
  line('M-17-98v-10M-8-98v-10M0-98v-10M8-98v-10M17-98v-10', slate, 5) +
  path('M-22-84H22Q24-40 14-8Q0 6-14-8Q-24-40-22-84Z', denim) +
  box(-6, -72, 12, 20, 6, sun);

const scissors =
  pair(edged('M7-34L-24-100Q-24-64-3-40Z', steel, slate, 3) + ring(15, -18, 13, coral, 7)) + circle(0, -46, 4, ink);

const capeDots = dots(6, tint(sun, 0.4), [
  [-44, -40],
  [0, -70],
  [46, -44],
  [4, -22],
  [-30, -92],
  [34, -92],
  [-72, -14],
  [76, -16],
]);

export const APPOINTMENT_PROPS: Props = {
  /** The seat is 130 above the ground. */
  dentistChair: { size: [330, 360], draw: () => dentistChair },
  dentistLamp: { size: [390, 480], draw: () => dentistLamp },
  dentistMirror: { size: [38, 92], draw: () => mouthMirror },
  dentistBrush: { size: [44, 112], color: leaf, grip: [0, -18], draw: ({ color }) => toothbrush(color) },
  dentistTray: {
    size: [120, 220],
    draw: () =>
      line('M0-130V-8M-34-4H34', steel, 9) +
      at(-22, -144, toothbrush(coral), { scale: 0.65, rotate: -12 }) +
      at(-8, -144, mouthMirror, { scale: 0.75, rotate: 14 }) +
      box(-36, -172, 40, 38, 6, sky) +
      path('M20-164H48L44-134H24Z', rose) +
      line('M-54-132H54', slate, 11),
  },
  /** The seat is 130 above the ground. */
  barberChair: { size: [228, 280], draw: () => barberChair },
  barberClippers: { size: [48, 112], grip: [0, -20], draw: () => clippers },
  barberScissors: { size: [62, 102], grip: [0, -6], draw: () => scissors },
  /** It covers a seated child whose arms are `behind`, when its base is 16 below the seat. */
  barberCape: {
    size: [204, 146],
    color: teal,
    draw: ({ color }) =>
      path(
        'M-26-136Q0-124 26-136Q62-132 72-100L102-6Q76 10 52 2Q26 14 0 4Q-26 14-52 2Q-76 10-102-6L-72-100Q-62-132-26-136Z',
        color,
      ) +
      capeDots +
      line('M-26-134Q0-118 26-134', white, 10),
  },
  hairClippings: {
    size: [130, 70],
    draw: () =>
      line(
        'M-58-52q6 4 5 12M-34-62l8 9M-20-36q8-2 12 5M16-54l-6 10M36-62q7 3 8 11M56-44l-8 8M28-26l9 6M-42-20l-7 9M0-12q6-6 12-3',
        COLORS.black,
        3.5,
      ),
  },
};
