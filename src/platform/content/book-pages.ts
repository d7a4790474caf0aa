import type { Page } from '../../formats/books/book.ts';
import { openBook } from '../../formats/books/open-book.ts';
import { type SpokenLine, spokenLines } from '../../formats/books/passages.ts';
import type { Content, ContentFile } from '../../formats/files/content.ts';
import { Problems } from '../../formats/problems.ts';
import { readLanguages } from './languages/languages.ts';

/** A page of a book, as it is read aloud. */
export interface PageToRead {
  /** The page's paragraphs, less any credits. */
  lines: SpokenLine[];
  /** More of the story follows. */
  hasMore: boolean;
  /** Set on the story's last page: "The end" in its language. It is empty if the page says that, or no words are known. */
  ending?: SpokenLine;
}

const isStory = ({ isCredits, isExtra }: Page): boolean => !isCredits && !isExtra;
const linesOf = (page?: Page): SpokenLine[] =>
  page?.paragraphs.filter(({ isCredit }) => !isCredit).flatMap(spokenLines) ?? [];
const lettersOf = (text: string): string => text.toLowerCase().replace(/\P{L}/gu, '');

async function endingOf(content: Content, story: Page[]): Promise<SpokenLine> {
  const lines = linesOf(story.findLast((page) => linesOf(page).length > 0));
  const language = lines[0]?.language;
  // The content check reports what is wrong with a language file.
  const text = language ? (await readLanguages(content, new Problems())).wording(language).line('the end') : '';
  return { text: lines.some((line) => lettersOf(line.text) === lettersOf(text)) ? '' : text, language };
}

/** The number of the story's last page. A last page that only names the book's makers is not where it ends. */
function lastOf(pages: Page[]): number {
  return pages.findLastIndex((page) => isStory(page) && (page.paragraphs.length === 0 || linesOf(page).length > 0)) + 1;
}

async function toRead(content: Content, pages: Page[], number: number, last: number): Promise<PageToRead> {
  return {
    lines: linesOf(pages[number - 1]),
    hasMore: number < last,
    ...(number === last && { ending: await endingOf(content, pages.slice(0, last)) }),
  };
}

/** `number` is from 1. */
export async function pageToRead(content: Content, epub: ContentFile, number: number): Promise<PageToRead> {
  const { pages } = await openBook(epub);
  return toRead(content, pages, number, lastOf(pages));
}

export async function pagesToRead(content: Content, epub: ContentFile): Promise<PageToRead[]> {
  const { pages } = await openBook(epub);
  const last = lastOf(pages);
  return Promise.all(pages.map((_, index) => toRead(content, pages, index + 1, last)));
}
