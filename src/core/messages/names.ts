import { remembering } from '../util/remember.ts';

/** How the names of pictures and sounds are compared: any case, slash or Unicode form, extension or none. */

export const PICTURE_EXTENSIONS = 'a?png|jpe?g|jpe|jfif|pjpeg|pjp|webp|svg|gif|bmp|avif|hei[cf]|hif';
export const SOUND_EXTENSIONS = 'wav|mp3|ogg|m4a';

const MEDIA_EXTENSION = new RegExp(`(\\s*\\.(${PICTURE_EXTENSIONS}|${SOUND_EXTENSIONS}))+\\s*$`, 'i');

const lastPart = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** `answers/lisa_sad.png` is `lisa_sad`. */
export const stemOf = remembering((path) => lastPart(path).replace(MEDIA_EXTENSION, '').trim());

// Programs know an object by its name, so this list stays as it was in the first release.
const UNNAMED_EXTENSION = /(\s*\.(png|jpe?g|webp|svg|wav|mp3|ogg|m4a))+\s*$/i;

/** What the stage calls the object that a path loads: `toys/a.png` is `a`, and `toys/a.gif` is `a.gif`. */
export const objectNameOf = remembering((path) => lastPart(path).replace(UNNAMED_EXTENSION, '').trim());

// Nearly all are like this, and a start goes through a thousand of them several times.
const TIDY_PATH = /^[\w-]+(?:[./][\w-]+)*$/;

export function pathKey(path: string): string {
  if (TIDY_PATH.test(path)) return path.toLowerCase();
  const parts = path.trim().normalize('NFC').toLowerCase().split(/[/\\]/);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

export const mediaKey = (path: string): string => pathKey(path).replace(MEDIA_EXTENSION, '');
