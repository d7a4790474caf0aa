import { CellBudget } from './limits.ts';
import type { Sheet } from './sheet.ts';

/** Splits CSV text into cells in one pass, keeping nothing for empty ones, so that no shape of file can fill the memory. */

export interface ParsedCsv {
  rows: Sheet['rows'];
  /** The rows with a quotation mark that is not closed or not doubled. Such a cell is read as if it had none. */
  malformed: Set<number>;
  /** The cell of each of the offsets that were asked about. */
  located: { row: number; column: number }[];
}

const [TAB, NEWLINE, SPACE, QUOTE] = [9, 10, 32, 34];

/** Where the quoted text that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/** Lines end in `\n`. `offsets` are in rising order. */
export function parseCsv(text: string, separator: string, offsets: readonly number[] = []): ParsedCsv {
  const parsed: ParsedCsv = { rows: [], malformed: new Set(), located: [] };
  const budget = new CellBudget();
  const between = separator.charCodeAt(0);
  const endsCell = (at: number): boolean =>
    at >= text.length || text.charCodeAt(at) === between || text.charCodeAt(at) === NEWLINE;
  // Typed by hand, a quoted cell may have spaces around it.
  const pastPadding = (from: number): number => {
    let at = from;
    while (!endsCell(at) && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at += 1;
    return at;
  };
  let [row, column] = [1, 0];
  let cells: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const first = pastPadding(start);
    const isQuoted = text.charCodeAt(first) === QUOTE;
    const closing = isQuoted ? closingQuote(text, first) : -1;
    let end = closing < 0 ? first : pastPadding(closing + 1);
    let cell: string;
    if (closing >= 0 && endsCell(end))
      cell = text
        .slice(first + 1, closing)
        .split('""')
        .join('"');
    else {
      if (isQuoted) parsed.malformed.add(row);
      for (end = first; !endsCell(end); ) end += 1;
      cell = end === first ? '' : text.slice(start, end);
    }
    if (cell.trim() !== '') {
      if (cells.length === 0) parsed.rows.push({ number: row, cells });
      budget.place(cells, row, column, cell);
    }
    while ((offsets[parsed.located.length] ?? Number.NaN) <= end) parsed.located.push({ row, column });
    column += 1;
    if (text.charCodeAt(end) === NEWLINE) {
      row += 1;
      column = 0;
      if (cells.length > 0) cells = [];
    }
    start = end + 1;
  }
  return parsed;
}
