import { expect, test } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { profileOf } from '../../../src/platform/study/child-profile.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { publicRoster } from '../../../src/platform/study/public-roster.ts';
import { changeProblem } from '../../../src/platform/study/roster-change.ts';
import { renamingsIn, setupEdits } from '../../../src/platform/study/setup-edits.ts';
import { exportArchive } from '../../../src/platform/tables/export/tables.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { checkOf } from '../../support/content-rig.js';
import { answer, rowsOf, runOf, snapshot, story } from '../../support/records.js';
import { rosterLog } from '../../support/roster.js';

const PLAN = { conditions: ['warm', 'neutral'], phases: ['early', 'late'] };
const rename = (log, from, to) => log.make(setupEdits(log.roster, {}, [{ from, to }]));
const conditionsOf = (log) => log.ids().map((id) => log.cellsOf(id).condition);

test('a renamed condition keeps its children, and the draw goes on as it would have', () => {
  const [renamed, untouched] = [rosterLog(PLAN), rosterLog(PLAN)];
  for (let index = 0; index < 16; index += 1) {
    if (index === 5) rename(renamed, 'warm', 'zesty');
    for (const log of [renamed, untouched]) log.put(`p${index}`);
  }
  expect(conditionsOf(renamed)).toEqual(conditionsOf(untouched).map((each) => each.replace('warm', 'zesty')));
  expect(renamed.roster.notices).toEqual([]);
  expect(renamed.changes.map(changeProblem).filter(Boolean)).toEqual([]);
});

test('an offline device and an old file may go on using a former name', async () => {
  const log = rosterLog(PLAN);
  const away = log.offlineCopy().put('p1', { condition: 'warm', phase: 'early' }, 'Blue');
  away.make(setupEdits(away.roster, { name: 'Kites' }));
  rename(rename(rename(log, 'warm', 'kind'), 'kind', 'friendly'), 'early', 'baseline');
  log.changes = [...log.changes, ...away.changes];
  await log.import('participant,condition\np1,warm\np2,Kind');
  expect(log.roster.setup).toMatchObject({ conditions: ['friendly', 'neutral'], phases: ['baseline', 'late'] });
  expect(log.ids().map(log.cellsOf)).toEqual([{ condition: 'friendly', phase: 'baseline' }, { condition: 'friendly' }]);
});

test('sessions from before and after a renaming are one group in the tables and the charts', async () => {
  const log = rename(rename(rosterLog(PLAN).put('p1', { condition: 'warm' }), 'warm', 'kind'), 'early', 'baseline');
  const played = (session, condition, phase) =>
    runOf(
      [
        { kind: 'session', event: 'opened', condition, phase, speed: 1, settings: {} },
        snapshot(),
        story('story-a'),
        answer('sad', 'sad'),
      ],
      { session, run: `r${session}`, sitting: `s${session}` },
    );
  const archive = archiveOf([...played(1, 'warm', 'early'), ...played(2, 'kind', 'baseline')]);
  const files = { 'sessions.csv': '', 'questions.csv': '', 'answers.csv': '', 'events.csv': '', 'journal.jsonl': '' };
  const sinks = Object.fromEntries(
    Object.keys(files).map((file) => [
      file,
      (text) => {
        files[file] += text;
      },
    ]),
  );
  await exportArchive(archive, sinks, { roster: publicRoster(log.roster) });
  const { 'journal.jsonl': journal, ...tables } = files;
  for (const table of Object.values(tables))
    expect(new Set(rowsOf(table).map(({ condition, phase }) => `${condition} ${phase}`))).toEqual(
      new Set(['kind baseline']),
    );
  expect(journal).toContain('"condition":"warm"');
  expect(overviewOf(await outlinesIn(archive), log.roster).conditions).toMatchObject([
    { condition: 'kind', level: [{ session: 1 }, { session: 2 }] },
  ]);
});

test('the check plays a line for a former name, and does not call it unknown', async () => {
  const { setup } = rename(rosterLog({ conditions: ['warm'] }), 'warm', 'kind').roster;
  const script = '**warm\tOPAL\tSET_CORRECT\t{"correct": ["dog"]}\n**kind\tWAIT\tCORRECT_INCORRECT\t5';
  const { errors, warnings } = await checkOf({ 'scripts/session-general.txt': script }, setup);
  expect(errors).toEqual([expect.stringMatching(/line 1: The right answer "dog".*\(for kind\)$/)]);
  expect(warnings.join()).not.toContain('no condition or phase');
});

test('a name, present or former, never comes to mean another group', () => {
  const log = rename(rosterLog(PLAN).put('p1', { condition: 'warm' }), 'warm', 'kind');
  expect(() => rename(log, 'neutral', 'Kind')).toThrow('used twice');
  expect(() => rename(log, 'neutral', 'warm')).toThrow('"warm" was the name of "kind"');
  expect(() => setupEdits(log.roster, { conditions: ['kind', 'neutral', 'warm'] })).toThrow('was renamed to "kind"');
  log.make([{ kind: 'rename', column: 'condition', from: 'neutral', to: 'warm' }], 'Blue');
  expect(log.roster.notices[0].text).toContain('It stays neutral');
  expect(conditionsOf(rename(log, 'kind', 'warm'))).toEqual(['warm']);
  expect(conditionsOf(rename(log, 'warm', 'Warm'))).toEqual(['Warm']);
});

test.each([
  ['kind, neutral', [{ from: 'warm', to: 'kind' }]],
  ['neutral, Warm', [{ from: 'warm', to: 'Warm' }]],
  ['neutral, warm, cold', []],
  ['neutral', []],
])('typing %s over the list offers the renamings %j', (typed, renamings) => {
  expect(renamingsIn(PLAN.conditions, typed.split(','))).toEqual(renamings);
});

test('conditions that are listed after the roster came take up the lab’s allocation', async () => {
  const log = rosterLog();
  expect(await log.import('participant,group\np1,warm\np2,warm\np3,warm')).toContain(
    'Is the column group the allocation?',
  );
  expect(conditionsOf(log.make(setupEdits(log.roster, PLAN)))).toEqual(['warm', 'warm', 'warm']);
});

test('a level that is withdrawn is not played', () => {
  const log = rosterLog()
    .put('p1', { level: '2' })
    .make([{ kind: 'level', participant: 'p1', level: 7 }]);
  const level = () => progressBefore(1, [], 0.75, profileOf(log.roster, 'p1').profile).level;
  expect(level()).toBe(7);
  log.make([{ kind: 'withdraw-level', participant: 'p1' }]);
  expect([level(), changeProblem(log.changes.at(-1))]).toEqual([2, undefined]);
});
