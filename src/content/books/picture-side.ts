import { formatOf, numberAt } from '../files/signatures.ts';
import { decodeText } from '../files/text.ts';
import { attribute, findAll, parseMarkup } from './markup.ts';
import { pixelsOf } from './styles.ts';

const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];
const SVG_HEAD_BYTES = 4000;

function jpegSides(bytes: Uint8Array): number[] {
  for (let at = 2; bytes[at] === 0xff; at += 2 + numberAt(bytes, at + 2, 2, 'big'))
    if (JPEG_FRAMES.includes(bytes[at + 1] ?? 0)) return [5, 7].map((offset) => numberAt(bytes, at + offset, 2, 'big'));
  return [];
}

function sidesOf(bytes: Uint8Array): number[] {
  const format = formatOf(bytes);
  if (format === 'a PNG picture') return [16, 20].map((at) => numberAt(bytes, at, 4, 'big'));
  if (format === 'a GIF picture') return [6, 8].map((at) => numberAt(bytes, at, 2, 'little'));
  if (format === 'a JPEG picture') return jpegSides(bytes);
  const [svg] = findAll(parseMarkup(decodeText(bytes.subarray(0, SVG_HEAD_BYTES))), ['svg']);
  return ['width', 'height'].flatMap((name) => pixelsOf(attribute(svg, name)) ?? []);
}

/** A picture's longer side in pixels. It is read from the header, so that every device, and Node, makes the same pages. */
export function longerSide(bytes: Uint8Array): number | undefined {
  return Math.max(0, ...sidesOf(bytes)) || undefined;
}
