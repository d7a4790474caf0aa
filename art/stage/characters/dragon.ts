import { color } from '../palette.ts';
import { circle, ellipse, line, path, soft, turn } from '../svg.ts';
import { eye, type Mood } from './eye.ts';

/** A plump dragon facing right on a 260 by 240 canvas. `held` is drawn between body and near arm. */
export function dragon(mood: Mood = 'open', held = ''): string {
  return [
    soft('M34 190L42 172L54 194ZM62 194L66 172L84 184ZM116 58L100 44L124 34ZM116 88L96 76L114 62Z', color.coral, 7),
    turn(
      -4,
      [112, 140],
      path('M114 132C104 96 72 70 30 82Q48 96 42 118Q62 116 66 140Q88 132 102 156Z', color.plum),
      line('M112 134C102 98 72 72 31 82M92 104Q66 104 44 117M100 118Q82 124 67 138', color.plumShade, 4.5),
    ),
    path('M116 226C60 236 16 212 16 164C34 194 72 200 102 168Z', color.teal),
    soft('M18 170Q2 166 12 144Q32 156 18 170Z', color.coral, 6),
    ellipse(178, 226, 24, 11, color.tealShade),
    line('M176 140Q194 146 206 136', color.tealShade, 17),
    path(
      'M122 90H174C178 120 196 146 196 182C196 214 172 230 142 230C110 230 90 212 90 182C90 146 118 126 122 90Z',
      color.teal,
    ),
    path(
      'M162 118C178 124 190 156 190 182C190 208 176 224 156 224C136 224 130 200 132 176C134 148 144 118 162 118Z',
      color.butter,
    ),
    line(
      'M144 146Q162 152 178 144M138 168Q162 176 185 166M138 191Q162 199 186 189M146 210Q162 215 178 209',
      color.sun,
      3.5,
    ),
    ellipse(114, 203, 26, 27, color.tealShade),
    ellipse(122, 227, 26, 11, color.tealShade),
    line('M133 229V233M142 227V231M188 229V232M196 227V229', color.cream, 4),
    soft('M130 32Q122 20 125 8Q140 14 146 26ZM162 24Q162 14 169 6Q178 18 176 30Z', color.sun, 6),
    path(
      'M156 20C178 20 192 32 200 50C226 46 244 60 244 80C244 106 208 118 162 118C128 118 108 98 108 70C108 40 128 20 156 20Z',
      color.teal,
    ),
    circle(124, 56, 4, color.tealShade),
    circle(132, 44, 3, color.tealShade),
    circle(122, 70, 2.5, color.tealShade),
    ...(mood === 'open' ? [ellipse(163, 58, 14, 15.5, color.white)] : []),
    eye(166, 59, 9.5, mood),
    ellipse(148, 86, 11, 7.5, color.rose),
    ellipse(214, 66, 3, 4, color.tealShade),
    ellipse(229, 68, 3, 4, color.tealShade),
    line('M172 88Q192 106 222 94', color.ink, 3.2),
    held,
    line(held ? 'M128 144Q146 172 182 170' : 'M124 144Q128 162 146 164', color.tealShade, 18),
  ]
    .filter(Boolean)
    .join('\n');
}
