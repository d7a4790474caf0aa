import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { importEdits, readRosterFile, rosterAsCsv } from '../../../src/platform/study/roster-file.ts';
import { opalCli } from '../../support/cli.js';
import { encode } from '../../support/code-pages.js';
import { csvOf, editedZip, odsOf, xlsxOf } from '../../support/content-files.js';
import { tempFolder } from '../../support/files.js';
import { rosterLog } from '../../support/roster.js';

const ROWS = [
  ['participant', 'name', 'condition', 'level', 'Favourite toy'],
  ['007', 'Zoë', 'warm', '3', 'kite, red'],
  ['012', '=José', 'neutral', '', ''],
];
const CSV = csvOf(ROWS);
const CLEAN = {
  '007': { name: 'Zoë', condition: 'warm', level: '3', favourite_toy: 'kite, red' },
  '012': { name: '=José', condition: 'neutral' },
};

async function imported(data, log = rosterLog({ conditions: ['warm', 'neutral'] }), rules = {}) {
  log.make(importEdits(log.roster, await readRosterFile('roster', Buffer.from(data)), rules));
  return Object.fromEntries([...log.roster.children].map(([id, { cells }]) => [id, cells]));
}

const padded = (number) => ({ type: 'n', style: 1, xml: `<v>${number}</v>` });
const PADDED_STYLE = {
  'xl/styles.xml':
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
};

test.each([
  ['a clean CSV', CSV],
  [
    'semicolons, a title and Windows-1252',
    Buffer.from(`Participants;;;;\r\n;;;;\r\n${csvOf(ROWS, { delimiter: ';' })}\r\n;;;;\r\n`, 'latin1'),
  ],
  ['colons', csvOf(ROWS, { delimiter: ':' })],
  ['a BOM and a sep= line', `\ufeffsep=;\n${csvOf(ROWS, { delimiter: ';' })}`],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${csvOf(ROWS, { delimiter: '\t' })}`, 'utf16le')],
  [
    'other orders and cases',
    csvOf(
      ROWS.map((row, index) =>
        row.toReversed().map((cell) => (index ? cell.replace('warm', ' Warm ') : cell.toUpperCase())),
      ),
    ),
  ],
  ['ids guarded for Excel', CSV.replace('007', '"=""007"""').replace('012', "'012")],
  ['text pasted with its fence', `\`\`\`csv\n${CSV}\n\`\`\`\n`],
  [
    'a rule under the header, and totals',
    csvOf([
      ROWS[0],
      ['---', '', '', '-', ''],
      ...ROWS.slice(1),
      ['Total', '', '', '3', ''],
      ['Mean:', '', '', '3', ''],
    ]),
  ],
  ['the heading Starting level', CSV.replace('level', 'Starting level')],
  ['an .ods file', odsOf({ Notes: [['Ask the school']], Roster: ROWS })],
  [
    'an .xlsx file whose ids are numbers shown with zeros',
    xlsxOf({ Sheet1: [ROWS[0], ROWS[1].with(0, padded(7)), ROWS[2].with(0, padded(12))] }, '', PADDED_STYLE),
  ],
])('%s reads like any other', async (_, data) => {
  expect(await imported(data)).toEqual(CLEAN);
});

test.each([
  ['cp1251', 'Маша', 'Дмитрий'],
  ['cp1250', 'Łukasz', 'Małgorzata'],
  ['gbk', '李明', '王芳'],
])('names in %s are read', async (codec, ...names) => {
  const children = await imported(encode(`participant,name\np1,${names[0]}\np2,${names[1]}`, codec));
  expect([children.p1.name, children.p2.name]).toEqual(names);
});

async function warningsOf(data) {
  const warnings = [];
  const entrants = await readRosterFile('roster', Buffer.from(data), (text) => warnings.push(text));
  return { ids: entrants.map(({ participant }) => participant), warnings };
}

test.each([
  [Buffer.from('participant,name\np1,Sam\np2,\xe0\xe1\xe2', 'latin1'), 'B3', 'p2'],
  [Buffer.concat([Buffer.from('participant,name\np1,Łukasz\n'), Buffer.from('p2,Zoë\np3,Léa', 'latin1')]), 'B2', 'p1'],
])('a roster that is not UTF-8 has a warning that shows how a name was read (%#)', async (file, cell, id) => {
  const { name } = (await imported(file))[id];
  expect((await warningsOf(file)).warnings).toEqual([
    expect.stringMatching(`^Cell ${cell}: .*in the encoding .*which gives "${name}".*“CSV UTF-8”`),
  ]);
});

test('of two signs that each set off a heading, the one that gives even rows is the separator', async () => {
  expect((await warningsOf('id/number;participant;name\n1;p1;Sam\n2;p2;Ada')).ids).toEqual(['p1', 'p2']);
});

test('a stray byte in a note is only a warning', async () => {
  const file = Buffer.concat([Buffer.from('\ufeffparticipant,name,notes\np1,José,caf'), Buffer.of(0xe9)]);
  expect(await warningsOf(file)).toEqual({ ids: ['p1'], warnings: [expect.stringMatching(/^Cell C2: "caf\ufffd"/)] });
});

test('a hidden sheet is skipped and a hidden row is read, each with a warning', async () => {
  const file = editedZip(xlsxOf({ Now: [['participant'], ['p1'], ['p2']], Old: [['participant'], ['p9']] }), {
    'xl/workbook.xml': ['name="Old"', 'name="Old" state="hidden"'],
    'xl/worksheets/sheet0.xml': ['<row r="3"', '<row r="3" hidden="1"'],
  });
  expect(await warningsOf(file)).toEqual({
    ids: ['p1', 'p2'],
    warnings: [expect.stringContaining('"Old" is hidden'), expect.stringContaining('1 hidden row, from row 3')],
  });
});

