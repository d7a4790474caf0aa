import { quote } from '../../../core/util/errors.ts';
import { decodeWestern, plainText } from '../text.ts';
import { type Doubt, type ReadText, type TextKind, wordAt } from './doubts.ts';
import { describeGuess, guessEncoding } from './guess.ts';
import { type MendedText, mendUtf8 } from './stray-bytes.ts';

/** Text that is not valid Unicode: UTF-8 with stray bytes, or an older code page. */

const HOW_TO_SAVE: Record<TextKind, string> = {
  csv: 'save the file with Save As, as “CSV UTF-8” or as .xlsx',
  text: 'save the file with Save As, choosing the encoding UTF-8',
};
/** Other encodings make valid UTF-8 by chance, but never this much more often than not. */
const SOUND_PER_STRAY = 4;

function withStrays({ text, strays, offsets }: MendedText, kind: TextKind): ReadText {
  const plain = plainText(text);
  const doubts = offsets.map((raw, index): Doubt => {
    const more =
      index === offsets.length - 1 && strays > offsets.length ? ` So are ${strays - offsets.length} more below.` : '';
    return {
      offset: plainText(text.slice(0, raw)).length,
      message: `A character here is not UTF-8, as the rest of the file is, and is read as in ${quote(wordAt(text, raw))}.${more} Type it again, and ${HOW_TO_SAVE[kind]}.`,
      isWholeFile: more !== '',
    };
  });
  return { text: plain, doubts };
}

export function readLegacyText(bytes: Uint8Array, kind: TextKind): ReadText {
  const mended = mendUtf8(bytes);
  const hasBom = mended.text.startsWith('\ufeff');
  // Some programs put UTF-8's mark before text that is all in a code page.
  const isMostlyUtf8 = mended.soundCharacters - Number(hasBom) >= mended.strays * SOUND_PER_STRAY;
  const body = bytes.subarray(hasBom ? 3 : 0);
  const guess = isMostlyUtf8 ? undefined : guessEncoding(body, 'text');
  const isWestern = guess?.page?.decode === decodeWestern;
  if (!guess?.page || (hasBom && (guess.doubt || isWestern))) return withStrays(mended, kind);
  const text = plainText(guess.page.decode(body));
  const unread = text.indexOf('\ufffd');
  const doubt = guess.doubt ?? (unread < 0 ? undefined : { word: wordAt(text, unread) });
  if (!doubt) return { text, doubts: [] };
  const message = `This file is not UTF-8, so it ${describeGuess(guess.page, doubt)} To be sure, ${HOW_TO_SAVE[kind]}.`;
  const isSlight = isWestern && doubt.otherwise !== undefined;
  return { text, doubts: [{ offset: Math.max(0, text.indexOf(doubt.word)), message, isSlight, isWholeFile: true }] };
}
