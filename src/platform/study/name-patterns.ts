import { groupBy } from '../../core/util/group-by.ts';

/** Regular expressions that find a name as a whole word. Each has one group, around the name. */

/** Letters whose stroke is no separate mark in Unicode. */
const STROKED: Record<string, string> = { ł: 'l', Ł: 'L', ø: 'o', Ø: 'O', đ: 'd', Đ: 'D', ı: 'i' };
/** The code points of accented Latin, Greek and Cyrillic letters. */
const ACCENTED_BLOCKS = [
  [0xc0, 0x4ff],
  [0x1e00, 0x1fff],
] as const;
// With an s, a shorter name is too often another word: "Ye" and "yes".
const SHORTEST_WITH_S = 4;

/** In a script with no capitals, a mark may be a vowel, and there may be no space around a name. */
const hasCase = (name: string): boolean => /\p{Cased}/u.test(name);
const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const asWord = (pattern: string, ending = ''): string =>
  `(?<![\\p{L}\\p{M}[])(${pattern})(?=${ending}(?![\\p{L}\\p{M}\\]]))`;

export function withoutAccents(text: string): string {
  return text.replace(/\p{Cased}\p{M}*/gu, (letter) => STROKED[letter] ?? [...letter.normalize('NFD')][0] ?? letter);
}

let accentedForms: Map<string, string[]> | undefined;

function anyFormOf(letter: string): string {
  accentedForms ??= groupBy(
    ACCENTED_BLOCKS.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
    ),
    withoutAccents,
  );
  return hasCase(letter) ? `[${letter}${accentedForms.get(letter)?.join('') ?? ''}]\\p{M}*` : escaped(letter);
}

export function exactPattern(name: string): string {
  return hasCase(name) ? asWord(escaped(name)) : `(${escaped(name)})`;
}

/** As it is typed in a hurry: with any accents or none, and before an s that lacks its apostrophe. */
export function typedPattern(name: string): string {
  if (!hasCase(name)) return exactPattern(name);
  const letters = [...withoutAccents(name)];
  return asWord(letters.map(anyFormOf).join(''), letters.length >= SHORTEST_WITH_S ? 's?' : '');
}
