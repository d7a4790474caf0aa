/** A picture book as plain data. None of its file's markup is in it. */

export interface Paragraph {
  /** A line break is `\n`. */
  text: string;
  isHeading: boolean;
  /** It is shown, and never read aloud. */
  isCredit: boolean;
}

export interface BookPicture {
  /** Inside the book's file. */
  path: string;
  /** Absent when the book lacks it. */
  read?(): Promise<Uint8Array>;
}

export interface Page {
  pictures: BookPicture[];
  paragraphs: Paragraph[];
  isCredits: boolean;
}

export interface Book {
  /** Empty when it gives none. */
  title: string;
  /** A BCP 47 tag. */
  language: string | undefined;
  cover: BookPicture | undefined;
  pages: Page[];
  /** What it holds that will not show as its maker meant, each with the cause and the cure. */
  warnings: string[];
}

/** What is wrong with a book and what to do about it. Reading the same file again would give the same. */
export class BadBook extends Error {}

export const GET_IT_AGAIN = 'Download it again, or export it again as EPUB.';
