import { BadBook, GET_IT_AGAIN } from './book.ts';
import { CONTAINER, type EpubFiles } from './epub-files.ts';
import { checkPageCount } from './limits.ts';
import { attribute, type Element, findAll, parseMarkup, textOf } from './markup.ts';
import { usableItem, withExtrasLast } from './spine.ts';

/** What an EPUB 2 or 3 says of itself: its title, its language, its cover, and its parts in reading order. */

export interface SpineItem {
  path: string;
  isPicture: boolean;
  /** It is drawn as one page, rather than being text that flows over several. */
  isFixed: boolean;
  /** What the book calls it, such as `copyright-page`. */
  roles: string;
  /** It is outside the order of reading, as a page of answers may be. */
  isExtra: boolean;
  hasNarration: boolean;
}

export interface EpubPackage {
  title: string;
  language: string;
  cover: string | undefined;
  /** `ltr` or `rtl`, if it says which way its pages turn. */
  direction: string;
  spine: SpineItem[];
  /** The paths of parts that no page can show, and that have no fallback. */
  unreadable: string[];
  /** For the path of a file that cannot be shown, that of the picture which stands in for it. */
  fallbacks: Map<string, string>;
}

const ENCRYPTION = 'META-INF/encryption.xml';
const FAIRPLAY = 'META-INF/sinf.xml';
const APPLE_OPTIONS = 'META-INF/com.apple.ibooks.display-options.xml';
const FONT_MANGLING = /idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC/;
const FONT_FILE = /\.(otf|tt[fc]|woff2?)$/i;

const hasWord = (element: Element | undefined, name: string, word: string): boolean =>
  attribute(element, name).split(/\s+/).includes(word);

async function readPart(files: EpubFiles, path: string): Promise<Element> {
  return parseMarkup(files.has(path) ? await files.text(path) : '');
}

/** Throws for DRM. Scrambled fonts do not count: free books have them too, and no book's fonts are used. */
async function refuseIfLocked(files: EpubFiles): Promise<void> {
  const locked = findAll(await readPart(files, ENCRYPTION), ['encrypteddata']).filter(
    (data) =>
      !FONT_MANGLING.test(attribute(findAll(data, ['encryptionmethod'])[0], 'algorithm')) &&
      !FONT_FILE.test(attribute(findAll(data, ['cipherreference'])[0], 'uri')),
  );
  if (locked.length > 0 || files.has(FAIRPLAY))
    throw new BadBook(
      'This book is locked with DRM, so only its seller’s app can open it. Use a copy without DRM, such as one from an open library.',
    );
}

async function findPackageFile(files: EpubFiles): Promise<string> {
  if (!files.has(CONTAINER)) throw new BadBook(`This is a zip but not a book: it has no ${CONTAINER}. ${GET_IT_AGAIN}`);
  const paths = findAll(await readPart(files, CONTAINER), ['rootfile']).map((root) => attribute(root, 'full-path'));
  const path = paths.find((each) => /\.opf$/i.test(each)) ?? paths[0];
  if (!path) throw new BadBook(`This book’s ${CONTAINER} does not say where its pages are. ${GET_IT_AGAIN}`);
  return files.resolve(path);
}

async function isFixedLayout(files: EpubFiles, metas: Element[]): Promise<boolean> {
  const settings = [...metas, ...findAll(await readPart(files, APPLE_OPTIONS), ['option'])].map(
    (meta) =>
      `${attribute(meta, 'property') || attribute(meta, 'name')}=${attribute(meta, 'content') || textOf(meta).trim()}`,
  );
  return settings.includes('rendition:layout=pre-paginated') || settings.includes('fixed-layout=true');
}

export async function readPackage(files: EpubFiles): Promise<EpubPackage> {
  await refuseIfLocked(files);
  const packagePath = await findPackageFile(files);
  const root = parseMarkup(await files.text(packagePath));
  const pathOf = (element: Element): string => files.resolve(attribute(element, 'href'), packagePath);
  const isPicture = (item: Element): boolean => /^image\/(?!svg)/i.test(attribute(item, 'media-type'));
  const items = findAll(root, ['item']);
  const itemsById = new Map(items.map((item) => [attribute(item, 'id').trim(), item]));
  const metas = findAll(root, ['meta']);
  const guide = new Map(findAll(root, ['reference']).map((each) => [pathOf(each), attribute(each, 'type')]));
  const isFixed = await isFixedLayout(files, metas);
  const references = findAll(root, ['itemref']);
  checkPageCount(references.length);
  const usable = (item: Element): Element | undefined => usableItem(item, itemsById, (each) => files.has(pathOf(each)));
  const unreadable: string[] = [];
  const spine = references.flatMap((reference): SpineItem[] => {
    const id = attribute(reference, 'idref').trim();
    const listed = itemsById.get(id);
    const item = listed && usable(listed);
    if (listed && !item) unreadable.push(pathOf(listed));
    // Leave out the table of contents, as the stage has no links to follow.
    if (hasWord(item, 'properties', 'nav') || (listed && !item)) return [];
    const path = item ? pathOf(item) : id;
    return [
      {
        path,
        isPicture: item !== undefined && isPicture(item),
        isFixed: isFixed
          ? !hasWord(reference, 'properties', 'rendition:layout-reflowable')
          : hasWord(reference, 'properties', 'rendition:layout-pre-paginated'),
        roles: guide.get(path) ?? '',
        isExtra: hasWord(reference, 'linear', 'no'),
        hasNarration: attribute(item, 'media-overlay') !== '',
      },
    ];
  });
  const fallbacks = new Map<string, string>();
  for (const item of items.filter((each) => attribute(each, 'fallback') !== '')) {
    const other = usable(item);
    if (other && /^image\//i.test(attribute(other, 'media-type'))) fallbacks.set(pathOf(item), pathOf(other));
  }
  const coverId = attribute(
    metas.find((meta) => attribute(meta, 'name') === 'cover'),
    'content',
  );
  const cover = items.find((item) => hasWord(item, 'properties', 'cover-image')) ?? itemsById.get(coverId);
  const firstText = (tag: string): string =>
    textOf(findAll(root, [tag])[0])
      .replace(/\s+/g, ' ')
      .trim()
      .normalize('NFC');
  return {
    title: firstText('title'),
    language: firstText('language'),
    cover: cover && /^image\//i.test(attribute(cover, 'media-type')) ? pathOf(cover) : undefined,
    direction: attribute(findAll(root, ['spine'])[0], 'page-progression-direction').trim(),
    spine: withExtrasLast(spine),
    unreadable,
    fallbacks,
  };
}
