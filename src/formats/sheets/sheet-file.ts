import { stemOf } from '../../core/messages/names.ts';
import { readText } from '../files/read-text.ts';
import { type HeaderScore, readCsv } from './csv.ts';
import { isWorkbook, type Sheet } from './sheet.ts';

export const isCsv = (path: string): boolean => /\.csv$/i.test(path);

/** Every sheet of a file. A CSV file is cut into cells in the way that gives the best header. */
export async function readSheetFile(
  path: string,
  bytes: Uint8Array,
  scoreOf: HeaderScore,
  csvName = stemOf(path),
): Promise<Sheet[]> {
  if (!isCsv(path) || isWorkbook(bytes)) return (await import('./workbook/index.ts')).readWorkbook(path, bytes);
  return [await readCsv(path, csvName, await readText(bytes, 'csv'), scoreOf)];
}
