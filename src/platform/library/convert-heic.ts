import { withTimeout } from '../../core/util/timeout.ts';
import type { Incoming } from '../../formats/files/archive.ts';
import { HEIC_FILE, shownPictures } from '../../formats/files/content.ts';
import { formatOf } from '../../formats/files/signatures.ts';

/** Turns HEIC photos into JPEGs as they are imported, in a browser that can decode them, so that any other can show them. */

const TIMEOUT_MS = 30_000;
// The largest canvas that an iPad allows, and the largest texture that the stage makes.
const LONGEST_SIDE = 4096;
const QUALITY = 0.9;

async function redrawn(url: string): Promise<Blob | null> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
  const [width, height] = [Math.round(image.naturalWidth * scale), Math.round(image.naturalHeight * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) return null;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/jpeg', QUALITY));
  // Safari frees a canvas late, and soon refuses to make more.
  canvas.width = 0;
  return jpeg;
}

async function jpegOf(bytes: Uint8Array): Promise<Blob | null> {
  const url = URL.createObjectURL(new Blob([bytes as BlobPart]));
  const jpeg = await withTimeout(redrawn(url), TIMEOUT_MS).catch(() => null);
  URL.revokeObjectURL(url);
  return jpeg;
}

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** Reads a picture, and converts it if it is a HEIC photo that was only renamed to .jpg. */
async function readAsNamed(file: Incoming): Promise<Uint8Array> {
  const bytes = await file.read();
  const jpeg = formatOf(bytes) === 'a HEIC photo' ? await jpegOf(bytes) : null;
  return jpeg ? bytesOf(jpeg) : bytes;
}

/** A photo that cannot be decoded stays as it is, and the check names it. */
export async function convertHeic(
  given: Incoming[],
  progress: (done: number, total: number) => void,
): Promise<{ files: Incoming[]; converted: number }> {
  const pictures = new Set(shownPictures(given));
  const files: Incoming[] = [];
  let converted = 0;
  for (const file of given) {
    const isHeic = pictures.has(file) && HEIC_FILE.test(file.path);
    if (isHeic) progress(files.length, given.length);
    const jpeg = isHeic ? await jpegOf(await file.read()) : null;
    if (jpeg) {
      files.push({ ...file, path: file.path.replace(HEIC_FILE, '.jpg'), size: jpeg.size, read: () => bytesOf(jpeg) });
      converted += 1;
    } else files.push(pictures.has(file) && !isHeic ? { ...file, read: () => readAsNamed(file) } : file);
  }
  return { files, converted };
}
