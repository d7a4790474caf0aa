// Toy trains and beetles, and painting with water colours.
import { blue, COLORS, coral, cream, denim, ink, leaf, plum, shade, sky, slate, sun, tint, white } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, faint, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const { red } = COLORS;

const wheel = (x: number, r: number): string => circle(x, -r, r, ink) + circle(x, -r, r * 0.5, sun);

const engine = (color: string): string =>
  path('M26-56L20-88H48L42-56Z', denim) +
  box(-20, -62, 78, 42, 18, color) +
  line('M6-60V-24M26-60V-24', sun, 4) +
  box(-60, -86, 48, 66, 5, shade(color, 0.12)) +
  box(-50, -76, 28, 24, 5, cream) +
  box(-66, -94, 60, 12, 6, denim) +
  path('M-62-26H56L70-6H-62Z', denim) +
  wheel(-36, 19) +
  wheel(6, 13) +
  wheel(36, 13);

/** From above, with its head up. */
const beetle = (color: string): string =>
  at(
    0,
    -36,
    pair(line('M18-14L34-22L38-32M22 2H36L42 8M18 18L32 26L34 36M6-36Q8-50 20-52', ink, 4)) +
      circle(0, -26, 15, ink) +
      pair(circle(6, -31, 3.5, white)) +
      ellipse(0, 6, 26, 30, color) +
      line('M0-23V35', ink, 3) +
      pair(circle(12, -4, 4.5, ink) + circle(13, 16, 5, ink)),
  );

const wagon = (rider: string, color: string): string =>
  at(0, -36, beetle(rider), { scale: 0.95 }) +
  line('M40-22H62', ink, 5) +
  box(-44, -46, 88, 32, 7, color) +
  wheel(-24, 13) +
  wheel(24, 13);

const beetleTrain =
  at(-156, 0, wagon(leaf, plum)) +
  at(-54, 0, wagon(red, sun)) +
  at(48, 0, wagon(blue, coral)) +
  at(160, 0, engine(red));

const beetleBook =
  box(-44, -116, 94, 116, 7, cream) +
  box(-50, -118, 94, 114, 7, sun) +
  line('M-41-115V-7', shade(sun), 4) +
  at(2, -20, beetle(leaf), { scale: 0.9 });

const wings = pair(
  ellipse(28, -66, 25, 22, plum) +
    ellipse(22, -34, 19, 17, coral) +
    circle(31, -68, 9, sun) +
    circle(23, -33, 6, cream),
);

const butterfly = wings + line('M0-76V-26', ink, 8) + pair(line('M1-78Q4-92 13-95', ink, 3));

const runColors =
  ellipse(0, -52, 62, 42, tint(sky, 0.3)) +
  faint(0.45, butterfly) +
  faint(
    0.8,
    line('M-38-62V-18M22-66V-8M42-60V-28', tint(plum, 0.25), 11) + line('M-20-34V4M4-44V-14', tint(coral, 0.25), 10),
  );

const drop = path('M0-14Q14 6 0 8Q-14 6 0-14Z', blue);

const sheet = edged('M-72-108H72V0H-72Z', white, tint(slate, 0.3), 3);

const jar =
  edged('M-21-62H21V-8Q21 0 13 0H-13Q-21 0-21-8Z', tint(sky, 0.6), tint(blue, 0.2), 3) +
  box(-18, -42, 36, 39, 6, tint(blue, 0.25)) +
  line('M-23-62H23M-11-34V-14', tint(sky, 0.3), 6);

/** It tips to the left, and the water runs from its mouth. */
const spilledJar =
  path('M-10-62Q-70-66-84-6Q-130 0-110 12Q-60 24-20 10Q-4 2-44-6Q-40-30-20-30Z', tint(blue, 0.3)) +
  at(38, -20, jar, { rotate: -66 }) +
  at(-84, -62, drop, { rotate: -40, scale: 0.8 }) +
  at(-106, -30, drop, { rotate: -60, scale: 0.7 });

export const SCHOOL_CRAFT_PROPS: Props = {
  libraryEngine: { size: [136, 94], color: red, draw: ({ color }) => engine(color) },
  spottedBeetle: { size: [88, 90], color: leaf, draw: ({ color }) => beetle(color) },
  beetleBook: { size: [100, 118], grip: [0, 0], draw: () => beetleBook },
  beetleTrain: { size: [460, 122], draw: () => at(-14, 0, beetleTrain) },
  butterflyPainting: {
    size: [146, 110],
    states: ['dry', 'wet', 'dripping'],
    grip: [-70, -40],
    draw: ({ state }) =>
      sheet +
      (state === 'dry' ? butterfly : runColors) +
      (state === 'dripping' ? at(-30, 28, drop) + at(20, 44, drop) + at(48, 22, drop) : ''),
  },
  brushJar: {
    size: [50, 66],
    states: ['upright', 'spilled'],
    draw: ({ state }) => (state === 'upright' ? jar : spilledJar),
  },
  artSponge: {
    size: [76, 44],
    grip: [0, -36],
    draw: () =>
      ellipse(24, -4, 62, 10, tint(blue, 0.3)) +
      box(-36, -34, 72, 30, 9, sun) +
      box(-36, -14, 72, 12, 5, leaf) +
      each([44, 56, 66], (x, i) => circle(x, i % 2 ? -26 : -12, 7, tint(sky, 0.4))),
  },
};
