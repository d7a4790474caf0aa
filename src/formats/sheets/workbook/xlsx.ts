import { pathKey } from '../../../core/messages/names.ts';
import { quote } from '../../../core/util/errors.ts';
import type { ZipEntry } from '../../files/zip.ts';
import { CellBudget, checkLength } from '../limits.ts';
import { cellName, type Sheet } from '../sheet.ts';
import { type Cell, cellText, Grid } from './grid.ts';
import { type CellFormats, readCellFormats } from './number-formats.ts';
import { type Parts, partOfType, readRelationships } from './relationships.ts';
import { isTrue, readXml } from './xml.ts';

// The pronunciation guides of East Asian text, and what newer programs add.
const NOT_CELL_TEXT = ['rPh', 'extLst'];
const REPAIR = 'Open it in Excel or LibreOffice, and save it again.';

/** A cell as it is stored. `value` is its `<v>`, and `inline` the text of its `<is>`. */
interface StoredCell extends Cell {
  type: string;
  style: string | undefined;
  value: string | undefined;
  inline: string | undefined;
  hasFormula: boolean;
}

/** `B3` is row 3, column 1. */
function locate(reference = ''): Cell | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) return undefined;
  return {
    row: Number(digits),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

/** Excel writes a carriage return as `_x000D_`. */
function unescaped(text: string): string {
  return cellText(text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
}

async function readSharedStrings(part: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  // Shared strings count again in each cell that uses them, so they have a budget of their own.
  const budget = new CellBudget();
  let [text, isInText] = ['', false];
  await readXml(
    part,
    {
      open(tag) {
        if (tag === 'si') text = '';
        isInText = tag === 't';
      },
      text(more) {
        if (!isInText) return;
        budget.spendOn(more);
        text += more;
      },
      close(tag) {
        isInText = false;
        if (tag !== 'si') return;
        if (text === '') budget.spend(1);
        strings.push(unescaped(text));
      },
    },
    NOT_CELL_TEXT,
  );
  return strings;
}

/** What the cell shows. */
function shown(cell: StoredCell, strings: string[], formats: CellFormats): string {
  const { type, style, inline } = cell;
  const value = cell.value?.trim() ?? '';
  // Some programs write an inline string's value twice, and others leave out its type.
  if (inline !== undefined && (type === 'inlineStr' || value === '')) return formats.text(unescaped(inline), style);
  if (value === '') return '';
  if (type === 'b') return isTrue(value) ? 'TRUE' : 'FALSE';
  if (type === 'n') return formats.number(value, style);
  if (type === 'd') return formats.date(value, style);
  if (type === 'e') return value;
  const text = type === 's' ? strings[Number(value)] : unescaped(value);
  if (text === undefined) throw new Error(`The text of cell ${cellName(cell.column, cell.row)} is missing. ${REPAIR}`);
  return formats.text(text, style);
}

async function readCells(part: ZipEntry, show: (cell: StoredCell) => string, grid: Grid): Promise<void> {
  let [row, column, isRowHidden] = [0, -1, false];
  let cell: StoredCell | undefined;
  let field: 'value' | 'inline' | undefined;
  await readXml(
    part,
    {
      open(tag, attribute) {
        field = tag === 'v' ? 'value' : tag === 't' ? 'inline' : undefined;
        if (cell && field) cell[field] ??= '';
        else if (cell && tag === 'f') cell.hasFormula = true;
        else if (tag === 'row')
          [row, column, isRowHidden] = [Number(attribute('r')) || row + 1, -1, isTrue(attribute('hidden'))];
        else if (tag === 'c') {
          ({ row, column } = locate(attribute('r')) ?? { row, column: column + 1 });
          const [type, style] = [attribute('t') ?? 'n', attribute('s')];
          cell = { row, column, type, style, value: undefined, inline: undefined, hasFormula: false };
        } else if (tag === 'mergeCell') {
          const [first, last] = (attribute('ref') ?? '').split(':').map(locate);
          if (first && last) grid.merge(first, last);
        }
      },
      text(more) {
        if (!cell || !field) return;
        cell[field] += more;
        checkLength(cell[field] ?? '', row, column);
      },
      close(tag) {
        field = undefined;
        if (tag !== 'c' || !cell) return;
        const text = show(cell);
        const hasResult = cell.type === 'str' ? cell.value !== undefined : Boolean(cell.value || cell.inline);
        if (text) grid.set(row, column, text, isRowHidden);
        else if (cell.hasFormula && !hasResult) grid.noteUnworkedFormula({ row, column });
        cell = undefined;
      },
    },
    NOT_CELL_TEXT,
  );
}

export async function readXlsx(file: string, parts: Parts, workbook: ZipEntry): Promise<Sheet[]> {
  const related = await readRelationships(parts, pathKey(workbook.name));
  const budget = new CellBudget();
  const tabs: { name: string; id: string; isHidden: boolean; grid: Grid }[] = [];
  let countsFrom1904 = false;
  await readXml(workbook, {
    open(tag, attribute) {
      if (tag === 'workbookPr') countsFrom1904 ||= isTrue(attribute('date1904'));
      if (tag !== 'sheet') return;
      const [name, id] = [unescaped(attribute('name') ?? ''), attribute('id') ?? ''];
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      // Macros from old versions are listed as hidden sheets with no part.
      if (id !== '' || !isHidden) tabs.push({ name, id, isHidden, grid: new Grid(budget) });
    },
  });
  const usual = (type: string): ZipEntry | undefined =>
    partOfType(related, type) ?? parts.get(pathKey(`xl/${type}.xml`));
  const strings = await readSharedStrings(usual('sharedStrings'));
  const formats = await readCellFormats(usual('styles'), countsFrom1904);
  const read = new Set<ZipEntry>();
  const sheets: Sheet[] = [];
  for (const { name, id, isHidden, grid } of tabs) {
    const part = related.get(id)?.part;
    if (!part || read.has(part)) throw new Error(`Its sheet ${quote(name)} is missing. ${REPAIR}`);
    read.add(part);
    await readCells(part, (cell) => shown(cell, strings, formats), grid);
    sheets.push(grid.toSheet(file, name, isHidden));
  }
  return sheets;
}
