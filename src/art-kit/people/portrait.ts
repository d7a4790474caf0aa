import { at, path, svgFile } from '../svg.ts';
import type { Appearance } from './appearance.ts';
import type { FaceChoice } from './expressions.ts';
import { upperBody } from './upper-body.ts';

// The curved lower edge ends the body like a cameo, without needing a background.
const cameo = path('M0 0H300V220Q300 300 200 300H100Q0 300 0 220Z', '#000');

/** Head, shoulders and hands, 300 px square, on a transparent background. Every age has a child's arms, to fit. */
export const portrait = (appearance: Appearance, choice: FaceChoice): string =>
  svgFile(
    300,
    cameo,
    at(150, 200, upperBody({ ...appearance, age: 'child' }, { ...choice, toothless: appearance.age === 'baby' }), {
      scale: 1.03,
    }),
  );
