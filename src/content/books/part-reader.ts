import { fileNameOf } from '../files/content.ts';
import { type Block, readBlocks, type Unshown } from './blocks.ts';
import type { BookPicture, Page } from './book.ts';
import { isMarkedAsCredits } from './credits.ts';
import type { EpubFiles } from './epub-files.ts';
import type { SpineItem } from './epub-package.ts';
import { checkPageCount } from './limits.ts';
import { attribute, type Element, findAll, parseMarkup, textOf } from './markup.ts';
import { type Rule, readRules, Styles } from './styles.ts';

const SVG_FILE = /\.svg$/i;
const LARGEST_SVG_WRAPPER = 20_000;

const isPicture = (block: Block | undefined): block is Exclude<Block, { text: string }> =>
  block !== undefined && 'picture' in block;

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
  /** What the first part that names a language says. */
  language = '';
  readonly #files: EpubFiles;
  readonly #sheets = new Map<string, Rule[]>();
  readonly #unwrapped = new Map<string, string[]>();

  constructor(files: EpubFiles) {
    this.#files = files;
  }

  async read(item: SpineItem): Promise<Page[]> {
    const blocks = await this.#blocksOf(item);
    const isCredits = isMarkedAsCredits(`${item.roles} ${fileNameOf(item.path)}`);
    const groups = item.isFixed || isCredits ? [blocks] : cutAtPictures(blocks);
    checkPageCount(groups.length);
    const pages: Page[] = [];
    for (const group of groups.filter(({ length }) => length > 0)) {
      const pictures = new Set<BookPicture>();
      for (const { picture } of group.filter(isPicture))
        for (const each of await this.pictures(picture)) pictures.add(each);
      pages.push({ pictures: [...pictures], paragraphs: group.filter((block) => 'text' in block), isCredits });
    }
    return pages;
  }

  /** An SVG that only wraps other files would be blank, since a picture may fetch nothing. */
  async pictures(path: string): Promise<BookPicture[]> {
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
    const { blocks, unshown } = readBlocks(root, new Styles(await this.#rulesOf(root, resolve), resolve), resolve);
    for (const kind of unshown) this.unshown.add(kind);
    // Behind flowing text that has pictures of its own, a background is the paper's texture.
    const hasOwnPictures = !isFixed && blocks.some((block) => isPicture(block) && !block.isBackground);
    return blocks.filter((block) => !(hasOwnPictures && isPicture(block) && block.isBackground));
  }

  async #rulesOf(root: Element, resolve: (address: string) => string): Promise<Rule[]> {
    const rules = new Set<Rule[]>();
    for (const element of findAll(root, ['link', 'style'])) {
      const path = resolve(attribute(element, 'href'));
      if (element.tag === 'style') rules.add(readRules(textOf(element), resolve));
      else if (attribute(element, 'rel').toLowerCase() === 'stylesheet' && this.#files.has(path)) {
        const sheet =
          this.#sheets.get(path) ?? readRules(await this.#files.text(path), (each) => this.#files.resolve(each, path));
        this.#sheets.set(path, sheet);
        rules.add(sheet);
      }
    }
    return [...rules].flat();
  }
}
