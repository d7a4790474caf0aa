import { remembering } from '../../core/util/remember.ts';
import { languageTag } from '../language-tag.ts';

/** `und`, `mul` and `zxx` say that there is no one language, and `x-` begins a private tag. */
export const namesNoLanguage = (given: string): boolean => /^\s*($|(und|mul|zxx|x)\b)/i.test(given);

/** The BCP 47 tag for what a book gives as a language. Empty when it names none that is known. */
const tagOf = remembering((given) => (namesNoLanguage(given) ? '' : (languageTag(given) ?? '')));

export const spokenLanguage = (given: string): string | undefined => tagOf(given) || undefined;

const isInLatinLetters = remembering((tag) => new Intl.Locale(tag).maximize().script === 'Latn');

/**
 * The language of the nearest element that names one, or else the book's. Some programs write `lang="en"` on every page
 * of a Hindi book, so a language in Latin letters gives way to the book's for words that have none.
 */
export function languageOfText(
  text: string,
  nearest: string | undefined,
  book: string | undefined,
): string | undefined {
  if (!nearest || !book || nearest === book) return nearest ?? book;
  const isMislabelled = isInLatinLetters(nearest) && !isInLatinLetters(book) && !/\p{sc=Latin}/u.test(text);
  return isMislabelled ? book : nearest;
}
