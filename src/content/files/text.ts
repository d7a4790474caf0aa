// Node 20's TextDecoder reads this range of Windows-1252 as Latin-1 control codes.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return 'utf-16le';
  return zerosAt(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\u0080-\u009f]/g, (code) => WINDOWS_1252_HIGH.charAt(code.charCodeAt(0) - 0x80));
  }
}

/** A text file however it was saved: UTF-8, UTF-16 or Windows-1252, with any BOM and line ending. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes)
    .replaceAll('\ufeff', '')
    .replace(/\r+\n|\r/g, '\n')
    .normalize('NFC');
}

/**
 * Whether a cell of a file looks like another code page read as Windows-1252. A file does not say which it is in, but
 * no Western word has four accented letters in a row, or one of these signs against a letter.
 */
export function misreadTest(bytes: Uint8Array): (cell: string) => boolean {
  const isUnicode = utf16Order(bytes) !== undefined || !new TextDecoder().decode(bytes).includes('\ufffd');
  return (cell) => !isUnicode && /[\u00c0-\u00ff]{4}|[¢-©¬¯±³¶¸¹¼-¾]\p{L}|\p{L}[¡-¨¬¯±¶¸¹¼-¿]/u.test(cell);
}

/** The lines that say something, numbered from 1, without blank lines and `#` comments. */
export function meaningfulLines(text: string): { number: number; text: string }[] {
  return text
    .split('\n')
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text !== '' && !line.text.startsWith('#'));
}
