// A face is about 144 wide and drawn about its centre.

import { blue, lash, mix, shade, white } from '../palette.ts';
import { at, circle, ellipse, faint, line, mirror, type Point, pair, path, ring } from '../svg.ts';
import type { Appearance } from './appearance.ts';
import type { Expression } from './expressions.ts';
import { eye } from './eyes.ts';
import type { Hair } from './hair.ts';

const outline = 'M-72 0C-72-48-44-72 0-72S72-48 72 0C72 46 44 71 0 71S-72 46-72 0Z';

function ears({ skin, hearingAid }: Appearance): string {
  const ear = ellipse(73, 10, 12, 15, skin) + line('M75 4Q81 8 76 16', shade(skin), 3);
  const aid = line('M77-5Q88-3 86 14', blue, 7) + line('M76-4Q72 2 76 9', white, 2) + circle(76, 11, 4, blue);
  return pair(ear + (hearingAid ? aid : ''));
}

/** It follows the jaw, clear of the cheeks and of the mouth, which has to stay easy to read. */
const beard = (color: string): string =>
  path('M-72 0C-77 56-44 88 0 88S77 56 72 0L67 4C65 40 50 62 24 68Q0 71-24 68C-50 62-65 40-67 4Z', color);

const moustache = (color: string): string => pair(path('M0 27Q16 22 27 34Q12 37 0 32Z', color));

const glasses = (color: string): string =>
  pair(ring(30, 5, 22, color, 2.6) + line('M52 2L66-2', color, 2.6)) + line('M-8 2Q0-3 8 2', color, 2.6);

/** `turn` is 0 for a face seen head-on, and 1 for one that looks to the right. */
export function face(
  appearance: Appearance,
  hair: Hair,
  expression: Expression,
  turn: number,
  marks: string,
  gaze?: Point,
): string {
  const { skin } = appearance;
  const [gazeX, gazeY] = gaze ?? expression.gaze ?? [turn * 3, 0];
  const [x, y] = [turn * 7, expression.bow];
  const eyeAt = (outward: number): string => at(30, 4, eye(expression.eye, [outward, gazeY], skin));
  const cheeks = faint(expression.blush, pair(ellipse(45, 29, 12, 8, '#EE6A62')));
  const features =
    eyeAt(gazeX) +
    mirror(eyeAt(-gazeX)) +
    (appearance.beard ? '' : cheeks) +
    (appearance.freckles ? pair(line('M40 30h0.1M48 33h0.1M51 27h0.1', shade(skin, 0.35), 3)) : '') +
    (appearance.wrinkles ? pair(line('M34 36Q39 43 37 51', shade(skin), 2.2)) : '') +
    line(`M${turn * 2 - 6} 22q6 6 12 0`, shade(skin, 0.36), 3.4) +
    (appearance.moustache ? moustache(shade(appearance.hairColor, 0.15)) : '') +
    at(0, 41, expression.mouth);
  const [inner, middle, outer] = expression.brow;
  // Brows go on last, so neither hair nor glasses can hide them.
  const brows = pair(line(`M13 ${inner}Q28 ${middle} 44 ${outer}`, mix(appearance.hairColor, lash, 0.72), 5.5));
  return (
    (hair.coversEars ? '' : ears(appearance)) +
    path(outline, shade(skin, 0.12)) +
    path('M-72 0C-72-48-44-72 0-72S70-48 70 0C68 44 40 67-2 67S-72 44-72 0Z', skin) +
    (appearance.beard ? beard(appearance.hairColor) : '') +
    at(x, y, features) +
    hair.front +
    at(x, y, (appearance.glasses ? glasses(appearance.glasses) : '') + brows + marks)
  );
}

export function backOfHead(appearance: Appearance, hair: Hair): string {
  const nape = hair.coversEars ? outline : 'M-73 0C-80-100 80-100 73 0Q66 52 0 56Q-66 52-73 0Z';
  const skull = (hair.coversEars ? '' : ears(appearance)) + path(outline, shade(appearance.skin, 0.08));
  return (
    skull + hair.front + (hair.back ?? '') + (hair.isBare ? '' : path(nape, appearance.hairColor)) + (hair.rear ?? '')
  );
}
