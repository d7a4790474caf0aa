import { decode } from 'iconv-lite/web';
import { detect } from 'jschardet';

/** Guesses the encoding of bytes that are not Unicode. The detector is large, so import this module lazily. */

// A shorter list than the detector's own gives fewer wrong guesses. Windows names a zip's files in DOS code pages.
const ASIAN = 'cp874 cp932 gb18030 big5 cp949';
const DOS = 'cp437 cp720 cp737 cp775 cp850 cp852 cp857 cp862 cp866';
const WINDOWS = 'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258';
const ISO = 'iso-8859-2 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-9 iso-8859-13 iso-8859-15';
const OTHERS = 'euc-jp koi8-r koi8-u mac-roman mac-cyrillic mac-greek';
const CANDIDATES = {
  text: `${ASIAN} ${DOS} ${WINDOWS} ${ISO} ${OTHERS}`.split(' '),
  zipNames: `${ASIAN} ${DOS}`.split(' '),
};

export interface CodePage {
  name: string;
  /** A byte that the code page does not define is read as U+FFFD. */
  decode(bytes: Uint8Array): string;
}

export function guessCodePage(sample: Uint8Array, kind: keyof typeof CANDIDATES): CodePage {
  const name = detect(sample, { detectEncodings: CANDIDATES[kind] }).encoding ?? 'Windows-1252';
  return { name, decode: (bytes) => decode(bytes, name) };
}
