import { color } from '../palette.ts';
import { ellipse, line, path, soft, turn } from '../svg.ts';
import { eye, type Mood } from './eye.ts';

const BLUE = '#62B0DC';
const BLUE_SHADE = '#4692C4';

/** A round bluebird facing right on a 150 by 130 canvas. */
export function bird(mood: Mood = 'open', wing = 0): string {
  return [
    line('M70 108V125M63 126H78M90 106V125M84 126H99', color.orangeShade, 4),
    path('M42 86C22 86 6 74 4 62Q5 55 14 58Q6 44 14 41Q22 40 44 64Z', BLUE_SHADE),
    line('M90 18Q88 9 81 7M94 18Q95 9 100 5', BLUE_SHADE, 5),
    soft('M122 42L144 51L122 59Z', color.sunShade, 4),
    path(
      'M92 14C116 14 128 34 128 60C128 94 108 113 78 113C50 113 32 94 28 60C44 64 52 58 56 46C60 28 72 14 92 14Z',
      BLUE,
    ),
    path('M128 63C127 95 107 113.4 78 113.4Q66 113 57 109C80 104 84 68 128 63Z', color.butter),
    ellipse(103, 60, 8, 5.5, color.rose),
    eye(105, 43, 6.5, mood),
    turn(
      wing,
      [78, 70],
      path('M84 66C94 84 72 102 50 92Q44 88 50 85Q38 82 43 76Q34 70 42 68C58 66 76 54 84 66Z', BLUE_SHADE),
    ),
  ].join('\n');
}
