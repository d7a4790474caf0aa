import type { ReadText } from '../files/read-text.ts';
import { parseCsv } from './parse-csv.ts';
import type { Sheet } from './sheet.ts';

/** A CSV file as a sheet, whatever separates its cells. */

/** How well a row would do as the header of the table that is wanted. 0 for not at all. */
export type HeaderScore = (cells: readonly string[]) => number;

// Windows lets any sign be the list separator. Those left out here are common inside headings.
const ANY_SEPARATOR = /[^\p{L}\p{M}\p{N}\p{Cs} "'()[\]_.?*#`\u{10000}-\u{10ffff}-]|(?<=") (?=")/gu;
const TAB_PADDING = /\t?([,;|])\t?/g;
const SEPARATOR_LINE = /^[ \t]*"?sep=([^\n])"?[ ,;\t]*\n/i;
const TOP = { characters: 100_000, lines: 200 };

/** Stories are full of commas whatever separates the cells, so Papa Parse picks only among signs that set off a known heading. */
async function findSeparator(text: string, scoreOf: HeaderScore, declared = ''): Promise<string> {
  const score = (line: string, separator: string | RegExp): number =>
    scoreOf(line.split(separator).map((cell) => cell.replaceAll('"', '')));
  const start = Math.max(0, text.lastIndexOf('\n', text.search(/[\p{L}\p{N}]/u)));
  const lines = text.slice(start, start + TOP.characters).split('\n', TOP.lines);
  const scores = lines.map((line) => score(line, ANY_SEPARATOR));
  const table = lines.slice(scores.indexOf(Math.max(...scores)));
  const header = (table[0] ?? '').replace(TAB_PADDING, '$1').trim();
  // An editor may change the separator and leave the sep= line.
  if (declared && score(header, declared) > 0 && header.includes(declared)) return declared;
  const delimitersToGuess = [...new Set(header.match(ANY_SEPARATOR))].filter((sign) => score(header, sign) > 0);
  if (delimitersToGuess.length < 2) return delimitersToGuess[0] ?? (declared || ',');
  const { default: Papa } = await import('papaparse');
  return Papa.parse(table.join('\n'), { delimitersToGuess, preview: 1, skipEmptyLines: 'greedy' }).meta.delimiter;
}

/** Throws, naming the row, on a stray quotation mark. A title above the header need not be well-formed. */
export async function readCsv(file: string, name: string, read: ReadText, scoreOf: HeaderScore): Promise<Sheet> {
  // Excel obeys this line and does not show it, so it is no row.
  const [line = '', declared] = SEPARATOR_LINE.exec(read.text.slice(0, TOP.characters)) ?? [];
  const text = read.text.slice(line.length);
  const offsets = read.doubts.map(({ offset }) => offset - line.length);
  const { rows, malformed, located } = parseCsv(text, await findSeparator(text, scoreOf, declared), offsets);
  const header = rows.slice(0, TOP.lines).sort((a, b) => scoreOf(b.cells) - scoreOf(a.cells))[0];
  const faulty = [...malformed].find((number) => number >= (header?.number ?? 0));
  if (faulty) throw new Error(`Row ${faulty} has a quotation mark that is not closed or not doubled.`);
  const doubts = read.doubts.map(({ offset: _, ...doubt }, index) => ({
    row: 1,
    column: 0,
    ...located[index],
    ...doubt,
  }));
  return { file, name, rows, doubts };
}
