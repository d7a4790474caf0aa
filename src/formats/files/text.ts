import { utf16Order } from '../../core/util/utf16-order.ts';

// Node 20's TextDecoder reads this range of Windows-1252 as Latin-1 control codes.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

// BOMs, the NULs that fill out a field, and the end-of-file mark of DOS.
const PADDING = /[\ufeff\0\cZ]/;

/** Undefined when the bytes are not valid UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined when the bytes are neither UTF-16 nor valid UTF-8. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Order(bytes);
  return utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUtf8(bytes);
}

/** UTF-8 with a few stray bytes, each read as U+FFFD, so that they do not garble every other letter. Otherwise undefined. */
export function decodeMostlyUtf8(bytes: Uint8Array): string | undefined {
  // A BOM counts in favour of UTF-8.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const unusual = text.replace(/\p{ASCII}+/gu, '');
  return unusual.replaceAll('\ufffd', '').length * 2 > unusual.length ? plainText(text) : undefined;
}

function decodeWestern(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes).map((byte) =>
    byte >> 5 === 4 ? WINDOWS_1252_HIGH.charCodeAt(byte - 0x80) : byte,
  );
  return new TextDecoder('utf-16le').decode(units);
}

/** With no padding, one kind of line ending and one form of accents. */
export function plainText(text: string): string {
  // Replacing millions of line ends at once would take far more memory than the text.
  const pieces = text.match(/.{1,65536}(?:\r{0,9}\n)?/gs) ?? [];
  const plain = pieces.map((piece) =>
    piece
      .split(PADDING)
      .join('')
      .split(/\r{1,9}\n|\r/)
      .join('\n'),
  );
  return plain.join('').normalize('NFC');
}

/** Text in UTF-8, UTF-16 or Windows-1252, with any BOM and line ending. `readText` knows the other code pages too. */
export function decodeText(bytes: Uint8Array): string {
  return plainText(decodeUnicode(bytes) ?? decodeWestern(bytes));
}

/** The lines that say something, numbered from 1, without blank lines and `#` comments. */
export function meaningfulLines(text: string): { number: number; text: string }[] {
  return text
    .split('\n')
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text !== '' && !line.text.startsWith('#'));
}
