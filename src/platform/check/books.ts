import { messageOf, quote } from '../../core/util/errors.ts';
import { type Book, type BookPicture, GET_IT_AGAIN } from '../../formats/books/book.ts';
import { findEpub, listEpubs } from '../../formats/books/find-books.ts';
import { pageNames } from '../../formats/books/page-names.ts';
import { type Content, type ContentFile, fileNameOf } from '../../formats/files/content.ts';
import { pictureFault } from '../../formats/files/picture-faults.ts';
import type { Problems } from '../../formats/problems.ts';

interface CheckedBook {
  pageCount: number;
  warnings: string[];
}

const MOST_WARNINGS = 10;
// The start screen checks again each time that it is shown.
const checked = new WeakMap<ContentFile, CheckedBook>();

async function damagedPictures({ pages }: Book): Promise<string[]> {
  const seen = new Set<BookPicture>();
  const warnings: string[] = [];
  for (const [index, { pictures }] of pages.entries()) {
    for (const picture of pictures.filter((each) => each.read && !seen.has(each))) {
      seen.add(picture);
      const bytes = await picture.read?.().catch(() => undefined);
      if (!bytes || pictureFault(bytes))
        warnings.push(
          `The picture ${quote(picture.path)} on page ${index + 1} is damaged, or of a kind that a tablet cannot show. ${GET_IT_AGAIN}`,
        );
    }
  }
  return warnings;
}

async function checkBook(file: ContentFile): Promise<CheckedBook> {
  const book = await (await import('../../formats/books/open-book.ts')).readBook(file);
  const all = [...book.warnings, ...(await damagedPictures(book))];
  const more = all.length > MOST_WARNINGS ? [`This book has ${all.length - MOST_WARNINGS} more such faults.`] : [];
  const result = { pageCount: book.pages.length, warnings: [...all.slice(0, MOST_WARNINGS), ...more] };
  checked.set(file, result);
  return result;
}

/** Apple Books keeps a book as a folder, which the Finder shows as a file. */
function warnOfUnpackedBooks({ layers }: Content, problems: Problems): void {
  for (const { path } of layers.flat()) {
    const file = /^.*?\.epub(?=\/)/i.exec(path)?.[0];
    if (file)
      problems.warn(
        { file },
        'This book is a folder rather than one file, so it does not open. Zip the folder, and end the zip’s name in .epub.',
      );
  }
}

/** Reads every EPUB, and gives what STORY_SELECTION would open by a name. */
export async function checkBooks(
  content: Content,
  problems: Problems,
  between?: () => Promise<void> | undefined,
): Promise<(name: string) => string[]> {
  warnOfUnpackedBooks(content, problems);
  for (const { name, file } of listEpubs(content)) {
    const place = { file: file.path };
    const other = findEpub(content, fileNameOf(file.path));
    if (other && other !== file)
      problems.warn(place, `${other.path} has the same name. Rename one, or open this one as ${quote(name)}.`);
    try {
      for (const warning of (checked.get(file) ?? (await checkBook(file))).warnings) problems.warn(place, warning);
    } catch (error) {
      problems.error(place, messageOf(error));
    }
    await between?.();
  }
  return (name) => {
    const file = findEpub(content, name);
    return file ? pageNames(file, checked.get(file)?.pageCount ?? 0) : content.book(name);
  };
}
