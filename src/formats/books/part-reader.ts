import { imageMeta } from 'image-meta';
import { fileNameOf } from '../files/content.ts';
import { type Block, blocksOf } from './blocks.ts';
import type { BookPicture, Page, Paragraph } from './book.ts';
import { spokenLanguage } from './book-language.ts';
import { isMarkedAsCredits } from './credits.ts';
import type { EpubFiles } from './epub-files.ts';
import type { EpubPackage, SpineItem } from './epub-package.ts';
import type { Unshown } from './left-out.ts';
import { checkPageCount } from './limits.ts';
import { readLines } from './lines.ts';
import { attribute, type Element, findAll, parseMarkup, textOf } from './markup.ts';
import { importsOf, isOffScreen, type Rule, readRules, Styles } from './styles.ts';

const SVG_FILE = /\.svg$/i;
const LARGEST_SVG_WRAPPER = 20_000;
/** In bytes. No larger file is unpacked to see whether it is small enough to be part of a sentence. */
const LARGEST_INLINE_FILE = 100_000;

interface Sheet {
  imports: string[];
  rules: Rule[];
}

const isPicture = (block: Block | undefined): block is Exclude<Block, { text: string }> =>
  block !== undefined && 'picture' in block;

const isOnlyNotes = (paragraphs: Paragraph[]): boolean =>
  paragraphs.some(({ isNote }) => isNote) && paragraphs.every(({ isNote, isHeading }) => isNote || isHeading);

/** Text that flows is cut at its pictures. They lead their text, unless the part starts with text and ends with one. */
function cutAtPictures(blocks: Block[]): Block[][] {
  const picturesLead = isPicture(blocks[0]) || !isPicture(blocks.at(-1));
  const groups: Block[][] = [[]];
  let hasPicture = false;
  for (const [index, block] of blocks.entries()) {
    const isTurn = isPicture(block) === picturesLead && isPicture(blocks[index - 1]) !== picturesLead;
    if (isTurn && hasPicture) groups.push([]);
    hasPicture ||= isPicture(block);
    groups.at(-1)?.push(block);
  }
  return groups;
}

/** Turns each part of a book into pages of any length. */
export class PartReader {
  readonly unshown = new Set<Unshown>();
  /** The style sheets and paper textures that the book names, and does not hold. */
  readonly lacking = new Map<string, 'style sheet' | 'background picture'>();
  /** What the first part that names a language says. */
  language = '';
  readonly #files: EpubFiles;
  readonly #sheets = new Map<string, Sheet>();
  readonly #sides = new Map<string, number | undefined>();
  /** The notes that marks have led to so far, each as `path#id`. */
  readonly #linkedNotes = new Set<string>();
  readonly #book: EpubPackage;
  readonly #unwrapped = new Map<string, string[]>();

  constructor(files: EpubFiles, book: EpubPackage) {
    this.#book = book;
    this.#files = files;
  }

  async read(item: SpineItem): Promise<Page[]> {
    const blocks = await this.#blocksOf(item);
    if (item.hasNarration) this.unshown.add('narration');
    const isCredits = isMarkedAsCredits(`${item.roles} ${fileNameOf(item.path)}`);
    const groups = item.isFixed || isCredits ? [blocks] : cutAtPictures(blocks);
    checkPageCount(groups.length);
    const pages: Page[] = [];
    for (const group of groups.filter(({ length }) => length > 0)) {
      const pictures = new Set<BookPicture>();
      for (const { picture } of group.filter(isPicture))
        for (const each of await this.pictures(picture)) pictures.add(each);
      const paragraphs = group.filter((block) => 'text' in block);
      const isExtra = item.isExtra || (pictures.size === 0 && isOnlyNotes(paragraphs));
      pages.push({ pictures: [...pictures], paragraphs, isCredits, isExtra });
    }
    return pages;
  }

