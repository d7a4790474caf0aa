import type { Doubt } from '../files/read-text.ts';

/** A table of text, whatever kind of file it came from. Empty rows are left out. */
export interface Sheet {
  file: string;
  name: string;
  /** `number` counts from 1, as a spreadsheet shows it. */
  rows: { number: number; cells: string[]; isHidden?: boolean }[];
  isHidden?: boolean;
  /** Cells that may not have been read as they were meant. */
  doubts: CellDoubt[];
}

export interface CellDoubt extends Omit<Doubt, 'offset'> {
  row: number;
  column: number;
}

export const FORMULA_ERROR = /^#(N\/A|[A-Z/\d]+[!?])$/;

/** Column 0 of row 1 is `A1`. */
export function cellName(column: number, row: number): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return `${letters}${row}`;
}

/** A zip, as .xlsx and .ods are, or the container of old and password-protected Excel files. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', '\xd0\xcf\x11\xe0'].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}
