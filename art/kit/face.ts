// A face is about 144 wide and drawn about its centre.
import { type Emotion, expressions } from './emotions.ts';
import { eye } from './eyes.ts';
import type { Hair } from './hair.ts';
import type { Look } from './look.ts';
import { marks } from './marks.ts';
import { blue, lash, mix, shade, white } from './palette.ts';
import { at, circle, ellipse, faint, line, mirror, pair, path, ring } from './svg.ts';

const outline = 'M-72 0C-72-48-44-72 0-72S72-48 72 0C72 46 44 71 0 71S-72 46-72 0Z';

function ears({ skin, hearingAid }: Look): string {
  const ear = ellipse(73, 10, 12, 15, skin) + line('M75 4Q81 8 76 16', shade(skin), 3);
  const aid = line('M77-5Q88-3 86 14', blue, 7) + line('M76-4Q72 2 76 9', white, 2) + circle(76, 11, 4, blue);
  return pair(ear) + (hearingAid ? aid : '');
}

/** It is only stubble around the mouth, which has to stay easy to read. */
const beard = (color: string): string =>
  faint(0.22, path('M-70 8Q-56 46-32 36Q0 20 32 36Q56 46 70 8Q66 72 0 72T-70 8Z', color)) +
  path('M-72 0C-76 54-44 84 0 84S76 54 72 0L68 4C64 40 48 60 22 66Q0 62-22 66C-48 60-64 40-68 4Z', color);

const glasses = (color: string): string =>
  pair(ring(30, 5, 22, color, 2.6) + line('M52 2L66-2', color, 2.6)) + line('M-8 2Q0-3 8 2', color, 2.6);

/** `turn` runs from -1, looking to the picture's left, to 1. */
export function face(look: Look, hair: Hair, emotion: Emotion, turn: number, mouth?: string): string {
  const { skin } = look;
  const expression = expressions[emotion];
  const [gazeX, gazeY] = expression.gaze ?? [turn * 2.4, 0];
  const [x, y] = [turn * 6, expression.bow ?? 0];
  const eyeAt = (outward: number): string => at(30, 4, eye(expression.eye, [outward, gazeY], skin));
  const features =
    eyeAt(gazeX) +
    mirror(eyeAt(-gazeX)) +
    (expression.blush ? faint(expression.blush, pair(ellipse(46, 30, 13, 9, '#EE6A62'))) : '') +
    (look.freckles ? pair(line('M40 30h0.1M48 33h0.1M51 27h0.1', shade(skin, 0.35), 3)) : '') +
    (look.wrinkles ? pair(line('M34 36Q39 43 37 51', shade(skin), 2.2)) : '') +
    line(`M${turn * 2 - 6} 22q6 6 12 0`, shade(skin, 0.36), 3.4) +
    at(0, 41, mouth ?? expression.mouth);
  // Brows go on last, so neither hair nor glasses can hide them.
  const brows = pair(line(expression.brow, mix(look.hairColor, lash, 0.72), 5.5));
  return (
    (hair.coversEars ? '' : ears(look)) +
    path(outline, shade(skin, 0.12)) +
    path('M-72 0C-72-48-44-72 0-72S70-48 70 0C68 44 40 67-2 67S-72 44-72 0Z', skin) +
    (look.beard ? beard(look.hairColor) : '') +
    at(x, y, features) +
    hair.front +
    at(x, y, (look.glasses ? glasses(look.glasses) : '') + brows + (marks[emotion] ?? ''))
  );
}
