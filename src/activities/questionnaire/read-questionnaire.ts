import { pathKey } from '../../core/messages/names.ts';
import { messageOf, quote } from '../../core/util/errors.ts';
import { closestMatch, suggestion } from '../../core/util/spelling.ts';
import { type Content, type ContentFile, fileNameOf } from '../../formats/files/content.ts';
import { FOREIGN_SHEET_FILE, QUESTIONNAIRE_HOME, SHEET_FILE, SHEET_HOME } from '../../formats/files/file-kinds.ts';
import type { Place, Problems } from '../../formats/problems.ts';
import {
  columnsHeaded,
  countHeadings,
  type Heading,
  isQuestionnaire,
  NEEDED_HEADINGS,
  questionnaireHeader,
} from '../../formats/sheets/questionnaire-columns.ts';
import { RowCells } from '../../formats/sheets/row-cells.ts';
import { cellName, type Sheet } from '../../formats/sheets/sheet.ts';
import { readSheetFile } from '../../formats/sheets/sheet-file.ts';
import { BUNDLED_QUESTIONNAIRES } from './bundled.ts';
import type { Item } from './item.ts';
import { itemFrom, type RowSetting } from './questionnaire-row.ts';

/** Finds and reads the spreadsheet that an ASK line names. */

const MOST_BYTES = 5 * 1024 ** 2;
const MOST_ROWS = 300;
const START_AFRESH = 'Start from the template, Questionnaire-Example.csv.';

type Setting = Omit<RowSetting, 'columnOf'>;
type Header = Sheet['rows'][number];

const withoutEnding = (path: string): string => path.replace(SHEET_FILE, '').replace(FOREIGN_SHEET_FILE, '');

const isAtHome = ({ path }: ContentFile): boolean =>
  SHEET_FILE.test(path) && [QUESTIONNAIRE_HOME, SHEET_HOME].some((home) => home.test(pathKey(path)));

function hasName({ path }: ContentFile, name: string): boolean {
  return [pathKey(path), withoutEnding(pathKey(path))].some((each) => `/${each}`.endsWith(`/${pathKey(name)}`));
}

/** The spreadsheets of this name, in the first of the lab's folders that has any. */
function filesNamed({ layers }: Content, name: string): ContentFile[] {
  const each = layers.slice(0, -1).map((layer) => layer.filter((file) => isAtHome(file) && hasName(file, name)));
  return each.find(({ length }) => length) ?? [];
}

/** Throws the cause and the cure. */
function findFile(content: Content, name: string): ContentFile {
  const [file, another] = filesNamed(content, name);
  if (file && another)
    throw new Error(`Both ${file.path} and ${another.path} have this name. Remove one, or write the whole name.`);
  if (file) return file;
  const sheets = content.layers
    .slice(0, -1)
    .flat()
    .filter(({ path }) => withoutEnding(path) !== path);
  const astray = sheets.find((sheet) => hasName(sheet, name));
  if (astray) throw new Error(`${astray.path} is not read. Save it as .xlsx, .ods or .csv, in questionnaires/.`);
  const names = sheets.flatMap(({ path }) => [fileNameOf(path), withoutEnding(fileNameOf(path))]);
  const cure = suggestion(name, names) || ' Put its spreadsheet in questionnaires/.';
  throw new Error(`There is no questionnaire named ${quote(name)}.${cure}`);
}

function faultInHeader({ cells }: Header): { column: number; message: string } | undefined {
  for (const heading of [...NEEDED_HEADINGS, 'Options', 'Labels', 'Language'] as Heading[]) {
    const [first, second] = columnsHeaded(heading, cells);
    if (second !== undefined) return { column: second, message: `Two columns are headed ${heading}. Rename one.` };
    const slip = first === undefined && heading !== 'Id' ? closestMatch(heading, cells) : undefined;
    if (slip)
      return { column: cells.indexOf(slip), message: `No column is headed ${heading}. Is ${quote(slip)} meant to be?` };
    if (first === undefined && NEEDED_HEADINGS.includes(heading))
      return { column: 0, message: `No column is headed ${heading}. Add one.` };
  }
  return undefined;
}

