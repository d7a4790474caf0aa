import { failWith, messageOf } from '../../core/util/errors.ts';
import type { Content, ContentFile } from '../files/content.ts';
import { BadBook, type Book } from './book.ts';
import { findEpub } from './find-books.ts';
import { checkFileSize } from './limits.ts';
import { pageNames } from './page-names.ts';
import { readEpub } from './read-epub.ts';

let last: { file: ContentFile; book: Promise<Book> } | undefined;

export async function readBook(file: ContentFile): Promise<Book> {
  checkFileSize(file.size);
  const bytes = await file.read().catch((error) => {
    throw new Error(`This book cannot be read (${messageOf(error)}). See that it is still there, and try again.`);
  });
  return readEpub(bytes);
}

/** For the book on the stage, whose pages are asked for one by one. Only that one is kept in memory. */
export function openBook(file: ContentFile): Promise<Book> {
  if (last?.file === file) return last.book;
  const book = readBook(file);
  last = { file, book };
  book.catch((error) => {
    // The network or the storage may come back.
    if (last?.book === book && !(error instanceof BadBook)) last = undefined;
  });
  return book;
}

/** What STORY_SELECTION opens, of an EPUB or of a folder. It rejects with the file, the cause and the cure. */
export async function bookNamed(content: Content, name: string): Promise<{ pages: string[]; isRightToLeft?: true }> {
  const file = findEpub(content, name);
  if (!file) return { pages: content.book(name) };
  const { pages, isRightToLeft } = await openBook(file).catch(failWith(`${file.path}:`));
  return { pages: pageNames(file, pages.length), ...(isRightToLeft && { isRightToLeft }) };
}
