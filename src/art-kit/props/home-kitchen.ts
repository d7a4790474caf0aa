// Food, dishes and the cat.
import { blue, COLORS, cream, ink, leaf, rose, shade, sky, sun, teal, tint, white, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, type Point, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const { orange, red } = COLORS;

const CHIPS: Point[] = [
  [-14, -46],
  [9, -52],
  [18, -30],
  [-2, -30],
  [-18, -22],
  [4, -12],
];

const cookie =
  circle(0, -33, 33, shade(sun, 0.28)) +
  circle(-1, -34, 30, tint(wood, 0.3)) +
  each(CHIPS, ([x, y]) => ellipse(x, y, 5.5, 4.5, '#5B3527'));

function cookieTin(): string {
  const body =
    path('M-56-56V-12A56 14 0 0 0 56-12V-56Z', blue) + each([-38, -13, 13, 38], (x) => circle(x, -18, 5, cream));
  const crumbs = each([-24, -4, 20], (x, i) => circle(x, -52 - (i % 2) * 7, 3, wood));
  return body + ellipse(0, -56, 57, 21, tint(blue, 0.3)) + ellipse(0, -56, 49, 16, tint(sky, 0.5)) + crumbs;
}

function cookieJar(state: string): string {
  const jar =
    path('M-40-88Q-66-64-56-22Q-52 0-30 0H30Q52 0 56-22Q66-64 40-88Z', red) +
    line('M-44-40q11-14 22 0t22 0t22 0t22 0', cream, 5) +
    line('M-38-88H38', tint(red, 0.3), 14);
  return state === 'full' ? at(0, -72, cookie, { scale: 1.1 }) + jar : jar;
}

/** It sits, facing right. */
function gingerCat(state: string): string {
  const stripe = shade(orange, 0.25);
  const paw = state === 'pawing' ? 'M16-62L74-74' : 'M18-56V-8';
  const head =
    pair(edged('M10-26L34-46L35-10Z', orange, orange, 6) + path('M20-26L31-36V-19Z', rose)) +
    ellipse(0, 0, 40, 33, orange) +
    ellipse(0, 13, 17, 13, cream) +
    line('M0-30V-19M-11-29V-22M11-29V-22', stripe, 4) +
    pair(ellipse(16, -4, 4.5, 6, ink) + line('M0 10Q4 20 10 15', ink, 2) + line('M24 10L50 6M24 16L48 21', ink, 1.5)) +
    path('M-5 5H5L0 12Z', shade(rose, 0.3));
  return (
    line('M-34-12Q-78-14-68-70', orange, 15) +
    path('M-46 0Q-56-60-14-90H22Q36-40 26 0Z', orange) +
    ellipse(8, -50, 14, 24, cream) +
    line('M-42-46l16 4M-46-28l18 3M-32-64l12 6', stripe, 5) +
    line(`M-4-46V-8${paw}`, tint(orange, 0.18), 16) +
    at(8, -108, head)
  );
}

/** Wide and clear, so that someone can be seen playing outside. */
const yardWindow =
  box(-120, -240, 240, 236, 16, white) +
  box(-108, -228, 216, 214, 8, tint(sky, 0.2)) +
  circle(-76, -196, 18, sun) +
  path('M-108-70Q0-100 108-66V-14H-108Z', tint(leaf, 0.25)) +
  line('M-126-7H126', tint(wood, 0.3), 14);

// Each food is centred on the origin.
const GRAINS: Point[] = [
  [-24, 4],
  [-12, -10],
  [4, -18],
  [2, 2],
  [20, -6],
  [-10, 12],
  [22, 9],
];
const PEAS: Point[] = [
  [-8, -12],
  [8, -13],
  [-17, 0],
  [0, -1],
  [17, -1],
  [-8, 11],
  [9, 11],
];

const rice =
  edged('M-38 12Q-42-6-26-14Q-18-30 0-27Q20-30 28-14Q42-6 38 12Q0 28-38 12Z', white, shade(cream, 0.22), 2.5) +
  line(
    each(GRAINS, ([x, y], i) => `M${x - 3} ${y}l6 ${i % 2 ? 3 : -3}`),
    shade(cream, 0.22),
    3,
  );

const pea = (x: number, y: number): string => circle(x, y, 8, shade(leaf, 0.2)) + circle(x - 1, y - 1, 6.5, '#7CC653');

const peas = each(PEAS, ([x, y]) => pea(x, y));

const floret =
  line('M0 22V-4M0 10L-14-8M0 10L14-8', tint(leaf, 0.4), 11) +
  each([-20, 20], (x) => circle(x, -16, 15, '#35784A')) +
  circle(0, -26, 19, '#3F8A54') +
  each([-22, -6, 7, 22], (x, i) => circle(x, i % 3 ? -30 : -17, 3, leaf));

const mixedPlate =
  ellipse(0, -48, 104, 48, blue) +
  ellipse(0, -50, 90, 38, tint(sky, 0.3)) +
  at(-18, -54, rice, { scale: 1.3 }) +
  at(40, -48, peas) +
  pea(6, -62) +
  pea(-18, -44) +
  pea(-32, -68) +
  pea(8, -36);

const dividedPlate = (state: string): string =>
  box(-112, -96, 224, 96, 34, teal) +
  box(-102, -87, 106, 76, 26, tint(teal, 0.6)) +
  box(18, -87, 84, 76, 26, tint(teal, 0.6)) +
  (state === 'served' ? at(-49, -46, rice, { scale: 1.15 }) + at(60, -48, peas, { scale: 1.15 }) : '');

const broccoliBowl =
  at(-22, -44, floret, { rotate: -18 }) +
  at(22, -46, floret, { rotate: 16 }) +
  path('M-52-40H52Q48 0 18 0H-18Q-48 0-52-40Z', sun) +
  line('M-50-40H50', shade(sun), 8);

const riceSpoon =
  line('M0 14V-52', COLORS.slate, 7) + ellipse(0, -64, 14, 18, COLORS.slate) + at(0, -68, rice, { scale: 0.4 });

/** Seen from the front and a little above. Its cloth hides the legs of whoever sits behind it. */
const dinnerTable =
  pair(line('M190-60V-6', shade(wood), 20)) +
  edged('M-226-120H226V-44Q170-28 113-42Q56-28 0-42Q-56-28-113-42Q-170-28-226-44Z', rose, rose, 10) +
  edged('M-196-214H196L226-114H-226Z', tint(rose, 0.5), tint(rose, 0.5), 12) +
  each([-180, -120, -60, 0, 60, 120, 180], (x) => circle(x, -74, 7, tint(rose, 0.6)));

export const KITCHEN_PROPS: Props = {
  cookie: { size: [66, 66], grip: [-30, -20], draw: () => cookie },
  cookieTin: { size: [120, 78], draw: cookieTin },
  cookieJar: { size: [120, 140], states: ['empty', 'full'], draw: ({ state }) => cookieJar(state) },
  yardWindow: { size: [266, 240], draw: () => yardWindow },
  cat: { size: [140, 158], states: ['sitting', 'pawing'], draw: ({ state }) => gingerCat(state) },
  mixedPlate: { size: [208, 96], draw: () => mixedPlate },
  dividedPlate: { size: [224, 96], states: ['served', 'empty'], draw: ({ state }) => dividedPlate(state) },
  broccoliBowl: { size: [112, 100], draw: () => broccoliBowl },
  riceSpoon: { size: [32, 84], grip: [0, -18], draw: () => riceSpoon },
  /** Its top runs from 114 to 214 above the ground. */
  dinnerTable: { size: [464, 220], draw: () => dinnerTable },
};
