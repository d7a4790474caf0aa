import type { Paragraph } from './book.ts';
import { languageOfText } from './book-language.ts';
import type { Unshown } from './left-out.ts';
import { isRun, type Line, type LinePicture } from './lines.ts';
import { joinRuns, type Run } from './passages.ts';

/** Turns a part's lines into paragraphs and pictures. A picture within a sentence never splits it. */

export type Block = Paragraph | { picture: string; isBackground: boolean };

export interface BlockParts {
  /** The book's first language. */
  language: string | undefined;
  /** A picture's longer side in pixels, from its file. */
  measure(path: string): Promise<number | undefined>;
  unshown: Set<Unshown>;
}

/** In CSS pixels: a picture of about five lines of text, and an ornament beside a paragraph of about two. */
const LARGEST_INLINE = 128;
const LARGEST_ORNAMENT = 48;
const LONGEST_ALT = 60;
/** How much of the text on each side of a picture is looked at. */
const NEARBY = 40;
const LETTER = /^[\p{Pi}\p{Ps}"'¿¡]?\p{L}\p{M}*$/u;
const NAMED_LETTER =
  /^(?:(?:decorat\w+|illuminated|capital|drop|cap|initial|letter|the)[\s:-]*)+["“']?(\p{Lu})["”']?$/iu;
const NO_WORDS = /^(im(a?ge?)?|picture|photo|icon|graphic|ornament|decoration)?[\s\d_-]*$|\.(png|jpe?g|gif|svg|webp)$/i;
const SENTENCE_END = /(^|\n|[.!?…。！？।॥؟۔]["'”’»)」』]*)\s*$/u;
/** Thai and Lao end their sentences with no sign, so their letters say nothing. */
const SENTENCE_GOES_ON = /^[^\S\n]*(?![\p{sc=Thai}\p{sc=Lao}])[\p{Ll}\p{Lo}.,;:!?。、，！？]/u;

const wordsIn = (items: Line['items']): string => items.map((item) => (isRun(item) ? item.text : '')).join('');

/** The letter that a picture stands for, by its alt text. */
function letterOf({ alt = '' }: LinePicture): string | undefined {
  if (alt.length > LONGEST_ALT) return undefined;
  return LETTER.test(alt) ? alt : NAMED_LETTER.exec(alt)?.[1];
}

/** Some books keep the letter in the text as well, and hide it by a style. */
const startsWithWord = (text: string, letter: string): boolean =>
  text.trimStart().startsWith(letter) && /^\s*.(\p{Ll}|\p{Lu}{2})/u.test(text.replace(/^\P{L}+/u, ''));

class BlockMaker {
  readonly blocks: Block[] = [];
  readonly #parts: BlockParts;

  constructor(parts: BlockParts) {
    this.#parts = parts;
  }

  async add(line: Line): Promise<void> {
    let runs: Run[] = [];
    for (const [index, item] of line.items.entries()) {
      if (isRun(item)) {
        runs.push(item);
        continue;
      }
      const before = wordsIn(runs.slice(-NEARBY)).slice(-NEARBY);
      const after = wordsIn(line.items.slice(index + 1, index + NEARBY));
      const text = item.isBackground ? undefined : await this.#textFor(item, before, after, line.hasInitial);
      if (text !== undefined) runs.push({ text, language: item.language });
      else {
        // A large picture in mid-sentence goes before its paragraph.
        if (SENTENCE_END.test(before) || !SENTENCE_GOES_ON.test(after)) {
          this.#addParagraph(line, runs);
          runs = [];
        }
        this.blocks.push({ picture: item.picture, isBackground: item.isBackground });
      }
    }
    this.#addParagraph(line, runs);
  }

  /** What takes the place of a picture that is part of the text. Undefined for an illustration. */
  async #textFor(
    picture: LinePicture,
    before: string,
    after: string,
    hasInitial: boolean,
  ): Promise<string | undefined> {
    if ((before + after).trim() === '') return undefined;
    const letter = letterOf(picture);
    if (letter && /^\p{Ll}/u.test(after) && letter === picture.alt) return letter;
    const { alt = '' } = picture;
    const hasAlt = alt.length <= LONGEST_ALT && !NO_WORDS.test(alt);
    // A logo often follows a line that has no full stop.
    const isInSentence =
      SENTENCE_GOES_ON.test(after) || (!SENTENCE_END.test(before) && (hasAlt || after.trim() !== ''));
    const isAtEdge = before.trim() === '' || after.trim() === '';
    // Beside a whole paragraph, even a small file is an illustration, unless the book says how small to draw it.
    const mayBeInline = isInSentence || !isAtEdge || letter !== undefined;
    const side = picture.side ?? (mayBeInline ? await this.#parts.measure(picture.picture) : undefined);
    const isInitial = hasInitial && before.trim() === '' && (letter !== undefined || isInSentence);
    if (!isInitial && (side === undefined || side > (mayBeInline ? LARGEST_INLINE : LARGEST_ORNAMENT)))
      return undefined;
    if (letter) return startsWithWord(after, letter) ? '' : letter;
    if (/^\p{Extended_Pictographic}/u.test(alt)) return alt;
    const hasWords = isInSentence && hasAlt;
    this.#parts.unshown.add(hasWords ? 'word picture' : 'small picture');
    if (!hasWords) return '';
    return `${/\p{Cased}$/u.test(before) ? ' ' : ''}${alt}${/^\p{Cased}/u.test(after) && alt.length > 2 ? ' ' : ''}`;
  }

  #addParagraph({ isHeading, isCredit, isNote }: Line, runs: Run[]): void {
    const whole = wordsIn(runs);
    if (whole.trim() === '') return;
    const spoken = runs.map((run) => ({
      ...run,
      language: languageOfText(
        /\p{L}/u.test(run.text) ? run.text : whole.slice(0, NEARBY),
        run.language,
        this.#parts.language,
      ),
    }));
    const paragraph = { ...joinRuns(spoken), isHeading, isCredit, isNote };
    if (paragraph.text !== '') this.blocks.push(paragraph);
  }
}

/** Whether a line is only a large first letter, set in a box of its own beside the paragraph `next`. */
function isLoneInitial({ items, hasInitial }: Line, next: Line): boolean {
  const [only, ...others] = items.filter((item) => !isRun(item) || item.text.trim() !== '');
  if (!only || others.length > 0 || wordsIn(next.items).trim() === '') return false;
  if (isRun(only)) return hasInitial && LETTER.test(only.text.trim());
  const isSmall = only.side !== undefined && only.side <= LARGEST_INLINE;
  return letterOf(only) !== undefined && (hasInitial || (isSmall && /^\s*\p{Ll}/u.test(wordsIn(next.items))));
}

function withInitialsJoined(lines: Line[]): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    if (last && isLoneInitial(last, line)) {
      const initial = last.items.map((item) => (isRun(item) ? { ...item, text: item.text.trim() } : item));
      const rest = line.items.map((item, index) =>
        index === 0 && isRun(item) ? { ...item, text: item.text.trimStart() } : item,
      );
      joined.splice(-1, 1, { ...line, items: [...initial, ...rest], hasInitial: true });
    } else joined.push(line);
  }
  return joined;
}

export async function blocksOf(lines: Line[], parts: BlockParts): Promise<Block[]> {
  const maker = new BlockMaker(parts);
  for (const line of withInitialsJoined(lines)) await maker.add(line);
  return maker.blocks;
}
