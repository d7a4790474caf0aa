import type { Size } from '../../core/stage/geometry.ts';
import { TimedOut, withTimeout } from '../../core/util/timeout.ts';
import { decodeText } from '../../formats/files/text.ts';

/** Something that can be painted at any size. */
export interface Picture {
  /** In stage units at scale 100. */
  size: Size;
  /** Texture pixels a unit beyond which it gains no detail. */
  finestScale: number;
  paint(context: CanvasRenderingContext2D, width: number, height: number): void;
  /** Absent when it is opaque all over. */
  mask?: ImageData;
}

const DECODE_TIMEOUT_MS = 15_000;
const MASK_SIDE = 200;
const OPAQUE_FROM = 40;
const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

export function isOpaqueAt({ mask }: Picture, across: number, down: number): boolean {
  if (!mask) return true;
  const [x, y] = [
    Math.min(mask.width - 1, Math.floor(across * mask.width)),
    Math.min(mask.height - 1, Math.floor(down * mask.height)),
  ];
  return (mask.data[(y * mask.width + x) * 4 + 3] ?? 0) >= OPAQUE_FROM;
}

export function rasterise(picture: Picture, scale: number, willReadFrequently = false): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(picture.size.width * scale));
  canvas.height = Math.max(1, Math.round(picture.size.height * scale));
  const context = canvas.getContext('2d', { willReadFrequently });
  if (!context) throw new Error('the browser has no memory left for pictures');
  context.imageSmoothingQuality = 'high';
  picture.paint(context, canvas.width, canvas.height);
  return context;
}

function svgLength(text: string | null): number | undefined {
  const [, number, unit = ''] = /^\s*([\d.]+)\s*([a-z]*)\s*$/i.exec(text ?? '') ?? [];
  return Number(number) * (PIXELS_PER_UNIT[unit] ?? Number.NaN) || undefined;
}

/** Gives an SVG both a size and a viewBox, without which some browsers draw it black or blurred. */
async function decodeSvg(text: string): Promise<HTMLImageElement> {
  const parsed = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  const isWellFormed =
    parsed instanceof SVGSVGElement && !parsed.querySelector('parsererror') && !parsed.hasAttribute('viewbox');
  const svg = isWellFormed ? parsed : (await import('./loose-svg.ts')).parseLooseSvg(text);
  const [, , boxWidth, boxHeight] = (svg.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const aspect = boxWidth && boxHeight ? boxWidth / boxHeight : 1;
  const [givenWidth, givenHeight] = [svgLength(svg.getAttribute('width')), svgLength(svg.getAttribute('height'))];
  const width = givenWidth ?? (givenHeight ? givenHeight * aspect : boxWidth || 200);
  const height = givenHeight ?? width / aspect;
  svg.setAttribute('width', String(width));
  svg.setAttribute('height', String(height));
  if (!boxWidth) svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  const sized = new XMLSerializer().serializeToString(svg);
  // From a blob, an SVG with HTML in it, as diagram editors write, would bar the canvas from being read.
  if (svg.querySelector('foreignObject')) return decodeImage(`data:image/svg+xml,${encodeURIComponent(sized)}`);
  return decodeImage(new Blob([sized], { type: 'image/svg+xml' }));
}

/** An `<img>` runs no script of an SVG, and fetches nothing that it refers to. */
async function decodeImage(source: Blob | string): Promise<HTMLImageElement> {
  const image = new Image();
  const url = typeof source === 'string' ? source : URL.createObjectURL(source);
  try {
    const decoding = new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = () => reject(new Error('it is damaged, or in a format that this browser cannot show'));
      image.src = url;
    });
    await withTimeout(decoding, DECODE_TIMEOUT_MS, 'it took too long to decode');
    return image;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Throws the error again, with the cause and the cure where the file's headers give them. */
async function explainFailure(error: unknown, bytes: Uint8Array): Promise<never> {
  if (error instanceof TimedOut) throw error;
  const why = (await import('../../formats/files/picture-faults.ts').catch(() => undefined))?.explainPicture(bytes);
  throw why ? new Error(why) : error;
}

/** `takesTouches` is false for the stage's own furniture, which needs no mask. */
export async function decodePicture(path: string, bytes: Uint8Array, takesTouches: boolean): Promise<Picture> {
  // Downloads often have the wrong ending, so what the file starts with counts first.
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const isJpeg = start.startsWith('\xff\xd8');
  const isSvg =
    /^(\xef\xbb\xbf)?\s*</.test(start) || (/\.svg$/i.test(path) && !isJpeg && !/^(\x89PNG|RIFF|GIF8)/.test(start));
  const decoding = isSvg ? decodeSvg(decodeText(bytes)) : decodeImage(new Blob([bytes as BlobPart]));
  const image = await decoding.catch((error) => explainFailure(error, bytes));
  const size = { width: image.naturalWidth, height: image.naturalHeight };
  if (size.width * size.height === 0) throw new Error('it has no width or height');
  const picture: Picture = {
    size,
    finestScale: isSvg ? Number.POSITIVE_INFINITY : 1,
    paint: (context, width, height) => context.drawImage(image, 0, 0, width, height),
  };
  if (!takesTouches || isJpeg) return picture;
  const small = rasterise(picture, Math.min(1, MASK_SIDE / Math.max(size.width, size.height)), true);
  return { ...picture, mask: small.getImageData(0, 0, small.canvas.width, small.canvas.height) };
}
