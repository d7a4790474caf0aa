import Papa from 'papaparse';
import { type ContentFile, folderOf, type Layer } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import { listCell } from '../../../formats/sheets/cell-list.ts';
import type { Sheet } from '../../../formats/sheets/sheet.ts';
import type { Arriving } from '../../../platform/content/importing/arrival.ts';
import { asLayer, fileOfBytes } from '../../../platform/content/importing/content-change.ts';
import { heldId } from '../../../platform/content/importing/held-ids.ts';
import { mayHoldStories } from '../../../platform/content/importing/may-hold-stories.ts';
import type { SheetItem } from '../../hooks.ts';
import { findColumns, isStorySheet } from '../sheets/story-columns.ts';
import { readStoryFiles } from '../sheets/story-files.ts';
import { nameStories, namesInPath, storyTitle } from '../sheets/story-names.ts';
import { levelRows } from '../sheets/story-sheet.ts';

/** Story sheets, and whom their "Only for" cells name. */

// Without it, Excel takes a CSV file for the machine's own code page.
const BYTE_ORDER_MARK = '\ufeff';

export function audienceOf(sheet: Sheet): string[] {
  const columns = findColumns(sheet, () => undefined);
  if (!columns) return [];
  return [
    ...new Set([...levelRows(sheet, columns, new Problems()).values()].flatMap((row) => row.list(columns.onlyFor))),
  ];
}

export async function itemsInSheets(files: Layer, beside: Layer = files): Promise<SheetItem[]> {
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
    csvFor: (participants) => csvOfSheet(sheet, participants),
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
async function withSheetsHeld(file: Arriving, source: ContentFile, stories: SheetItem[]): Promise<Arriving[]> {
  const folder = folderOf(file.path);
  const storyFiles = stories.map(({ name, onlyFor, csvFor }): Arriving => {
    const path = stories.length === 1 && /\.csv$/i.test(file.path) ? file.path : `${folder}${name}.csv`;
    const bytes = csvFor(onlyFor.map(heldId));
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

export async function holdPersonal(files: Arriving[]): Promise<Arriving[]> {
  const layer = asLayer(files);
  const stories = await itemsInSheets(layer);
  const held: Arriving[] = [];
  for (const [index, file] of files.entries()) {
    const its = stories.filter(({ sheet }) => sheet.file === file.path);
    const isPersonal = its.some(({ onlyFor }) => onlyFor.length > 0);
    held.push(...(isPersonal ? await withSheetsHeld(file, layer[index] as ContentFile, its) : [file]));
  }
  return held;
}
