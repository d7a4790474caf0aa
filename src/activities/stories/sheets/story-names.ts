import { pathKey } from '../../../core/messages/names.ts';
import { fileNameOf } from '../../../formats/files/content.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';

/** A story is named after its sheet, unless its file's name is plainly the one that was meant. */

/** What Excel, LibreOffice, Numbers and Google Sheets call a new sheet. */
const WORDS_FOR_SHEET = `
  sheet worksheet table tabelle tabellenblatt blatt feuil feuille hoja foglio blad werkblad planilha plan folha página
  full orria folla ark taul taulukko blað arkusz list hárok munka munkalap foaie foaia leht lapa lapas sayfa fleta
  лист аркуш ліст парақ φύλλο גיליון גליון ورقة الورقة برگه کاربرگ शीट पत्रक แผ่น แผ่นงาน ชีต trang trangtính lembar helaian
  シート 工作表 表 시트 taflen bileog`;
const DEFAULT_NAME = new RegExp(`^(${WORDS_FOR_SHEET.trim().split(/\s+/).join('|')})\\p{Nd}*$`, 'iu');
/** The default of a language that the list lacks looks like this. */
const NUMBERED_WORD = /^(?!story)[\p{L}\p{M} ]{3,}\p{Nd}$/iu;
const TEMPLATE = 'story-example';
const STORY_PREFIX = /^story[-_]/i;
const SCENE_PICTURE = /^(.+)-[^-]+-[pb]\.\w+$/;

/** A name as it goes into file names. Vowel marks and joiners are part of the spelling in many scripts. */
export function storyTitle(name: string): string {
  const words = name.trim().normalize('NFC');
  return words.replace(/(?:[^\p{L}\p{M}\p{N}\p{Join_Control}_-][\p{M}\p{Join_Control}]*)+/gu, '-');
}

/** What a story's pictures begin with: `Kite` for `Story-Kite`. */
export const storyIdIn = (title: string): string => title.replace(STORY_PREFIX, '');

const keyOf = (name: string): string => storyTitle(name).toLowerCase();
const isDefault = (name: string): boolean => DEFAULT_NAME.test(name.normalize('NFC').replace(/[\s_]/g, ''));

/** Google Sheets exports `Book - Sheet.csv`, and a second download is `Story-A (1).csv`. */
export function namesInPath(path: string): { book: string; sheet: string } {
  const stem = fileNameOf(path).replace(/( ?\(\d+\))?\.\w+$/, '');
  const [, book = '', sheet = ''] = /^(.*) - (story.*)$/i.exec(stem) ?? /^(.+) - (.+)$/.exec(stem) ?? [];
  const isExport = /\.csv$/i.test(path) && (/^story/i.test(sheet) || isDefault(sheet));
  return isExport ? { book, sheet } : { book: stem, sheet: stem };
}

/** The name of each story sheet. `paths` are all the files beside them, whose pictures show which name is in use. */
export function nameStories(sheets: readonly Sheet[], paths: readonly string[]): Map<Sheet, string> {
  const pictured = new Set(paths.map((path) => SCENE_PICTURE.exec(fileNameOf(pathKey(path)))?.[1]));
  const hasPictures = (name: string): boolean => pictured.has(keyOf(name).replace(STORY_PREFIX, ''));
  const countBy = (key: (sheet: Sheet) => string): ((sheet: Sheet) => number) => {
    const counts = new Map<string, number>();
    for (const sheet of sheets) counts.set(key(sheet), (counts.get(key(sheet)) ?? 0) + 1);
    return (sheet) => counts.get(key(sheet)) ?? 0;
  };
  const [inItsFile, withItsName] = [countBy(({ file }) => file), countBy(({ name }) => keyOf(name))];

  function nameOf(sheet: Sheet): string {
    const { name } = sheet;
    const { book } = namesInPath(sheet.file);
    const isShared = withItsName(sheet) > 1;
    if (inItsFile(sheet) > 1) return isDefault(name) && isShared && !hasPictures(name) ? `${book}-${name}` : name;
    const isNamedAsStory = STORY_PREFIX.test(storyTitle(book));
    const isPlaceholder =
      isDefault(name) || keyOf(name) === TEMPLATE || (NUMBERED_WORD.test(name) && (isNamedAsStory || isShared));
    if (hasPictures(book)) return hasPictures(name) && !isPlaceholder && !isShared ? name : book;
    // `Story-Kite v2` is still Story-Kite.
    if (keyOf(book).startsWith(`${keyOf(name)}-`) && !isDefault(name)) return name;
    if (isShared && (isPlaceholder || (isNamedAsStory && !hasPictures(name)))) return book;
    return isPlaceholder && !hasPictures(name) ? book : name;
  }

  return new Map(sheets.map((sheet) => [sheet, nameOf(sheet)]));
}
