import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { privateCells, profileOf } from '../../../src/platform/study/child-profile.ts';
import { publicRoster } from '../../../src/platform/study/public-roster.ts';
import { opalCli } from '../../support/cli.js';
import { tempFolder } from '../../support/files.js';
import { rosterLog } from '../../support/roster.js';

const NAMES = ['Ida', 'Jo', '小明', 'Rose', 'Uma', 'Vik'];

/** The changes are stored as they are, as an earlier release would have stored them. */
function rosterWith(column, cells) {
  return rosterLog().make(
    NAMES.map((name, index) => ({
      kind: 'enrol',
      participant: `p${index}`,
      cells: { name, guardian: 'your dad', [column]: cells[index] ?? '' },
    })),
  );
}
const goesOut = (log, column) => publicRoster(log.roster).children.get('p0').cells.has(column);
const tick = (log, column, isShared) => log.make([{ kind: 'share', column, isShared }]);

test.each([
  '2018-11-05',
  '5/11/18',
  '05.11.2018',
  '5 November 2018',
  '5 de noviembre de 2018',
  '5-nov',
  '2018年11月5日',
  '٠٥/١١/٢٠١٨',
  '20181105',
  '43409',
  '11/2018',
  '2018',
  '07700 900456',
  '+1 (202) 555-0142',
  '06.39.98.00.00',
  'kim@example.org',
  'kim (at) example.org',
  'kim[at]example[dot]org',
  'kim at example.org',
  'kim at example dot org',
  '///kite.lamp.river',
  'kite.lamp.river',
  'www.example.org/kim',
  'zz1 1zz',
  'K0K 0K0',
  '1000 AA',
  '00501',
  '100-0000',
  '00-001',
  '51.50070',
  '-0,12460',
  '51.5, -0.12',
  '51°30′N',
  '4 mill lane',
  'mühlenweg 4',
  '4 rue du moulin',
  'calle mayor 4',
  'Roe',
  'ROE',
  'van der Berg',
  'O’Dea',
  'Иванова',
  '佐藤',
  'حداد',
  'K.R.',
  'lives with an aunt near the school',
])('a column with the cell %s stays out under any heading', (cell) => {
  const log = rosterWith('q7', [cell]);
  expect(goesOut(log, 'q7')).toBe(false);
  expect(JSON.stringify(profileOf(log.roster, 'p0').profile)).not.toContain(cell);
});

test.each([
  'd_o_b',
  'last',
  'geburtsjahr',
  'achternaam',
  'фамилия',
  '姓',
  'téléphone',
  'mother_s_mobile_no',
  'plz',
  'town',
])('a column headed %s stays out whatever its cells', (column) =>
  expect(goesOut(rosterWith(column, ['x']), column)).toBe(false),
);

test.each([
  ['age', ['5', '6.5', '4;11', '5 years 3 months']],
  ['age_band', ['4-6', '7-9']],
  ['score', ['104', '-0.25', '87%']],
  ['sex', ['F', 'Male']],
  ['consent', ['Yes', 'FALSE']],
  ['toy', ['kite', 'red train']],
  ['favourite_toy', ['Kite']],
  ['year', ['Year 2']],
  ['site', ['North', 'North', 'North', 'South', 'South', 'South']],
  ['mother_education', ['degree']],
  ['stratum', ['Older']],
  ['cohort', ['Spring', 'Spring', 'Spring', 'Autumn', 'Autumn', 'Autumn']],
  ['seen', ['at home', 'plays at school']],
])('%s goes out', (column, cells) => expect(goesOut(rosterWith(column, cells), column)).toBe(true));

test.each([
  [['Roe', 'Roe', 'Roe']],
  [['Elm Primary', 'Elm Primary', 'Elm Primary', 'Ash Academy', 'Ash Academy', 'Ash Academy']],
])('a surname or a school stays out though children share it (%#)', (cells) =>
  expect(goesOut(rosterWith('q7', cells), 'q7')).toBe(false),
);

test('a tick overrides the judgement either way, and an unticked column’s words stay in notes', () => {
  expect(goesOut(tick(rosterWith('seen', ['2026-01-05']), 'seen', true), 'seen')).toBe(true);
  const log = tick(rosterWith('sex', ['Male']), 'sex', false);
  expect([goesOut(log, 'sex'), privateCells(log.roster).includes('Male')]).toEqual([false, false]);
});

test.each(['ida’s kite', 'sits by Uma', 'Jó', '和小明一起'])(
  'a column with a roster name, as in %s, stays out though it was ticked',
  (cell) => {
    for (const column of ['toy', 'stratum'])
      expect(goesOut(tick(rosterWith(column, [cell]), column, true), column)).toBe(false);
  },
);

test('a word that is also another child’s name waits for a tick', () => {
  const log = rosterWith('colour', ['rose']);
  expect([goesOut(log, 'colour'), goesOut(tick(log, 'colour', true), 'colour')]).toEqual([false, true]);
});

test('opal roster and opal export name the columns, and agree on a tick', async () => {
  const files = tempFolder({ 'roster.csv': 'participant,name,age,Seen on,buddy\np1,Ida,5,2026-01-05,Jo\np2,Jo,6,,\n' });
  const data = ['--data', join(files, 'study')];
  const imported = await opalCli('roster', join(files, 'roster.csv'), ...data);
  expect(imported.stdout).toContain('go into exports: age. Kept out of exports: seen_on, buddy.');
  expect((await opalCli('roster', '--share', 'buddy', ...data)).stderr).toContain('a name from the roster is in it');
  await opalCli('roster', '--share', 'Seen on', '--withhold', 'age', ...data);
  const exported = await opalCli('export', '-o', join(files, 'out'), ...data);
  expect(exported.stdout).toContain('go into exports: seen_on. Kept out of exports: age, buddy.');
  expect(readFileSync(join(files, 'out/participants.csv'), 'utf8')).toMatch(/last_level,seen_on\np1,.*,2026-01-05\n/);
}, 60_000);
