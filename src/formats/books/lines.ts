import type { Paragraph } from './book.ts';
import { namesNoLanguage, spokenLanguage } from './book-language.ts';
import { isMarkedAsCredits } from './credits.ts';
import type { Unshown } from './left-out.ts';
import {
  isBacklink,
  isLabelledAsNote,
  isLinkedNote,
  isNoteMark,
  isPageLabel,
  labelsOf,
  noteAddress,
  openingMark,
} from './marks.ts';
import { attribute, type Element, findAll, textOf } from './markup.ts';
import type { Run } from './passages.ts';
import { pixelsOf, type Style, type Styles } from './styles.ts';

/** Walks through one part of a book, and gathers the text and pictures of each of its paragraphs in order. */

export interface LinePicture {
  picture: string;
  isBackground: boolean;
  alt?: string;
  /** Its longer side in CSS pixels, where the book gives one. */
  side?: number;
  language?: string;
}

type Kind = Pick<Paragraph, 'isHeading' | 'isCredit' | 'isNote'>;

export interface Line extends Kind {
  items: (Run | LinePicture)[];
  /** Something in it is labelled as a large first letter. */
  hasInitial: boolean;
}

export interface PartSurroundings {
  styles: Styles;
  /** The path in the book of the picture at an address. */
  pictureAt(address: string): string;
  /** The note that a link leads to, and whether one has led to an id of this part. */
  linkTo(address: string): void;
  isLinked(id: string): boolean;
  unshown: Set<Unshown>;
}

interface Context extends Kind {
  language: string | undefined;
}

const NOT_TEXT = /^(title|desc|metadata|style|script|template|defs|nav|rp|rtc|case|annotation(-xml)?)$/;
const STARTS_PARAGRAPH =
  /^(p|div|h[1-6]|li|[ou]l|d[ltd]|blockquote|section|article|aside|header|footer|main|figure|figcaption|table|tr|caption|hr|pre|center|address|body|text)$/;
const INITIAL = /drop[-_]?(cap|letter)|initial|first[-_]?letter|lettrine/i;
const SHAPES = ['path', 'circle', 'ellipse', 'polygon', 'polyline'];
const UNSHOWN: Record<string, Unshown> = {
  audio: 'recording',
  video: 'recording',
  iframe: 'frame',
  canvas: 'frame',
  embed: 'frame',
};
const UNSPACED_BREAK =
  /(?<=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}，！？])[ \t]?\n\s*(?=[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}])/gu;
/** Kana spell out how a word is said. A voice would stumble over pinyin or a gloss. */
const KANA = /^[\p{sc=Hiragana}\p{sc=Katakana}][\p{scx=Hiragana}\p{scx=Katakana}\s]*$/u;
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const emptyLine = (): Line => ({ items: [], isHeading: false, isCredit: false, isNote: false, hasInitial: false });

export const isRun = (item: Run | LinePicture): item is Run => 'text' in item;

function pictureAddress(element: Element): string {
  if (element.tag === 'img') return attribute(element, 'data-src') || attribute(element, 'src');
  if (element.tag === 'image') return attribute(element, 'href');
  const address = element.tag === 'object' ? attribute(element, 'data') : '';
  return /^image\//.test(attribute(element, 'type')) || /\.(svg|png|jpe?g)$/i.test(address) ? address : '';
}

function sideOf(element: Element, style: Style): number | undefined {
  const sides = (['width', 'height'] as const).flatMap(
    (name) => style[name] ?? pixelsOf(attribute(element, name)) ?? [],
  );
  return sides.length > 0 ? Math.max(...sides) : undefined;
}

class Walk {
  readonly lines: Line[] = [];
  readonly #part: PartSurroundings;
  /** The raised marks that this part's paragraphs open with. The same mark after a word points to that paragraph. */
  readonly #openingMarks: Set<string>;
  readonly #usedMarks = new Set<string>();
  #line = emptyLine();
  /** The notes written inside the open paragraph, which follow it. */
  #notes: Line[] = [];
  /** The last run with more than spaces in the open paragraph. */
  #lastWords: Run | undefined;
  #followsMark = false;
  /** The runs that the next `rt` gives the reading of, and those that the last one did. */
  #rubyBase: Run[] = [];
  #lastRuby: Run | undefined;

  constructor(root: Element, part: PartSurroundings) {
    this.#part = part;
    this.#openingMarks = new Set(findAll(root, ['p', 'li']).map(openingMark));
    this.#openingMarks.delete('');
    this.#visitChildren(root, { isHeading: false, isCredit: false, isNote: false, language: undefined });
    this.#endLine();
  }

