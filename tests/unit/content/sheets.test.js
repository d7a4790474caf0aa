import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '../../../src/formats/sheets/workbook/index.ts';
import { csvOf, HEADER, odsCell, odsOf, storyRows, xlsxOf, zipOf } from '../../support/content-files.js';
import { checkOf, gameOf } from '../../support/content-rig.js';

const ROWS = storyRows();
const CSV = csvOf(ROWS);
const changed = (row, column, value, rows = ROWS) => rows.with(row, rows[row].with(column, value));
const fromRows = (rows) => gameOf({ 'stories/Story-Kite.csv': csvOf(rows) });
const outline = ({ stories, errors, warnings }) => ({
  stories: stories.map(({ name, level, scenes, text }) => ({ name, level, scenes, text })),
  errors,
  warnings,
});
const CLEAN = outline(await fromRows(ROWS));

test('a row becomes a script, and the lab’s stories replace the bundled ones', () => {
  expect(CLEAN).toMatchObject({ errors: [], warnings: [] });
  expect(CLEAN.stories.map(({ name, level, scenes }) => [name, level, ...scenes])).toEqual([
    ['story-kite', 1, 'Kite-b-p.png', 'Kite-a-p.png'],
    ['story-kite', 6, 'Kite-b-b.png', 'Kite-a-b.png'],
  ]);
  expect(CLEAN.stories[1].text.replaceAll('\t', ' ').split('\n')).toEqual([
    'OPAL HIGHLIGHT scene0',
    'ROBOT DO Zoé’s kite flew up.',
    'OPAL HIGHLIGHT scene1',
    'ROBOT DO It stuck in a tree & tore.',
    'ROBOT DO The end.',
    'OPAL HIGHLIGHT',
    'PAUSE 2',
    'QUESTION emotion 1',
    'OPAL LOAD_ANSWERS answers/zoé_sad.png, answers/zoé_happy.png, answers/zoé_calm.png',
    'OPAL SET_CORRECT {"correct":["zoé_sad"], "incorrect":["zoé_happy","zoé_calm"]}',
    'ROBOT DO How did Zoé feel?',
    'WAIT CORRECT_INCORRECT 10',
    'ROBOT DO Zoé felt sad <sad>.',
    'OPAL CLEAR ANSWERS',
    'PAUSE 1',
    'QUESTION order 1',
    'OPAL SET_CORRECT {"correct":["Kite-b-b"], "incorrect":["Kite-a-b"]}',
    'ROBOT DO What came first?',
    'WAIT CORRECT_INCORRECT 10',
    'PAUSE 1',
    '',
  ]);
});

