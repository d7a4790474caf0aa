import type { Emotion } from './emotions.ts';
import type { Look } from './look.ts';
import { upperBody } from './person.ts';
import { at, path, svgFile } from './svg.ts';

// The curved lower edge ends the body like a cameo, without needing a background.
const cameo = path('M0 0H300V210Q300 300 190 300H110Q0 300 0 210Z', '#000');

/** Head, shoulders and hands, 300 px square, on a transparent background. */
export const portrait = (look: Look, emotion: Emotion): string =>
  svgFile(300, cameo, at(150, 212, upperBody(look, { emotion }), { scale: 1.08 }));
