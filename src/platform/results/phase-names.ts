import { FONT_SIZE } from './figure.ts';
import type { Band, Panel } from './panels.ts';

/** Where the phases' names go, in pixels. A phase that is too narrow for its name gets a letter, which a key explains. */

export interface PhaseName {
  text: string;
  isLetter: boolean;
  x: number;
  /** The top of its panel. */
  top: number;
}

const PADDING = 3;
/** The scores' title may lie beside the names of any panel but the first. */
const TITLE_WIDTH = 34;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const letterAt = (at: number): string => LETTERS.charAt(at % LETTERS.length).repeat(1 + at / LETTERS.length);

/** A generous guess, as Node has no fonts to measure with. East Asian letters are square. */
const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (letter < '\u2e80' ? 0.6 : 1) * FONT_SIZE, 0);

function keyLines(entries: string[], width: number): string[] {
  const lines: string[] = [];
  for (const entry of entries) {
    const longer = `${lines.at(-1)};  ${entry}`;
    if (lines.length > 0 && widthOf(longer) < width) lines[lines.length - 1] = longer;
    else lines.push(entry);
  }
  return lines;
}

/** A name is centred over its phase. The first and the last may reach into the margins of a drawing of this `width`. */
export function phaseNamesOf(
  panels: readonly Panel[],
  pixelOf: (x: number) => number,
  width: number,
): { names: PhaseName[]; key: string[] } {
  const letters = new Map<string, string>();
  const letterOf = ({ title }: Band): string => {
    const letter = letters.get(title) ?? letterAt(letters.size);
    letters.set(title, letter);
    return letter;
  };
  const names = panels.flatMap(({ bands, top }, place) => {
    let taken = place === 0 ? 0 : TITLE_WIDTH;
    return bands.flatMap((band, at) => {
      if (!band.isNamed) return [];
      const from = Math.max(taken, at === 0 ? 0 : pixelOf(band.left)) + PADDING;
      const to = (at === bands.length - 1 ? width : pixelOf(band.right)) - PADDING;
      const isLetter = widthOf(band.title) > to - from;
      const text = isLetter ? letterOf(band) : band.title;
      const half = widthOf(text) / 2;
      const middle = pixelOf(((band.dots[0]?.x ?? band.left) + (band.dots.at(-1)?.x ?? band.right)) / 2);
      const within = 2 * half <= to - from ? Math.min(Math.max(middle, from + half), to - half) : (from + to) / 2;
      const x = Math.max(within, taken + half + 1);
      taken = x + half;
      return { text, isLetter, x, top };
    });
  });
  const entries = [...letters].map(([title, letter]) => `${letter}: ${title}`);
  return { names, key: keyLines(entries, width) };
}
