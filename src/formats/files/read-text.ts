import type { Problems } from '../problems.ts';
import type { ContentFile } from './content.ts';
import { decodeMostlyUtf8, decodeUnicode, plainText } from './text.ts';

/** Reads a text that someone saved, in whatever encoding, and says where it may have been misread. */

export interface Doubt {
  /** Where in the text. */
  offset: number;
  /** Ends with the cure. */
  message: string;
  /** The file's encoding was guessed, and the offset is only that of the first word outside ASCII. */
  isWholeFile?: boolean;
}

export interface ReadText {
  text: string;
  doubts: Doubt[];
}

const HOW_TO_SAVE = {
  csv: 'save the file with Save As, as “CSV UTF-8” or as .xlsx',
  text: 'save the file with Save As, choosing the encoding UTF-8',
};
// The mark for a letter that could not be read, or UTF-8 that was taken for Windows-1252.
const GARBLED = /\ufffd|Ã[\u00a1-\u00aa\u00ac-\u00ba\u00bc]|â€[™œ˜“”¦]/;
// ISO-2022-JP is all ASCII, so it passes for UTF-8.
const JIS_ESCAPE = '\x1b$B';
const UTF8_BOM = '239,187,191';
const WORDS_SHOWN = 3;

/** The word, or in a writing system with no spaces the few characters, around an offset. */
function wordAt(text: string, offset: number): string {
  const before = /[^\s,;"|/]*$/.exec(text.slice(Math.max(0, offset - 15), offset))?.[0];
  return `${before}${/^.[^\s,;"|/]*/s.exec(text.slice(offset, offset + 15))?.[0]}`;
}

/** The first few words outside ASCII, in quotation marks. They show a reader whether a guessed encoding is right. */
export function sampleWords(text: string): string {
  const words: string[] = [];
  for (const { index } of text.matchAll(/\P{ASCII}[^\s,;"|/]{0,30}/gu))
    if (words.push(`"${wordAt(text, index)}"`) === WORDS_SHOWN) break;
  return [...new Set(words)].join(', ');
}

/** The first garbled word in a text, if there is one. */
export function findGarbled(text: string): Doubt | undefined {
  const offset = text.search(GARBLED);
  if (offset < 0) return undefined;
  const message = `"${wordAt(text, offset)}" looks garbled, as when UTF-8 and another encoding are mixed. Type it again, and any others like it.`;
  return { offset, message };
}

async function decodeByGuess(bytes: Uint8Array): Promise<{ encoding: string; text: string }> {
  // Some programs put UTF-8's BOM before text in a code page.
  const body = bytes.subarray(bytes.subarray(0, 3).join() === UTF8_BOM ? 3 : 0);
  const { name, decode } = (await import('./code-pages.ts')).guessCodePage(body, 'text');
  return { encoding: name, text: plainText(decode(body)) };
}

/** A file that is not valid Unicode always has a doubt, as the guess at its encoding may be wrong. */
export async function readText(bytes: Uint8Array, kind: keyof typeof HOW_TO_SAVE = 'text'): Promise<ReadText> {
  const unicode = decodeUnicode(bytes) ?? decodeMostlyUtf8(bytes);
  if (unicode !== undefined) {
    const text = plainText(unicode.includes(JIS_ESCAPE) ? new TextDecoder('iso-2022-jp').decode(bytes) : unicode);
    const garbled = findGarbled(text);
    return { text, doubts: garbled ? [garbled] : [] };
  }
  const { encoding, text } = await decodeByGuess(bytes);
  const message = `This file is not UTF-8, so it is read in the encoding ${encoding}, which gives ${sampleWords(text)}. If that is wrong, ${HOW_TO_SAVE[kind]}.`;
  return { text, doubts: [{ offset: Math.max(0, text.search(/\P{ASCII}/u)), message, isWholeFile: true }] };
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line += 1;
  return line;
}

/** A script, a list or a JSON file. Each doubt is a warning at its line. */
export async function readTextFile(file: Pick<ContentFile, 'path' | 'read'>, problems: Problems): Promise<string> {
  const { text, doubts } = await readText(await file.read());
  for (const { offset, message } of doubts) problems.warn({ file: file.path, line: lineAt(text, offset) }, message);
  return text;
}
