import { stemOf } from '../../../core/messages/names.ts';
import { type Box, STAGE_BOX, STAGE_HEIGHT, STAGE_WIDTH } from '../../../core/stage/geometry.ts';
import { messageOf, quote } from '../../../core/util/errors.ts';
import { BadBook, type Book, type BookPicture } from '../../../formats/books/book.ts';
import { openBook } from '../../../formats/books/open-book.ts';
import type { PageAddress } from '../../../formats/books/page-names.ts';
import { nameCard } from '../lettering.ts';
import { decodePicture, type Picture, rasterise } from '../picture.ts';
import { type Arrangement, arrange } from './arrange.ts';
import { typefaceFor, typesetter } from './typeset.ts';

/** Draws a page of an EPUB as one picture, the size of the stage. */

const PAPER = '#fff6e5';
const INK = '#3d3244';
const FAINT_INK = '#6b5e70';
const CORNER = 20;

async function decodeOrCard({ path, read }: BookPicture): Promise<{ picture: Picture; problem?: string }> {
  try {
    if (!read) throw new Error('it is not in the book');
    return { picture: await decodePicture(path, await read(), false) };
  } catch (error) {
    const problem = `the picture ${quote(path)} cannot be read (${messageOf(error)}), so a card with its name stands in`;
    return { picture: await nameCard(stemOf(path)), problem };
  }
}

function paintPicture(context: CanvasRenderingContext2D, picture: Picture, box: Box, isFramed: boolean): void {
  context.save();
  context.translate(box.x - box.width / 2, -box.y - box.height / 2);
  if (isFramed) {
    const { a: density } = context.getTransform();
    context.beginPath();
    context.roundRect(0, 0, box.width, box.height, Math.min(CORNER, box.width / 8, box.height / 8));
    Object.assign(context, {
      fillStyle: '#fff',
      shadowColor: '#7a5a2a40',
      shadowBlur: 14 * density,
      shadowOffsetY: 4 * density,
    });
    context.fill();
    context.shadowColor = 'transparent';
    context.clip();
  }
  picture.paint(context, box.width, box.height);
  context.restore();
}

function paintText(context: CanvasRenderingContext2D, { text, column }: Arrangement): void {
  context.textBaseline = 'middle';
  for (const { text: words, font, down, isRightToLeft, isCentred, isFaint } of text.lines) {
    context.font = font;
    context.fillStyle = isFaint ? FAINT_INK : INK;
    context.direction = isRightToLeft ? 'rtl' : 'ltr';
    context.textAlign = isCentred ? 'center' : 'start';
    const edge = column.x + (column.width / 2) * (isRightToLeft ? 1 : -1);
    context.fillText(words, isCentred ? column.x : edge, down - column.y - column.height / 2, column.width);
  }
}

/** The language chooses between the Chinese and the Japanese form of a character. */
function inLanguage(context: CanvasRenderingContext2D, language = ''): CanvasRenderingContext2D {
  context.canvas.lang = language;
  return context;
}

async function draw(
  { pages, language: ofBook }: Book,
  number: number,
): Promise<{ picture: Picture; problem?: string }> {
  const page = pages[number - 1];
  if (!page) throw new BadBook(`It now has only ${pages.length} pages.`);
  const language = page.paragraphs[0]?.passages[0]?.language ?? ofBook;
  const typeface = typefaceFor(pages.flatMap(({ paragraphs }) => paragraphs.map(({ text }) => text)).join(''));
  const fonts = [500, 800].map((weight) => document.fonts.load(`${weight} 20px ${typeface}`).catch(() => undefined));
  const [decoded] = await Promise.all([Promise.all(page.pictures.map(decodeOrCard)), ...fonts]);
  const blank: Picture = { size: STAGE_BOX, finestScale: Number.POSITIVE_INFINITY, paint: () => undefined };
  const ruler = inLanguage(rasterise(blank, 0), language);
  const typeset = typesetter(page.paragraphs, { typeface, language, isCredits: page.isCredits }, (text, font) => {
    if (ruler.font !== font) ruler.font = font;
    return ruler.measureText(text).width;
  });
  const sizes = decoded.map(({ picture }) => picture.size);
  const arrangement = arrange(sizes, typeset, page.isCredits);
  const paint: Picture['paint'] = (context, width, height) => {
    inLanguage(context, language).fillStyle = PAPER;
    context.fillRect(0, 0, width, height);
    context.translate(width / 2, height / 2);
    context.scale(width / STAGE_WIDTH, height / STAGE_HEIGHT);
    for (const [index, { picture }] of decoded.entries())
      paintPicture(context, picture, arrangement.pictures[index] as Box, !page.isCredits);
    paintText(context, arrangement);
  };
  return { picture: { ...blank, paint }, problem: decoded.find(({ problem }) => problem)?.problem };
}

/** A card stands in for a page of a bad book. It rejects only where trying again may help. */
export async function drawPage({ file, number }: PageAddress): Promise<{ picture: Picture; problem?: string }> {
  try {
    const { picture, problem } = await draw(await openBook(file), number);
    return { picture, problem: problem && `in ${file.path}, ${problem}` };
  } catch (error) {
    if (!(error instanceof BadBook)) throw error;
    return { picture: await nameCard(`page ${number}`), problem: `${file.path}: ${error.message}` };
  }
}
