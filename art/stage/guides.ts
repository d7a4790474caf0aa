import { toucanAt } from './cast.ts';
import { color } from './palette.ts';
import { circle, line, type Picture, path, place, rect, soft, turn } from './svg.ts';
import { square } from './ui.ts';

/** What guides a child who cannot read: the hand, the rings, their two buttons, and the sign to turn the tablet. */

const DEEP_BLUE = '#2456C8';

// A white glove belongs to no one child.
const HAND =
  'M57 30a15 15 0 0 1 30 0V78a14 14 0 0 1 27 4a14 14 0 0 1 26 8a13 13 0 0 1 25 8V132Q165 160 148 174V190H78V176Q56 162 28 124a14 14 0 0 1 21-18L57 115Z';

const disc = (fill: string, shade: string): string[] => [
  circle(60, 60, 59, color.white),
  circle(60, 60, 54, shade),
  circle(60, 57.5, 51.5, fill),
];

function tablet(x: number, width: number, height: number, ...shown: string[]): string {
  return place(
    x,
    200,
    1,
    rect(-width / 2, -height / 2, width, height, 22, color.inkLight),
    rect(-width / 2 + 13, -height / 2 + 13, width - 26, height - 26, 11, color.skyPale),
    ...shown,
  );
}

const turnSign: Picture = {
  file: 'graphics/ui/turn.svg',
  title: 'Turn the tablet on its side',
  width: 800,
  height: 400,
  shapes: [
    tablet(140, 190, 270, toucanAt(-4, 34, 0.36, { perched: true, head: -10 })),
    line('M270 130Q350 50 432 112', color.teal, 18),
    soft('M454 134L404 128L440 86Z', color.teal, 12),
    place(0, 30, 1, tablet(610, 300, 210, toucanAt(-8, 68, 0.72, { perched: true, eye: 'happy', wings: 30 }))),
    circle(752, 132, 32, color.white),
    circle(752, 132, 27, color.leafShade),
    line('M739 133L748 142L765 123', color.white, 7),
  ],
};

export const guides: Picture[] = [
  turnSign,
  square('hand', 'A pointing hand', 200, [
    path(HAND, color.white),
    line(HAND, color.inkLight, 6),
    line('M87 78V104M114 82V106M140 90V110', color.inkLight, 5),
    soft('M76 176H150V193H76Z', color.teal, 8),
  ]),
  square('lit', 'What would be chosen now', 300, [
    `<rect x="11" y="11" width="278" height="278" rx="30" fill="none" stroke="${color.white}" stroke-width="22"/>`,
    `<rect x="11" y="11" width="278" height="278" rx="30" fill="none" stroke="${DEEP_BLUE}" stroke-width="14"/>`,
  ]),
  square('ring', 'Keep holding', 200, [
    `<circle cx="100" cy="100" r="82" fill="none" stroke="${color.inkLight}" stroke-opacity="0.35" stroke-width="36"/>`,
    `<circle cx="100" cy="100" r="82" fill="none" stroke="${color.white}" stroke-width="32"/>`,
  ]),
  square('ring-dot', 'A part of the ring', 26, [circle(13, 13, 13, DEEP_BLUE)]),
  square('page', 'The border of the scene being told', 300, [
    rect(0, 0, 300, 300, 28, color.paperShade),
    rect(1, 1, 298, 297, 27, color.white),
  ]),
  square('veil', 'Veil', 100, [rect(0, 0, 100, 100, 0, color.cream)]),
  square('paused', 'Paused: the toucan dozes', 460, [
    circle(230, 230, 226, color.white),
    circle(230, 230, 212, '#CFE3F1'),
    line('M48 330Q80 330 110 324', color.wood, 15),
    toucanAt(195, 326, 1.12, { eye: 'closed', head: 14, perched: true }),
    circle(362, 366, 84, color.white),
    circle(362, 366, 74, color.plum),
    line('M340 334V398M384 334V398', color.white, 24),
  ]),
  square('again', 'Say it again', 120, [
    ...disc(color.teal, color.tealShade),
    line('M31 40A35 35 0 1 1 26 66', color.white, 7),
    soft('M24 26L26 48L46 41Z', color.white, 4),
    soft('M44 53H50L59 45V71L50 63H44Z', color.white, 3),
    line('M67 51Q72 58 67 65M74 45Q84 58 74 71', color.white, 4),
  ]),
  square('break', 'I need a break', 120, [
    ...disc(color.plum, color.plumShade),
    // An open hand: stop.
    line('M44 62V36M55 58V27M66 58V29M77 62V38', color.white, 9.5),
    turn(-38, [44, 76], line('M44 76V53', color.white, 10)),
    path('M39.3 56H81.7V70Q81 92 61 92Q44 92 39.3 74Z', color.white),
  ]),
  square('story', 'A story to come', 120, [
    rect(0, 0, 120, 120, 0, color.skyPale),
    soft('M14 36H106V92H14Z', color.coral, 8),
    soft('M20 30Q42 24 58 36V88Q42 78 20 84Z', color.white, 3),
    soft('M100 30Q78 24 62 36V88Q78 78 100 84Z', color.cream, 3),
    line('M29 46Q40 44 50 50M29 60Q40 58 50 64', color.skyShade, 4),
    circle(81, 54, 10, color.sun),
  ]),
  square('finish', 'All done', 120, [
    rect(0, 0, 120, 120, 0, color.skyPale),
    path('M0 98Q60 80 120 98V120H0Z', color.grass),
    rect(38, 22, 60, 45, 0, color.white),
    path(
      'M38 22h15v15h-15zM68 22h15v15h-15zM53 37h15v15h-15zM83 37h15v15h-15zM38 52h15v15h-15zM68 52h15v15h-15z',
      color.inkLight,
    ),
    line('M36 20V98', color.woodShade, 6),
  ]),
];
