import type { ReadText } from '../files/encodings/doubts.ts';
import { parseCsv } from './parse-csv.ts';
import type { Sheet } from './sheet.ts';

/** A CSV file as a sheet, whatever separates its cells. */

/** How well a row would do as the header of the table that is wanted. 0 for not at all. */
export type HeaderScore = (cells: readonly string[]) => number;

const USUAL_SEPARATORS = [',', ';', '\t', '|'];
// Windows lets any sign be the list separator. Those left out here are common inside headings.
const OTHER_SEPARATOR = /[^\p{L}\p{M}\p{N}\p{Cs}\s"'()[\]_.?*#`\u{10000}-\u{10ffff}-]|(?<=") (?=")/gu;
const MOST_OTHER_SEPARATORS = 8;
const SEPARATOR_LINE = /^[ \t]*"?sep=([^\n])"?[ ,;\t]*\n/i;
const TOP = { characters: 100_000, lines: 200 };

/** Cells are full of commas whatever separates them, so the separator is the one that makes the best header. */
function findSeparator(text: string, scoreOf: HeaderScore): string {
  const start = Math.max(0, text.lastIndexOf('\n', text.search(/[\p{L}\p{N}]/u)));
  const lines = text.slice(start, start + TOP.characters).split('\n', TOP.lines);
  const top = lines.join('\n');
  const filled = lines.filter((line) => line.trim() !== '');
  const others = [...new Set(top.match(OTHER_SEPARATOR))].filter(
    (sign) =>
      !USUAL_SEPARATORS.includes(sign) && filled.filter((line) => line.includes(sign)).length > filled.length / 2,
  );
  const scored = [...USUAL_SEPARATORS, ...others.slice(0, MOST_OTHER_SEPARATORS)].map((separator) => {
    try {
      return { separator, score: Math.max(0, ...parseCsv(top, separator).rows.map(({ cells }) => scoreOf(cells))) };
    } catch {
      // With the wrong separator, a whole line may be one cell that is too long.
      return { separator, score: 0 };
    }
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.separator ?? ',';
}

/** Throws, naming the row, on a stray quotation mark. A title above the header need not be well-formed. */
export function readCsv(file: string, name: string, read: ReadText, scoreOf: HeaderScore): Sheet {
  // Excel obeys this line and does not show it, so it is no row.
  const [line = '', declared] = SEPARATOR_LINE.exec(read.text.slice(0, TOP.characters)) ?? [];
  const text = read.text.slice(line.length);
  const offsets = read.doubts.map(({ offset }) => offset - line.length);
  const found = findSeparator(text, scoreOf);
  const hasHeader = (separator: string): boolean =>
    parseCsv(text.slice(0, TOP.characters), separator).rows.some(({ cells }) => cells.length > 1 && scoreOf(cells) > 0);
  // An editor may change the separator and leave the line.
  const separator = declared && (hasHeader(declared) || !hasHeader(found)) ? declared : found;
  const { rows, malformed, located } = parseCsv(text, separator, offsets);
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
