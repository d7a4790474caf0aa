import { color } from '../palette.ts';
import { circle, ellipse, line, path, soft, turn } from '../svg.ts';
import { eye, type Mood } from './eye.ts';

/** A sitting ginger cat on a 200 by 200 canvas. */
export function cat(mood: Mood = 'open', pointing = false): string {
  const rightLeg = pointing
    ? [line('M126 132Q152 132 176 112', color.orange, 20), circle(177, 111, 11, color.butter)]
    : [ellipse(115, 188, 13, 9, color.butter)];
  return [
    line('M66 180C18 186 34 146 20 124', color.orangeShade, 17),
    line('M25 136Q23 129 20 124', color.butter, 17),
    ellipse(66, 174, 22, 22, color.orangeShade),
    ellipse(134, 174, 22, 22, color.orangeShade),
    path('M72 100H128C142 128 146 170 130 194H70C54 170 58 128 72 100Z', color.orange),
    path('M78 112H122C124 140 112 160 100 166C88 160 76 140 78 112Z', color.cream),
    line('M100 174V192M64 142L72 145M63 155L71 157', color.orangeShade, 4),
    ellipse(85, 188, 13, 9, color.butter),
    ...rightLeg,
    line('M74 116Q100 130 126 116', color.teal, 8),
    circle(100, 130, 7, color.sun),
    turn(
      pointing ? 6 : -4,
      [100, 110],
      soft('M52 60L53 14L88 36ZM148 60L147 14L112 36Z', color.orange, 12),
      soft('M58 46L58 24L75 36ZM142 46L142 24L125 36Z', color.rose, 5),
      path(
        'M100 28C136 28 158 52 158 80C158 106 130 118 100 118C70 118 42 106 42 80C42 52 64 28 100 28Z',
        color.orange,
      ),
      line('M100 32V47M86 34L88 45M114 34L112 45', color.orangeShade, 5),
      ellipse(100, 96, 24, 17, color.cream),
      ellipse(64, 92, 9, 6, color.rose),
      ellipse(136, 92, 9, 6, color.rose),
      eye(76, 74, 8, mood),
      eye(124, 74, 8, mood),
      soft('M96 85H104L100 90Z', color.coral, 4),
      line('M89 97Q95 105 100 95Q105 105 111 97', color.ink, 2.5),
      line('M50 86L32 82M51 96L34 99M150 86L168 82M149 96L166 99', color.woodShade, 2),
    ),
  ].join('\n');
}
