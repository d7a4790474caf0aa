import type { ZipEntry } from '../../files/zip.ts';
import type { Sheet } from '../sheet.ts';
import { CellBudget, cellText, Grid } from './grid.ts';
import { readXml } from './xml.ts';

const CELLS = ['table-cell', 'covered-table-cell'];
const SPACES = ['s', 'tab', 'line-break', 'p'];
const NOT_CELL_TEXT = ['annotation', 'frame', 'custom-shape', 'shapes', 'tracked-changes', 'dde-links'];

const countOf = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);

export async function readOds(file: string, content: ZipEntry): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const budget = new CellBudget();
  let [name, grid] = ['', new Grid(budget)];
  let row = { number: 1, repeats: 1 };
  let column = 0;
  let cell: { text: string; value: string; repeats: number } | undefined;

  function closeCell(): void {
    if (!cell) return;
    const text = cellText(cell.text) || cell.value;
    for (let down = 0; text !== '' && down < row.repeats; down += 1)
      for (let across = 0; across < cell.repeats; across += 1) grid.set(row.number + down, column + across, text);
    column += cell.repeats;
    cell = undefined;
  }

  await readXml(
    content,
    {
      open(tag, attribute) {
        if (CELLS.includes(tag)) {
          cell = { text: '', value: attribute('value') ?? '', repeats: countOf(attribute('number-columns-repeated')) };
          grid.mergeDown(row.number, column, row.number + countOf(attribute('number-rows-spanned')) - 1);
          // What a merge has covered is no longer seen, so it is not meant.
          if (tag === 'covered-table-cell') [column, cell] = [column + cell.repeats, undefined];
        } else if (tag === 'table-row') [row.repeats, column] = [countOf(attribute('number-rows-repeated')), 0];
        else if (tag === 'table')
          [name, grid, row] = [attribute('name') ?? '', new Grid(budget), { ...row, number: 1 }];
        else if (cell && SPACES.includes(tag)) cell.text += ' ';
      },
      text(text) {
        if (cell) cell.text += text;
      },
      close(tag) {
        if (tag === 'table-cell') closeCell();
        else if (tag === 'table-row') row.number += row.repeats;
        else if (tag === 'table') sheets.push(grid.toSheet(file, name));
      },
    },
    NOT_CELL_TEXT,
  );
  return sheets;
}
