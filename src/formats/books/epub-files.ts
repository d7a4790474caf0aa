import { pathKey } from '../../core/messages/names.ts';
import { counted } from '../../core/util/counted.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { utf16Order } from '../../core/util/utf16-order.ts';
import { percentDecoded, resolvePath } from '../files/inner-paths.ts';
import { listZip, readEntry, type ZipEntry } from '../files/zip.ts';
import { BadBook, type BookPicture, GET_IT_AGAIN } from './book.ts';
import { checkFileSize, LIMITS, megabytes, pastLimit } from './limits.ts';
import { decodePart } from './part-text.ts';

export const CONTAINER = 'META-INF/container.xml';
export const OUTSIDE_ADDRESS = /^([a-z][a-z\d+.-]*:|\/\/)/i;

function damaged(error: unknown): never {
  throw new BadBook(`This book cannot be opened. ${messageOf(error)} ${GET_IT_AGAIN}`);
}

/** The files inside an EPUB. An address is only ever looked up among them, so it can reach nothing else. */
export class EpubFiles {
  /** The parts that are not in Unicode and do not say what they are in. */
  readonly guessedParts: string[] = [];
  readonly #entries = new Map<string, ZipEntry>();
  readonly #pictures = new Map<string, BookPicture>();
  #partBytes = 0;
  #tags = 0;
  #pictureBytes = 0;

  static async open(bytes: Uint8Array): Promise<EpubFiles> {
    checkFileSize(bytes.length);
    const entries = await listZip(new Blob([bytes as Uint8Array<ArrayBuffer>])).catch(damaged);
    if (entries.length > LIMITS.files) throw pastLimit(`This book holds ${entries.length} files`, LIMITS.files);
    return new EpubFiles(entries);
  }

  private constructor(entries: ZipEntry[]) {
    // A book that was zipped again by hand often has a folder around it.
    const container = entries.find(({ name }) => `/${pathKey(name)}`.endsWith(`/${pathKey(CONTAINER)}`));
    const wrapper = container?.name.slice(0, -CONTAINER.length) ?? '';
    const inside = entries.filter(({ name }) => name.startsWith(wrapper));
    // Letter case counts only where it tells two files apart.
    for (const entry of inside) this.#entries.set(`/${pathKey(entry.name.slice(wrapper.length))}`, entry);
    for (const entry of inside) this.#entries.set(entry.name.slice(wrapper.length), entry);
  }

  has(path: string): boolean {
    return this.#entry(path) !== undefined;
  }

  sizeOf(path: string): number {
    return this.#entry(path)?.size ?? 0;
  }

  /** The path that an address in the file `from` stands for. One that leads outside the book is given back as it is. */
  resolve(address: string, from = ''): string {
    const href = address.trim();
    if (OUTSIDE_ADDRESS.test(href)) return href;
    const proper = resolvePath(percentDecoded(href.replace(/[?#].*/s, '')), from);
    const asWritten = resolvePath(href, from);
    return this.has(proper) || !this.has(asWritten) ? proper : asWritten;
  }

  async text(path: string): Promise<string> {
    const entry = this.#entry(path);
    if (!entry) throw new BadBook(`This book lacks its part ${quote(path)}. ${GET_IT_AGAIN}`);
    this.#partBytes += entry.size;
    if (entry.size > LIMITS.partBytes)
      throw pastLimit(`This book’s part ${quote(path)} is ${megabytes(entry.size)}`, megabytes(LIMITS.partBytes));
    if (this.#partBytes > LIMITS.allPartBytes)
      throw pastLimit('This book has too much text and styling', megabytes(LIMITS.allPartBytes));
    const bytes = await readEntry(entry).catch(damaged);
    const isStyle = /\.css$/i.test(path);
    if (!isStyle && utf16Order(bytes) === undefined && bytes.includes(0))
      throw new BadBook(`This book’s part ${quote(path)} is scrambled, by DRM or by damage. Get a copy without DRM.`);
    const { text, isGuessed } = decodePart(bytes);
    if (isGuessed && !isStyle) this.guessedParts.push(path);
    this.#tags += text.split('<').length - 1;
    if (this.#tags > LIMITS.tags) throw pastLimit('This book has too much styling', counted(LIMITS.tags, 'tag'));
    return text;
  }

  /** The same path always gives the same object. */
  picture(path: string): BookPicture {
    const picture = this.#pictures.get(path) ?? this.#findPicture(path);
    this.#pictures.set(path, picture);
    return picture;
  }

  #findPicture(path: string): BookPicture {
    const [, type, base64, data = ''] = /^data:image\/(\w+)[^,]*?(;base64)?,(.*)$/is.exec(path) ?? [];
    if (type) {
      const read = async (): Promise<Uint8Array> =>
        base64
          ? Uint8Array.from(atob(percentDecoded(data)), (byte) => byte.charCodeAt(0))
          : new TextEncoder().encode(percentDecoded(data));
      return { path: `embedded.${type}`, read };
    }
    const entry = this.#entry(path);
    if (!entry) return { path };
    this.#pictureBytes += entry.size;
    if (entry.size > LIMITS.pictureBytes)
      throw pastLimit(`This book’s picture ${quote(path)} is ${megabytes(entry.size)}`, megabytes(LIMITS.pictureBytes));
    if (this.#pictureBytes > LIMITS.allPictureBytes)
      throw pastLimit('This book’s pictures are too large when unpacked', megabytes(LIMITS.allPictureBytes));
    return { path, read: () => readEntry(entry) };
  }

  #entry(path: string): ZipEntry | undefined {
    return this.#entries.get(path) ?? this.#entries.get(`/${pathKey(path)}`);
  }
}
