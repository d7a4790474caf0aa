import { type CellBudget, SHEET_COST } from '../limits.ts';
import type { CellDoubt, Sheet } from '../sheet.ts';

export interface Cell {
  row: number;
  column: number;
}

const MAX_DOUBTS = 20;
const MERGE_COST = 5;

/** Gathers the cells of one sheet that hold text. Rows count from 1, and columns from 0. */
export class Grid {
  readonly #rows = new Map<number, Sheet['rows'][number]>();
  readonly #merges: { first: Cell; last: Cell }[] = [];
  readonly #doubts: CellDoubt[] = [];
  readonly #budget: CellBudget;

  constructor(budget: CellBudget) {
    this.#budget = budget;
    budget.spend(SHEET_COST);
  }

  set(number: number, column: number, text: string, isHidden = false): void {
    const row = this.#rows.get(number) ?? { number, cells: [], ...(isHidden && { isHidden }) };
    this.#budget.place(row.cells, number, column, text);
    this.#rows.set(number, row);
  }

  /** Programs that write workbooks leave their formulas for a spreadsheet to work out. */
  noteUnworkedFormula(cell: Cell): void {
    const message =
      'This formula has no saved result, so the cell is read as empty. Open the file in Excel or LibreOffice, and save it.';
    if (this.#doubts.length < MAX_DOUBTS) this.#doubts.push({ ...cell, message });
  }

  /** A cell merged down several rows speaks for each of them. Merged across, it is still one value. */
  merge(first: Cell, last: Cell): void {
    if (last.row <= first.row && last.column <= first.column) return;
    this.#budget.spend(MERGE_COST);
    this.#merges.push({ first, last });
  }

  toSheet(file: string, name: string, isHidden: boolean): Sheet {
    const rows = [...this.#rows.values()].sort((a, b) => a.number - b.number);
    const indexes = new Map(rows.map(({ number }, index) => [number, index]));
    for (const { first, last } of this.#merges) {
      const text = this.#rows.get(first.row)?.cells[first.column] ?? '';
      for (
        let index = indexes.get(first.row) ?? rows.length;
        (rows[index]?.number ?? Number.NaN) <= last.row;
        index += 1
      ) {
        const { number, cells } = rows[index] as (typeof rows)[number];
        // Clear the cells that the merge covers, as the sheet's author cannot see them.
        this.#budget.spend(Math.max(1, Math.min(cells.length, last.column) - first.column));
        cells.fill('', first.column, last.column + 1);
        if (text) this.set(number, first.column, text);
      }
    }
    return { file, name, rows, isHidden, doubts: this.#doubts };
  }
}

/** A cell's text, or nothing if it is only white space. */
export function cellText(text: string): string {
  return text.trim().normalize('NFC');
}
