import { BadBook } from './book.ts';

const MB = 1e6;

export const LIMITS = {
  fileBytes: 100 * MB,
  files: 5000,
  pages: 500,
  pictureBytes: 25 * MB,
  /** Of all the pictures that its pages show, unpacked. */
  allPictureBytes: 200 * MB,
  /** Of one file of text or styles, unpacked. */
  partBytes: 2 * MB,
  allPartBytes: 10 * MB,
  tags: 200_000,
};

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;

export function pastLimit(what: string, limit: number | string): BadBook {
  return new BadBook(`${what}, past the limit of ${limit}. Split it into shorter books, or make its pictures smaller.`);
}

export function checkFileSize(bytes = 0): void {
  if (bytes > LIMITS.fileBytes) throw pastLimit(`This book is ${megabytes(bytes)}`, megabytes(LIMITS.fileBytes));
}

export function checkPageCount(count: number): void {
  if (count > LIMITS.pages)
    throw new BadBook(`This book fills more than the limit of ${LIMITS.pages} pages. Split it into shorter books.`);
}
