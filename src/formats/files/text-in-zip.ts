import { readWorkbook } from '../sheets/workbook/index.ts';
import { readText } from './read-text.ts';
import { readEntry, type ZipEntry } from './zip.ts';

/** A zip's stories and scripts name its pictures, which shows how the pictures' names are to be read. */

const WORKBOOK = /\.(xlsx|ods)$/i;
const TEXT = /\.(csv|txt|json)$/i;
const MAX_FILES = 100;
const MAX_BYTES = 2e6;

async function textOf(entry: ZipEntry): Promise<string> {
  const bytes = await readEntry(entry);
  if (WORKBOOK.test(entry.name)) {
    const sheets = await readWorkbook(entry.name, bytes);
    return sheets.flatMap(({ name, rows }) => [name, ...rows.map(({ cells }) => cells.join(' '))]).join('\n');
  }
  const { text, doubts } = await readText(bytes);
  // One guess is no proof of another.
  return doubts.length === 0 ? text : '';
}

export async function textInZip(entries: readonly ZipEntry[]): Promise<string> {
  const files = entries.filter(({ name, size }) => (WORKBOOK.test(name) || TEXT.test(name)) && size < MAX_BYTES);
  let text = '';
  for (const file of files.slice(0, MAX_FILES)) {
    // The check reports a file that cannot be read.
    if (text.length < MAX_BYTES) text += `${(await textOf(file).catch(() => '')).slice(0, MAX_BYTES)}\n`;
  }
  return text;
}
