// Small picture-book signs around a face. They back up the expression and never replace it.

import { coral, slate, sun } from '../palette.ts';
import { at, edged, line, pair } from '../svg.ts';
import type { Feeling } from './expressions.ts';

const drop = edged('M0-12Q9 1 8 5A8 8 0 0 1-8 5Q-9 1 0-12Z', '#BFEAFB', '#58AEDB', 2);

export const sparkle = edged('M0-13Q2-2 13 0Q2 2 0 13Q-2 2-13 0Q-2-2 0-13Z', sun, sun, 2);

/** In head coordinates. */
export const MARKS: Partial<Record<Feeling, string>> = {
  sad: at(38, 30, drop) + at(-38, 26, drop, { scale: 0.7 }),
  mad: line('M-4-19L-3-10M4-19L3-10', '#4E1C2866', 2.5),
  scared: pair(line('M98-26l7 9-7 9 7 9-7 9M112-16l5 7-5 7 5 7', slate, 3.5)),
  surprised: pair(line('M96-42l17-9M100-20l19-2', sun, 5)),
  excited: at(-104, -88, sparkle) + at(108, -80, sparkle, { scale: 0.8 }),
  frustrated: line('M-30-108c4-16 26-14 18-3s-16-14 6-14s14 18 4 14s4-18 18-12s8 14 2 12s4-12 14-8', coral, 3.5),
  nervous: at(-57, -24, drop, { scale: 1.15 }),
};
