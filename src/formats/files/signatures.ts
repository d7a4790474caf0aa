/** What a file really is, whatever its name says, and the faults that pictures and sounds share. */

export interface Fault {
  /** Completes "This file is …". */
  cause: string;
  cure: string;
}

const SIGNATURES = {
  'a PNG picture': /^\x89PNG/,
  'a JPEG picture': /^\xff\xd8\xff/,
  'a GIF picture': /^GIF8/,
  'a BMP picture': /^BM.{4}\0\0/s,
  'a WebP picture': /^RIFF.{4}WEBP/s,
  'an AVIF picture': /^.{4}ftyp(.{4}){0,6}avi[fs]/s,
  'a HEIC photo': /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s,
  'a TIFF picture': /^(II[*+]\0|MM\0[*+])/,
  'a Photoshop file': /^8BPS/,
  'a PDF document': /^%PDF/,
  'a compressed file': /^(PK|.\x8b)/s,
  'a WAV sound': /^(RIFF|RF64).{4}WAVE/s,
  'an MP4 sound or video': /^.{4}(ftyp|moov|mdat|wide)/s,
  'an Ogg sound': /^OggS/,
  'a FLAC sound': /^fLaC/,
  'a WebM sound or video': /^.E\xdf\xa3/s,
  'an AMR sound': /^#!AMR/,
  'a WMA sound': /^0&\xb2u/,
  'an AIFF sound': /^FORM.{4}AIF/s,
  'a CAF sound': /^caff/,
  'a MIDI tune': /^MThd/,
  'a Git LFS pointer': /^version https:\/\/git-lfs/,
  'a web page': /^(\xef\xbb\xbf)?\s*[<{]/,
};
export type Format = keyof typeof SIGNATURES;

export const EMPTY: Fault = { cause: 'empty', cure: 'Copy it again from the original.' };
export const CUT_SHORT: Fault = { cause: 'cut short', cure: 'Copy or download it again.' };
const DAMAGED: Fault = {
  cause: 'damaged, or not the kind that its name says',
  cure: 'Open the original, and save it again.',
};

/** Bytes as text, one character for each. */
export function textAt(bytes: Uint8Array, at: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

/** Where two or more bytes, given as text, next occur, or -1. */
export function indexOfText(bytes: Uint8Array, text: string, from = 0): number {
  const first = text.charCodeAt(0);
  const matches = (at: number): boolean =>
    bytes[at + 1] === text.charCodeAt(1) && textAt(bytes, at, text.length) === text;
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !matches(at)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** An unsigned number. Bytes past the end count as 0. */
export function numberAt(bytes: Uint8Array, at: number, length: number, order: 'big' | 'little'): number {
  const digits = Array.from({ length }, (_, index) => bytes[at + index] ?? 0);
  return (order === 'big' ? digits : digits.reverse()).reduce((sum, digit) => sum * 256 + digit, 0);
}

export function formatOf(bytes: Uint8Array): Format | undefined {
  const start = textAt(bytes, 0, 256);
  return (Object.keys(SIGNATURES) as Format[]).find((format) => SIGNATURES[format].test(start));
}

/** For a file that is in no format that it could be used in. `cure` is for one that is merely in another. */
export function wrongFormat(bytes: Uint8Array, cure: string): Fault {
  const format = formatOf(bytes);
  if (format === 'a web page')
    return { cause: 'a web page, saved in place of the real file', cure: 'Download the file itself again.' };
  if (format === 'a Git LFS pointer') return { cause: format, cure: 'Run "git lfs pull" to get the real file.' };
  if (format) return { cause: `really ${format}, whatever its name says`, cure };
  return bytes.length === 0 ? EMPTY : DAMAGED;
}

/** A fault and its cure, as a clause of a log line. */
export function explain(fault: Fault | undefined): string | undefined {
  return fault && `it is ${fault.cause}; ${fault.cure.charAt(0).toLowerCase()}${fault.cure.slice(1, -1)}`;
}
