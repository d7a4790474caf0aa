import { messageOf } from '../../../core/util/errors.ts';
import { decodePicture, rasterise } from '../../../platform/view/picture.ts';
import { versionOf } from '../editor/build-story.ts';

/** From a file or the camera to a square JPEG. Drawing it anew also leaves out where and when it was taken. */

const MOST_BYTES = 50e6;
const MOST_PIXELS = 120e6;
/** Enough to crop a half of, and far less than an iPad's largest canvas. */
const WORKING_SIDE = 2400;
const PHOTO_SIDE = 1200;
export const MOST_ZOOM = 4;
const QUALITY = 0.88;

export type Photo = HTMLCanvasElement;

/** The square that is kept. `centre` is in shares of the photo. */
export interface Crop {
  zoom: number;
  centre: readonly [x: number, y: number];
}

/** The browser turns it upright by its own note of how the camera was held. */
export async function readPhoto(file: File): Promise<Photo> {
  if (file.size > MOST_BYTES)
    throw new Error(`${file.name} is past the limit of 50 MB for a photo. Choose a smaller copy of it.`);
  try {
    const picture = await decodePicture(file.name, new Uint8Array(await file.arrayBuffer()), false);
    const { width, height } = picture.size;
    if (width * height > MOST_PIXELS)
      throw new Error('it is past the limit of 120 megapixels. Choose a smaller copy of it');
    return rasterise(picture, Math.min(picture.finestScale, WORKING_SIDE / Math.max(width, height))).canvas;
  } catch (error) {
    throw new Error(`${file.name} cannot be used: ${messageOf(error).replace(/\.$/, '')}.`);
  }
}

export function canvasOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The browser has no memory left for pictures. Save, and reload the page.');
  return context;
}

export function photoOfVideo(video: HTMLVideoElement): Photo {
  const context = canvasOf(video.videoWidth, video.videoHeight);
  context.drawImage(video, 0, 0);
  return context.canvas;
}

/** A quarter turn to the right. */
export function turnedPhoto(photo: Photo): Photo {
  const context = canvasOf(photo.height, photo.width);
  context.setTransform(0, 1, -1, 0, photo.height, 0);
  context.drawImage(photo, 0, 0);
  return context.canvas;
}

export const sideOf = ({ width, height }: Photo, { zoom }: Crop): number => Math.min(width, height) / zoom;

/** Moved by pixels of the photo, and kept inside it. */
export function movedCrop(photo: Photo, crop: Crop, [across, down]: readonly [number, number] = [0, 0]): Crop {
  const within = (centre: number, by: number, length: number): number => {
    const half = sideOf(photo, crop) / length / 2;
    return Math.min(1 - half, Math.max(half, centre + by / length));
  };
  return { ...crop, centre: [within(crop.centre[0], across, photo.width), within(crop.centre[1], down, photo.height)] };
}

export function paintCrop(context: CanvasRenderingContext2D, photo: Photo, crop: Crop): void {
  const [side, { width }] = [sideOf(photo, crop), context.canvas];
  // A JPEG has no see-through parts.
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, width);
  context.drawImage(
    photo,
    crop.centre[0] * photo.width - side / 2,
    crop.centre[1] * photo.height - side / 2,
    side,
    side,
    0,
    0,
    width,
    width,
  );
}

export async function encode(canvas: HTMLCanvasElement, type: 'image/jpeg' | 'image/png'): Promise<Uint8Array> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, QUALITY));
  if (!blob) throw new Error('The browser has no memory left for pictures. Save, and reload the page.');
  return new Uint8Array(await blob.arrayBuffer());
}

export async function finishPhoto(photo: Photo, crop: Crop): Promise<{ name: string; bytes: Uint8Array }> {
  const side = Math.max(PHOTO_SIDE / 2, Math.min(PHOTO_SIDE, Math.round(sideOf(photo, crop))));
  const context = canvasOf(side, side);
  context.imageSmoothingQuality = 'high';
  paintCrop(context, photo, crop);
  const bytes = await encode(context.canvas, 'image/jpeg');
  return { name: `photo-${versionOf(bytes)}.jpg`, bytes };
}