function itemsOn(sheet: Sheet, header: Header, setting: Setting, problems: Problems): Item[] {
  const placeOf = (column: number, row: number): Place => ({
    file: sheet.file,
    ...(!/\.csv$/i.test(sheet.file) && { sheet: sheet.name }),
    cell: cellName(column, row),
  });
  for (const { row, column, message } of sheet.doubts) problems.warn(placeOf(column, row), message);
  const fault = faultInHeader(header);
  if (fault) {
    problems.error(placeOf(fault.column, header.number), fault.message);
    return [];
  }
  const columnOf = (heading: Heading): number => columnsHeaded(heading, header.cells)[0] ?? -1;
  const isItem = ({ number, cells }: Header): boolean =>
    number > header.number &&
    !/^\s*#(?![A-Z/\d]+[!?]|N\/A)/.test(cells.find(Boolean) ?? '') &&
    NEEDED_HEADINGS.some((heading) => /[\p{L}\p{N}]/u.test(cells[columnOf(heading)] ?? ''));
  const rows = sheet.rows.filter(isItem);
  if (rows.length === 0) throw new Error('It has no item. Write one in each row below the headings.');
  if (rows.length > MOST_ROWS) throw new Error(`It is past the limit of ${MOST_ROWS} rows. Split it in two.`);
  const firstRows = new Map<string, number>();
  return rows.flatMap(({ number, cells, isHidden }) => {
    const row = new RowCells(cells, (column) => placeOf(column, number), problems);
    if (isHidden) row.warn(0, 'This row is hidden, but is still asked. Start it with # to leave it out.');
    const spilt = cells.findIndex((cell, column) => column >= header.cells.length && cell.trim() !== '');
    if (spilt >= 0)
      row.error(spilt, 'This cell has no heading. Put a list in one cell, in quotation marks, or head the column.');
    const item = itemFrom(row, { ...setting, columnOf });
    if (!item) return [];
    const key = `${item.language} ${item.id}`;
    const first = firstRows.get(key);
    if (first) row.error(columnOf('Id'), `Row ${first} has the id ${quote(item.id)} too. Give each item its own.`);
    else firstRows.set(key, number);
    return item;
  });
}

async function readSheets(file: ContentFile): Promise<Sheet[]> {
  const bytes = (file.size ?? 0) > MOST_BYTES ? undefined : await file.read();
  if (!bytes || bytes.length > MOST_BYTES) throw new Error('It is past the limit of 5 MB. Keep only its items in it.');
  return (await readSheetFile(file.path, bytes, countHeadings)).filter(({ isHidden }) => !isHidden);
}

/** Beside the stories, only its headings tell a questionnaire from a story. */
async function holdsQuestionnaire(file: ContentFile): Promise<boolean> {
  return QUESTIONNAIRE_HOME.test(pathKey(file.path)) || (await readSheets(file).catch(() => [])).some(isQuestionnaire);
}

/** A name for each of the lab's questionnaires that play can find, and then the bundled ones. */
export async function questionnaireNames(content: Content): Promise<string[]> {
  const names: string[] = [];
  for (const file of content.layers.slice(0, -1).flat().filter(isAtHome)) {
    if (!(await holdsQuestionnaire(file))) continue;
    const name = [withoutEnding(fileNameOf(file.path)), file.path].find((one) => filesNamed(content, one).length === 1);
    if (name) names.push(name);
  }
  return [...new Set([...names, ...BUNDLED_QUESTIONNAIRES.keys()])];
}

async function readItems(file: ContentFile, setting: Setting, problems: Problems): Promise<Item[]> {
  const sheets = await readSheets(file);
  const [sheet = sheets.find(questionnaireHeader), another] = sheets.filter(isQuestionnaire);
  const header = sheet && questionnaireHeader(sheet);
  if (!sheet || !header) throw new Error(`No row has the headings ${NEEDED_HEADINGS.join(', ')}. ${START_AFRESH}`);
  if (another)
    throw new Error(`Sheets ${sheet.name} and ${another.name} both have items. Give each a file of its own.`);
  return itemsOn(sheet, header, setting, problems);
}

export function readQuestionnaireFile(file: ContentFile, setting: Setting, problems: Problems): Promise<Item[]> {
  return readItems(file, setting, problems).catch((error) => {
    problems.error({ file: file.path }, `This questionnaire cannot be read. ${messageOf(error)}`);
    return [];
  });
}

export async function readQuestionnaire(
  { file: name, place }: { file: string; place: Place },
  setting: Setting,
  problems: Problems,
): Promise<Item[]> {
  const bundled = BUNDLED_QUESTIONNAIRES.get(pathKey(name));
  // A lab's file of that name wins even where it cannot be read, so that its fault is told.
  const ownFiles = setting.content.layers.slice(0, -1).flat();
  if (bundled && !ownFiles.some((file) => withoutEnding(file.path) !== file.path && hasName(file, name)))
    return bundled;
  try {
    return await readQuestionnaireFile(findFile(setting.content, name), setting, problems);
  } catch (error) {
    problems.error(place, messageOf(error));
    return [];
  }
}
