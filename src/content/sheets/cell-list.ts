import { remembering } from '../../util/remember.ts';

/** Commas and semicolons of every script, and the bar. */
const SEPARATOR = ',;|，；、､﹐﹑،؛፣፤၊՝';
const HAS_SEPARATOR = new RegExp(`[${SEPARATOR}]`, 'u');
const LINE_ENDS_IN_SEPARATOR = new RegExp(`[${SEPARATOR}] *\n`, 'u');

function itemPattern(bare: string): RegExp {
  return new RegExp(`\\s*(?:["“„«「]([^"“”»」]+)["”“»」]\\s*(?=[${SEPARATOR}]|$)|(${bare}+))`, 'gu');
}

const ITEM = itemPattern(`[^${SEPARATOR}]`);
const ITEM_WITH_NUMBERS = itemPattern(`(?:[^${SEPARATOR}]|(?<=\\d),(?=\\d))`);

function partsOf(text: string): string[] {
  if (text.includes('\n') && !LINE_ENDS_IN_SEPARATOR.test(text)) return text.split('\n');
  if (!HAS_SEPARATOR.test(text) && /^[\p{L}\p{M}]+( *[/／・\u3000] *[\p{L}\p{M}]+)+$/u.test(text))
    return text.split(/[/／・\u3000]/);
  // The commas of `1,50; 2,50` are part of its numbers, and those of `1,2,3` are not.
  const item = /[;|]|, /.test(text) ? ITEM_WITH_NUMBERS : ITEM;
  return [...text.matchAll(item)].map(([, quoted, bare]) => quoted ?? bare ?? '');
}

/** The items of a list typed in a cell. A line of its own, or quotation marks, keep one that has a comma whole. */
export const listIn = remembering((text): readonly string[] =>
  partsOf(text.trim())
    .map((item) =>
      item
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/[.。।۔]$/, ''),
    )
    .filter(Boolean),
);
