import type { Place, Problems } from '../problems.ts';
import { listIn } from './cell-list.ts';

/** Empty and `-` both mean none. */
function tidy(cell: string): string {
  const text = cell.replace(/\s{2,}|[^\S ]/g, ' ').trim();
  return /^[-–—－]$/.test(text) ? '' : text;
}

/** A CSV file that we write has a `'` before text that a spreadsheet would run as a formula. */
const unguarded = (cell: string): string =>
  cell.startsWith("'") ? cell.replace(/^'(?=\s*[=+\-@＝＋－＠])/, '') : cell;

/** The cells of one row, and the means to say what is wrong with one. */
export class RowCells {
  readonly placeOf: (column: number) => Place;
  readonly #cells: string[];
  readonly #texts: string[];
  readonly #problems: Problems;

  constructor(cells: string[], placeOf: (column: number) => Place, problems: Problems) {
    this.#cells = cells.map(unguarded);
    this.#texts = this.#cells.map(tidy);
    this.placeOf = placeOf;
    this.#problems = problems;
  }

  text(column: number): string {
    return this.#texts[column] ?? '';
  }

  /** With its line breaks. */
  typed(column: number): string {
    return this.text(column) === '' ? '' : (this.#cells[column] ?? '').trim();
  }

  list(column: number): readonly string[] {
    return listIn(this.typed(column));
  }

  warn(column: number, message: string): void {
    this.#problems.warn(this.placeOf(column), message);
  }

  error(column: number, message: string): void {
    this.#problems.error(this.placeOf(column), message);
  }
}
