import type { Paragraph } from './book.ts';
import { isMarkedAsCredits } from './credits.ts';
import { attribute, type Element, findAll } from './markup.ts';
import type { Styles } from './styles.ts';

/** Takes the paragraphs and pictures out of one part of a book, in the order of its text. */

export type Block = Paragraph | { picture: string; isBackground: boolean };

/** What a part holds that a page cannot show. */
export type Unshown = 'recording' | 'drawing' | 'frame';

const NOT_TEXT = /^(title|desc|metadata|style|script|template|defs|nav|rt|rp)$/;
const STARTS_PARAGRAPH =
  /^(p|div|h[1-6]|li|[ou]l|d[ltd]|blockquote|section|article|aside|header|footer|main|figure|figcaption|table|tr|caption|hr|pre|center|address|body|text)$/;
const PAGE_NUMBER = /(^|\s)(pagebreak|doc-pagebreak|page[-_]?num(ber)?)(\s|$)/i;
const SHAPES = ['path', 'circle', 'ellipse', 'polygon', 'polyline'];
const UNSHOWN: Record<string, Unshown> = { audio: 'recording', video: 'recording', iframe: 'frame', canvas: 'frame' };
const UNSPACED_BREAK =
  /(?<=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}，！？])[ \t]?\n\s*(?=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}])/gu;

const labelsOf = (element: Element): string =>
  ['type', 'role', 'class'].map((name) => attribute(element, name)).join(' ');

function pictureAddress(element: Element): string {
  if (element.tag === 'img') return attribute(element, 'data-src') || attribute(element, 'src');
  if (element.tag === 'image') return attribute(element, 'href');
  const address = element.tag === 'object' ? attribute(element, 'data') : '';
  return /^image\//.test(attribute(element, 'type')) || /\.(svg|png|jpe?g)$/i.test(address) ? address : '';
}

function tidy(text: string): string {
  const lines = text.replace(/[\u00ad\ufeff]|(?!\s)\p{Cc}/gu, '').split('\n');
  return lines
    .map((line) => line.replace(/ {2,}/g, ' ').trim())
    .filter((line) => /[^\s\u200b]/.test(line))
    .join('\n')
    .normalize('NFC');
}

export function readBlocks(
  root: Element,
  styles: Styles,
  resolve: (address: string) => string,
): { blocks: Block[]; unshown: Set<Unshown> } {
  const blocks: Block[] = [];
  const unshown = new Set<Unshown>();
  let pending: Paragraph = { text: '', isHeading: false, isCredit: false };
  const endParagraph = (): void => {
    const text = pending.text && tidy(pending.text);
    if (text) blocks.push({ ...pending, text });
    pending = { text: '', isHeading: false, isCredit: false };
  };
  const addPicture = (picture: string, isBackground: boolean): void => {
    endParagraph();
    blocks.push({ picture, isBackground });
  };

  function visitChildren(element: Element, outer: Omit<Paragraph, 'text'>): void {
    const { tag } = element;
    const kind = {
      isHeading: outer.isHeading || /^h[1-3]$/.test(tag),
      isCredit: outer.isCredit || isMarkedAsCredits(labelsOf(element)),
    };
    const standsApart = STARTS_PARAGRAPH.test(tag);
    if (standsApart) endParagraph();
    if (tag === 'br') pending.text += '\n';
    if (tag === 'td' || tag === 'th' || (tag === 'tspan' && element.attributes.has('x'))) pending.text += ' ';
    for (const child of element.children) {
      if (typeof child !== 'string') visit(child, kind);
      else {
        pending.text += tag === 'pre' ? child : child.replace(UNSPACED_BREAK, '').replace(/[\t\n\r\f]/g, ' ');
        if (child.trim()) Object.assign(pending, kind);
      }
    }
    if (standsApart) endParagraph();
  }

  function visit(element: Element, outer: Omit<Paragraph, 'text'>): void {
    const { tag } = element;
    if (NOT_TEXT.test(tag)) return;
    // A class of that name may also be on a page's wrapper.
    if (PAGE_NUMBER.test(labelsOf(element)) && element.children.every(isNumberText)) return;
    if (Object.hasOwn(UNSHOWN, tag)) {
      unshown.add(UNSHOWN[tag] as Unshown);
      return;
    }
    const { background, isHidden } = styles.enter(element);
    if (!isHidden && !element.attributes.has('hidden')) {
      const address = pictureAddress(element);
      if (background) addPicture(background, true);
      if (tag === 'svg' && findAll(element, SHAPES).length > 0) unshown.add('drawing');
      if (address) addPicture(resolve(address), false);
      else visitChildren(element, outer);
    }
    styles.leave();
  }

  visitChildren(root, { isHeading: false, isCredit: false });
  endParagraph();
  return { blocks, unshown };
}

function isNumberText(child: Element | string): boolean {
  return typeof child === 'string' && /^[\s\p{N}/ivx-]*$/u.test(child);
}
