import { color } from './palette.ts';
import { circle, line, type Picture, path, place, rect, turn } from './svg.ts';

const HAND =
  'M108 146C124 136 138 112 141 86C143 66 172 68 174 94C175 108 171 120 167 132H208C230 132 231 158 215 160C229 165 226 186 209 186C221 192 217 210 201 210C209 218 202 232 188 232H142C128 232 118 226 108 222Z';

const thumbUp = (cuff: string): string[] => [
  path(HAND, color.white),
  line('M188 160H210M186 186H204M184 210H196', color.paperShade, 5),
  rect(70, 138, 42, 94, 12, cuff),
];

const card = (name: string, title: string, shapes: string[]): Picture => ({
  file: `graphics/cards/${name}.svg`,
  title,
  width: 300,
  height: 300,
  shapes,
});

/** Thumbs, because a tick and a cross already mean right and wrong, and "no" is often the right answer. */
export const yesAndNo: Picture[] = [
  card('yes', 'Yes', [circle(150, 150, 128, color.teal), place(0, -4, 1, ...thumbUp(color.butter))]),
  card('maybe', 'Maybe', [
    circle(150, 150, 128, color.orange),
    turn(-90, [150, 150], place(0, -4, 1, ...thumbUp(color.butter))),
  ]),
  card('no', 'No', [
    circle(150, 150, 128, color.plum),
    turn(180, [150, 150], place(300, -4, -1, ...thumbUp(color.butter))),
  ]),
];
