import { naturalOrder } from '../../../core/util/natural-order.ts';
import { type Cell, type Column, cellsOf, freeNamesIn, type OwnCell, type Table } from './column.ts';

/** Any further ones are only in journal.jsonl. */
export const MOST_OWN_COLUMNS = 500;

/** The rows of a table whose last columns come from the records, so that its header is known only at the end. */
export class HeldRows<Row> {
  readonly #table: Table<Row>;
  readonly #rows: { cells: Cell[]; own: Map<string, Cell> }[] = [];
  readonly #own = new Map<string, OwnCell>();

  constructor(table: Table<Row>) {
    this.#table = table;
  }

  /** The table's usual columns, and then those that the rows have brought. */
  get table(): Table<never> {
    return { ...this.#table, columns: [...this.#table.columns, ...this.#ownColumns()] };
  }

  /** The header, and then each row. */
  get cells(): Cell[][] {
    const own = this.#ownColumns();
    const rows = this.#rows.map((row) => [...row.cells, ...own.map(({ value }) => value(row.own))]);
    return [this.table.columns.map(({ name }) => name), ...rows];
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      const own = this.#table.ownCells?.(row) ?? [];
      for (const cell of own) if (this.#own.size < MOST_OWN_COLUMNS) this.#own.set(cell.key, cell);
      const cells = cellsOf(this.#table, [row]).flat();
      this.#rows.push({ cells, own: new Map(own.map(({ key, value }) => [key, value])) });
    }
  }

  #ownColumns(): Column<Map<string, Cell>>[] {
    const freeName = freeNamesIn(this.#table.columns, this.#table.clashPrefix ?? 'own_');
    return [...this.#own.values()]
      .sort((a, b) => naturalOrder(a.key, b.key))
      .map(({ key, name, meaning }) => ({ name: freeName(name), meaning, value: (own) => own.get(key) }));
  }
}