test('a workbook’s flags, and its dates when counted from 1904, read as they are shown', async () => {
  const styles = {
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  const row = ['p1', { type: 'b', xml: '<v>1</v>' }, { type: 'n', style: 1, xml: '<v>44623</v>' }];
  const parts = unzipSync(xlsxOf({ Sheet1: [['participant', 'consent', 'visit'], row] }, '', styles));
  parts['xl/workbook.xml'] = strToU8(
    strFromU8(parts['xl/workbook.xml']).replace('<sheets', '<workbookPr date1904="1"/><sheets'),
  );
  expect((await imported(zipSync(parts))).p1).toMatchObject({ consent: 'TRUE', visit: '2026-03-04' });
});

test('a faulty roster is refused whole, with every row and cause', async () => {
  const log = rosterLog({ conditions: ['warm', 'neutral'] }).put('P01');
  const rows = [
    'a1,warm,1',
    'a1,warm,1',
    'A-01,warm,1',
    'b1,wam,1',
    'c1,warm,11',
    'p1,,',
    ',warm,2',
    'gone,,',
    'demo,,',
    'k9,,',
  ];
  const refusal = await imported(['participant,condition,level', ...rows].join('\n'), log, {
    deleted: ['gone'],
    withRecords: ['K9'],
  }).catch((error) => error);
  expect(refusal.causes).toEqual([
    'Row 3: "a1" is also in row 2.',
    expect.stringMatching(/^Row 4: "A-01" looks like "a1" in row 2/),
    'Row 5: "wam" is not a condition of this study. Did you mean warm?',
    'Row 6: The level must be from 1 to 10, not "11".',
    expect.stringMatching(/^Row 7: "p1" looks like "P01", who is in the study already/),
    'Row 8: The participant is missing.',
    expect.stringMatching(/^Row 9: "gone" was deleted/),
    expect.stringMatching(/^Row 10: "demo" is the name of the demo/),
    expect.stringMatching(/^Row 11: "k9" looks like "K9"/),
  ]);
  expect([...log.roster.children.keys()]).toEqual(['P01']);
});

test.each([
  ['\n', 'It is empty'],
  [
    Buffer.concat([Buffer.from('participant,name,notes\np1,Małgorzata,żółw '), Buffer.from('é\np2,Zoë', 'latin1')]),
    'Cell B3: "Zo\ufffd" looks garbled',
  ],
  ['child,name\np1,Sam', 'No column is headed participant'],
  ['participant,name,Name\np1,a,b', 'Two columns are headed name'],
  ['participant,hold second\np1,1', 'meant to be hold_seconds'],
  ['participant,conditon\np1,warm', 'meant to be condition'],
  ['participant,name\np1,Lee, Sam', 'Row 2: It has a cell under no heading'],
  ['participant,name\np1,"Sam', 'Row 2 has a quotation mark'],
  ['participant,name\np1,#REF!', 'formula error'],
  ['participant,name\n#N/A,Sam', 'Row 2: The participant shows the formula error'],
  [`participant\n${Array.from({ length: 2001 }, (_, index) => `p${index}`).join('\n')}`, 'limit of 2000 children'],
  ['x'.repeat(5_000_001), 'limit of 5 MB'],
])('a file that cannot be a roster says why (%#)', async (text, cause) => {
  await expect(imported(text)).rejects.toThrow(cause);
});

test.each(['warm.', 'ｗａｒｍ'])('in a first roster, %s does not become a condition beside warm', async (slip) => {
  const text = `participant,condition\np1,${slip}\np2,neutral\np3,warm`;
  await expect(imported(text, rosterLog())).rejects.toThrow(`"${slip}" and "warm" look alike`);
});

test('a printed roster reads back unchanged, whatever its names', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé小=+-@",;<b> '), maxLength: 8 });
  const property = fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 4 }), async (names) => {
    const log = rosterLog({ conditions: ['warm', 'neutral'] });
    for (const [index, each] of names.entries()) log.put(`p${index}`, { name: `${each}x`, toy: each });
    const entrants = await readRosterFile('roster.csv', Buffer.from(rosterAsCsv(log.roster)));
    expect(importEdits(log.roster, entrants, {})).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 150 });
});

describe('opal roster', () => {
  test('adds, allocates, updates and prints, and a refusal changes nothing', async () => {
    const files = tempFolder({
      'first.csv': 'participant,name\np1,Ada\np2,Ben\np3,Cy\np4,Di\n',
      'second.csv': 'participant,name\np1,Adah\np5,Eve\n',
      'bad.csv': 'participant,name,level\np2,Changed,1\np6,Flo,x\n',
    });
    const data = join(files, 'study');
    const roster = (...args) => opalCli('roster', ...args, '--data', data);
    expect(await roster()).toMatchObject({ code: 1, stderr: expect.stringContaining('There is no study') });
    expect(existsSync(data)).toBe(false);
    expect((await roster(join(files, 'first.csv'), '--conditions', 'warm,neutral')).stdout).toContain(
      'Added 4 children',
    );
    expect((await roster(join(files, 'second.csv'))).stdout).toContain('Added 1 child and updated 1');
    expect(await roster(join(files, 'bad.csv'))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('bad.csv: Row 3: The level'),
    });
    const rows = (await roster()).stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(rows.map(([, name]) => name)).toEqual(['name', 'Adah', 'Ben', 'Cy', 'Di', 'Eve']);
    expect(
      rows
        .slice(1, 5)
        .map((row) => row[3])
        .sort(),
    ).toEqual(['neutral', 'neutral', 'warm', 'warm']);
  });
});