  /** An SVG that only wraps other files would be blank, since a picture may fetch nothing. */
  async pictures(given: string): Promise<BookPicture[]> {
    const path = this.#book.fallbacks.get(given) ?? given;
    const files = this.#files;
    const mayWrap = SVG_FILE.test(path) && files.has(path) && files.sizeOf(path) <= LARGEST_SVG_WRAPPER;
    if (mayWrap && !this.#unwrapped.has(path)) {
      const images = findAll(parseMarkup(await files.text(path)), ['image']);
      const paths = images.map((image) => files.resolve(attribute(image, 'href'), path));
      this.#unwrapped.set(
        path,
        paths.filter((each) => !each.startsWith('data:')),
      );
    }
    const inner = this.#unwrapped.get(path) ?? [];
    return (inner.length > 0 ? inner : [path]).map((each) => files.picture(each));
  }

  async #blocksOf({ path, isPicture: isOnePicture, isFixed }: SpineItem): Promise<Block[]> {
    const whole = [{ picture: path, isBackground: false }];
    if (isOnePicture) return whole;
    const markup = await this.#files.text(path);
    const root = parseMarkup(markup);
    if (SVG_FILE.test(path) && findAll(root, ['image']).length === 0) return whole;
    const resolve = (address: string): string => this.#files.resolve(address, path);
    this.language ||= attribute(findAll(root, ['html'])[0], 'lang');
    const { unshown } = this;
    const lines = readLines(root, {
      styles: new Styles(await this.#rulesOf(root, path), resolve),
      pictureAt: resolve,
      linkTo: (address) =>
        this.#linkedNotes.add(`${address.startsWith('#') ? path : resolve(address)}#${address.split('#')[1]}`),
      isLinked: (id) => this.#linkedNotes.has(`${path}#${id}`),
      unshown,
    });
    const language = spokenLanguage(this.#book.language) ?? spokenLanguage(this.language);
    const blocks = await blocksOf(lines, { language, measure: (picture) => this.#measure(picture), unshown });
    // Behind flowing text that has pictures of its own, a background is the paper's texture.
    const hasOwnPictures = !isFixed && blocks.some((block) => isPicture(block) && !block.isBackground);
    const textures = hasOwnPictures ? blocks.filter(isPicture).filter(({ isBackground }) => isBackground) : [];
    for (const { picture } of textures)
      if (!picture.startsWith('data:') && !this.#files.has(picture)) this.lacking.set(picture, 'background picture');
    return blocks.filter((block) => !(hasOwnPictures && isPicture(block) && block.isBackground));
  }

  /** A picture's longer side in pixels. It is read from the header, so that every device makes the same pages. */
  async #measure(path: string): Promise<number | undefined> {
    if (this.#files.sizeOf(path) > LARGEST_INLINE_FILE) return undefined;
    if (!this.#sides.has(path)) {
      // The check names a picture that is damaged.
      const size = await this.#files
        .picture(path)
        .read?.()
        .then(imageMeta)
        .catch(() => undefined);
      this.#sides.set(path, size && Math.max(size.width, size.height));
    }
    return this.#sides.get(path);
  }

  async #rulesOf(root: Element, part: string): Promise<Rule[]> {
    const rules = new Set<Rule[]>();
    const seen = new Set<string>();
    const addSheet = async ({ imports, rules: own }: Sheet): Promise<void> => {
      for (const path of imports) await addFile(path);
      rules.add(own);
    };
    const addFile = async (path: string): Promise<void> => {
      // No book's fonts are used, so a sheet of them is not missed.
      if (!this.#files.has(path) && !/font|^data:/i.test(path)) this.lacking.set(path, 'style sheet');
      if (seen.has(path) || !this.#files.has(path)) return;
      seen.add(path);
      const sheet = this.#sheets.get(path) ?? this.#readSheet(await this.#files.text(path), path);
      this.#sheets.set(path, sheet);
      await addSheet(sheet);
    };
    for (const element of findAll(root, ['link', 'style'])) {
      if (isOffScreen(attribute(element, 'media'))) continue;
      const rel = attribute(element, 'rel').trim().toLowerCase();
      if (element.tag === 'style') await addSheet(this.#readSheet(textOf(element), part));
      else if (rel === 'stylesheet') await addFile(this.#files.resolve(attribute(element, 'href'), part));
      else if (rel === 'pronunciation') this.unshown.add('pronunciation');
    }
    return [...rules].flat();
  }

  #readSheet(css: string, from: string): Sheet {
    const resolve = (address: string): string => this.#files.resolve(address, from);
    return { imports: importsOf(css).map(resolve), rules: readRules(css, resolve) };
  }
}
