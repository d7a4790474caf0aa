import Papa from 'papaparse';

export type Cell = string | number | boolean | null | undefined;

/** One column of a table, declared once. It gives the table, the codebook and the manual. */
export interface Column<Row> {
  name: string;
  meaning: string;
  value(row: Row): Cell;
}

export interface Table<Row> {
  /** What one row is. */
  about: string;
  /** Their order never changes, so a new one goes last. */
  columns: Column<Row>[];
}

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function columns<Row>(declared: Record<string, [meaning: string, value: (row: Row) => Cell]>): Column<Row>[] {
  return Object.entries(declared).map(([name, [meaning, value]]) => ({ name, meaning, value }));
}

export function cellsOf<Row>(table: Table<Row>, rows: readonly Row[]): Cell[][] {
  return rows.map((row) => table.columns.map(({ value }) => value(row)));
}

/** Text that a spreadsheet would run as a formula gets a `'` before it. */
export function toCsv(rows: Cell[][]): string {
  return rows.length === 0 ? '' : `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

export function isoTime(time: number | undefined): Cell {
  return time === undefined ? null : new Date(time).toISOString();
}

export function rounded(value: number | null | undefined, places: number): Cell {
  return typeof value === 'number' ? Math.round(value * 10 ** places) / 10 ** places : null;
}
