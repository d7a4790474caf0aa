import { cellName } from '../../../formats/sheets/sheet.ts';
import type { Cell } from './column.ts';
import type { CsvFile } from './tables.ts';
import { ZipWriter } from './zip-writer.ts';

/** Excel guesses at a CSV file's encoding and drops the zeros of `007`, so it gets the same tables as a workbook. */

export const WORKBOOK_FILE = 'study.xlsx';

const SHEETS: CsvFile[] = [
  'participants.csv',
  'sessions.csv',
  'questions.csv',
  'answers.csv',
  'codebook.csv',
  'activities.csv',
  'phases.csv',
  'effects.csv',
];
const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
// The format allows a workbook with no styles, but some readers fail on one. Excel reserves the first two fills.
const STYLES = [
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>',
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
].join('');
// Past either limit, Excel calls the file damaged.
const LONGEST_CELL = 32_767;
const LAST_ROW = 1_048_576;
// Excel would read the text _x0041_ as the letter A.
const LIKE_AN_ESCAPE = /_(?=x[\dA-Fa-f]{4}_)/g;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function cellXml(cell: Cell, place: string): string {
  if (cell === null || cell === undefined || cell === '') return '';
  if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  if (Number.isFinite(cell)) return `<c r="${place}"><v>${cell}</v></c>`;
  const text = String(cell)
    .slice(0, LONGEST_CELL)
    .replace(NOT_XML, '')
    .replace(LIKE_AN_ESCAPE, '_x005F_')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  // R's openxlsx takes this attribute for part of the text, so it is given only where white space needs it.
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${place}" t="inlineStr"><is><t${space}>${text}</t></is></c>`;
}

/** Rows and cells need not say where they are, but several readers rely on it. */
function rowXml(file: CsvFile, row: Cell[], number: number): string {
  if (number > LAST_ROW) return '';
  const cells = number === LAST_ROW ? [`A sheet holds no more rows. The rest are in ${file}.`] : row;
  return `<row r="${number}">${cells.map((cell, column) => cellXml(cell, cellName(column, number))).join('')}</row>`;
}

type Relation = [type: string, target: string];

function relationsXml(targets: Relation[]): string {
  const each = targets.map(
    ([type, target], index) => `<Relationship Id="r${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

export class WorkbookWriter {
  readonly #zip = new ZipWriter();
  readonly #sheets = new Map<CsvFile, { write(xml: string): void; rows: number }>();

  constructor() {
    const parts = SHEETS.map((_, index) => `worksheets/sheet${index + 1}.xml`);
    const types = [
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      `<Override PartName="/xl/styles.xml" ContentType="${SPREADSHEET_TYPE}.styles+xml"/>`,
      `<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET_TYPE}.sheet.main+xml"/>`,
      ...parts.map((part) => `<Override PartName="/xl/${part}" ContentType="${SPREADSHEET_TYPE}.worksheet+xml"/>`),
    ];
    const tabs = SHEETS.map(
      (file, index) => `<sheet name="${file.replace('.csv', '')}" sheetId="${index + 1}" r:id="r${index + 1}"/>`,
    );
    this.#zip.open('[Content_Types].xml')(
      `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    );
    this.#zip.open('_rels/.rels')(relationsXml([['officeDocument', 'xl/workbook.xml']]));
    this.#zip.open('xl/_rels/workbook.xml.rels')(
      relationsXml([...parts.map((part): Relation => ['worksheet', part]), ['styles', 'styles.xml']]),
    );
    this.#zip.open('xl/styles.xml')(
      `${XML}<styleSheet xmlns="${SCHEMAS}/spreadsheetml/2006/main">${STYLES}</styleSheet>`,
    );
    this.#zip.open('xl/workbook.xml')(
      `${XML}<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    );
    for (const [index, file] of SHEETS.entries()) {
      const write = this.#zip.open(`xl/${parts[index]}`);
      write(
        `${XML}<worksheet xmlns="${SCHEMAS}/spreadsheetml/2006/main">${FROZEN_HEADER}<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>`,
      );
      this.#sheets.set(file, { write, rows: 0 });
    }
  }

  readonly addRows = (file: CsvFile, rows: Cell[][]): void => {
    const sheet = this.#sheets.get(file);
    if (!sheet) return;
    sheet.write(rows.map((row, index) => rowXml(file, row, sheet.rows + index + 1)).join(''));
    sheet.rows += rows.length;
  };

  finish(): Promise<Uint8Array[]> {
    for (const { write } of this.#sheets.values()) write('</sheetData></worksheet>');
    return this.#zip.finish();
  }
}
