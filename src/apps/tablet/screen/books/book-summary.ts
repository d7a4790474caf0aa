import { messageOf } from '../../../../core/util/errors.ts';
import { oneAtATime } from '../../../../core/util/one-at-a-time.ts';
import { BadBook, type BookPicture } from '../../../../formats/books/book.ts';
import type { ListedBook } from '../../../../formats/books/find-books.ts';
import type { ContentFile } from '../../../../formats/files/content.ts';
import { decodePicture, rasterise } from '../../../../platform/view/picture.ts';

export interface BookSummary {
  title?: string;
  language?: string;
  pageCount?: number;
  /** A small copy, as a data URL. */
  cover?: string;
  hasStory?: boolean;
  /** Why it cannot be opened, and what to do. */
  failure?: string;
}

const COVER_SIDE = 440;
const known = new WeakMap<ContentFile, BookSummary>();
// So that only one book is in memory at a time.
const inTurn = oneAtATime();

async function smallCopy(cover: BookPicture | undefined): Promise<string | undefined> {
  try {
    if (!cover?.read) return undefined;
    const picture = await decodePicture(cover.path, await cover.read(), false);
    const scale = COVER_SIDE / Math.max(picture.size.width, picture.size.height);
    return rasterise(picture, scale).canvas.toDataURL('image/webp');
  } catch {
    // The check names a damaged picture.
    return undefined;
  }
}

async function read({ file, pageCount }: ListedBook): Promise<BookSummary> {
  if (pageCount !== undefined) return { cover: await smallCopy(file) };
  const { readBook } = await import('../../../../formats/books/open-book.ts');
  const { title, language, pages, cover } = await readBook(file);
  const hasStory = pages.some(({ paragraphs }) => paragraphs.some(({ isCredit }) => !isCredit));
  return { title, language, pageCount: pages.length, cover: await smallCopy(cover), hasStory };
}

export const knownSummary = ({ file }: ListedBook): BookSummary | undefined => known.get(file);

/** Gives nothing if it is no longer wanted when its turn comes. */
export function summarise(book: ListedBook, signal: AbortSignal): Promise<BookSummary | undefined> {
  return inTurn(async () => {
    if (signal.aborted) return undefined;
    try {
      known.set(book.file, knownSummary(book) ?? (await read(book)));
    } catch (error) {
      if (!(error instanceof BadBook)) return { failure: messageOf(error) };
      known.set(book.file, { failure: error.message });
    }
    return knownSummary(book);
  });
}
