import Papa from 'papaparse';

export type Cell = string | number | boolean | null | undefined;

/** One column of a table, declared once. It gives the table, the codebook and the manual. */
export interface Column<Row> {
  name: string;
  meaning: string;
  value(row: Row): Cell;
}

/** A row's cell in a column that an activity has brought. Cells with one `key` share a column. */
export interface OwnCell {
  key: string;
  name: string;
  meaning: string;
  value: Cell;
}

export interface Table<Row> {
  /** What one row is. */
  about: string;
  /** Their order never changes, so a new one goes last. */
  columns: Column<Row>[];
  /** Their columns follow all the others. */
  ownCells?(row: Row): OwnCell[];
  /** Goes before the name of such a column, where that name is taken. */
  clashPrefix?: string;
}

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function columns<Row>(declared: Record<string, [meaning: string, value: (row: Row) => Cell]>): Column<Row>[] {
  return Object.entries(declared).map(([name, [meaning, value]]) => ({ name, meaning, value }));
}

/** Gives each of a lab's own columns a name that no other column has. */
export function freeNamesIn(usual: readonly { name: string }[], prefix: string): (wanted: string) => string {
  // Psych-DS keeps row_id for a column whose values all differ.
  const taken = new Set(['', 'row_id', ...usual.map(({ name }) => name)]);
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) name = prefix + name;
    taken.add(name);
    return name;
  };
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
