import { color } from '../palette.ts';
import { circle, clip, fade, line, path, soft, times, turn } from '../svg.ts';

const DISC = circle(70, 70, 70, color.white);
const LIGHTING = [
  fade(0.13, path('M126 28A70 70 0 0 1 28 126A78 78 0 0 0 126 28Z', color.ink)),
  fade(0.6, line('M15 49Q20 35 31 27', color.white, 6)),
];

/** Each ball fills a 140 by 140 canvas. They differ in pattern as well as colour. */
export const starBall: string = [
  circle(70, 70, 70, color.coral),
  circle(70, 70, 43, color.cream),
  turn(12, [70, 70], soft('M70 40L79 58L99 61L84 75L88 94L70 85L52 94L56 75L41 61L61 58Z', color.sun, 8)),
  ...LIGHTING,
].join('\n');

export const stripedBall: string = [
  circle(70, 70, 70, color.teal),
  clip(
    'ball',
    DISC,
    turn(
      -24,
      [70, 70],
      ...times(3, (i) => line(`M-10 ${22 + i * 36}q80 30 160 0`, i === 1 ? color.sun : color.sky, 17)),
    ),
  ),
  ...LIGHTING,
].join('\n');

export const spottedBall: string = [
  circle(70, 70, 70, color.plum),
  circle(70, 70, 15, color.butter),
  ...times(6, (i) => turn(i * 60 - 16, [70, 70], circle(70, 25, 12, color.rose))),
  ...LIGHTING,
].join('\n');
