import { toucan } from './characters/toucan.ts';
import { color } from './palette.ts';
import { circle, clip, ellipse, line, type Picture, path, place, rect, soft, turn } from './svg.ts';

/** What stands for each activity, in a child's choice and in a plan's editor. Each has a ground of its own colour. */

const SIDE = 240;

function tile(name: string, title: string, ground: string, ...shapes: string[]): Picture {
  const outline = rect(0, 0, SIDE, SIDE, 18, ground);
  const file = `graphics/activities/${name}-tile.svg`;
  return { file, title, width: SIDE, height: SIDE, shapes: [outline, clip('tile', outline, ...shapes)] };
}

const MOUTHS = {
  happy: path('M-18 10Q0 14 18 10Q15 29 0 29Q-15 29 -18 10Z', color.ink),
  calm: line('M-13 18H13', color.ink, 6),
  sad: line('M-15 24Q0 9 15 24', color.ink, 6),
};

const face = (x: number, y: number, scale: number, fill: string, mouth: keyof typeof MOUTHS): string =>
  place(
    x,
    y,
    scale,
    circle(0, 0, 46, fill),
    ellipse(-16, -8, 5, 7, color.ink),
    ellipse(16, -8, 5, 7, color.ink),
    MOUTHS[mouth],
  );

const stories = tile(
  'stories',
  'A story being told',
  color.skyPale,
  ellipse(120, 250, 190, 62, color.grass),
  soft('M134 28H214V84H184L170 104L166 84H134Z', color.white, 24),
  circle(204, 40, 12, color.sun),
  rect(150, 56, 32, 32, 2, color.butter),
  soft('M144 58L166 36L188 58Z', color.coral, 5),
  rect(161, 69, 11, 19, 4, color.teal),
  place(-46, 72, 0.9, toucan()),
);

const probe = tile(
  'probe',
  'Faces that show feelings',
  '#E6DCF2',
  face(68, 76, 0.98, color.skyShade, 'sad'),
  face(172, 76, 0.98, color.rose, 'calm'),
  face(120, 164, 1.16, color.sun, 'happy'),
);

const questionnaire = tile(
  'questionnaire',
  'A list of questions with ticks',
  color.mist,
  rect(46, 34, 148, 184, 16, color.wood),
  rect(58, 48, 124, 158, 8, color.white),
  rect(92, 24, 56, 32, 10, color.teal),
  ...[88, 130, 172].flatMap((y, row) => [
    circle(86, y, 14, row < 2 ? color.leaf : color.paperShade),
    ...(row < 2 ? [line(`M79 ${y}l5 6l9 -11`, color.white, 4.5)] : []),
    line(`M112 ${y}H164`, color.skyShade, 9),
  ]),
);

const book = tile(
  'book',
  'An open picture book',
  color.butter,
  soft('M26 78H214V184H26Z', color.coral, 14),
  soft('M34 64Q82 50 117 74V180Q82 160 34 172Z', color.white, 5),
  soft('M206 64Q158 50 123 74V180Q158 160 206 172Z', color.cream, 5),
  line('M52 92Q78 86 100 98M52 118Q78 112 100 124M52 144Q68 140 82 144', color.skyShade, 8),
  circle(182, 90, 12, color.sun),
  rect(154, 122, 9, 30, 4, color.wood),
  circle(158, 114, 20, color.leaf),
);

const freePlay = tile(
  'free-play',
  'A ball and blocks',
  '#FBD9D0',
  ellipse(120, 250, 190, 66, color.grass),
  rect(140, 140, 68, 64, 10, color.teal),
  circle(174, 172, 16, color.skyPale),
  turn(-6, [172, 112], rect(144, 84, 56, 54, 9, color.plum), soft('M138 76L172 36L206 76Z', color.sun, 8)),
  circle(78, 156, 52, color.white),
  clip(
    'ball',
    circle(78, 156, 52, color.white),
    path('M70 138L10 120L50 80Z', color.coral),
    path('M70 138L110 80L150 150Z', color.skyShade),
    path('M70 138L124 214L50 230Z', color.sun),
    path('M70 138L20 210L0 160Z', color.leaf),
  ),
  circle(70, 138, 9, color.white),
);

const script = tile(
  'script',
  'A page of a script',
  color.paper,
  soft('M62 36H152L182 66V204H62Z', color.white, 12),
  soft('M152 36V66H182Z', color.paperShade, 8),
  ...[96, 126, 156, 186].flatMap((y, row) => [
    line(`M78 ${y - 6}H96`, row % 2 ? color.coral : color.teal, 9),
    line(`M114 ${y - 6}H${row % 2 ? 150 : 166}`, color.skyShade, 9),
  ]),
);

export const activityTiles: Picture[] = [stories, probe, questionnaire, book, freePlay, script];
