import { quote } from '../util/errors.ts';
import type { Box } from './geometry.ts';
import { rulesOf } from './rules.ts';
import type { ShownBook, Stage } from './state.ts';
import { type Effect, Refused, type Step } from './step.ts';

const INT8_MAX = 127;

/** What the content had for the book that a STORY_SELECTION names. It is recorded, so that a replay needs no content. */
export type FoundBook = Partial<Pick<ShownBook, 'pages' | 'isRightToLeft'>>;

export function currentPage(book: ShownBook): string {
  return book.pages[book.page - 1] ?? '';
}

export function publishBook(step: Step): void {
  const { book, touchEnabled, arrowsShown } = step.stage;
  if (!book) return;
  const state = {
    bookName: book.name,
    currentPage: Math.min(book.page, INT8_MAX),
    totalNumPages: Math.min(book.pages.length, INT8_MAX),
    touchEnabled,
    buttonsShown: arrowsShown,
  };
  step.effects.push({ kind: 'storybook', state });
}

export function openBook(step: Step, name: string, { pages = [], isRightToLeft }: FoundBook = {}): void {
  if (pages.length === 0) throw new Refused(`there is no folder of pictures named ${quote(name)}`);
  step.set({ book: { name, pages, page: 0, ...(isRightToLeft && { isRightToLeft }) } });
  turnTo(step, () => 1);
}

export function turnTo(step: Step, choose: (book: ShownBook) => number): void {
  if (!step.stage.book)
    throw new Refused('no book is open; send STORY_SELECTION first, or open the page with book=NAME');
  const book = { ...step.stage.book, page: choose(step.stage.book) };
  if (book.page > book.pages.length) {
    throw new Refused(`page ${book.page} is out of range, as ${quote(book.name)} has ${book.pages.length} pages`);
  }
  if (book.page !== step.stage.book.page)
    step.effects.push({ kind: 'load', graphic: currentPage(book), by: `Page ${book.page}` });
  step.set({ book });
  publishBook(step);
}

export function arrowBox(stage: Stage, kind: 'previous' | 'next'): Box {
  const box = rulesOf(stage).arrowBoxes[kind];
  return stage.book?.isRightToLeft ? { ...box, x: -box.x } : box;
}

export const nextPage = ({ page, pages }: ShownBook): number => (page % pages.length) + 1;
export const previousPage = ({ page }: ShownBook): number => Math.max(1, page - 1);

/** The page that an input has opened the book at or turned it to, if it has. */
export function turnedPage({ book }: Stage, effects: readonly Effect[]): number | undefined {
  const isTurned = book && effects.some((effect) => effect.kind === 'load' && effect.graphic === currentPage(book));
  return isTurned ? book.page : undefined;
}
