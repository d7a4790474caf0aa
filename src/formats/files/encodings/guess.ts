import { quote } from '../../../core/util/errors.ts';
import { REGIONS } from './alphabets.ts';
import { CODE_PAGES, type CodePage } from './code-pages.ts';
import { surprise } from './plausibility.ts';
import { mendUtf8 } from './stray-bytes.ts';

/** Works out the encoding of bytes that are not valid Unicode, by reading their words in each one that we know. */

export interface Guess {
  /** Undefined for UTF-8 with stray bytes. */
  page: CodePage | undefined;
  /** Where the guess is doubtful: a word that may be misread, and its next likeliest reading if one comes close. */
  doubt?: { word: string; otherwise?: string };
}

const SAMPLE_BYTES = 4000;
const LONGEST_WORD = 200;
const SPACE = 0x20;
/** In bits: the lead that makes a guess sure, and the cost of a byte above which the best reading is still no text. */
const SURE_LEAD = 6;
const GIBBERISH = 11;
const STRAY_BYTES = { rarity: 6, each: 2 };
const KNOWN_WORD = 14;

/** These bytes are never part of a two-byte character. */
const endsWord = (byte: number): boolean => byte < 0x30 || (byte > 0x39 && byte < 0x40);

/** The words that are not ASCII, between spaces. Each comes once, as a name that is repeated proves no more. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample = [SPACE];
  const seen = new Set<string>();
  let [start, isAscii] = [0, true];
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at += 1) {
    const byte = bytes[at] ?? SPACE;
    if (byte > 127) isAscii = false;
    if (!endsWord(byte)) continue;
    if (!isAscii) {
      const word = bytes.subarray(start, Math.min(at, start + LONGEST_WORD));
      const key = String.fromCharCode(...word);
      if (!seen.has(key)) sample.push(...word, SPACE);
      seen.add(key);
    }
    [start, isAscii] = [at + 1, true];
  }
  return Uint8Array.from(sample);
}

function countKnown(words: string, known: string): number {
  const foreign =
    words
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  // One letter of a small alphabet would be found in any text.
  return [...new Set(foreign)].filter(
    (word) => /\P{ASCII}/u.test(word) && /..|[⺀-힣]/.test(word) && known.includes(word),
  ).length;
}

/** `knownText` is likely to have the same words, as a story has the names of its pictures. */
export function guessEncoding(bytes: Uint8Array, kind: keyof CodePage['rarity'], knownText = ''): Guess {
  const sample = sampleOf(bytes);
  const known = knownText.normalize('NFC').toLowerCase();
  const readings = CODE_PAGES.map((page): { page?: CodePage; words: string; cost: number } => {
    const words = page.decode(sample);
    const support = known === '' ? 0 : countKnown(words, known) * KNOWN_WORD;
    return { page, words, cost: page.rarity[kind] + surprise(words, [page.region]) - support };
  });
  const { text, strays, soundCharacters } = mendUtf8(sample);
  if (kind === 'text' && soundCharacters > 0)
    readings.push({ words: text, cost: STRAY_BYTES.rarity + strays * STRAY_BYTES.each + surprise(text, REGIONS) });
  readings.sort((a, b) => a.cost - b.cost);
  const best = readings[0] as (typeof readings)[number];
  const words = best.words.normalize('NFC').split(' ').slice(1);
  const rival = readings.find((reading) => reading.words !== best.words);
  if (rival && rival.cost - best.cost < SURE_LEAD) {
    const others = rival.words.normalize('NFC').split(' ').slice(1);
    const index = words.findIndex((word, at) => word !== others[at]);
    return { page: best.page, doubt: { word: words[index] ?? '', otherwise: others[index] } };
  }
  const highBytes = sample.filter((byte) => byte > 127).length;
  const asciiCost = surprise(String.fromCharCode(...sample.filter((byte) => byte < 128)).toLowerCase(), ['western']);
  const isGibberish = best.cost - asciiCost > GIBBERISH * highBytes + SURE_LEAD;
  return { page: best.page, ...(isGibberish && { doubt: { word: words[0] ?? '' } }) };
}

/** The end of a sentence that begins with what was read. */
export function describeGuess({ name }: CodePage, { word, otherwise }: NonNullable<Guess['doubt']>): string {
  const other = otherwise === undefined ? 'which may be wrong' : `which could also be ${quote(otherwise)}`;
  return `is read in the encoding ${name}. That gives ${quote(word)}, ${other}.`;
}
