import { pathKey } from '../../../core/messages/names.ts';
import { listZip, readEntry, type ZipEntry } from '../../files/zip.ts';
import { checkSize } from '../limits.ts';
import type { Sheet } from '../sheet.ts';
import { readOds } from './ods.ts';
import { findWorkbookPart } from './relationships.ts';
import { readXlsx } from './xlsx.ts';

const SAVE_AGAIN = 'Save it as a plain .xlsx or .ods.';

async function isEncrypted(manifest: ZipEntry | undefined): Promise<boolean> {
  if (!manifest || manifest.size > 1e6) return false;
  return new TextDecoder().decode(await readEntry(manifest)).includes('encryption-data');
}

/** The sheets of an .ods or .xlsx file, hidden ones too, told apart by what is inside and not by its name. */
export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new Error(`It is an old .xls file, or is protected by a password. ${SAVE_AGAIN}`);
  const entries = await listZip(new Blob([bytes as BlobPart]));
  checkSize(
    'workbook',
    entries.reduce((sum, { size }) => sum + size, 0),
  );
  const parts = new Map(entries.map((entry) => [pathKey(entry.name), entry]));
  if (await isEncrypted(parts.get('meta-inf/manifest.xml')))
    throw new Error(`It is protected by a password. ${SAVE_AGAIN}`);
  const content = parts.get('content.xml');
  if (content) return readOds(file, content);
  const workbook = await findWorkbookPart(parts);
  const sheets = workbook && !/\.bin$/i.test(workbook.name) ? await readXlsx(file, parts, workbook) : [];
  if (sheets.length === 0) throw new Error(`It is not an .ods or .xlsx spreadsheet. ${SAVE_AGAIN}`);
  return sheets;
}
