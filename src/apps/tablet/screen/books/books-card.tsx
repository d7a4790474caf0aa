import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { capitalised } from '../../../../core/util/capitalised.ts';
import { counted } from '../../../../core/util/counted.ts';
import { type ListedBook, listBooks } from '../../../../formats/books/find-books.ts';
import { EPUB_FILE } from '../../../../formats/books/page-names.ts';
import { type Content, fileNameOf } from '../../../../formats/files/content.ts';
import { Card } from '../../../../platform/ui/widgets.tsx';
import { type Activities, BUNDLED_BOOK } from '../activities.ts';
import { knownSummary, summarise } from './book-summary.ts';
import './books.css';

function titleFrom(name: string): string {
  if (name === BUNDLED_BOOK) return 'Toucan’s day';
  const words = fileNameOf(name).replace(EPUB_FILE, '').replace(/[_-]+/g, ' ');
  return capitalised(words);
}

/** Stands in for a cover that has not arrived, or that the book lacks. */
function OpenBook(): JSX.Element {
  return (
    <svg viewBox="0 0 48 36" aria-hidden="true">
      <path d="M24 7Q15 1 3 3v26q12-2 21 4zq9-6 21-4v26q-12-2-21 4z" />
    </svg>
  );
}

function BookTile({ book, activities }: { book: ListedBook; activities: Activities }): JSX.Element {
  const [summary, setSummary] = useState(knownSummary(book));
  useEffect(() => {
    const wanted = new AbortController();
    void summarise(book, wanted.signal).then((found) => wanted.signal.aborted || setSummary(found));
    return () => wanted.abort();
  }, [book]);
  if (summary?.failure)
    return (
      <li class="book book-failure">
        <strong>{book.file.path}</strong>
        <p>{summary.failure}</p>
      </li>
    );
  const title = summary?.title || titleFrom(book.name);
  const pageCount = book.pageCount ?? summary?.pageCount;
  return (
    <li class="book">
      <button type="button" class="book-open" onClick={() => activities.openBook(book.name)}>
        <span class="book-cover">{summary?.cover ? <img src={summary.cover} alt="" /> : <OpenBook />}</span>
        <strong dir="auto" lang={summary?.language}>
          {title}
        </strong>
        <small>
          <bdi>{book.name}</bdi>
          {pageCount !== undefined && <span>{counted(pageCount, 'page')}</span>}
        </small>
      </button>
      {summary?.hasStory && (
        <button
          type="button"
          class="button"
          aria-label={`Read aloud: ${title}`}
          onClick={() => activities.openBook(book.name, true)}
        >
          Read aloud
        </button>
      )}
    </li>
  );
}

/** Each tile has its full height from the start, so that nothing under it moves when its cover arrives. */
export function BooksCard({ content, activities }: { content: Content; activities: Activities }): JSX.Element {
  const books = useMemo(() => listBooks(content), [content]);
  return (
    <Card title="Books" wide>
      <p class="hint">
        {counted(books.length, 'book')}. Add EPUB books under Your content, and the toucan can read them aloud.
      </p>
      <ul class="book-list">
        {books.map((book) => (
          <BookTile key={book.file.path} book={book} activities={activities} />
        ))}
      </ul>
    </Card>
  );
}
