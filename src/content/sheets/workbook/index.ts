import { pathKey } from '../../../messages/names.ts';
import { listZip } from '../../files/zip.ts';
import { MAX_SHEET_BYTES, type Sheet, TOO_LARGE } from '../sheet.ts';
import { readOds } from './ods.ts';
import { readXlsx } from './xlsx.ts';

/** The sheets of an .ods or .xlsx file, told apart by what is inside and not by its name. */
export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new Error('It is an old .xls file, or is protected by a password. Save it as a plain .xlsx or .ods.');
  const entries = await listZip(new Blob([bytes as BlobPart]));
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_SHEET_BYTES) throw new Error(TOO_LARGE);
  const parts = new Map(entries.map((entry) => [pathKey(entry.name), entry]));
  const content = parts.get('content.xml');
  if (content) return readOds(file, content);
  if (parts.has('xl/workbook.xml')) return readXlsx(file, parts);
  throw new Error('It is not an .ods or .xlsx spreadsheet.');
}
