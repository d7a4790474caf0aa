import type { Problems } from '../problems.ts';
import type { ContentFile } from './content.ts';
import { type ReadText, type TextKind, wordAt } from './encodings/doubts.ts';
import { decodeUnicode, plainText } from './text.ts';

/** Reads a text that someone saved, in whatever encoding, and says where it may have been misread. */

// What an earlier program left when it misread the text: its mark for a lost letter, or UTF-8 taken for Windows-1252.
const GARBLED = /\ufffd|Ã[\u00a1-\u00aa\u00ac-\u00ba\u00bc]|â€[™œ˜“”¦]/;
// Japanese mail's encoding is all ASCII, so it passes for UTF-8.
const JIS_ESCAPE = '\x1b$B';

export async function readText(bytes: Uint8Array, kind: TextKind = 'text'): Promise<ReadText> {
  const unicode = decodeUnicode(bytes);
  if (unicode === undefined) return (await import('./encodings/legacy-text.ts')).readLegacyText(bytes, kind);
  const text = plainText(unicode.includes(JIS_ESCAPE) ? new TextDecoder('iso-2022-jp').decode(bytes) : unicode);
  const offset = text.search(GARBLED);
  if (offset < 0) return { text, doubts: [] };
  const message = `"${wordAt(text, offset)}" looks garbled by a program that opened this file in the wrong encoding. Type it again, and any others like it.`;
  return { text, doubts: [{ offset, message }] };
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line += 1;
  return line;
}

export function warnOfDoubts(file: string, { text, doubts }: ReadText, problems: Problems): void {
  for (const { offset, message } of doubts) problems.warn({ file, line: lineAt(text, offset) }, message);
}

/** A script, a list or a JSON file. Each doubt is a warning at its line. */
export async function readTextFile(file: Pick<ContentFile, 'path' | 'read'>, problems: Problems): Promise<string> {
  const read = await readText(await file.read());
  warnOfDoubts(file.path, read, problems);
  return read.text;
}
