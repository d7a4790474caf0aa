import type { ZipEntry } from '../../files/zip.ts';
import type { Sheet } from '../sheet.ts';
import { CellBudget, cellText, Grid } from './grid.ts';
import { readNumberFormats } from './number-formats.ts';
import { readXml } from './xml.ts';

// Formulas, and the pronunciation guides of East Asian text.
const NOT_CELL_TEXT = ['f', 'rPh', 'extLst'];

/** `B3` is row 3, column 1. */
function locate(reference = ''): { row: number; column: number } | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  if (!letters) return undefined;
  return {
    row: Number(digits),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

/** Excel writes a carriage return as `_x000D_`. */
function unescaped(text: string): string {
  return cellText(text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
}

async function readSharedStrings(part: ZipEntry | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part) return strings;
  let [text, isInText] = ['', false];
  await readXml(
    part,
    {
      open(tag) {
        if (tag === 'si') text = '';
        isInText = tag === 't';
      },
      text(more) {
        if (isInText) text += more;
      },
      close(tag) {
        isInText = false;
        if (tag === 'si') strings.push(unescaped(text));
      },
    },
    NOT_CELL_TEXT,
  );
  return strings;
}

async function readCells(
  part: ZipEntry,
  strings: string[],
  showNumber: Awaited<ReturnType<typeof readNumberFormats>>,
  grid: Grid,
): Promise<void> {
  let [row, column] = [0, -1];
  let [text, isInText] = ['', false];
  let cell: { type: string; style: string | undefined } = { type: 'n', style: undefined };
  await readXml(
    part,
    {
      open(tag, attribute) {
        isInText = tag === 't' || tag === 'v';
        if (tag === 'row') [row, column] = [Number(attribute('r')) || row + 1, -1];
        else if (tag === 'c') {
          [column, text] = [locate(attribute('r'))?.column ?? column + 1, ''];
          cell = { type: attribute('t') ?? 'n', style: attribute('s') };
        } else if (tag === 'mergeCell') {
          const [first, last] = (attribute('ref') ?? '').split(':').map(locate);
          if (first && last) grid.mergeDown(first.row, first.column, last.row);
        }
      },
      text(more) {
        if (isInText) text += more;
      },
      close(tag) {
        isInText = false;
        if (tag !== 'c' || text === '') return;
        if (cell.type === 'b') text = text === '0' ? 'FALSE' : 'TRUE';
        const value =
          cell.type === 's'
            ? strings[Number(text)]
            : unescaped(cell.type === 'n' ? showNumber(text, cell.style) : text);
        if (value) grid.set(row, column, value);
      },
    },
    NOT_CELL_TEXT,
  );
}

export async function readXlsx(file: string, parts: Map<string, ZipEntry>): Promise<Sheet[]> {
  const need = (name: string): ZipEntry => {
    const part = parts.get(name.toLowerCase());
    if (!part) throw new Error(`Its part ${name} is missing.`);
    return part;
  };
  const targets = new Map<string | undefined, string>();
  await readXml(need('xl/_rels/workbook.xml.rels'), {
    open(_, attribute) {
      const target = attribute('Target') ?? '';
      targets.set(attribute('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });
  const tabs: { name: string; part: string }[] = [];
  let countsFrom1904 = false;
  await readXml(need('xl/workbook.xml'), {
    open(tag, attribute) {
      if (tag === 'workbookPr') countsFrom1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '');
      if (tag === 'sheet') tabs.push({ name: attribute('name') ?? '', part: targets.get(attribute('id')) ?? '' });
    },
  });
  if (new Set(tabs.map(({ part }) => part)).size < tabs.length) throw new Error('Its list of sheets is damaged.');
  const strings = await readSharedStrings(parts.get('xl/sharedstrings.xml'));
  const showNumber = await readNumberFormats(parts.get('xl/styles.xml'), countsFrom1904);
  const budget = new CellBudget();
  const sheets: Sheet[] = [];
  for (const { name, part } of tabs) {
    const grid = new Grid(budget);
    await readCells(need(part), strings, showNumber, grid);
    sheets.push(grid.toSheet(file, name));
  }
  return sheets;
}
