import Papa from 'papaparse';
import { findColumns, isStorySheet } from '../../../activities/stories/sheets/story-columns.ts';
import { readStoryFiles } from '../../../activities/stories/sheets/story-files.ts';
import { nameStories, namesInPath, storyTitle } from '../../../activities/stories/sheets/story-names.ts';
import { levelRows } from '../../../activities/stories/sheets/story-sheet.ts';
import { pathKey } from '../../../core/messages/names.ts';
import { type ContentFile, fileNameOf, folderOf, type Layer } from '../../../formats/files/content.ts';
import { SHEET_FILE, SHEET_HOME } from '../../../formats/files/file-kinds.ts';
import { HELD_RECORDINGS, isHeldRecording, isStudioSheet } from '../../../formats/files/studio-folder.ts';
import { Problems } from '../../../formats/problems.ts';
import { listCell } from '../../../formats/sheets/cell-list.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';
import type { Arriving } from './arrival.ts';
import { asLayer, fileOfBytes } from './content-change.ts';

/**
 * An id means one child only within its own study. So a story that arrives "only for p001" has that cell rewritten to
 * name nobody, and stays held however its file is later copied, edited or downloaded.
 */

const HELD_MARK = ' (of another study)';
// Also where only the inside of the studio's folder was zipped.
const NAMED_RECORDING = /(^|\/)speech\/names\/.*\.(wav|mp3|ogg|m4a)$/i;
// Without it, Excel takes a CSV file for the machine's own code page.
const BYTE_ORDER_MARK = '\ufeff';

export interface SheetStory {
  /** Such as `Story-Kite`. */
  name: string;
  sheet: Sheet;
  onlyFor: string[];
}

export const isHeldId = (id: string): boolean => id.endsWith(HELD_MARK);
export const formerId = (id: string): string => (isHeldId(id) ? id.slice(0, -HELD_MARK.length) : id);

export const mayHoldStories = ({ path }: { path: string }): boolean =>
  isStudioSheet(path) || (SHEET_FILE.test(path) && SHEET_HOME.test(pathKey(path)));

export function audienceOf(sheet: Sheet): string[] {
  const columns = findColumns(sheet, () => undefined);
  if (!columns) return [];
  return [
    ...new Set([...levelRows(sheet, columns, new Problems()).values()].flatMap((row) => row.list(columns.onlyFor))),
  ];
}

/** A file that cannot be read gives none. `beside` are the other files of the folder. */
export async function storiesInSheets(files: Layer, beside: Layer = files): Promise<SheetStory[]> {
  const read = await readStoryFiles(files.filter(mayHoldStories));
  const all = read.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const sheets = all.filter((sheet) => !sheet.isHidden && isStorySheet(sheet));
  const names = nameStories(
    sheets,
    beside.map(({ path }) => path),
  );
  return sheets.map((sheet) => ({
    name: storyTitle(names.get(sheet) ?? sheet.name),
    sheet,
    onlyFor: audienceOf(sheet),
  }));
}

/** The sheet as a CSV file. With `onlyFor`, each of its "Only for" cells names those participants instead. */
export function csvOfSheet(sheet: Sheet, onlyFor?: readonly string[]): Uint8Array {
  const columns = onlyFor && findColumns(sheet, () => undefined);
  const rows = sheet.rows.map(({ number, cells }) =>
    Array.from(cells, (cell = '', column) =>
      columns && column === columns.onlyFor && number > columns.headerRow && cell !== '' ? listCell(onlyFor) : cell,
    ),
  );
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${Papa.unparse(rows)}\r\n`);
}

/** A workbook cannot be rewritten, so each of its sheets becomes a CSV file. */
async function withSheetsHeld(file: Arriving, source: ContentFile, stories: SheetStory[]): Promise<Arriving[]> {
  const folder = folderOf(file.path);
  const storyFiles = stories.map(({ name, sheet, onlyFor }): Arriving => {
    const path = stories.length === 1 && /\.csv$/i.test(file.path) ? file.path : `${folder}${name}.csv`;
    const bytes = csvOfSheet(
      sheet,
      onlyFor.map((id) => formerId(id) + HELD_MARK),
    );
    return { ...file, ...fileOfBytes(path, bytes), isHeld: onlyFor.length > 0 };
  });
  const [read] = await readStoryFiles([source]);
  const others =
    read?.status === 'fulfilled' ? read.value.filter((sheet) => !sheet.isHidden && !isStorySheet(sheet)) : [];
  const questionnaires = others.map((sheet, index) => {
    const name = index === 0 ? namesInPath(file.path).book : storyTitle(sheet.name);
    return { ...fileOfBytes(`questionnaires/${name}.csv`, csvOfSheet(sheet)), users: [] };
  });
  return [...storyFiles, ...questionnaires];
}

/** Holds the personal stories and named recordings of another study. What was already held stays held in any study. */
export async function withPersonalHeld(files: Arriving[], isFromThisStudy: boolean): Promise<Arriving[]> {
  const layer = asLayer(files);
  const stories = await storiesInSheets(layer);
  const held: Arriving[] = [];
  for (const [index, file] of files.entries()) {
    const { path } = file;
    const its = mayHoldStories(file) ? stories.filter(({ sheet }) => sheet.file === path) : [];
    const ids = its.flatMap(({ onlyFor }) => onlyFor);
    if (isFromThisStudy) held.push({ ...file, isHeld: isHeldRecording(path) || ids.some(isHeldId) });
    else if (NAMED_RECORDING.test(path)) held.push({ ...file, path: HELD_RECORDINGS + fileNameOf(path), isHeld: true });
    else held.push(...(ids.length > 0 ? await withSheetsHeld(file, layer[index] as ContentFile, its) : [file]));
  }
  return held;
}

/** Whether two files hold one personal story, whomever each is for. */
export async function isSamePersonalStory(a: ContentFile, b: ContentFile): Promise<boolean> {
  const textOf = async (file: ContentFile): Promise<string> =>
    (await storiesInSheets([file])).map(({ sheet }) => new TextDecoder().decode(csvOfSheet(sheet, ['']))).join();
  const text = await textOf(a);
  return text !== '' && text === (await textOf(b));
}
