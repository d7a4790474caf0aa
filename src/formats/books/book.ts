/** A picture book as plain data. None of its file's markup is in it. */

/** A stretch of a paragraph that is spoken in one way. */
export interface Passage {
  /** How many of the paragraph's characters it covers, not counting spaces. */
  length: number;
  /** A BCP 47 tag. */
  language: string | undefined;
  /** What is said in place of those characters. */
  reading?: string;
}

export interface Paragraph {
  /** A line break is `\n`. */
  text: string;
  isHeading: boolean;
  /** It is shown, and never read aloud. */
  isCredit: boolean;
  /** A footnote. In a finished book it is also `isCredit`, as it is shown in small type and not read aloud. */
  isNote: boolean;
  passages: Passage[];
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
  /** It is no part of the story, as a page of notes or answers is not. */
  isExtra?: boolean;
}

export interface Book {
  /** Empty when it gives none. */
  title: string;
  /** A BCP 47 tag. */
  language: string | undefined;
  /** Its next page lies to the left. */
  isRightToLeft: boolean;
  cover: BookPicture | undefined;
  pages: Page[];
  /** What it holds that will not show as its maker meant, each with the cause and the cure. */
  warnings: string[];
}

/** What is wrong with a book and what to do about it. Reading the same file again would give the same. */
export class BadBook extends Error {}

export const GET_IT_AGAIN = 'Download it again, or export it again as EPUB.';
