import { wav } from './media.js';

/** The smallest pictures, and the headers of sounds, in the formats that people's programs save. */

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

function box(type, ...parts) {
  const whole = bytesOf('....', type, ...parts);
  whole.writeUInt32BE(whole.length);
  return whole;
}

/** One pixel. */
export const gifOf = (colour) =>
  bytesOf(
    'GIF89a',
    [1, 0, 1, 0, 0x80, 0, 0],
    colour,
    [0, 0, 0],
    ',',
    [0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0],
    ';',
  );

/** One pixel. */
export function bmpOf([red, green, blue]) {
  const bytes = bytesOf('BM', Buffer.alloc(52), [blue, green, red, 0]);
  for (const [at, value] of Object.entries({ 2: 58, 10: 54, 14: 40, 18: 1, 22: 1, 26: 0x18_0001 }))
    bytes.writeUInt32LE(value, Number(at));
  return bytes;
}

function segment(marker, ...parts) {
  const body = bytesOf(...parts);
  return bytesOf([0xff, marker, 0, body.length + 2], body);
}

const oneCode = (table) => segment(0xc4, [table, 1], Buffer.alloc(16));

/** One grey pixel. */
export const JPEG = bytesOf(
  [0xff, 0xd8],
  segment(0xdb, [0], Buffer.alloc(64, 1)),
  segment(0xc0, [8, 0, 1, 0, 1, 1, 1, 0x11, 0]),
  oneCode(0),
  oneCode(0x10),
  segment(0xda, [1, 1, 0, 0, 63, 0]),
  [0x3f, 0xff, 0xd9],
);

export const HEIC = bytesOf(box('ftyp', 'heic\0\0\0\0mif1heic'), box('meta'));
export const AVIF = bytesOf(box('ftyp', 'mif1\0\0\0\0mif1avif'), box('meta'));
export const TIFF = bytesOf('II*\0', Buffer.alloc(20));

/** A WAV that says it is in this encoding: 1 is PCM. */
export function wavIn(encoding) {
  const bytes = wav(0.1);
  bytes.writeUInt16LE(encoding, 20);
  return bytes;
}

export function m4aIn(codec) {
  const described = box('stsd', [0, 0, 0, 0, 0, 0, 0, 1], box(codec));
  return bytesOf(box('ftyp', 'M4A \0\0\0\0'), box('mdat', Buffer.alloc(100)), box('moov', box('trak', described)));
}

export const oggIn = (codec) => bytesOf('OggS', Buffer.alloc(22), [1, codec.length], codec);

/** With a tag, and with its length stated in its first frame. */
export function mp3() {
  const frames = bytesOf([0xff, 0xfb, 0x90, 0], Buffer.alloc(32), 'Info', [0, 0, 0, 3], Buffer.alloc(8000));
  frames.writeUInt32BE(frames.length, 48);
  return bytesOf('ID3', [4, 0, 0, 0, 0, 1, 0], Buffer.alloc(128), frames);
}
