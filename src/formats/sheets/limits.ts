import { cellName } from './sheet.ts';

/** What a spreadsheet may hold. Within these, the worst file is read in a heap of 512 MB. */

const MEGABYTE = 1024 ** 2;
const LARGEST = { csv: 20, workbook: 100 };
const MAX_CELLS = 2_000_000;
/** Excel's own limits. */
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
/** What a row, a sheet and a cell's text take up, in cells. */
const ROW_COST = 25;
export const SHEET_COST = 500;
const CHARACTERS_PER_CELL = 16;
const CURE = 'Split it into smaller files, or if it holds no story, move it out of the folder.';

export class TooLarge extends Error {}

/** `bytes` is the size of a file, or of what a workbook unpacks to. */
export function checkSize(kind: keyof typeof LARGEST, bytes: number): void {
  if (bytes <= LARGEST[kind] * MEGABYTE) return;
  const what = kind === 'csv' ? 'for a CSV file' : 'for a workbook, unpacked';
  throw new TooLarge(
    `At ${Math.ceil(bytes / MEGABYTE)} MB, it is past the limit of ${LARGEST[kind]} MB ${what}. ${CURE}`,
  );
}

export function checkLength(text: string, row: number, column: number): void {
  if (text.length > MAX_CELL_LENGTH)
    throw new Error(`Cell ${cellName(column, row)} is past the limit of 32,767 characters. Shorten it.`);
}

/** The cells that a file may still take up. A few bytes can say that one repeats a million times each way. */
export class CellBudget {
  #left = MAX_CELLS;

  spend(cells: number): void {
    this.#left -= cells;
    if (this.#left < 0) throw new TooLarge(`It is past the limit of 2 million cells in use. ${CURE}`);
  }

  spendOn(text: string): void {
    this.spend(1 + Math.floor(text.length / CHARACTERS_PER_CELL));
  }

  /** Puts text in a row, whose cells before it are then in use too. */
  place(cells: string[], row: number, column: number, text: string): void {
    if (column >= MAX_COLUMNS)
      throw new Error(`Row ${row} is past the limit of 16,384 columns. Delete its last cells.`);
    checkLength(text, row, column);
    this.spend(Math.max(0, column - cells.length) + (cells.length === 0 ? ROW_COST : 0));
    this.spendOn(text);
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }
}