describe('gives the same stories from', () => {
  const comment = '<office:annotation><text:p>Too sad? // Ask</text:p></office:annotation>';
  const covered = { xml: '<table:covered-table-cell><text:p>Old</text:p></table:covered-table-cell>' };
  const spaced = {
    xml: '<table:table-cell><text:p>How<text:s/>did <text:span>Zo</text:span>é</text:p><text:p>feel?</text:p></table:table-cell>',
  };
  const rich = {
    type: 'inlineStr',
    xml: '<is><r><t>How did_x000D_</t></r><r><t>Zoé feel?</t></r><rPh><t>x</t></rPh></is>',
  };
  test.each([
    ['a BOM', 'Story-Kite.csv', `\ufeff${CSV}`],
    ['UTF-16 and tabs', 'Story-Kite.csv', Buffer.from(`\ufeff${csvOf(ROWS, { delimiter: '\t' })}`, 'utf16le')],
    ['semicolons and a short last row', 'Story-Kite.CSV', `${csvOf(ROWS, { delimiter: ';' })}\r\nDraft 3`],
    ['old Mac line endings', 'Story-Kite.csv', csvOf(ROWS, { newline: '\r' })],
    ['a sep= line', 'Story-Kite.csv', `sep=;\n${csvOf(ROWS, { delimiter: ';' })}`],
    ['padding tabs', 'Story-Kite.csv', csvOf(ROWS.map((row) => row.map((cell) => `\t${cell}\t`)))],
    [
      'spaces around quoted cells',
      'Story-Kite.csv',
      ROWS.map((row) => row.map((cell) => `"${cell}"`).join(' , ')).join('\n'),
    ],
    [
      'a title, gaps and notes',
      'Story-Kite.csv',
      csvOf([['Kite story, by level'], [], ROWS[0], ROWS[1], ['', ''], ROWS[2], ['Draft 3']]),
    ],
    ['a title in quotation marks', 'Story-Kite.csv', `"Kite" story; level one up\n${CSV}`],
    ['comments', 'Story-Kite.csv', `# level, then "story\n${CSV}\n# 7,Zoé,a,b,Not ready`],
    [
      'other letter case',
      'Story-Kite.csv',
      csvOf(
        changed(1, 6, 'Sad, HAPPY,calm.,').with(
          0,
          HEADER.map((name) => name.toUpperCase()),
        ),
      ),
    ],
    ['reordered columns', 'Story-Kite.csv', csvOf(ROWS.map((row) => row.toReversed()))],
    ['a Google Sheets download', 'Our study - Story-Kite (1).csv', CSV],
    ['.ods with a million empty rows', 'stories/all.ods', odsOf({ Notes: [['Read me']], 'Story-Kite': ROWS })],
    [
      '.ods comments and styled text',
      'all.ods',
      odsOf({ 'Story-Kite': changed(1, 4, { xml: odsCell(ROWS[1][4], '', comment) }, changed(1, 5, spaced)) }),
    ],
    [
      '.ods merged cells',
      'all.ods',
      odsOf({
        'Story-Kite': changed(
          2,
          6,
          covered,
          changed(1, 6, { xml: odsCell(ROWS[1][6], 'table:number-rows-spanned="2"') }),
        ),
      }),
    ],
    ['.xlsx', 'all.xlsx', xlsxOf({ Notes: [['Read me']], 'Story-Kite': ROWS })],
    [
      '.xlsx formulas and styled text',
      'all.xlsx',
      xlsxOf({ 'Story-Kite': changed(2, 0, { type: 'n', xml: '<f>A2+5</f><v>6</v>' }, changed(1, 5, rich)) }),
    ],
    [
      '.xlsx merged cells',
      'all.xlsx',
      xlsxOf({ 'Story-Kite': changed(2, 4, '') }, '<mergeCells><mergeCell ref="E2:E3"/></mergeCells>'),
    ],
    ['a sheet never named', 'Story-Kite.xlsx', xlsxOf({ Sheet1: ROWS })],
  ])('%s', async (_, path, data) => {
    expect(outline(await gameOf({ [path]: data }))).toEqual(CLEAN);
  });
});

test('Windows-1252 and semicolons give the same stories, and a warning', async () => {
  const csv = Buffer.from(csvOf(ROWS, { delimiter: ';' }).replaceAll('’', '\x92'), 'latin1');
  expect(outline(await gameOf({ 'Story-Kite.csv': csv }))).toEqual({
    ...CLEAN,
    warnings: [expect.stringContaining('Windows-1252, which gives "Zoé", "Zoé’s"')],
  });
});

test('a midway question is asked at the *', async () => {
  const rows = [
    [...HEADER, 'Midway Question', 'Midway Question correct,incorrect'],
    [...ROWS[1].with(4, 'Up. * Down. // Stuck.'), 'How will Zoé feel?', 'sad, mad'],
  ];
  expect((await fromRows(rows)).stories[0].text).toMatch(/DO\tUp\.\nQUESTION\tToM\t1\n.*DO\tDown\.\n/s);
});

test('a misspelt answer stays as written, with a suggestion', async () => {
  const { stories, warnings } = await fromRows(changed(1, 6, 'suprised, hapy, proud'));
  expect(stories[0].text).toContain('answers/zoé_suprised.png');
  expect(warnings).toEqual([
    'stories/Story-Kite.csv, sheet Story-Kite, cell G2: "suprised" looks misspelled. Did you mean surprised?',
    'stories/Story-Kite.csv, sheet Story-Kite, cell G2: "hapy" looks misspelled. Did you mean happy?',
  ]);
});

