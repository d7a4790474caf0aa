import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWorkbook } from '../../../src/formats/sheets/workbook/index.ts';
import { editedZip, odsCell, odsOf, storyRows, xlsxOf, zipOf } from '../../support/content-files.js';
import { gameOf } from '../../support/content-rig.js';

const ROWS = storyRows();
const STRICT = 'http://purl.oclc.org/ooxml/officeDocument/relationships';
const rowsOf = async (bytes) => (await readWorkbook('a', bytes))[0].rows;

/** A strict workbook with prefixed tags, none of whose parts is where Excel puts it. */
function oddWorkbook(sheetData, { strings = '', code = 'General', id = 164, settings = '', encode = String } = {}) {
  const related = (...links) =>
    `<Relationships>${links.map(([type, target]) => `<Relationship Id="${type}" Type="${STRICT}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const prefixed = (xml) => encode(xml.replace(/<(\/?)(?=\w)/g, '<$1x:'));
  return zipOf({
    '_rels/.rels': related(['officeDocument', '/book/Main.xml']),
    'book/main.xml': prefixed(`<workbook>${settings}<sheets><sheet name="A" q:id="worksheet"/></sheets></workbook>`),
    'book/_rels/main.xml.rels': related(
      ['worksheet', '../my%20cells.xml'],
      ['sharedStrings', './t.xml'],
      ['styles', '/s.xml'],
    ),
    'my cells.xml': prefixed(`<worksheet><sheetData>${sheetData}</sheetData></worksheet>`),
    'book/t.xml': prefixed(`<sst>${strings}</sst>`),
    's.xml': prefixed(
      `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
    ),
  });
}

test.each([
  ['1', '<c t="inlineStr"><v>1</v><is><t>1</t></is></c>'],
  ['Sam', '<c t="inlineStr"><v>Sam</v></c>'],
  ['Sam', '<c><is><t>Sam</t></is></c>'],
  ['Sam', '<c t="str"><f>B1</f><v>Sam</v></c>'],
  [
    '花子',
    '<c t="s"><v> 1 </v></c>',
    { strings: '<si/><si><r><t>花</t></r><r><t>子</t></r><rPh><t>ハナコ</t></rPh></si>' },
  ],
  ['Zoé', '<c t="str"><v>Zoé</v></c>', { encode: (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le') }],
  ['01', '<c><v>1</v></c>', { code: '00' }],
  ['0.3', '<c><v>0.30000000000000004</v></c>'],
  ['7', '<c><v>7.0</v></c>'],
  ['12345678901234567', '<c><v>12345678901234567</v></c>'],
  ['2021-01-01', '<c><v>44197</v></c>', { id: 14 }],
  ['2021-01-01', '<c><v>44197</v></c>', { id: 31 }],
  ['2021-01-01', '<c><v>42735</v></c>', { id: 14, settings: '<workbookPr date1904="true"/>' }],
  ['36:00:00', '<c><v>1.5</v></c>', { id: 46, settings: '<workbookPr date1904="1"/>' }],
  ['1 Jan 2021', '<c t="d"><v>2021-01-01T00:00:00</v></c>', { code: 'd mmm yyyy' }],
  ['2:30 PM', '<c t="d"><v>14:30:00</v></c>', { id: 18 }],
  ['Mr Lee', '<c t="str"><v>Lee</v></c>', { code: '&quot;Mr &quot;@' }],
  ['FALSE', '<c t="b"><v>false</v></c>'],
])('a cell shows %s: %s', async (text, xml, options) => {
  expect(await rowsOf(oddWorkbook(`<row>${xml}</row>`, options))).toEqual([{ number: 1, cells: [text] }]);
});

test('an .ods cell shows its own text, and not a drawing’s or a pronunciation guide', async () => {
  const ruby = '<text:ruby><text:ruby-base>花</text:ruby-base><text:ruby-text>はな</text:ruby-text></text:ruby>';
  const cells = [
    odsCell('Sam', '', '<draw:ellipse><text:p>Check this</text:p></draw:ellipse>'),
    odsCell('', '', `<text:p>${ruby}子</text:p>`),
    odsCell('01', 'office:value="1"'),
    odsCell('', 'office:date-value="2021-01-01"'),
  ];
  const [{ cells: read }] = await rowsOf(odsOf({ A: [cells.map((xml) => ({ xml }))] }));
  expect(read).toEqual(['Sam', '花子', '01', '2021-01-01']);
});

const SHEETS = { 'Story-Kite': ROWS, 'Story-Draft': ROWS, Lists: [['sad']] };
const hiddenXlsx = (state) =>
  editedZip(xlsxOf(SHEETS), { 'xl/workbook.xml': [/name="(Story-Draft|Lists)"/g, `$& state="${state}"`] });
const hiddenOds = editedZip(
  editedZip(odsOf(SHEETS), { 'content.xml': [/name="(Story-Draft|Lists)"/g, '$& table:style-name="ta2"'] }),
  {
    'content.xml': [
      '<office:body>',
      '<style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>$&',
    ],
  },
);

test.each([
  ['a.xlsx', hiddenXlsx('hidden')],
  ['b.xlsx', hiddenXlsx('veryHidden')],
  ['a.ods', hiddenOds],
])('a hidden story in %s is skipped, with a note', async (path, data) => {
  const { stories, warnings } = await gameOf({ [path]: data });
  expect(stories.map(({ name }) => name)).toEqual(['story-kite', 'story-kite']);
  expect(warnings).toEqual([expect.stringMatching(/sheet Story-Draft: This sheet is hidden/)]);
});

test.each([
  ['a.xlsx', editedZip(xlsxOf({ A: ROWS }), { 'xl/worksheets/sheet0.xml': ['<row r="2"', '$& hidden="1"'] })],
  [
    'a.ods',
    editedZip(odsOf({ A: ROWS }), {
      'content.xml': [/<\/table:table-row><table:table-row/, '$& table:visibility="filter"'],
    }),
  ],
])('a hidden row in %s is played, with a warning', async (path, data) => {
  const { stories, warnings } = await gameOf({ [path]: data });
  expect(stories.map(({ level }) => level)).toEqual([1, 6]);
  expect(warnings).toEqual([expect.stringMatching(/cell A2: This row is hidden/)]);
});

test.each([
  ['a.xlsx', xlsxOf, { type: 'n', xml: '<f>D2</f><v/>' }],
  ['a.ods', odsOf, { xml: odsCell('', 'table:formula="of:=[.D2]"') }],
])('a formula in %s that was never worked out is named', async (path, write, cell) => {
  const { warnings } = await gameOf({ [path]: write({ A: ROWS.with(2, ROWS[2].with(1, cell)) }) });
  expect(warnings).toContainEqual(expect.stringMatching(/cell B3: This formula has no saved result/));
});

test.each([
  ['text of cell A1 is missing', oddWorkbook('<row><c t="s"><v>4</v></c></row>')],
  ['Cell A1 is past the limit', oddWorkbook(`<row><c t="str"><v>${'a'.repeat(40_000)}</v></c></row>`)],
  ['A cell is past the limit', zipOf({ 'content.xml': `<a>${'a'.repeat(3e6)}</a>` })],
  ['too deep', zipOf({ 'content.xml': '<a>'.repeat(300) })],
  ['password', zipOf({ 'content.xml': '?', 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
])('a workbook is refused: %s', async (cause, bytes) => {
  await expect(readWorkbook('a', bytes)).rejects.toThrow(cause);
});

test('any .xlsx table comes back, however each cell is stored and placed', async () => {
  const cell = fc.record({ text: fc.stringMatching(/^[a-zé猫]{0,3}$/), way: fc.nat(3), isPlaced: fc.boolean() });
  const property = fc.asyncProperty(fc.array(fc.array(cell)), async (table) => {
    const strings = [];
    const stored = (text) => [
      `t="s"><v>${strings.push(`<si><t>${text}</t></si>`) - 1}</v>`,
      `t="str"><f>1</f><v>${text}</v>`,
      `t="inlineStr"><v>${text}</v><is><t>${text}</t></is>`,
      `t="inlineStr"><is>${Array.from(text, (letter) => `\n<r><t>${letter}</t></r>`).join('')}</is>`,
    ];
    const xmlOf = ({ text, way, isPlaced }, column, row) =>
      `<c ${isPlaced ? `r="${String.fromCharCode(65 + column)}${row + 1}"` : ''} ${stored(text)[way]}</c>`;
    const rows = table.map(
      (cells, row) => `<row>${cells.map((each, column) => xmlOf(each, column, row)).join('')}</row>`,
    );
    const read = await rowsOf(oddWorkbook(rows.join(''), { strings: strings.join('') }));
    expect(read).toEqual(filledRows(table.map((cells) => cells.map(({ text }) => text))));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

function filledRows(table) {
  const rows = table.map((cells, index) => ({
    number: index + 1,
    cells: cells.slice(0, cells.findLastIndex(Boolean) + 1),
  }));
  return rows.filter(({ cells }) => cells.length > 0);
}

test('any .ods table comes back, however its rows and cells repeat', async () => {
  const repeated = (item) => fc.array(fc.tuple(item, fc.integer({ min: 1, max: 3 })), { maxLength: 5 });
  const spread = (runs) => runs.flatMap(([item, times]) => Array(times).fill(item));
  const property = fc.asyncProperty(repeated(repeated(fc.constantFrom('', 'a', 'é & b'))), async (table) => {
    const cellsOf = (runs) => runs.map(([text, times]) => odsCell(text, `table:number-columns-repeated="${times}"`));
    const rows = table.map(([runs, times]) => ({
      xml: `<table:table-row table:number-rows-repeated="${times}">${cellsOf(runs).join('\n')}</table:table-row>`,
    }));
    expect(await rowsOf(odsOf({ A: rows }))).toEqual(filledRows(spread(table).map(spread)));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
