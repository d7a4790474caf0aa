import { remembering } from '../../core/util/remember.ts';

/** Commas and semicolons of every script, and the bar. */
const SEPARATOR = ',;|，；、､﹐﹑،؛፣፤၊՝';
const SEPARATOR_AT_AN_END = new RegExp(`^[${SEPARATOR}]|[${SEPARATOR}]$`, 'u');
const QUOTED = '["“„«「]([^"“”»」]+)["”“»」]';
const QUOTATIONS = new RegExp(QUOTED, 'gu');
const WORDS_BETWEEN_SLASHES = /^[\p{L}\p{M}]+( *[/／・\u3000] *[\p{L}\p{M}]+)+$/u;

function itemPattern(bare: string): RegExp {
  return new RegExp(`\\s*(?:${QUOTED}\\s*(?=[${SEPARATOR}]|$)|(${bare}+))`, 'gu');
}

const ITEM = itemPattern(`[^${SEPARATOR}]`);
const ITEM_WITH_NUMBERS = itemPattern(`(?:[^${SEPARATOR}]|(?<=\\d),(?=\\d))`);

export function tidyItem(item: string): string {
  return item
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[.。।۔]$/, '');
}

/** A line break inside quotation marks starts no new line. */
export function linesIn(text: string): string[] {
  const lines = text.replace(QUOTATIONS, (quotation) => quotation.replaceAll('\n', ' ')).split('\n');
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Whether a line starts or ends with a separator, so that its list goes on in the line before or after. */
export const runsOn = (line: string): boolean => SEPARATOR_AT_AN_END.test(line);

/** Parts a text at its separators alone, so a line break is a space. Quotation marks keep an item whole. */
export function separated(text: string): string[] {
  // The commas of `1,50; 2,50` are part of its numbers, and those of `1,2,3` are not.
  const item = /[;|]|, /.test(text) ? ITEM_WITH_NUMBERS : ITEM;
  return [...text.matchAll(item)].map(([, quoted, bare]) => tidyItem(quoted ?? bare ?? '')).filter(Boolean);
}

/** The items of a list typed in a cell, parted by separators and line breaks, or failing those by slashes. */
export const listIn = remembering((cell): readonly string[] => {
  const text = cell.trim();
  if (WORDS_BETWEEN_SLASHES.test(text)) return text.split(/[/／・\u3000]/).map(tidyItem);
  return linesIn(text).flatMap(separated);
});

const NEEDS_QUOTES = new RegExp(`[${SEPARATOR}/／・\\u3000]`, 'u');

/** A cell that `listIn` reads as these items. */
export function listCell(items: readonly string[]): string {
  return items.map((item) => (NEEDS_QUOTES.test(item) ? `"${item.replace(/["“”»」]/g, "'")}"` : item)).join(', ');
}

/** A name may run on to the next line. Both readings are given, since a name is only ever looked for in a question. */
export const namesIn = remembering((cell): readonly string[] => {
  // A Japanese name has the marks that may part other lists.
  const names = /[・\u3000]/.test(cell) ? linesIn(cell).flatMap(separated) : listIn(cell);
  return cell.includes('\n') ? [...new Set([...names, ...separated(cell)])] : names;
});
