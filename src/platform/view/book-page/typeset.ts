import type { Paragraph } from '../../../formats/books/book.ts';
import { HEADING_SCALE } from '../../../formats/books/paginate.ts';
import { directionOf } from '../../../formats/writing.ts';
import { wordsOf, wrap } from '../wrap.ts';

export interface Line {
  text: string;
  font: string;
  /** Of its middle, below the top of the text. */
  down: number;
  isRightToLeft: boolean;
  isCentred: boolean;
  isFaint: boolean;
}

export interface SetText {
  lines: Line[];
  height: number;
}

/** Sets a page's text in a column of some width, at a size of type. */
export type Typeset = (width: number, size: number) => SetText;

const LEADING = 1.36;
const TALL_SCRIPT_LEADING = 1.52;
const PARAGRAPH_GAP = 0.22;
const NOTICE_SIZE = 20;
const MOST_CENTRED_LINES = 3;
const TALL_SCRIPT = /[\u0600-\u109f\u1780-\u17ff\u3000-\ud7ff]/;
// The app ships Nunito's Western letters only, and a word in two typefaces looks wrong.
const OTHER_LATIN = /(?![Œœı])[\u0100-\u024f\u0250-\u02af\u1e00-\u1eff]/;

export function typefaceFor(bookText: string): string {
  return OTHER_LATIN.test(bookText) ? 'system-ui, sans-serif' : 'Nunito, system-ui, sans-serif';
}

export function typesetter(
  paragraphs: Paragraph[],
  style: { typeface: string; language: string | undefined; isCredits: boolean },
  measure: (text: string, font: string) => number,
): Typeset {
  const { typeface, language, isCredits } = style;
  const allText = paragraphs.map(({ text }) => text).join(' ');
  const leading = TALL_SCRIPT.test(allText) ? TALL_SCRIPT_LEADING : LEADING;
  const words = paragraphs.map(({ text, passages }) =>
    text.split('\n').map((line) => wordsOf(line, passages[0]?.language ?? language)),
  );
  return (width, size) => {
    const lines: Line[] = [];
    let [height, isProse] = [0, isCredits];
    for (const [index, { text, isHeading, isCredit }] of paragraphs.entries()) {
      const isFaint = isCredit && !isCredits;
      const ownSize = isFaint ? Math.min(size, NOTICE_SIZE) : size * (isHeading ? HEADING_SCALE : 1);
      const font = `${isHeading ? 800 : 500} ${ownSize}px ${typeface}`;
      const direction = directionOf(/\p{L}/u.test(text) ? text : allText) === 'rtl';
      if (index > 0) height += size * PARAGRAPH_GAP;
      for (const run of words[index] ?? []) {
        const wrapped = wrap(run, width, (part) => measure(part, font));
        isProse ||= wrapped.length > MOST_CENTRED_LINES;
        for (const line of wrapped) {
          const down = height + (ownSize * leading) / 2;
          lines.push({ text: line, font, down, isRightToLeft: direction, isCentred: isHeading, isFaint });
          height += ownSize * leading;
        }
      }
    }
    return { lines: isProse ? lines : lines.map((line) => ({ ...line, isCentred: true })), height };
  };
}
