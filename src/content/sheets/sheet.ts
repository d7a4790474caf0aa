import Papa from 'papaparse';
import { fileNameOf } from '../files/content.ts';
import { decodeText } from '../files/text.ts';

/** A table of text, whatever kind of file it came from. Empty rows are left out. */
export interface Sheet {
  file: string;
  name: string;
  /** `number` counts from 1, as a spreadsheet shows it. */
  rows: { number: number; cells: string[] }[];
}

export const FORMULA_ERROR = /^#(N\/A|[A-Z/\d]+[!?])$/;
export const MAX_SHEET_BYTES = 100 * 1024 ** 2;
export const TOO_LARGE = 'It is past the limit of 100 MB unpacked.';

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

/** Typed by hand, a quoted cell may have spaces around it, which would make its quotation marks mere text. */
function withoutPadding(text: string, separator: string): string {
  const padding = separator === '\t' ? ' *' : '[ \t]*';
  const quoted = new RegExp(`(^|[${separator}])${padding}("[^"]*(?:""[^"]*)*")${padding}(?=[${separator}]|$)`, 'gm');
  return text.replace(quoted, '$1$2');
}

export function parseCsv(text: string, delimiter: string): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(withoutPadding(text, delimiter), { delimiter, newline: '\n' });
}

export function numberedRows(table: string[][]): Sheet['rows'] {
  const rows = table.map((cells, index) => ({ number: index + 1, cells }));
  return rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
}

function parseTable(text: string): Papa.ParseResult<string[]> {
  const lines = text.split('\n');
  const header = lines.findIndex((line) => /level/i.test(line) && /scene ?\d+ ?graphic/i.test(line));
  const delimiter = findSeparator(lines[header] ?? text);
  const parse = (table: string) => parseCsv(table, delimiter);
  const whole = parse(text);
  // A title above the header need not be well-formed.
  return whole.errors.length > 0 && header > 0 ? parse('\n'.repeat(header) + lines.slice(header).join('\n')) : whole;
}

export function readCsv(file: string, bytes: Uint8Array): Sheet {
  const text = decodeText(bytes);
  const { data, errors } = parseTable(text);
  const [error] = errors;
  // A table of something else may lie in a content folder too, and its faults must not stop the game.
  if (error && /graphic/i.test(text))
    throw new Error(`Row ${(error.row ?? 0) + 1} has a quotation mark that is not closed or not doubled.`);
  // Google Sheets exports `Book - Story-A.csv`, and a second download is `Story-A (1).csv`.
  const name = fileNameOf(file)
    .replace(/( ?\(\d+\))?\.\w+$/, '')
    .replace(/^.* - (?=story)/i, '');
  return { file, name, rows: numberedRows(data) };
}
