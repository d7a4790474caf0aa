import { naturalOrder } from '../../../core/util/natural-order.ts';
import { type Cell, type Column, freeNamesIn, type OwnCell, type Table } from './column.ts';

/** Any further ones are only in journal.jsonl. */
export const MOST_OWN_COLUMNS = 500;
const BATCH_ROWS = 200;

/** A row's own cells, by key. Most rows have none, and an empty map would add half to their memory. */
type OwnValues = Map<string, Cell> | undefined;

/** The rows of a table whose last columns come from the records, so that its header is known only at the end. */
export class HeldRows<Row> {
  readonly #table: Table<Row>;
  readonly #rows: { cells: Cell[]; own: OwnValues }[] = [];
  readonly #own = new Map<string, OwnCell>();

  constructor(table: Table<Row>) {
    this.#table = table;
  }

  /** The table's usual columns, and then those that the rows have brought. */
  get table(): Table<never> {
    return { ...this.#table, columns: [...this.#table.columns, ...this.#ownColumns()] };
  }

  /** The header, and then the rows. They come a few at a time, as their text takes far more memory than they do. */
  *batches(): Generator<Cell[][]> {
    yield [this.table.columns.map(({ name }) => name)];
    const own = this.#ownColumns();
    for (let first = 0; first < this.#rows.length; first += BATCH_ROWS)
      yield this.#rows
        .slice(first, first + BATCH_ROWS)
        .map((row) => [...row.cells, ...own.map(({ value }) => value(row.own))]);
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      const own = this.#table.ownCells?.(row) ?? [];
      for (const cell of own) if (this.#own.size < MOST_OWN_COLUMNS) this.#own.set(cell.key, cell);
      this.#rows.push({
        cells: this.#table.columns.map(({ value }) => value(row)),
        own: own.length > 0 ? new Map(own.map(({ key, value }) => [key, value])) : undefined,
      });
    }
  }

  #ownColumns(): Column<OwnValues>[] {
    const freeName = freeNamesIn(this.#table.columns, this.#table.clashPrefix ?? 'own_');
    return [...this.#own.values()]
      .sort((a, b) => naturalOrder(a.key, b.key))
      .map(({ key, name, meaning }) => ({ name: freeName(name), meaning, value: (own) => own?.get(key) }));
  }
}
