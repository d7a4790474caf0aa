import { type Box, fitInside, type Size } from '../../../core/stage/geometry.ts';
import type { SetText, Typeset } from './typeset.ts';

/** Where a page's pictures and text go, in stage units, clear of the page arrows and of the toucan's corner. */

export interface Arrangement {
  pictures: Box[];
  text: SetText;
  /** The text fills it exactly. */
  column: Box;
}

const TOP = 352;
const BOTTOM = -356;
/** The toucan stands to the left of `-NARROW` and below `ABOVE_TOUCAN`. The arrows lie beyond `WIDE`. */
const NARROW = 408;
const WIDE = 526;
const ABOVE_TOUCAN = -112;
const GAP = 16;
const SIDE_GAP = 40;
const LOGO_HEIGHT = 84;
const TALLEST_TEXT_BELOW = 330;
const SIDE_COLUMN = 420;
const STORY_SIZES = [40, 36, 32, 30];
const CREDIT_SIZES = [22, 21, 20];

function between(left: number, right: number, top: number, bottom: number): Box {
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: top - bottom };
}

const areaOf = (boxes: Box[]): number => boxes.reduce((sum, { width, height }) => sum + width * height, 0);
const largest = (choices: Box[][]): Box[] =>
  choices.reduce((best, each) => (areaOf(each) > areaOf(best) ? each : best));

/** Rows of `perRow` pictures, those of one row equally tall. */
function inRows(sizes: Size[], perRow: number, space: Box): Box[] {
  const rowCount = Math.ceil(sizes.length / perRow);
  const rowHeight = (space.height - GAP * (rowCount - 1)) / rowCount;
  return Array.from({ length: rowCount }, (_, row) => {
    const aspects = sizes.slice(row * perRow, (row + 1) * perRow).map(({ width, height }) => width / height);
    const gaps = GAP * (aspects.length - 1);
    const y = space.y + ((rowCount - 1) / 2 - row) * (rowHeight + GAP);
    const shape = { width: aspects.reduce((sum, aspect) => sum + aspect), height: 1 };
    const { width, height } = fitInside(shape, { ...space, width: space.width - gaps, height: rowHeight });
    let left = space.x - (width + gaps) / 2;
    return aspects.map((aspect) => {
      const box = { x: left + (aspect * height) / 2, y, width: aspect * height, height };
      left += box.width + GAP;
      return box;
    });
  }).flat();
}

function gallery(sizes: Size[], space: Box): Box[] {
  return largest([[], ...sizes.map((_, index) => inRows(sizes, index + 1, space))]);
}

/** The largest type that fits in `height`. The smallest may take `tallest`, and shrinks only for a very wide font. */
function fitText(typeset: Typeset, sizes: number[], width: number, height: number, tallest = height): SetText {
  for (const size of sizes) {
    const text = typeset(width, size);
    if (text.height <= height) return text;
  }
  for (let size = sizes.at(-1) ?? 1; ; size *= 0.95) {
    const text = typeset(width, size);
    if (text.height <= tallest) return text;
  }
}

function textBelow(sizes: Size[], typeset: Typeset): Arrangement {
  const text = fitText(typeset, STORY_SIZES, NARROW * 2, ABOVE_TOUCAN - GAP - BOTTOM, TALLEST_TEXT_BELOW);
  const lowest = BOTTOM + text.height + GAP;
  const wide = gallery(sizes, between(-WIDE, WIDE, TOP, Math.max(ABOVE_TOUCAN, lowest)));
  const pictures = largest([wide, gallery(sizes, between(-NARROW, NARROW, TOP, lowest + GAP))]);
  const under = Math.min(...pictures.map(({ y, height }) => y - height / 2)) - GAP;
  return { pictures, text, column: { ...between(-NARROW, NARROW, under, BOTTOM), height: text.height } };
}

/** A tall picture comes first in reading order, and the pair is centred as far as the toucan lets it be. */
function textBeside(sizes: Size[], typeset: Typeset, isRightToLeft: boolean): Arrangement {
  const text = fitText(typeset, STORY_SIZES, SIDE_COLUMN, TOP - BOTTOM);
  const boxes = gallery(sizes, between(0, WIDE + NARROW - SIDE_COLUMN - SIDE_GAP, TOP, BOTTOM));
  const from = Math.min(...boxes.map(({ x, width }) => x - width / 2));
  const width = Math.max(...boxes.map((box) => box.x + box.width / 2)) - from;
  const left = Math.max(-NARROW, -(width + SIDE_GAP + SIDE_COLUMN) / 2);
  const [picturesLeft, textLeft] = isRightToLeft
    ? [left + SIDE_COLUMN + SIDE_GAP, left]
    : [left, left + width + SIDE_GAP];
  return {
    pictures: boxes.map((box) => ({ ...box, x: box.x - from + picturesLeft })),
    text,
    column: { ...between(textLeft, textLeft + SIDE_COLUMN, TOP, BOTTOM), height: text.height },
  };
}

function credits(sizes: Size[], typeset: Typeset): Arrangement {
  const top = sizes.length > 0 ? TOP - LOGO_HEIGHT - GAP : TOP;
  const text = fitText(typeset, CREDIT_SIZES, NARROW * 2, top - BOTTOM);
  const logos = gallery(sizes, between(-NARROW, NARROW, TOP, TOP - LOGO_HEIGHT));
  // A small badge would only blur.
  const pictures = logos.map((box, index) => ({
    ...box,
    ...(box.height > 2 * (sizes[index]?.height ?? 0) && halved(box)),
  }));
  return { pictures, text, column: between(-NARROW, NARROW, top, top - text.height) };
}

const halved = ({ width, height }: Size): Size => ({ width: width / 2, height: height / 2 });

export function arrange(sizes: Size[], typeset: Typeset, isCredits: boolean): Arrangement {
  const page = between(-NARROW, NARROW, TOP, BOTTOM);
  const text = fitText(typeset, STORY_SIZES, page.width, page.height);
  if (text.lines.length === 0) {
    const wide = gallery(sizes, between(-WIDE, WIDE, TOP, ABOVE_TOUCAN));
    const tall = gallery(sizes, page);
    return { pictures: areaOf(wide) > areaOf(tall) * 1.2 ? wide : tall, text, column: { ...page, height: 0 } };
  }
  if (isCredits) return credits(sizes, typeset);
  if (sizes.length === 0) return { pictures: [], text, column: { ...page, height: text.height } };
  const below = textBelow(sizes, typeset);
  const beside = textBeside(sizes, typeset, text.lines[0]?.isRightToLeft ?? false);
  return areaOf(beside.pictures) > areaOf(below.pictures) * 1.3 ? beside : below;
}
