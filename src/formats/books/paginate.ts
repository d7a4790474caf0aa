import type { Page, Paragraph } from './book.ts';
import { checkPageCount } from './limits.ts';
import { splitParagraph } from './passages.ts';

/**
 * Carries long text on to further pages. A page's number is in the journal, and another device draws it in a replay,
 * so this goes by the characters alone: never by a font, or by Intl.Segmenter, whose dictionaries differ.
 */

interface Room {
  /** Of a line, in ems of the smallest type that the page would choose. */
  width: number;
  lines: number;
}

/** A run of text that is kept on one page. */
interface Piece {
  text: string;
  width: number;
  of: Paragraph;
}

export const HEADING_SCALE = 1.25;
const MOST_PICTURES = 4;
const ROOM = {
  underPicture: { width: 25, lines: 6 },
  alone: { width: 23, lines: 11 },
  creditsUnderLogos: { width: 36, lines: 16 },
  creditsAlone: { width: 36, lines: 20 },
};
const EMS: [characters: RegExp, width: number][] = [
  [/[\p{Mn}\p{Cf}\n]/gu, 0],
  [/[ .,;:!'’]/gu, 0.28],
  [/\p{Mc}/gu, 0.45],
  [/[\u0b80-\u0d7f\u1000-\u109f\u1200-\u139f\u1780-\u17ff]/gu, 0.85],
  [/[\u0900-\u0b7f\u0d80-\u0fff\p{Lu}]/gu, 0.68],
  [/[\u0370-\u058f]/gu, 0.6],
  [/[\u0021-\u2dff]/gu, 0.53],
];
/** Where text may be cut, best first: after a sentence, a clause, a word, and a character with its marks. */
const CUTS = [
  /(?<=\n)|(?<=[.!?…।॥؟۔።။។]["'”’»)]? )(?![\p{Ll}»])|(?<=[。！？]["”’」』）]?)(?![。！？"”’」』）])/u,
  /(?<=[,;:،؛] |[，、；：])/u,
  /(?<=[ \u200b\u0f0b])/u,
  /(?<![\u200d\u094d\u09cd\u1039\u17d2\u0e40-\u0e44])(?![\p{M}\u200d])/u,
  /(?:)/u,
];

function widthOf(text: string): number {
  let [rest, width] = [text, 0];
  for (const [characters, ems] of EMS) {
    const others = rest.replace(characters, '');
    width += (rest.length - others.length) * ems;
    rest = others;
  }
  return width + rest.length;
}

function piecesOf(text: string, of: Paragraph, widest: number, cut = 0): Piece[] {
  return text.split(CUTS[cut] as RegExp).flatMap((part) => {
    const width = widthOf(part) * (of.isHeading ? HEADING_SCALE : 1);
    return width > widest && cut + 1 < CUTS.length ? piecesOf(part, of, widest, cut + 1) : [{ text: part, width, of }];
  });
}

/** Fills pages in turn. `firstLines` is for a first page that has less room than the rest. */
function fill(pieces: Piece[], { width, lines }: Room, firstLines = lines): Piece[][] {
  const pages: Piece[][] = [[]];
  let [linesAbove, running] = [0, 0];
  for (const piece of pieces) {
    const page = pages.at(-1) as Piece[];
    const last = page.at(-1);
    if (last && (last.of !== piece.of || last.text.endsWith('\n'))) {
      linesAbove += Math.max(1, Math.ceil(running / width));
      running = 0;
    }
    running += piece.width;
    if (!last || linesAbove + Math.ceil(running / width) <= (pages.length === 1 ? firstLines : lines)) page.push(piece);
    else {
      pages.push([piece]);
      [linesAbove, running] = [0, piece.width];
    }
  }
  return pages;
}

/** As few pages as will do, filled evenly, so that the last is not left with one short line. */
function fillEvenly(pieces: Piece[], room: Room): Piece[][] {
  let best = fill(pieces, room);
  for (let lines = room.lines - 1; lines > 0 && best.length > 1; lines -= 1) {
    const pages = fill(pieces, { ...room, lines });
    if (pages.length > best.length) break;
    best = pages;
  }
  return best;
}

/** The paragraphs of each page, given its pieces. */
function paragraphsOf(pages: Piece[][]): Paragraph[][] {
  const textsByPage = new Map<Paragraph, Map<number, string>>();
  for (const [index, pieces] of pages.entries())
    for (const { of, text } of pieces) {
      const texts = textsByPage.get(of) ?? new Map<number, string>();
      textsByPage.set(of, texts.set(index, (texts.get(index) ?? '') + text));
    }
  const paragraphs = pages.map((): Paragraph[] => []);
  for (const [whole, texts] of textsByPage) {
    const parts = splitParagraph(whole, [...texts.values()]);
    for (const [at, index] of [...texts.keys()].entries()) if (parts[at]?.text) paragraphs[index]?.push(parts[at]);
  }
  return paragraphs;
}

function spread({ pictures, paragraphs, isCredits, isExtra }: Page): Page[] {
  const storyRoom = pictures.length > 0 ? ROOM.underPicture : ROOM.alone;
  const room = isCredits ? ROOM.creditsAlone : storyRoom;
  // Text that cannot fit in the limit is refused before it is cut up.
  checkPageCount(paragraphs.reduce((sum, { text }) => sum + Math.max(1, widthOf(text) / room.width), 0) / room.lines);
  const pieces = paragraphs.flatMap((paragraph) => piecesOf(paragraph.text, paragraph, room.width * 5));
  const sets = Math.ceil(pictures.length / MOST_PICTURES);
  const hasLogos = isCredits && sets > 0;
  const texts = paragraphsOf(
    hasLogos
      ? fill(pieces, sets > 1 ? ROOM.creditsUnderLogos : room, ROOM.creditsUnderLogos.lines)
      : fillEvenly(pieces, room),
  );
  return Array.from({ length: Math.max(sets, texts.length) }, (_, index) => {
    // A story's picture stays while its text goes on.
    const set = isCredits ? index : Math.min(index, sets - 1);
    const [from, to] = [set, set + 1].map((each) => Math.ceil((each * pictures.length) / sets));
    return { pictures: pictures.slice(from, to), paragraphs: texts[index] ?? [], isCredits, isExtra };
  });
}

export function paginate(given: Page[]): Page[] {
  const pages: Page[] = [];
  for (const page of given) {
    pages.push(...spread(page));
    checkPageCount(pages.length);
  }
  return pages;
}
