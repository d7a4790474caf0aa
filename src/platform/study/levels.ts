import { plainDigits } from '../../core/util/digits.ts';

/** Apart from the script parser, which the page need not load before it is ready. */
export const MAX_LEVEL = 10;

/** The number in a cell such as `3`, `3.0`, `Level 3` or `٣`. NaN for any other text. */
export function levelIn(text: string): number {
  return Number(/^(?:level ?)?(\d+)(?:[.,]0*)?$/i.exec(plainDigits(text))?.[1]);
}
