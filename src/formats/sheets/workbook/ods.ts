import type { ZipEntry } from '../../files/zip.ts';
import { CellBudget, checkLength } from '../limits.ts';
import type { Sheet } from '../sheet.ts';
import { cellText, Grid } from './grid.ts';
import { type Attribute, readXml } from './xml.ts';

const PARAGRAPHS = ['p', 'h', 'list'];
const SPACES = ['s', 'tab'];
const LINE_BREAKS = ['line-break', 'p', 'h'];
const NOT_CELL_TEXT = ['annotation', 'frame', 'shapes', 'tracked-changes', 'dde-links', 'ruby-text', 'note'];
/** Where a cell that shows no text keeps its value. */
const VALUES = ['string-value', 'value', 'date-value', 'time-value', 'boolean-value'];

const countOf = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);
const isCollapsed = (attribute: Attribute): boolean => (attribute('visibility') ?? 'visible') !== 'visible';

interface OpenCell {
  text: string;
  value: string;
  repeats: number;
  isUnworked: boolean;
  /** How many tags are open inside it, and whether the outermost is its own text and not a drawing's. */
  depth: number;
  isInParagraph: boolean;
}

function openCell(attribute: Attribute): OpenCell {
  const value = VALUES.map(attribute).find((each) => each !== undefined);
  const isUnworked = value === undefined && attribute('formula') !== undefined;
  const repeats = countOf(attribute('number-columns-repeated'));
  return { text: '', value: value ?? '', repeats, isUnworked, depth: 0, isInParagraph: false };
}

export async function readOds(file: string, content: ZipEntry): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  const budget = new CellBudget();
  // A sheet is hidden by its style.
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let table = { name: '', isHidden: false, grid: new Grid(budget) };
  let row = { number: 1, repeats: 1, isHidden: false };
  let column = 0;
  let cell: OpenCell | undefined;

  function closeCell({ text: shown, value, repeats, isUnworked }: OpenCell): void {
    const text = cellText(shown) || cellText(value);
    if (text === '' && isUnworked) table.grid.noteUnworkedFormula({ row: row.number, column });
    for (let down = 0; text !== '' && down < row.repeats; down += 1)
      for (let across = 0; across < repeats; across += 1)
        table.grid.set(row.number + down, column + across, text, row.isHidden);
    column += repeats;
    cell = undefined;
  }

  function addText(text: string): void {
    if (!cell?.isInParagraph || cell.depth === 0) return;
    cell.isUnworked = false;
    cell.text += text;
    checkLength(cell.text, row.number, column);
  }

  function open(tag: string, attribute: Attribute): void {
    if (cell) {
      if (cell.depth++ === 0) cell.isInParagraph = PARAGRAPHS.includes(tag);
      if (SPACES.includes(tag)) addText(' ');
      else if (LINE_BREAKS.includes(tag)) addText('\n');
    } else if (tag === 'table-cell') {
      cell = openCell(attribute);
      const last = { row: row.number + countOf(attribute('number-rows-spanned')) - 1, column };
      table.grid.merge({ row: row.number, column }, last);
    } else if (tag === 'covered-table-cell') column += countOf(attribute('number-columns-repeated'));
    else if (tag === 'table-row') {
      row = {
        number: row.number,
        repeats: countOf(attribute('number-rows-repeated')),
        isHidden: isCollapsed(attribute),
      };
      column = 0;
    } else if (tag === 'table') {
      const isHidden = hiddenStyles.has(attribute('style-name') ?? '');
      table = { name: cellText(attribute('name') ?? ''), isHidden, grid: new Grid(budget) };
      row.number = 1;
    } else if (tag === 'style') style = attribute('name');
    else if (tag === 'table-properties' && attribute('display') === 'false') {
      budget.spend(10);
      hiddenStyles.add(style);
    }
  }

  function close(tag: string): void {
    if (cell && cell.depth > 0) cell.depth -= 1;
    else if (cell) closeCell(cell);
    else if (tag === 'table-row') row.number += row.repeats;
    else if (tag === 'table') sheets.push(table.grid.toSheet(file, table.name, table.isHidden));
  }

  await readXml(content, { open, text: addText, close }, NOT_CELL_TEXT);
  return sheets;
}
