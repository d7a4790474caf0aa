import { pathKey, stemOf } from '../../core/messages/names.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import {
  type Content,
  type ContentFile,
  fileNameOf,
  folderOf,
  type Layer,
  PICTURE_FILE,
  runTogether,
} from '../files/content.ts';
import { EPUB_FILE, epubsIn } from './page-names.ts';

export interface ListedBook {
  /** The shortest name by which STORY_SELECTION opens it. */
  name: string;
  /** The EPUB, or a folder's first picture. */
  file: ContentFile;
  /** Of a folder. An EPUB must be read to know. */
  pageCount?: number;
}

const IN_BOOKS_FOLDER = /(^|\/)books\/.+/i;
const NOT_A_BOOK = /(^|\/)(scenes|answers|faces|buttons|ui|toucan)\/$|\.epub\//i;
const PAGE_STEM = /^(.*(page|seite|p[aá]gina|slide)|pg?|)\p{Nd}+$|^(front|back)?cover$|^title(page)?$/u;

const withoutEnding = (path: string): string => path.replace(EPUB_FILE, '');

function epubNamed(content: Content, name: string, keyOf: (path: string) => string): ContentFile | undefined {
  const key = keyOf(withoutEnding(name.trim()));
  const books =
    key === '' ? [] : epubsIn(content).filter(({ path }) => `/${keyOf(withoutEnding(path))}`.endsWith(`/${key}`));
  const inTopLayer = content.layers
    .map((layer) => books.filter((book) => layer.includes(book)))
    .find(({ length }) => length > 0);
  return inTopLayer?.sort((a, b) => a.path.length - b.path.length || naturalOrder(a.path, b.path))[0];
}

/** The EPUB of that name, unless a folder of pictures has the name more exactly or lies in a higher layer. */
export function findEpub(content: Content, name: string): ContentFile | undefined {
  const exact = epubNamed(content, name, pathKey);
  const epub = exact ?? epubNamed(content, name, runTogether);
  const [page] = epub ? content.book(name) : [];
  if (!page || !epub) return epub;
  const isExactFolder = `/${pathKey(folderOf(page))}`.endsWith(`/${pathKey(name)}`);
  if (isExactFolder !== (exact !== undefined)) return exact;
  const top = content.layers.find((layer) => layer.some((file) => file === epub || file.path === page));
  return top?.includes(epub) ? epub : undefined;
}

/** `books/cat` gives `cat`, and then `books/cat`. */
function tailsOf(path: string): string[] {
  const parts = path.split('/').filter(Boolean);
  return parts.map((_, index) => parts.slice(-index - 1).join('/'));
}

/** Any folder of pictures can be opened as a book. These are plainly meant as one. */
function bookFolders(layer: Layer): string[] {
  const pictures = layer.map(({ path }) => path).filter((path) => PICTURE_FILE.test(path));
  const isBook = ([folder, paths]: [string, string[]]): boolean => {
    const ownName = runTogether(fileNameOf(pathKey(folder)));
    const isPage = (path: string): boolean => PAGE_STEM.test(runTogether(stemOf(path)).replace(ownName, ''));
    return !NOT_A_BOOK.test(folder) && (IN_BOOKS_FOLDER.test(folder) || (paths.length > 1 && paths.every(isPage)));
  };
  return [...groupBy(pictures, folderOf)].filter(isBook).map(([folder]) => folder);
}

function listedFolder(content: Content, layer: Layer, folder: string): ListedBook[] {
  for (const name of tailsOf(folder)) {
    const pages = content.book(name);
    const file = layer.find(({ path }) => path === pages[0] && folderOf(path) === folder);
    if (file && content.picture(file.path) === file && !findEpub(content, name))
      return [{ name, file, pageCount: pages.length }];
  }
  return [];
}

export function listEpubs(content: Content): ListedBook[] {
  return epubsIn(content).flatMap((file) => {
    const name = [...tailsOf(withoutEnding(file.path)), file.path].find((each) => findEpub(content, each) === file);
    return name ? [{ name, file }] : [];
  });
}

/** The user's own by name, and then the bundled. One that a higher layer replaces is left out. */
export function listBooks(content: Content): ListedBook[] {
  const folders = content.layers.map((layer) =>
    bookFolders(layer).flatMap((each) => listedFolder(content, layer, each)),
  );
  const own = [...listEpubs(content), ...folders.slice(0, -1).flat()];
  return [...own.sort((a, b) => naturalOrder(a.name, b.name)), ...(folders.at(-1) ?? [])];
}
