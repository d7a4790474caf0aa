// Recess and lunch.
import { COLORS, coral, cream, ink, leaf, shade, sky, slate, sun, teal, tint, wood } from '../palette.ts';
import { at, box, circle, each, edged, ellipse, line, pair, path } from '../svg.ts';
import type { Props } from './prop.ts';

const { orange, red } = COLORS;

const teeth = (d: string): string =>
  `${line(d, cream, 8)}<path d="${d}" stroke="${ink}" stroke-width="6" stroke-linecap="butt" stroke-dasharray="2 4"/>`;

const slider =
  box(-8, -8, 16, 15, 4, sun) + edged('M-4 4H4L6 22H-6Z', sun, shade(sun, 0.3), 2) + circle(0, 16, 2.5, ink);

/** These two lie over a child's chest, with the origin at the hips. */
const openZipper = path('M-22-92Q0-84 22-92L0-30Z', red) + teeth('M-23-92L0-30V2M23-92L0-30') + at(0, -30, slider);
const shutZipper = teeth('M0-90V4') + at(0, -82, slider);

const zipperCloseUp = box(-46, -100, 92, 108, 18, COLORS.blue) + openZipper;

const fallenLeaf = (color: string): string =>
  path('M0 16Q-22-2 0-22Q22-2 0 16Z', color) + line('M0 22V-10', shade(color, 0.25), 2.5);

const AUTUMN = [orange, red, sun, coral];

const leafPile =
  path('M-150 0Q-100-70 0-70T150 0Z', shade(orange, 0.1)) +
  each([-130, -98, -66, -32, 0, 34, 66, 98, 130], (x, i) =>
    each([-12, Math.abs(x) * 0.36 - 66], (y, row) =>
      at(x + row * 8, y, fallenLeaf(AUTUMN[(i + row * 2) % AUTUMN.length] ?? sun), {
        rotate: i * 67 + row * 110,
        scale: 1.2,
      }),
    ),
  );

const yardDoor =
  box(-100, -380, 200, 380, 12, cream) +
  box(-86, -366, 172, 366, 4, tint(sky, 0.2)) +
  circle(36, -300, 26, sun) +
  path('M-86-120Q0-150 86-120V0H-86Z', tint(leaf, 0.25)) +
  edged('M86-366L62-350V14L86 0Z', teal, teal, 4);

const strawberry =
  path('M0 14Q-20-2-13-12Q0-18 13-12Q20-2 0 14Z', red) +
  line('M-8-14L0-10L8-14M0-10V-19', leaf, 4) +
  pair(circle(6, -3, 1.4, cream)) +
  circle(0, 5, 1.4, cream);

const sandwich =
  each([-54, -88], (y) => box(-56, y, 64, 16, 7, wood) + box(-53, y + 3, 58, 10, 5, tint(wood, 0.7))) +
  box(-54, -63, 60, 8, 4, red) +
  path('M-50-66H2L-18-52Z', sun) +
  line('M-57-68q5-6 11 0t11 0t11 0t11 0t11 0t11 0', leaf, 7);

const sandwichLunch = sandwich + at(22, -50, strawberry) + at(46, -52, strawberry) + at(34, -72, strawberry);

const noodles =
  ellipse(0, -46, 52, 30, shade(sun, 0.1)) +
  line(
    'M-44-50q8-16 16-4t16-6t16 2t16-2t20 10M-30-66q10-12 18-2t16-4t22 6M-46-40q10-10 20-2t20-2t20 0t28 2',
    tint(sun, 0.5),
    5,
  ) +
  each([-22, 4, 28], (x, i) => circle(x, i % 2 ? -66 : -54, 5, leaf)) +
  line('M30-60L52-96', slate, 6);

const lunchboxOpen = (food: string): string =>
  box(-62, -112, 124, 76, 14, teal) +
  box(-54, -104, 108, 66, 9, tint(teal, 0.7)) +
  food +
  box(-64, -40, 128, 40, 11, teal) +
  box(-10, -40, 20, 14, 4, sun);

const lunchboxShut =
  line('M-22-78V-90Q-22-98-14-98H14Q22-98 22-90V-78', shade(teal, 0.3), 8) +
  box(-60, -80, 120, 80, 15, teal) +
  line('M-58-58H58', shade(teal, 0.22), 4) +
  pair(box(28, -66, 14, 18, 4, sun));

const LUNCHBOXES: Record<string, string> = {
  shut: lunchboxShut,
  noodles: lunchboxOpen(noodles),
  sandwich: lunchboxOpen(sandwichLunch),
};

export const SCHOOL_DAY_PROPS: Props = {
  coatZipper: {
    size: [56, 100],
    states: ['stuck', 'shut', 'closeUp'],
    draw: ({ state }) => (state === 'stuck' ? openZipper : state === 'shut' ? shutZipper : zipperCloseUp),
  },
  recessDoor: { size: [200, 380], draw: () => yardDoor },
  recessLeaf: { size: [30, 44], color: orange, draw: ({ color }) => at(0, -22, fallenLeaf(color)) },
  recessLeafPile: { size: [310, 90], draw: () => leafPile },
  twinLunchbox: {
    size: [128, 108],
    states: Object.keys(LUNCHBOXES),
    grip: [0, -98],
    draw: ({ state }) => LUNCHBOXES[state] ?? lunchboxShut,
  },
};
