import { pathKey } from '../../core/messages/names.ts';
import { type Content, type ContentFile, fileNameOf } from '../files/content.ts';

/** Journals keep the names of pages, such as `books/wild-cat.epub/page3`, so their form must never change. */

export const EPUB_FILE = /\.epub$/i;
const PAGE_NAME = /^(.+\.epub)\/page(\d+)$/i;

export interface PageAddress {
  file: ContentFile;
  /** From 1. */
  number: number;
}

export function pageNames({ path }: ContentFile, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${path}/page${index + 1}`);
}

export const isPageName = (name: string): boolean => PAGE_NAME.test(name);

export function epubsIn({ layers }: Content): ContentFile[] {
  return layers.flatMap((layer) => layer.filter(({ path }) => EPUB_FILE.test(path)));
}

/** A book that has moved to another folder since a session was recorded is found by its file's name. */
export function findPage(content: Content, name: string): PageAddress | undefined {
  const [, path, number] = PAGE_NAME.exec(name) ?? [];
  if (!path) return undefined;
  const [books, key] = [epubsIn(content), pathKey(path)];
  const file =
    books.find((book) => pathKey(book.path) === key) ??
    books.find((book) => fileNameOf(pathKey(book.path)) === fileNameOf(key));
  return file && { file, number: Number(number) };
}
