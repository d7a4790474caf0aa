import { mediaKey, pathKey } from '../../messages/names.ts';
import { naturalOrder } from '../../util/natural-order.ts';

export interface ContentFile {
  /** From the root of its content folder, with forward slashes. */
  path: string;
  /** Changes when the file does, and differs between folders. */
  version: string;
  /** In bytes, where that is known without reading it. */
  size?: number;
  /** A warning that its name may have been misread. */
  doubt?: string;
  read(): Promise<Uint8Array>;
}

/** The files of one content folder. */
export type Layer = readonly ContentFile[];

export const PICTURE_FILE = /\.(png|jpe?g|webp|svg)$/i;
export const SOUND_FILE = /\.(wav|mp3|ogg|m4a)$/i;

const PICTURE_FOLDERS = ['graphics/', 'graphics/base-images/', 'graphics/base-images/socialstories/', ''];
const BOOK_FOLDERS = [...PICTURE_FOLDERS, 'graphics/books/', 'stories/'];
const SOUND_FOLDERS = ['audio/', ''];
// No key of a path begins with a slash.
const ANYWHERE = '/';
const FULL_PATH = /^\s*([/\\~]|([a-z]|file):[/\\])/i;
const DEEPEST_TAIL = 16;

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** One layer's pictures or sounds, by path with and without the extension, and by file name alone. */
function indexMedia(layer: Layer, kind: RegExp): Map<string, ContentFile> {
  const files = layer.filter(({ path }) => kind.test(path));
  return new Map([
    ...files.map((file) => [ANYWHERE + mediaKey(fileNameOf(file.path)), file] as const),
    ...files.map((file) => [mediaKey(file.path), file] as const),
    ...files.map((file) => [pathKey(file.path), file] as const),
  ]);
}

function findMedia(indexes: Map<string, ContentFile>[], folders: string[], name: string): ContentFile | undefined {
  const keys = [pathKey(name), mediaKey(name)];
  // A story's pictures may be in a folder of any name.
  const storyPicture = /^(?:scenes|answers)\/([^/]+)$/.exec(mediaKey(name))?.[1];
  for (const index of indexes) {
    for (const folder of folders) {
      const file = index.get(folder + keys[0]) ?? index.get(folder + keys[1]);
      if (file) return file;
    }
    const elsewhere = storyPicture && index.get(ANYWHERE + storyPicture);
    if (elsewhere) return elsewhere;
  }
  return undefined;
}

const runTogether = (path: string): string => pathKey(path).replace(/[\s_-]/g, '');

function findBook(layers: readonly Layer[], name: string, keyOf: (path: string) => string): string[] | undefined {
  const key = keyOf(name);
  for (const layer of key === '' ? [] : layers) {
    const pictures = layer.map(({ path }) => path).filter((path) => PICTURE_FILE.test(path));
    const folders = pictures.map((path) => keyOf(folderOf(path)));
    const usual = BOOK_FOLDERS.map((parent) => folders.indexOf(keyOf(parent + name))).find((index) => index >= 0);
    const page = pictures[usual ?? folders.findIndex((folder) => folder.endsWith(`/${key}`))];
    if (page) return pictures.filter((path) => pathKey(folderOf(path)) === pathKey(folderOf(page))).sort(naturalOrder);
  }
  return undefined;
}

/** Finds files by name. A name is only ever looked up in the list of files, so it can reach nothing else. */
export class Content {
  /** The user's folders first, and the bundled content last. */
  readonly layers: readonly Layer[];
  /** Where files can come at any moment: looks at them again, after which there may be a newer Content. Never slow. */
  readonly lookAgain: (() => Promise<void>) | undefined;
  readonly #pictures: Map<string, ContentFile>[];
  readonly #sounds: Map<string, ContentFile>[];

  constructor(layers: readonly Layer[], lookAgain?: () => Promise<void>) {
    this.layers = layers;
    this.lookAgain = lookAgain;
    this.#pictures = layers.map((layer) => indexMedia(layer, PICTURE_FILE));
    this.#sounds = layers.map((layer) => indexMedia(layer, SOUND_FILE));
  }

  /** A full path is another machine's, and is matched by its longest known tail. */
  picture(name: string): ContentFile | undefined {
    const find = (path: string): ContentFile | undefined => findMedia(this.#pictures, PICTURE_FOLDERS, path);
    if (!FULL_PATH.test(name)) return find(name);
    const parts = pathKey(name).split('/').slice(-DEEPEST_TAIL);
    return parts.map((_, index) => find(parts.slice(index).join('/'))).find(Boolean);
  }

  sound(name: string): ContentFile | undefined {
    // Of `hello.wav` and `hello.mp3`, plain `hello` means the first.
    return findMedia(this.#sounds, SOUND_FOLDERS, SOUND_FILE.test(name) ? name : `${name}.wav`);
  }

  /** The pictures in the folder of that name, in natural order. Failing that, `_`, `-` and spaces are ignored. */
  book(name: string): string[] {
    return findBook(this.layers, name, pathKey) ?? findBook(this.layers, name, runTogether) ?? [];
  }
}
