import Papa from 'papaparse';
import { fileNameOf } from './content.ts';
import { decodeText } from './text.ts';

/** A table of text, whatever kind of file it came from. Empty rows are left out. */
export interface Sheet {
  file: string;
  name: string;
  /** `number` counts from 1, as a spreadsheet shows it. */
  rows: { number: number; cells: string[] }[];
}

/** Column 0 of row 1 is `A1`. */
export function cellName(column: number, row: number): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return `${letters}${row}`;
}

/** Story sheets are full of commas whatever separates them, so the separator is read from beside `Level`. */
function findSeparator(text: string): string {
  const match = /(?:^|([,;\t|]))[ "]*level[ "]*(?:\t*([,;|])|(\t)|$)/im.exec(text);
  return match?.[2] ?? match?.[3] ?? match?.[1] ?? ',';
}

export function readCsv(file: string, bytes: Uint8Array): Sheet {
  const text = decodeText(bytes);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: findSeparator(text), newline: '\n' });
  const [error] = errors;
  if (error) throw new Error(`Row ${(error.row ?? 0) + 1} has a quotation mark that is not closed or not doubled.`);
  const rows = data.map((cells, index) => ({ number: index + 1, cells }));
  const name = fileNameOf(file).replace(/\.\w+$/, '');
  return { file, name, rows: rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== '')) };
}
