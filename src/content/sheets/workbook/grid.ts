import type { Sheet } from '../sheet.ts';

// A few bytes can say that a cell repeats a million times each way.
const MAX_CELLS = 5_000_000;
const ROW_COST = 25;

/** The cells that a workbook may still take up. */
export class CellBudget {
  #left = MAX_CELLS;

  spend(cells: number): void {
    this.#left -= cells;
    if (this.#left < 0) throw new Error('It is past the limit of 5 million cells in use.');
  }
}

/** Gathers the cells of one sheet that hold text. Rows count from 1, and columns from 0. */
export class Grid {
  readonly #rows = new Map<number, string[]>();
  readonly #merges: { row: number; column: number; lastRow: number }[] = [];
  readonly #budget: CellBudget;

  constructor(budget: CellBudget) {
    this.#budget = budget;
  }

  set(row: number, column: number, text: string): void {
    const cells = this.#rows.get(row) ?? [];
    this.#budget.spend(Math.max(1, column + 1 - cells.length) + (cells.length === 0 ? ROW_COST : 0));
    while (cells.length < column) cells.push('');
    cells[column] = text;
    this.#rows.set(row, cells);
  }

  /** A cell merged down several rows speaks for each of them. Merged across, it is still one value. */
  mergeDown(row: number, column: number, lastRow: number): void {
    if (lastRow > row) this.#merges.push({ row, column, lastRow });
  }

  toSheet(file: string, name: string): Sheet {
    const numbers = [...this.#rows.keys()].sort((a, b) => a - b);
    const indexes = new Map(numbers.map((number, index) => [number, index]));
    for (const { row, column, lastRow } of this.#merges) {
      const text = this.#rows.get(row)?.[column];
      for (let index = (indexes.get(row) ?? 0) + 1; text && (numbers[index] ?? Number.NaN) <= lastRow; index += 1)
        this.set(numbers[index] as number, column, text);
    }
    return { file, name, rows: numbers.map((number) => ({ number, cells: this.#rows.get(number) ?? [] })) };
  }
}

/** A cell's text, or nothing if it is only white space. */
export function cellText(text: string): string {
  return text.trim().normalize('NFC');
}
