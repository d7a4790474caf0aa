import type { ZipEntry } from '../../files/zip.ts';
import { readXml, type XmlReader } from './xml.ts';

/** A workbook stores `007` as the number 7 and a format, and a date as a count of days. */

// The formats that a workbook may use without listing them. Dates are shown one way, whatever the reader's country.
const BUILT_IN: Record<string, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
};

const DAYS_FROM_1900_TO_1904 = 1462;

/** Gives what a number looks like in a cell of a given style. */
export async function readNumberFormats(
  styles: ZipEntry | undefined,
  countsFrom1904: boolean,
): Promise<(value: string, style: string | undefined) => string> {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN));
  const byStyle: (string | undefined)[] = [];
  const reader: XmlReader = {
    open(tag, attribute) {
      if (tag === 'numFmt') codes.set(attribute('numFmtId'), attribute('formatCode'));
      else if (tag === 'xf') byStyle.push(codes.get(attribute('numFmtId')));
    },
  };
  if (styles) await readXml(styles, reader, ['cellStyleXfs', 'dxfs']);
  if (!byStyle.some(Boolean)) return (value) => value;
  const { format, isDateFormat } = await import('numfmt');
  return (value, style) => {
    const code = byStyle[Number(style ?? 0)];
    if (!code || /^(general|@)$/i.test(code) || !Number.isFinite(Number(value))) return value;
    try {
      const offset = countsFrom1904 && isDateFormat(code) ? DAYS_FROM_1900_TO_1904 : 0;
      return format(code, Number(value) + offset, { nbsp: false }).trim();
    } catch {
      return value;
    }
  };
}
