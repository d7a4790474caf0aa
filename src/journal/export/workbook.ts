import type { Cell } from './column.ts';
import type { CsvFile } from './tables.ts';
import { ZipWriter } from './zip-writer.ts';

/** Excel guesses at a CSV file's encoding and drops the zeros of `007`, so it gets the same tables as a workbook. */

export const WORKBOOK_FILE = 'study.xlsx';

const SHEETS: CsvFile[] = ['participants.csv', 'sessions.csv', 'questions.csv', 'answers.csv', 'codebook.csv'];
const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
const LONGEST_CELL = 32_767;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function cellXml(cell: Cell): string {
  if (cell === null || cell === undefined || cell === '') return '<c/>';
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c t="b"><v>${Number(cell)}</v></c>`;
  const text = cell
    .slice(0, LONGEST_CELL)
    .replace(NOT_XML, '')
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<c t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function relationsXml(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], index) => `<Relationship Id="r${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

export class WorkbookWriter {
  readonly #zip = new ZipWriter();
  readonly #sheets = new Map<CsvFile, (xml: string) => void>();

  constructor() {
    const parts = SHEETS.map((_, index) => `worksheets/sheet${index + 1}.xml`);
    const types = [
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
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
    this.#zip.open('xl/_rels/workbook.xml.rels')(relationsXml(parts.map((part) => ['worksheet', part])));
    this.#zip.open('xl/workbook.xml')(
      `${XML}<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    );
    for (const [index, file] of SHEETS.entries()) {
      const write = this.#zip.open(`xl/${parts[index]}`);
      write(
        `${XML}<worksheet xmlns="${SCHEMAS}/spreadsheetml/2006/main">${FROZEN_HEADER}<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>`,
      );
      this.#sheets.set(file, write);
    }
  }

  readonly addRows = (file: CsvFile, rows: Cell[][]): void => {
    this.#sheets.get(file)?.(rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join(''));
  };

  finish(): Promise<Uint8Array[]> {
    for (const write of this.#sheets.values()) write('</sheetData></worksheet>');
    return this.#zip.finish();
  }
}
