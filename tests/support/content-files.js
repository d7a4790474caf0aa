import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { PNG } from 'pngjs';
import initSqlJs from 'sql.js';

/** Story spreadsheets, archives and databases, made as the programs that people use make them. */

export const HEADER = [
  'Level',
  'Characters',
  'Scene 1 graphic',
  'Scene 2 graphic',
  'Story',
  'Question 1',
  'Question 1 correct,incorrect',
  'Story order question 1',
  'Story order question 1 correct,incorrect',
];

/** A header, and a row for each level. */
export function storyRows(levels = [1, 6]) {
  const story = 'Zoé’s kite flew up. // It stuck in a tree & tore.';
  const question = ['How did Zoé feel?', 'sad, happy, calm'];
  const order = (level) => (level < 5 ? ['', ''] : ['What came first?', 'scene1, scene 2']);
  return [HEADER, ...levels.map((level) => [String(level), 'Zoé', 'b', 'a', story, ...question, ...order(level)])];
}

export const csvOf = (rows, options) => Papa.unparse(rows, options);

export function zipOf(files, options) {
  const bytesOf = (data) => (typeof data === 'string' ? strToU8(data) : data);
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, bytesOf(data)])), options),
  );
}

/** A zip with text replaced in some of its files: `{ path: [old, new] }`. */
export function editedZip(zip, edits) {
  const files = unzipSync(zip);
  for (const [path, [from, to]] of Object.entries(edits)) files[path] = strFromU8(files[path]).replace(from, to);
  return zipOf(files);
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const odsCell = (text, attributes = '', inside = '') =>
  `<table:table-cell ${attributes}>${inside}${text ? `<text:p>${escaped(text)}</text:p>` : ''}</table:table-cell>`;

/** A cell is its text, or `{ xml }`. So is a row, in place of a list of cells. */
export function odsOf(sheets) {
  const filler = '<table:table-cell table:number-columns-repeated="1000"/>';
  const row = (cells) =>
    cells.xml ??
    `<table:table-row>${cells.map((cell) => cell.xml ?? odsCell(cell)).join('')}${filler}</table:table-row>`;
  const rest = `<table:table-row table:number-rows-repeated="1048000">${filler}</table:table-row>`;
  const tables = Object.entries(sheets).map(
    ([name, rows]) => `<table:table table:name="${name}">${rows.map(row).join('')}${rest}</table:table>`,
  );
  const spaces = ['office', 'table', 'text'].map(
    (name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  );
  return zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content ${spaces.join(' ')}><office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body></office:document-content>`,
  });
}

/** A cell is its text, or `{ type, xml }`. `after` follows each sheet's cells. */
export function xlsxOf(sheets, after = '', otherParts = {}) {
  const strings = new Map();
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row}"`;
    if (value.xml) return `<c ${at} t="${value.type}" s="${value.style ?? 0}">${value.xml}</c>`;
    if (/^\d+$/.test(value)) return `<c ${at}><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return value === '' ? '' : `<c ${at} t="s"><v>${strings.get(value)}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, column, index + 1)).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = names.map((name, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData>${after}</worksheet>`,
  ]);
  return zipOf({
    ...Object.fromEntries(parts),
    ...otherParts,
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="9" r:id="rId${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, index) => `<Relationship Id="rId${index}" Target="worksheets/sheet${index}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
  });
}

/** A square of one colour. */
export function pngOf([red, green, blue], side = 64) {
  const png = new PNG({ width: side, height: side });
  png.data.fill(Buffer.from([red, green, blue, 255]));
  return PNG.sync.write(png);
}

/** The original's database, in which p7 has heard story-kite at level 6. `more` is SQL for a later copy of it. */
export async function databaseOf(more = '') {
  const database = new (await initSqlJs()).Database();
  database.run(`
    CREATE TABLE stories (id integer PRIMARY KEY, story_name text);
    CREATE TABLE graphics (story_id integer, level integer, scene_num integer, graphic text);
    CREATE TABLE questions (id integer PRIMARY KEY, story_id, question_num, question_type, target_response, level);
    CREATE TABLE stories_played (id integer PRIMARY KEY, date, time, participant, session, level, story_id text);
    CREATE TABLE responses (id integer PRIMARY KEY, stories_played_id, questions_id, response);
    INSERT INTO stories VALUES (1, 'story-kite');
    INSERT INTO graphics VALUES (1, 6, 2, 'Kite-y-b.png'), (1, 6, 1, 'Kite-z-b.png');
    INSERT INTO questions VALUES (1, 1, 1, 'emotion', 'sad', 6), (2, 1, 1, 'order', 'scene1', 6), (3, 1, 1, 'ToM', 'suprised', 6);
    INSERT INTO stories_played VALUES (1, '2017-03-04', '2017-03-04 10:00:00', 'p7', 3, 6, '1');
    INSERT INTO responses VALUES (1, 1, 1, 'sad'), (2, 1, 2, 'Kite-y-b'), (3, 1, 2, 'Kite-z-b'), (4, 1, 3, 'mad');
    ${more}`);
  return Buffer.from(database.export());
}

/** A zip whose pictures have these bytes for names, with no mark of their encoding. */
export function zipNamed(names, others = {}, options = {}) {
  const standIns = names.map((name, index) => String.fromCharCode(65 + index).repeat(name.length));
  const pictures = standIns.map((standIn, index) => [`graphics/${standIn}.png`, `picture ${index}`]);
  const zip = zipOf({ ...Object.fromEntries(pictures), ...others }, options);
  for (const [index, standIn] of standIns.entries())
    for (const at of [zip.indexOf(`/${standIn}.png`), zip.lastIndexOf(`/${standIn}.png`)])
      zip.set(names[index], at + 1);
  return zip;
}
