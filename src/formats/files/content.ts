import { mediaKey, PICTURE_EXTENSIONS, pathKey, SOUND_EXTENSIONS } from '../../core/messages/names.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { remembering } from '../../core/util/remember.ts';
import { type FaceVariant, variantIn } from './face-names.ts';

export interface ContentFile {
  /** From the root of its content folder, with forward slashes. */
  path: string;
  /** Changes when the file does, and differs between folders. */
  version: string;
  /** In bytes, where that is known without reading it. */
  size?: number;
  /** The file's text, if already loaded. A worker gets it with the list of files, and need not ask for it. */
  text?: string;
  /** A warning that its name may have been misread. */
  doubt?: string;
  /** Only a picture that the kit draws has this: the faces in it that an upper level's answers must differ from. */
  drawnFaces?: readonly string[];
  read(): Promise<Uint8Array>;
  /** Another drawing of a face that the kit draws. These are too many to list. */
  variant?(variant: FaceVariant): ContentFile;
}

/** The files of one content folder. One that is of no usable kind may be there by name only, for the check to name. */
export type Layer = readonly ContentFile[];

export const PICTURE_FILE = new RegExp(`\\.(${PICTURE_EXTENSIONS})$`, 'i');
export const SOUND_FILE = new RegExp(`\\.(${SOUND_EXTENSIONS})$`, 'i');
export const HEIC_FILE = /\.(hei[cf]|hif)$/i;

const PICTURE_FOLDERS = ['graphics/', 'graphics/base-images/', 'graphics/base-images/socialstories/', ''];
const BOOK_FOLDERS = [...PICTURE_FOLDERS, 'graphics/books/', 'stories/'];
const SOUND_FOLDERS = ['audio/', ''];
// No key of a path begins with a slash.
const ANYWHERE = '/';
const FULL_PATH = /^\s*([/\\~]|([a-z]|file):[/\\])/i;
// Robots also name their sounds by URL, such as `package://…`.
const FULL_PATH_OR_URL = /^\s*([/\\~]|[a-z]+:[/\\])/i;
const DEEPEST_TAIL = 16;

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Only Safari shows HEIC, so such a photo gives way to a copy of it in any other format. */
export function shownPictures<File extends { path: string }>(files: readonly File[]): File[] {
  const pictures = files.filter(({ path }) => PICTURE_FILE.test(path));
  if (!pictures.some(({ path }) => HEIC_FILE.test(path))) return pictures;
  const copies = new Set(pictures.filter(({ path }) => !HEIC_FILE.test(path)).map(({ path }) => mediaKey(path)));
  return pictures.filter(({ path }) => !HEIC_FILE.test(path) || !copies.has(mediaKey(path)));
}

/** One layer's pictures or sounds, by path with and without the extension, and by file name alone. */
function indexMedia(files: Layer): Map<string, ContentFile> {
  return new Map([
    ...files.map((file) => [ANYWHERE + mediaKey(fileNameOf(file.path)), file] as const),
    ...files.map((file) => [mediaKey(file.path), file] as const),
    ...files.map((file) => [pathKey(file.path), file] as const),
  ]);
}

function findMedia(indexes: Map<string, ContentFile>[], folders: string[], name: string): ContentFile | undefined {
  const keys = [pathKey(name), mediaKey(name)];
  // A story's pictures may be in a folder of any name, which it may give.
  const storyPicture = /^(?:scenes|answers)\/(.+)$/.exec(mediaKey(name))?.[1];
  const storyFolders = storyPicture?.includes('/') ? folders : [ANYWHERE];
  for (const index of indexes) {
    for (const folder of folders) {
      const file = index.get(folder + keys[0]) ?? index.get(folder + keys[1]);
      if (file) return file;
    }
    const elsewhere = storyPicture && storyFolders.map((folder) => index.get(folder + storyPicture)).find(Boolean);
    if (elsewhere) return elsewhere;
  }
  return undefined;
}

/** For another machine's path: `/home/robot/en/hi.wav` is `robot/en/hi.wav`, or else `en/hi.wav`, or else `hi.wav`. */
function byLongestTail(path: string, find: (tail: string) => ContentFile | undefined): ContentFile | undefined {
  const parts = pathKey(path).split('/').slice(-DEEPEST_TAIL);
  return parts.map((_, index) => find(parts.slice(index).join('/'))).find(Boolean);
}

export const runTogether = (path: string): string => pathKey(path).replace(/[\s_-]/g, '');

function findBook(layers: readonly Layer[], name: string, keyOf: (path: string) => string): string[] | undefined {
  const key = keyOf(name);
  for (const layer of key === '' ? [] : layers) {
    const pictures = shownPictures(layer).map(({ path }) => path);
    const folders = pictures.map((path) => keyOf(folderOf(path)));
    const usual = BOOK_FOLDERS.map((parent) => folders.indexOf(keyOf(parent + name))).find((index) => index >= 0);
    const page = pictures[usual ?? folders.findIndex((folder) => folder.endsWith(`/${key}`))];
    if (page) return pictures.filter((path) => pathKey(folderOf(path)) === pathKey(folderOf(page))).sort(naturalOrder);
  }
  return undefined;
}

/** A layer is indexed when it is first searched, and once: the studio makes a new Content for each edit. */
function indexer(pick: (layer: Layer) => Layer): (layer: Layer) => Map<string, ContentFile> {
  const indexes = new WeakMap<Layer, Map<string, ContentFile>>();
  return (layer) => {
    const index = indexes.get(layer) ?? indexMedia(pick(layer));
    indexes.set(layer, index);
    return index;
  };
}

const pictureIndexOf = indexer(shownPictures);
const soundIndexOf = indexer((layer) => layer.filter(({ path }) => SOUND_FILE.test(path)));

/** Finds files by name. A name is only ever looked up in the list of files, so it can reach nothing else. */
export class Content {
  /** The user's folders first, and the bundled content last. */
  readonly layers: readonly Layer[];
  /** For a served folder: lists its files again, after which there may be a newer Content. It never waits long. */
  readonly lookAgain: (() => Promise<void>) | undefined;
  /** Each level of a story asks for the same faces, and a search for one that is absent tries every folder. */
  readonly #findPicture = remembering((path) => findMedia(this.layers.map(pictureIndexOf), PICTURE_FOLDERS, path));

  constructor(layers: readonly Layer[], lookAgain?: () => Promise<void>) {
    this.layers = layers;
    this.lookAgain = lookAgain;
  }

  picture(name: string): ContentFile | undefined {
    const find = this.#findPicture;
    const face = variantIn(name);
    // Whoever has the usual face has all its variants, so a lab's own photo wins at every level.
    const usual = face && find(face.usual);
    if (usual) return usual.variant?.(face.variant) ?? usual;
    return FULL_PATH.test(name) ? byLongestTail(name, find) : find(name);
  }

  sound(name: string): ContentFile | undefined {
    // Of `hello.wav` and `hello.mp3`, plain `hello` means the first.
    const find = (path: string): ContentFile | undefined =>
      findMedia(this.layers.map(soundIndexOf), SOUND_FOLDERS, SOUND_FILE.test(path) ? path : `${path}.wav`);
    return FULL_PATH_OR_URL.test(name) ? byLongestTail(name, find) : find(name);
  }

  /** The pictures in the folder of that name, in natural order. Failing that, `_`, `-` and spaces are ignored. */
  book(name: string): string[] {
    return findBook(this.layers, name, pathKey) ?? findBook(this.layers, name, runTogether) ?? [];
  }
}
