import { stemOf } from '../../core/messages/names.ts';
import type { Size } from '../../core/stage/geometry.ts';
import { SIDEKICK_PICTURE } from '../../core/stage/hit-test.ts';
import type { Shapes } from '../../core/stage/outline.ts';
import { addToCrc } from '../../core/util/crc32.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { Signal } from '../../core/util/signal.ts';
import { TimedOut } from '../../core/util/timeout.ts';
import { findPage } from '../../formats/books/page-names.ts';
import type { Content } from '../../formats/files/content.ts';
import { findPicture, wordsOnCard } from '../content/questions/cards.ts';
import { standInFace } from '../content/questions/emotions.ts';
import { PICTURE_BOOK_UI, UI } from './furniture.ts';
import { nameCard, slotNumber, wordCard } from './lettering.ts';
import { decodePicture, isOpaqueAt, type Picture } from './picture.ts';
import { NUMBER_PREFIX } from './sprite.ts';
import { TOUCAN_PICTURES } from './toucan.ts';

const USUAL_FURNITURE = [...Object.values(UI), ...TOUCAN_PICTURES];
const FURNITURE = new Set([
  ...USUAL_FURNITURE,
  ...Object.values(PICTURE_BOOK_UI).filter((name) => name.startsWith('ui/')),
]);
const READ_AGAIN_MS = 3000;
const SPARE_PICTURES = 12;
const SPARE_PIXELS = 12_000_000;

interface Entry {
  /** Of the file that it was read from. A failed read has none, so that it is tried again. */
  version: string | undefined;
  picture?: Picture;
  /** Settles with why a stand-in is shown, if one is. */
  loaded: Promise<string | undefined>;
}

/** The pictures in use, and a few that were lately. Every name gets some picture in the end. */
export class Pictures implements Shapes {
  readonly arrived = new Signal<string>();
  readonly #content: () => Content;
  /** Least recently used first. */
  readonly #entries = new Map<string, Entry>();
  readonly #drawingSums = new WeakMap<Picture, number>();
  readonly #waitingToRetry = new Set<string>();

  constructor(content: () => Content) {
    this.#content = content;
  }

  readonly sizeOf = (name: string): Size | undefined => this.#entries.get(name)?.picture?.size;

  readonly has = (name: string): boolean => this.#content().picture(name) !== undefined;

  get isLoading(): boolean {
    return [...this.#entries.values()].some(({ picture }) => !picture);
  }

  isOpaque(name: string, across: number, down: number): boolean {
    const picture = this.#entries.get(name)?.picture;
    return !picture || isOpaqueAt(picture, across, down);
  }

  /** The picture if it has arrived. Asking for it starts it loading. */
  get(name: string): Picture | undefined {
    return (this.#entries.get(name) ?? this.#start(name)).picture;
  }

  /** Loads it, again if its file has changed, and resolves with why a stand-in is shown, if one is. */
  load(name: string): Promise<string | undefined> {
    const entry = this.#entries.get(name);
    return (entry && entry.version === this.#versionOf(name) ? entry : this.#start(name)).loaded;
  }

  /** One at a time, so that a first command or touch never waits behind them all. */
  async loadFurniture(names = [...USUAL_FURNITURE, SIDEKICK_PICTURE]): Promise<void> {
    for (const name of names) await this.load(name);
  }

  /** For when the content has changed. */
  refresh(): void {
    for (const name of [...this.#entries.keys()]) void this.load(name);
  }

  /** Forgets the pictures longest unused, and gives a test of which are kept. */
  trim(inUse: ReadonlySet<string>): (name: string) => boolean {
    const spare: [string, Entry][] = [];
    for (const [name, entry] of [...this.#entries]) {
      if (inUse.has(name)) {
        this.#entries.delete(name);
        this.#entries.set(name, entry);
      } else if (entry.picture && !FURNITURE.has(name) && name !== SIDEKICK_PICTURE) spare.push([name, entry]);
    }
    let pixels = 0;
    for (const [index, [name, { picture }]] of spare.reverse().entries()) {
      pixels += (picture?.size.width ?? 0) * (picture?.size.height ?? 0);
      if (index >= SPARE_PICTURES || pixels > SPARE_PIXELS) this.#entries.delete(name);
    }
    return (name) => this.#entries.has(name);
  }

  #versionOf(name: string): string {
    const file = findPage(this.#content(), name)?.file ?? findPicture(this.#content(), name);
    return file ? `${file.path} ${file.version}` : 'missing';
  }

  #start(name: string): Entry {
    const entry: Entry = {
      version: this.#versionOf(name),
      picture: this.#entries.get(name)?.picture,
      loaded: this.#read(name).then(({ picture, problem, failed }) => {
        entry.picture = picture;
        if (failed) entry.version = undefined;
        this.arrived.emit(name);
        return problem;
      }),
    };
    this.#entries.set(name, entry);
    return entry;
  }

  #readAgainSoon(name: string): void {
    if (this.#waitingToRetry.has(name)) return;
    this.#waitingToRetry.add(name);
    setTimeout(() => this.#waitingToRetry.delete(name) && this.#entries.has(name) && this.load(name), READ_AGAIN_MS);
  }

  /** A change to a scenes file renews all its pictures, though most come out as they were. */
  async #decodeDrawing(name: string, path: string, bytes: Uint8Array): Promise<Picture> {
    const [old, sum] = [this.#entries.get(name)?.picture, addToCrc(0, bytes)];
    if (old && this.#drawingSums.get(old) === sum) return old;
    const picture = await decodePicture(path, bytes, true);
    this.#drawingSums.set(picture, sum);
    return picture;
  }

  async #read(name: string): Promise<{ picture: Picture; problem?: string; failed?: boolean }> {
    if (name.startsWith(NUMBER_PREFIX)) return { picture: await slotNumber(name.slice(NUMBER_PREFIX.length)) };
    // It may have been written a moment ago, and a card should not flash up first.
    if (this.#versionOf(name) === 'missing' && wordsOnCard(name) === undefined) await this.#content().lookAgain?.();
    const content = this.#content();
    const file = findPicture(content, name);
    const words = wordsOnCard(name);
    if (!file && words !== undefined) return { picture: await wordCard(words) };
    let cause = 'is not in the content';
    let bytes: Uint8Array | undefined;
    const page = findPage(content, name);
    try {
      if (page) return await (await import('./book-page/index.ts')).drawPage(page);
      bytes = await file?.read();
      if (file?.drawnFaces && bytes) return { picture: await this.#decodeDrawing(name, file.path, bytes) };
      if (file && bytes) return { picture: await decodePicture(file.path, bytes, !FURNITURE.has(name)) };
    } catch (error) {
      // A damaged file stays damaged, but the network or the storage may come back.
      if (!bytes || error instanceof TimedOut) this.#readAgainSoon(name);
      cause = `cannot be read (${messageOf(error)})`;
    }
    const faceFile = content.picture(standInFace(name) ?? '');
    const face = await faceFile
      ?.read()
      .then((found) => decodePicture(faceFile.path, found, true))
      .catch(() => undefined);
    return {
      picture: face ?? (await nameCard(stemOf(name))),
      problem: `the picture ${quote(name)} ${cause}, so ${face ? 'a bundled face' : 'a card with its name'} stands in`,
      failed: (file ?? page) !== undefined,
    };
  }
}
