import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { remoteLayer } from '../../../src/formats/files/remote.ts';
import { parseCsv } from '../../../src/formats/sheets/parse-csv.ts';
import { csvOf, storyRows } from '../../support/content-files.js';
import { gameOf } from '../../support/content-rig.js';
import { layerOf } from '../../support/node-rig.js';
import { sheetOf } from '../../support/one-story.js';

const ROWS = storyRows();
const CSV = csvOf(ROWS);

async function outline(data) {
  const { stories, errors, warnings } = await gameOf({ 'Story-Kite.csv': data });
  return { texts: stories.map(({ text }) => text), errors, warnings };
}

test.each([...';\t|:~^/،؛，、 '])('%j separates cells, with a sep= line or without', async (delimiter) => {
  const csv = csvOf(ROWS, { delimiter, quotes: delimiter === ' ' });
  const clean = await outline(CSV);
  expect(await outline(csv)).toEqual(clean);
  expect(await outline(`sep=${delimiter}\r\n${csv}`)).toEqual(clean);
});

test('a sep= line is no row, as in Excel, and one that is out of date is not obeyed', async () => {
  const { errors } = await outline(`"sep=;"\n${csvOf(ROWS.with(1, ROWS[1].with(0, '11')))}`);
  expect(errors).toEqual([expect.stringContaining('cell A2: The level')]);
});

test.each([
  ['one huge cell', `${CSV}\n7,${'a'.repeat(40_000)}`, 'Cell B4 is past the limit of 32,767 characters'],
  ['a row without end', `${CSV}\n${','.repeat(20_000)}x`, 'Row 4 is past the limit of 16,384 columns'],
  ['many rows', CSV + '\nx'.repeat(80_000), 'limit of 2 million cells'],
  ['many bytes', Buffer.alloc(20 * 1024 ** 2 + 1, ','), 'At 21 MB, it is past the limit of 20 MB'],
])('%s is refused', async (_, data, cause) => {
  expect((await outline(data)).errors).toEqual([expect.stringContaining(cause)]);
});

test('empty rows cost nothing', async () => {
  expect(await outline(CSV + '\r\n,,,,,,,,'.repeat(300_000))).toEqual(await outline(CSV));
});

test('a served file past the limit is refused without being fetched', async () => {
  const [file] = remoteLayer(new URL('http://localhost/content/'), { 'Story-Big.csv': '90000000-1700000000000.5' });
  const read = vi.fn();
  const { errors } = await gameOf([{ ...file, read }]);
  expect(errors).toEqual([expect.stringMatching(/^Story-Big.csv: .*limit of 20 MB/)]);
  expect(read).not.toHaveBeenCalled();
});

test('any table comes back as it went in', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé猫😀",;\t\n '), maxLength: 6 });
  const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  const property = fc.property(table, fc.constantFrom(...',;\t|'), fc.boolean(), (rows, delimiter, quotes) => {
    const parsed = parseCsv(csvOf(rows, { delimiter, quotes, newline: '\n' }), delimiter);
    const filled = (cells, number) => cells.flatMap((text, column) => (text.trim() ? [[number, column, text]] : []));
    expect(parsed.rows.flatMap(({ cells, number }) => filled(cells, number))).toEqual(
      rows.flatMap((cells, index) => filled(cells, index + 1)),
    );
    expect([...parsed.malformed]).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('no letter of any text is lost, however its quotation marks fall', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'ab",\n '), maxLength: 30 }), (text) => {
    const cells = parseCsv(text, ',').rows.flatMap((row) => row.cells);
    expect(cells.join('').replace(/[^ab]/g, '')).toBe(text.replace(/[^ab]/g, ''));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a large table of results beside a story is named, and stops nothing', async () => {
  const results = { path: 'events.csv', version: '', size: 9e7, read: vi.fn() };
  const { errors, warnings, stories } = await gameOf([results, ...layerOf({ 'Story-Kite.csv': sheetOf({}) })]);
  expect([errors, warnings, stories.length]).toEqual([[], [expect.stringMatching(/^events.csv: .*limit of 20 MB/)], 1]);
});
