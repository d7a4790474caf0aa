import { CUT_SHORT, explain, type Fault, formatOf, indexOfText, numberAt, wrongFormat } from './signatures.ts';
import { decodeText } from './text.ts';

/** Tells from a picture's headers why some tablet will not show it whole. */

export const SAVE_AS_PNG = 'Save it as PNG or JPEG.';

const HEIC: Fault = {
  cause: 'a HEIC photo, which only Safari can show',
  cure: 'Open it in Photos or Preview and export it as JPEG, or import it in Safari, which converts it.',
};
const LINKING_SVG: Fault = {
  cause: 'a drawing that takes a picture from another file, so that part is blank',
  cure: 'Embed the picture in it, or save it as PNG.',
};
const UNSIZED_SVG: Fault = {
  cause: 'a drawing with neither a size nor a viewBox, so only its top left corner may show',
  cure: 'Give it a viewBox, or save it as PNG.',
};
const START_OF_SCAN = 0xda;

/** A thumbnail in the headers has an end of its own, so the search starts after them. */
function hasJpegEnd(bytes: Uint8Array): boolean {
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN)
    at += bytes[at + 1] === 0xff ? 1 : 2 + numberAt(bytes, at + 2, 2, 'big');
  return indexOfText(bytes, '\xff\xd9', at) >= 0;
}

function svgFault(bytes: Uint8Array): Fault | undefined {
  const text = decodeText(bytes).replace(/<!--.*?(-->|$)/gs, '');
  const root = /<([\w:]+)[^<>]*>?/.exec(text);
  if (!root || !/(^|:)svg$/i.test(root[1] ?? '')) return wrongFormat(bytes, SAVE_AS_PNG);
  if (!root[0].endsWith('/>') && !/<\/(\w+:)?svg\s*>/i.test(text)) return CUT_SHORT;
  if (/<image\s[^<>]*href\s*=\s*["'](?!\s*data:|["'#])/.test(text)) return LINKING_SVG;
  const lengths = root[0].match(/\s(width|height)\s*=\s*["']?\s*[\d.]+\s*(p[xtc]|[mc]m|in)?["'\s/>]/gi) ?? [];
  return lengths.length === 2 || /\sviewBox\s*=/i.test(root[0]) ? undefined : UNSIZED_SVG;
}

/** Browsers go by what a file holds, so a JPEG that is named .png is no fault. */
export function pictureFault(bytes: Uint8Array): Fault | undefined {
  switch (formatOf(bytes)) {
    case 'a PNG picture':
      return indexOfText(bytes.subarray(-64), 'IEND') >= 0 || indexOfText(bytes, 'IEND') >= 0 ? undefined : CUT_SHORT;
    case 'a JPEG picture':
      return hasJpegEnd(bytes) ? undefined : CUT_SHORT;
    case 'a WebP picture':
      return numberAt(bytes, 4, 4, 'little') + 7 > bytes.length ? CUT_SHORT : undefined;
    case 'a GIF picture':
    case 'a BMP picture':
    case 'an AVIF picture':
      return undefined;
    case 'a HEIC photo':
      return HEIC;
    case 'a web page':
    case undefined:
      return svgFault(bytes);
    default:
      return wrongFormat(bytes, SAVE_AS_PNG);
  }
}

export const explainPicture = (bytes: Uint8Array): string | undefined => explain(pictureFault(bytes));
