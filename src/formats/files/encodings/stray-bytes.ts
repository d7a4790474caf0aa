import { decodeWestern } from '../text.ts';

const STRAYS_LOCATED = 10;

export interface MendedText {
  text: string;
  /** How many bytes were not UTF-8, and how many characters outside ASCII were. */
  strays: number;
  soundCharacters: number;
  /** Where the first few strays are in `text`. */
  offsets: number[];
}

/** The length of the UTF-8 character that starts here, or 0 if none does. */
function lengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = 2 + Number(lead >= 0xe0) + Number(lead >= 0xf0);
  for (let next = 1; next < length; next += 1) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  const start = lead * 256 + (bytes[at + 1] as number);
  const isForbidden =
    (lead === 0xe0 && start < 0xe0a0) || (lead === 0xed && start > 0xed9f) || (lead === 0xf0 && start < 0xf090);
  return isForbidden || start > 0xf48f ? 0 : length;
}

/** Reads UTF-8, and each byte that is not as Windows-1252, which is what a pasted word most often is. */
export function mendUtf8(bytes: Uint8Array): MendedText {
  const western = decodeWestern(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const units = new Uint16Array(bytes.length);
  const offsets: number[] = [];
  let [end, strays, soundCharacters] = [0, 0, 0];
  for (let at = 0; at < bytes.length; ) {
    const length = lengthAt(bytes, at);
    let code = bytes[at++] as number;
    if (length === 0) {
      if (strays++ < STRAYS_LOCATED) offsets.push(end);
      code = western.charCodeAt(code);
    } else if (length > 1) {
      soundCharacters += 1;
      code &= 0x7f >> length;
      for (let next = 1; next < length; next += 1) code = (code << 6) | ((bytes[at++] as number) & 0x3f);
    }
    if (code > 0xffff) units[end++] = 0xd7c0 + (code >> 10);
    units[end++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  const text = new TextDecoder('utf-16le', { ignoreBOM: true }).decode(units.subarray(0, end));
  return { text, strays, soundCharacters, offsets };
}
