import { quote } from '../../util/errors.ts';
import { languageTag } from '../languages/language-tag.ts';
import type { Unshown } from './blocks.ts';
import { BadBook, type Book, type BookPicture, GET_IT_AGAIN, type Page } from './book.ts';
import { markCredits } from './credits.ts';
import { EpubFiles, OUTSIDE_ADDRESS } from './epub-files.ts';
import { readPackage, type SpineItem } from './epub-package.ts';
import { checkPageCount } from './limits.ts';
import { markMakers } from './makers.ts';
import { paginate } from './paginate.ts';
import { PartReader } from './part-reader.ts';

const UNSHOWN: Record<Unshown, string> = {
  recording: 'This book’s own sound and video are not played. The toucan can read its text aloud.',
  drawing:
    'This book has shapes drawn on its pages, which are not shown. If they matter, export it with them as pictures.',
  frame: 'This book has web pages or games in it, which are not shown. If they matter, put pictures in their place.',
};

/** Some books give `und` or `mul`, which name no voice. */
const spokenLanguage = (given: string): string | undefined =>
  /^(und|mul)\b/.test(given) ? undefined : languageTag(given);

/** Credits are cut at every logo, and read better as they were. */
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

function missingPictures(pages: Page[]): string[] {
  const firstPages = new Map<BookPicture, number>();
  for (const [index, { pictures }] of pages.entries())
    for (const picture of pictures) if (!picture.read && !firstPages.has(picture)) firstPages.set(picture, index + 1);
  return [...firstPages].map(([{ path }, page]) =>
    OUTSIDE_ADDRESS.test(path)
      ? `The picture ${quote(path)} on page ${page} is on the web, and a book may fetch nothing. Get a copy that has its pictures inside.`
      : `The picture ${quote(path)} on page ${page} is missing from this book. ${GET_IT_AGAIN}`,
  );
}

/** Throws a BadBook, with the cause and the cure. No picture is unpacked until it is asked for. */
export async function readEpub(bytes: Uint8Array): Promise<Book> {
  const files = await EpubFiles.open(bytes);
  const { title, language, cover: coverPath, spine } = await readPackage(files);
  const reader = new PartReader(files);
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
  return {
    title,
    language: spokenLanguage(language) ?? spokenLanguage(reader.language),
    cover: cover?.read ? cover : pages.flatMap(({ pictures }) => pictures).find(({ read }) => read),
    pages,
    warnings: [...missingPictures(pages), ...guessed, ...[...reader.unshown].map((kind) => UNSHOWN[kind])],
  };
}
