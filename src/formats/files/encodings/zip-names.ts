import { decodeUtf8 } from '../text.ts';
import { REGIONS } from './alphabets.ts';
import type { CodePage } from './code-pages.ts';
import { describeGuess, guessEncoding } from './guess.ts';
import { surprise } from './plausibility.ts';

/** A zip's entry whose name is not ASCII, and not marked as Unicode. */
export interface Unmarked {
  entry: { name: string; doubt?: string };
  bytes: Uint8Array;
}

const CURE = 'zip the folder again with UTF-8 names, or import the folder itself';
const NEWLINE = 10;
/** In bits. A short name in a code page is now and then valid UTF-8 too, but more often than two programs fill one zip. */
const MIXED_ZIP = 14;

function nameIn(page: CodePage, bytes: Uint8Array): string {
  const [name, unicode] = [page.decode(bytes), decodeUtf8(bytes)];
  if (unicode === undefined) return name;
  return surprise(` ${unicode} `, REGIONS) + MIXED_ZIP < surprise(` ${name} `, [page.region]) ? unicode : name;
}

/** Names the entries of a zip that has names in a code page. `knownText` is that of its stories and scripts. */
export function decodeNames(unmarked: readonly Unmarked[], knownText?: string): void {
  const legacy = unmarked.filter(({ bytes }) => decodeUtf8(bytes) === undefined);
  const joined = new Uint8Array(legacy.reduce((sum, { bytes }) => sum + bytes.length + 1, 0)).fill(NEWLINE);
  let end = 0;
  for (const { bytes } of legacy) {
    joined.set(bytes, end);
    end += bytes.length + 1;
  }
  const guess = guessEncoding(joined, 'names', knownText);
  const page = guess.page as CodePage;
  for (const { entry, bytes } of unmarked) entry.name = nameIn(page, bytes);
  const unread = unmarked.find(({ entry }) => entry.name.includes('\ufffd'));
  if (unread)
    throw new Error(
      `The encoding of its file names cannot be worked out: as ${page.name}, one reads "${unread.entry.name}". Rename that file, ${CURE}.`,
    );
  const doubt =
    guess.doubt &&
    `The zip does not say how its file names are written, so it ${describeGuess(page, guess.doubt)} If the names are wrong, ${CURE}.`;
  for (const { entry } of doubt ? legacy : []) entry.doubt = doubt;
}