  #endLine(): void {
    if (this.#lastWords || !this.#line.items.every(isRun)) this.lines.push(this.#line);
    for (const note of this.#notes) this.lines.push(note);
    [this.#line, this.#notes, this.#lastWords, this.#rubyBase] = [emptyLine(), [], undefined, []];
  }

  #addText(text: string, { language, ...kind }: Context, reading?: string): void {
    const last = this.#line.items.at(-1);
    if (this.#followsMark && last && isRun(last) && /^[.,]/.test(text)) last.text = last.text.trimEnd();
    this.#followsMark = false;
    const run = { text, language, reading };
    this.#line.items.push(run);
    if (text.trim() === '') return;
    Object.assign(this.#line, kind);
    this.#lastWords = run;
    this.#rubyBase.push(run);
  }

  #visit(element: Element, outer: Context): void {
    const { tag } = element;
    const { styles, unshown } = this.#part;
    if (NOT_TEXT.test(tag)) return;
    if (Object.hasOwn(UNSHOWN, tag)) {
      unshown.add(UNSHOWN[tag] as Unshown);
      return;
    }
    const style = styles.enter(element);
    if (!style.isHidden && !element.attributes.has('hidden') && !this.#skipsMark(element, outer)) {
      if (style.background) this.#line.items.push({ picture: style.background, isBackground: true });
      if (style.background && STARTS_PARAGRAPH.test(tag)) this.#endLine();
      if (tag === 'svg' && findAll(element, SHAPES).length > 0) unshown.add('drawing');
      if (element.attributes.has('ph')) unshown.add('pronunciation');
      this.#visitShown(element, style, outer);
    }
    styles.leave();
  }

  #visitShown(element: Element, style: Style, outer: Context): void {
    const address = pictureAddress(element);
    const context = this.#contextOf(element, outer);
    if (address) {
      const [alt, side] = [attribute(element, 'alt').trim(), sideOf(element, style)];
      const picture = this.#part.pictureAt(address);
      this.#line.items.push({ picture, isBackground: false, alt, side, language: context.language });
      this.#line.hasInitial ||= INITIAL.test(labelsOf(element));
    } else if (element.tag === 'rt') this.#addReading(textOf(element).trim());
    else if (element.tag === 'sup' && this.#isRaisedNumber(element)) this.#addRaisedNumber(element, context);
    else if (context.isNote && !outer.isNote && this.#lastWords) this.#visitInnerNote(element, context);
    else this.#visitChildren(element, context);
  }

  #visitChildren(element: Element, context: Context): void {
    const { tag } = element;
    const standsApart = STARTS_PARAGRAPH.test(tag);
    if (standsApart) this.#endLine();
    this.#line.hasInitial ||= INITIAL.test(labelsOf(element));
    if (tag === 'ruby') [this.#rubyBase, this.#lastRuby] = [[], undefined];
    if (tag === 'br') this.#addText('\n', context);
    if (tag === 'td' || tag === 'th' || (tag === 'tspan' && element.attributes.has('x'))) this.#addText(' ', context);
    for (const child of element.children) {
      if (typeof child !== 'string') this.#visit(child, context);
      else if (tag === 'pre') this.#addText(child, context);
      else if (tag !== 'ruby' || /\S|^ $/.test(child))
        this.#addText(child.replace(UNSPACED_BREAK, '').replace(/[\t\n\r\f]/g, ' '), context);
    }
    if (standsApart) this.#endLine();
  }

  #contextOf(element: Element, outer: Context): Context {
    const given = attribute(element, 'lang');
    const language = spokenLanguage(given);
    if (!language && !namesNoLanguage(given)) this.#part.unshown.add('language');
    return {
      isHeading: outer.isHeading || /^h[1-3]$/.test(element.tag),
      isCredit: outer.isCredit || isMarkedAsCredits(labelsOf(element)),
      isNote: outer.isNote || this.#isNote(element),
      language: language ?? outer.language,
    };
  }

  #isNote(element: Element): boolean {
    if (this.#usedMarks.size > 0 && /^(p|li)$/.test(element.tag) && this.#usedMarks.has(openingMark(element)))
      return true;
    return (element.tag !== 'a' && isLabelledAsNote(element)) || isLinkedNote(element, this.#part.isLinked);
  }

  /** Whether it is a page label or a note's mark, which is left out. */
  #skipsMark(element: Element, context: Context): boolean {
    if (context.isNote) return isBacklink(element) || isPageLabel(element);
    const followsText = this.#lastWords !== undefined;
    const bareMark = followsText && element.tag === 'sup' ? textOf(element).trim() : '';
    if (isNoteMark(element, followsText)) this.#part.linkTo(noteAddress(element));
    else if (this.#openingMarks.has(bareMark)) this.#usedMarks.add(bareMark);
    else if (!isPageLabel(element)) return false;
    if (element.tag === 'br' || STARTS_PARAGRAPH.test(element.tag)) this.#addText('\n', context);
    this.#followsMark = true;
    return true;
  }

  #visitInnerNote(element: Element, context: Context): void {
    const [line, notes, lastWords, count] = [this.#line, this.#notes, this.#lastWords, this.lines.length];
    [this.#line, this.#notes, this.#lastWords] = [emptyLine(), [], undefined];
    this.#visitChildren(element, context);
    this.#endLine();
    for (const note of this.lines.splice(count)) notes.push(note);
    [this.#line, this.#notes, this.#lastWords, this.#followsMark] = [line, notes, lastWords, true];
  }

  #isRaisedNumber(element: Element): boolean {
    return /^\d{1,3}$/.test(textOf(element)) && /\S$/.test(this.#lastWords?.text ?? '');
  }

  /** Keeps a number raised, or "3¹" would be thirty-one. Only a square or a cube is spoken: any other is a note's mark. */
  #addRaisedNumber(element: Element, context: Context): void {
    const digits = textOf(element);
    const isPower = /^[23]$/.test(digits) && /(\d|\b[ck]?m)$/.test(this.#lastWords?.text ?? '');
    const raised = digits.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)] ?? digit);
    this.#addText(raised, context, isPower ? undefined : '');
  }

  #addReading(reading: string): void {
    if (reading !== '') this.#part.unshown.add('ruby');
    const base = this.#rubyBase.splice(0);
    if (!KANA.test(reading)) return;
    for (const run of base) run.reading = '';
    this.#lastRuby = base[0] ?? this.#lastRuby;
    if (this.#lastRuby) this.#lastRuby.reading += reading;
  }
}

export function readLines(root: Element, part: PartSurroundings): Line[] {
  return new Walk(root, part).lines;
}
