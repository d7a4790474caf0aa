import { quote } from '../../core/util/errors.ts';
import { directionOf } from '../writing.ts';
import { BadBook, type Book, type BookPicture, GET_IT_AGAIN, type Page } from './book.ts';
import { namesNoLanguage, spokenLanguage } from './book-language.ts';
import { markCredits } from './credits.ts';
import { EpubFiles, OUTSIDE_ADDRESS } from './epub-files.ts';
import { readPackage, type SpineItem } from './epub-package.ts';
import { UNSHOWN } from './left-out.ts';
import { checkPageCount } from './limits.ts';
import { markMakers } from './makers.ts';
import { paginate } from './paginate.ts';
import { PartReader } from './part-reader.ts';

const RIGHT_TO_LEFT_LANGUAGE = /^(ar|he|fa|ur|ps|sd|ug|yi|dv|ckb)(-|$)/;

/** Joins the credit pages of one part again, which were cut at every logo. */
function joinCredits(pages: Page[], partOf: SpineItem[]): Page[] {
  const joined: Page[] = [];
  for (const [index, page] of pages.entries()) {
    const last = joined.at(-1);
    if (last?.isCredits && page.isCredits && partOf[index] === partOf[index - 1]) {
      last.pictures = [...new Set([...last.pictures, ...page.pictures])];
      last.paragraphs = last.paragraphs.concat(page.paragraphs);
    } else joined.push(page);
  }
  return joined;
}

function withTitleAsHeading(page: Page, title: string): Page {
  const paragraphs = page.paragraphs.map((each) => (each.text === title ? { ...each, isHeading: true } : each));
  return { ...page, paragraphs };
}

function describeMissing(what: string, path: string): string {
  return OUTSIDE_ADDRESS.test(path)
    ? `${what} is on the web, and a book may fetch nothing. Get a copy that has its pictures inside.`
    : `${what} is missing from this book. ${GET_IT_AGAIN}`;
}

function missingPictures(pages: Page[]): string[] {
  const firstPages = new Map<BookPicture, number>();
  for (const [index, { pictures }] of pages.entries())
    for (const picture of pictures) if (!picture.read && !firstPages.has(picture)) firstPages.set(picture, index + 1);
  return [...firstPages].map(([{ path }, page]) => describeMissing(`The picture ${quote(path)} on page ${page}`, path));
}

/** Few books say which way their pages turn, and then their story's letters do, or with no text their language. */
function turnsLeft(direction: string, language: string | undefined, pages: Page[]): boolean {
  if (direction === 'rtl' || direction === 'ltr') return direction === 'rtl';
  const story = pages.flatMap(({ paragraphs }) => paragraphs.filter(({ isCredit }) => !isCredit));
  if (story.length === 0) return RIGHT_TO_LEFT_LANGUAGE.test(language ?? '');
  return directionOf(story.map(({ text }) => text).join(' ')) === 'rtl';
}

/** Throws a BadBook, with the cause and the cure. No illustration is unpacked until it is asked for. */
export async function readEpub(bytes: Uint8Array): Promise<Book> {
  const files = await EpubFiles.open(bytes);
  const epub = await readPackage(files);
  const { title, language, cover: coverPath, spine } = epub;
  const reader = new PartReader(files, epub);
  if (!namesNoLanguage(language) && !spokenLanguage(language)) reader.unshown.add('language');
  const [found, partOf]: [Page[], SpineItem[]] = [[], []];
  for (const item of spine) {
    for (const page of await reader.read(item)) {
      found.push(found.length < 2 ? withTitleAsHeading(page, title) : page);
      partOf.push(item);
    }
    checkPageCount(found.length);
  }
  if (found.length === 0) throw new BadBook(`This book has no page with a picture or text. ${GET_IT_AGAIN}`);
  const whole = joinCredits(markMakers(markCredits(found)), partOf);
  const [cover] = coverPath ? await reader.pictures(coverPath) : [];
  const opensOnPicture = whole[0]?.pictures.length && (whole[0].paragraphs.length === 0 || spine[0]?.isFixed);
  if (cover?.read && !opensOnPicture && !whole.some(({ pictures }) => pictures.includes(cover)))
    whole.unshift({ pictures: [cover], paragraphs: [], isCredits: false });
  const pages = paginate(whole);
  const guessed = files.guessedParts
    .slice(0, 1)
    .map((path) => `The text of ${quote(path)} is not in UTF-8, so some letters may be wrong. ${GET_IT_AGAIN}`);
  const unreadable = epub.unreadable.map(
    (path) =>
      `The part ${quote(path)} is left out, as it is not a page or a picture, and the book has nothing in its place. ${GET_IT_AGAIN}`,
  );
  return {
    title,
    language: spokenLanguage(language) ?? spokenLanguage(reader.language),
    isRightToLeft: turnsLeft(epub.direction, spokenLanguage(language), pages),
    cover: cover?.read ? cover : pages.flatMap(({ pictures }) => pictures).find(({ read }) => read),
    pages,
    warnings: [
      ...[...reader.unshown].map((kind) => UNSHOWN[kind]),
      ...guessed,
      ...unreadable,
      ...missingPictures(pages),
      ...[...reader.lacking].map(([path, kind]) => describeMissing(`The ${kind} ${quote(path)}`, path)),
    ],
  };
}