test.each([
  ['warnings', changed(1, 4, 'One // two // three'), /E2: The text has 3 parts/],
  ['warnings', changed(1, 5, 'How did Zoéfeel?'), /F2: .*faces of Zoé\./],
  ['warnings', changed(1, 6, 'sad, mad, calm, happy'), /G2: There are 4 answers/],
  ['warnings', changed(1, 6, 'sad happy calm'), /G2: There is only one answer/],
  ['warnings', changed(1, 6, '-'), /G2: The question has no answers/],
  ['warnings', changed(0, 3, 'Scene 2 grafic'), /D1: .*Did you mean Scene 2 graphic/],
  ['errors', changed(2, 8, 'scene3, scene1'), /I3: "scene3" is not one of/],
  ['errors', changed(2, 0, '1'), /A3: An earlier row is level 1 too/],
  ['errors', changed(2, 0, '11'), /A3: The level must be from 1 to 10/],
  ['errors', changed(2, 0, '#REF!'), /A3: The level must be/],
  ['errors', changed(2, 5, '#N/A'), /F3: .*formula error #N\/A/],
  ['errors', changed(0, 0, 'Levl'), /A1: No column is headed Level. Is "Levl"/],
])('%s name the cell: %#', async (severity, rows, message) => {
  expect((await fromRows(rows))[severity]).toContainEqual(expect.stringMatching(message));
});

test('one story in two files is an error only if they differ', async () => {
  const files = { 'Story-Kite.csv': CSV };
  expect(outline(await gameOf({ ...files, 'a.ods': odsOf({ 'Story-Kite': ROWS }) }))).toEqual(CLEAN);
  const { errors } = await gameOf({ ...files, 'a.ods': odsOf({ 'Story-Kite': changed(1, 2, 'c') }) });
  expect(errors).toEqual([expect.stringMatching(/^a.ods.*also in Story-Kite.csv/)]);
});

test('a table of something else stops nothing', async () => {
  const game = await gameOf({
    'answers.csv': 'participant,story,level\n"p1,story-kite,1',
    'Story-Kite.csv': CSV,
    'old.xls': '',
  });
  expect(outline(game)).toEqual({
    ...CLEAN,
    warnings: [expect.stringMatching(/^old.xls: .*Save it as/), expect.stringMatching(/^answers.csv: /)],
  });
});

const everywhere = `<table:table-row table:number-rows-repeated="1048576">${odsCell('x', 'table:number-columns-repeated="16384"')}</table:table-row>`;
const oversized = zipOf({ 'content.xml': '<a/>' });
oversized.writeUInt32LE(101 * 1024 ** 2, oversized.indexOf('PK\x01\x02') + 24);

test.each([
  ['a.csv', `${CSV}\n7,"Zoé`, 'Row 4 has a quotation mark'],
  ['a.xlsx', xlsxOf({ A: ROWS }).subarray(0, 500), 'cut short'],
  ['a.xlsx', Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), 'password'],
  ['a.ods', zipOf({ 'content.xml': '<a><b></a>' }), 'content.xml is damaged'],
  ['a.ods', zipOf({ 'word/document.xml': '' }), 'not an .ods or .xlsx'],
  ['a.ods', odsOf({ A: [{ xml: everywhere }] }), 'limit of 2 million cells'],
  ['a.ods', oversized, 'limit of 100 MB'],
])('%s is refused with its cause: %#', async (path, data, cause) => {
  expect((await gameOf({ [path]: data })).errors).toEqual([expect.stringContaining(cause)]);
});

test('any table comes back from a workbook as it went in', async () => {
  const cell = fc.stringMatching(/^[a-z<&"é]([a-z <&]*[a-z])?$/);
  const property = fc.asyncProperty(
    fc.array(fc.array(cell, { minLength: 1 })),
    fc.constantFrom(odsOf, xlsxOf),
    async (rows, write) => {
      const [sheet] = await readWorkbook('a', write({ A: rows }));
      expect(sheet.rows).toEqual(rows.map((cells, index) => ({ number: index + 1, cells })));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('the template has nothing wrong but its missing scenes', async () => {
  const { errors, warnings, played } = await checkOf({
    'Story-Example.csv': readFileSync('public/templates/Story-Example.csv'),
  });
  expect([errors, warnings.filter((text) => !text.includes('"scenes/Example-')), played.stories]).toEqual([[], [], 4]);
});
