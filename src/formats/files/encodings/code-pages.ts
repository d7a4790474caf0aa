import { decodeWestern } from '../text.ts';
import type { Region } from './alphabets.ts';
import { decodeKorean } from './two-byte.ts';
import { UPPER_HALVES } from './upper-halves.ts';

/** The encodings that came before Unicode. A byte that one does not define is read as U+FFFD. */

export interface CodePage {
  /** As a message gives it. */
  name: string;
  region: Region;
  /** How seldom it is met in a text file, and in a zip's names, in bits. */
  rarity: { text: number; names: number };
  decode(bytes: Uint8Array): string;
}

function decodeByTable(upperHalf: string, bytes: Uint8Array): string {
  const units = new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
  return new TextDecoder('utf-16le').decode(units);
}

function decoderFor(label: string): CodePage['decode'] {
  if (label === 'windows-1252') return decodeWestern;
  if (label === 'euc-kr') return decodeKorean;
  const upperHalf = UPPER_HALVES[label];
  return (bytes) => (upperHalf ? decodeByTable(upperHalf, bytes) : new TextDecoder(label).decode(bytes));
}

// Windows saves text in its own code pages, but still names a zip's files in those of DOS.
const LISTED: [label: string, name: string, region: Region, text: number, names: number][] = [
  ['windows-1252', 'Western European (Windows-1252)', 'western', 0, 3],
  ['macintosh', 'Western European (Mac Roman)', 'western', 3, 7],
  ['cp850', 'Western European (DOS 850)', 'western', 4, 0],
  ['cp437', 'American (DOS 437)', 'western', 5, 1],
  ['cp860', 'Portuguese (DOS 860)', 'western', 11, 9],
  ['cp865', 'Nordic (DOS 865)', 'western', 11, 9],
  ['iso-8859-15', 'Western European (ISO 8859-15)', 'western', 7, 10],
  ['windows-1250', 'Central European (Windows-1250)', 'central', 3, 6],
  ['iso-8859-2', 'Central European (ISO 8859-2)', 'central', 6, 9],
  ['cp852', 'Central European (DOS 852)', 'central', 7, 2],
  ['macCentral', 'Central European (Mac)', 'central', 8, 12],
  ['windows-1254', 'Turkish (Windows-1254)', 'turkish', 4, 7],
  ['cp857', 'Turkish (DOS 857)', 'turkish', 8, 3],
  ['macTurkish', 'Turkish (Mac)', 'turkish', 10, 13],
  ['windows-1257', 'Baltic (Windows-1257)', 'baltic', 6, 9],
  ['iso-8859-13', 'Baltic (ISO 8859-13)', 'baltic', 10, 12],
  ['cp775', 'Baltic (DOS 775)', 'baltic', 10, 5],
  ['windows-1258', 'Vietnamese (Windows-1258)', 'vietnamese', 6, 6],
  ['windows-1251', 'Cyrillic (Windows-1251)', 'cyrillic', 2, 5],
  ['ibm866', 'Cyrillic (DOS 866)', 'cyrillic', 6, 1],
  ['koi8-r', 'Cyrillic (KOI8-R)', 'cyrillic', 6, 9],
  ['koi8-u', 'Cyrillic (KOI8-U)', 'cyrillic', 8, 11],
  ['x-mac-cyrillic', 'Cyrillic (Mac)', 'cyrillic', 8, 12],
  ['iso-8859-5', 'Cyrillic (ISO 8859-5)', 'cyrillic', 9, 12],
  ['cp855', 'Cyrillic (DOS 855)', 'cyrillic', 11, 8],
  ['windows-1253', 'Greek (Windows-1253)', 'greek', 4, 7],
  ['iso-8859-7', 'Greek (ISO 8859-7)', 'greek', 7, 10],
  ['cp737', 'Greek (DOS 737)', 'greek', 8, 3],
  ['macGreek', 'Greek (Mac)', 'greek', 10, 13],
  ['windows-1255', 'Hebrew (Windows-1255)', 'hebrew', 4, 7],
  ['cp862', 'Hebrew (DOS 862)', 'hebrew', 9, 3],
  ['windows-1256', 'Arabic (Windows-1256)', 'arabic', 3, 6],
  ['iso-8859-6', 'Arabic (ISO 8859-6)', 'arabic', 9, 12],
  ['cp720', 'Arabic (DOS 720)', 'arabic', 9, 3],
  ['windows-874', 'Thai (Windows-874, TIS-620)', 'thai', 4, 3],
  ['shift_jis', 'Japanese (Shift-JIS)', 'japanese', 2, 1],
  ['euc-jp', 'Japanese (EUC-JP)', 'japanese', 7, 8],
  ['gb18030', 'Simplified Chinese (GBK)', 'chinese', 2, 1],
  ['big5', 'Traditional Chinese (Big5)', 'chinese', 3, 2],
  ['euc-kr', 'Korean (EUC-KR, Windows-949)', 'korean', 3, 2],
];

export const CODE_PAGES: CodePage[] = LISTED.map(([label, name, region, text, names]) => ({
  name,
  region,
  rarity: { text, names },
  decode: decoderFor(label),
}));
