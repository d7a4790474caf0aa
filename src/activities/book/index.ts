import { quote } from '../../core/util/errors.ts';
import { suggestion } from '../../core/util/spelling.ts';
import { findEpub, listBooks } from '../../formats/books/find-books.ts';
import type { Content } from '../../formats/files/content.ts';
import type { PageToRead } from '../../platform/content/book-pages.ts';
import { defineActivity } from '../../platform/play/activity.ts';
import { OPTIONS } from './options.ts';
import { type Bookmark, Reading } from './reading.ts';

async function readPages(content: Content, name: string): Promise<PageToRead[]> {
  const [{ bookNamed }, { pagesToRead }] = await Promise.all([
    import('../../formats/books/open-book.ts'),
    import('../../platform/content/book-pages.ts'),
  ]);
  const [{ pages }, epub] = [await bookNamed(content, name), findEpub(content, name)];
  if (pages.length === 0) {
    const known = listBooks(content).map((book) => book.name);
    throw new Error(`There is no book named ${quote(name)}.${suggestion(name, known)}`);
  }
  return epub
    ? pagesToRead(content, epub)
    : pages.map((_, index) => ({ lines: [], hasMore: index + 1 < pages.length }));
}

/** A picture book that the child leafs through, while the robot or the toucan reads it. */
export default defineActivity({
  name: 'book',
  title: 'A book',
  picture: 'activities/book-tile',
  summary: 'The child turns the pages of a picture book, which can be read aloud. No question is asked.',
  expectedMinutes: ({ ends }) => (ends === 'never' ? 0 : 2),
  options: OPTIONS,
  prepare: ({ content, options }) => readPages(content, options.name),
  play: (game) => new Reading(game).toTheEnd(),
  metrics: (_results, kept) => ({ pages_seen: (kept as Bookmark | undefined)?.seen.length ?? 0 }),
});
