import type { ZipEntry } from '../../files/zip.ts';
import { CellBudget } from '../limits.ts';
import { readXml, type XmlReader } from './xml.ts';

/** A workbook stores `007` as the number 7 and a format, and a date as a count of days. */

/** What a stored value looks like in a cell of a given style. */
export type CellFormats = Record<'number' | 'date' | 'text', (value: string, style: string | undefined) => string>;

const DATE = 'yyyy-mm-dd';

// The formats that a workbook may use without listing them. Dates are shown one way, whatever the reader's country,
// and amounts without that country's currency sign.
const BUILT_IN: [code: string, ...ids: number[]][] = [
  ['0', 1, 59],
  ['0.00', 2, 60],
  ['#,##0', 3, 5, 6, 37, 38, 41, 42, 61],
  ['#,##0.00', 4, 7, 8, 39, 40, 43, 44, 62],
  ['0%', 9, 67],
  ['0.00%', 10, 68],
  ['0.00E+00', 11],
  ['# ?/?', 12, 69],
  ['# ??/??', 13, 70],
  [DATE, 14, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81],
  ['d-mmm-yy', 15],
  ['d-mmm', 16],
  ['mmm-yy', 17],
  ['h:mm AM/PM', 18],
  ['h:mm:ss AM/PM', 19],
  ['h:mm', 20, 32, 75],
  ['h:mm:ss', 21, 33, 76],
  [`${DATE} h:mm`, 22, 77],
  ['mm:ss', 45, 78],
  ['[h]:mm:ss', 46, 79],
  ['mm:ss.0', 47, 80],
  ['##0.0E+0', 48],
];

const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25_569;
const DAY_MS = 86_400_000;
const LONGEST_CODE = 255;

/** With no format, 0.1 + 0.2 shows as 0.3. Whole numbers stay as they are, as they may be long ids. */
function general(value: string): string {
  return /^-?\d+$/.test(value) || !Number.isFinite(Number(value))
    ? value
    : String(Number(Number(value).toPrecision(15)));
}

async function readCodes(styles: ZipEntry | undefined): Promise<(string | undefined)[]> {
  const codes = new Map(BUILT_IN.flatMap(([code, ...ids]) => ids.map((id) => [id, code])));
  const ids: number[] = [];
  const budget = new CellBudget();
  const reader: XmlReader = {
    open(tag, attribute) {
      if (tag !== 'numFmt' && tag !== 'xf') return;
      budget.spend(10);
      const id = Number(attribute('numFmtId'));
      if (tag === 'xf') ids.push(id);
      else codes.set(id, attribute('formatCode') ?? '');
    },
  };
  if (styles) await readXml(styles, reader, ['cellStyleXfs', 'dxfs']);
  return ids
    .map((id) => codes.get(id))
    .map((code = '') => (/^(general|@|)$/i.test(code) || code.length > LONGEST_CODE ? undefined : code));
}

export async function readCellFormats(styles: ZipEntry | undefined, countsFrom1904: boolean): Promise<CellFormats> {
  const codes = await readCodes(styles);
  const numfmt = codes.some(Boolean) ? await import('numfmt') : undefined;

  function formatted(style: string | undefined, valueFor: (code: string) => number | string): string | undefined {
    const code = codes[Number(style ?? 0)];
    try {
      return code && numfmt?.format(code, valueFor(code), { nbsp: false }).trim();
    } catch {
      return undefined;
    }
  }

  return {
    number(value, style) {
      if (!Number.isFinite(Number(value))) return value;
      // A length of time, such as [h]:mm, is the same from either year.
      const isShifted = (code: string): boolean =>
        countsFrom1904 && !/\[[hms]+\]/i.test(code) && !!numfmt?.isDateFormat(code);
      return (
        formatted(style, (code) => Number(value) + (isShifted(code) ? DAYS_FROM_1900_TO_1904 : 0)) ?? general(value)
      );
    },
    // Strict workbooks store a date as ISO 8601 text.
    date(value, style) {
      const whole = /^T?\d\d:/.test(value) ? `1899-12-30T${value.replace('T', '')}` : value;
      const time = Date.parse(/T[\d:.]+$/.test(whole) ? `${whole}Z` : whole);
      const shown = Number.isNaN(time) ? undefined : formatted(style, () => time / DAY_MS + DAYS_FROM_1900_TO_1970);
      return shown ?? value.replace(/T00:00:00(\.0*)?Z?$/, '');
    },
    text: (value, style) =>
      (value && codes[Number(style ?? 0)]?.includes('@') && formatted(style, () => value)) || value,
  };
}
