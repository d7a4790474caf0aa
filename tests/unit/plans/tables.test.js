import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { plannedStudy } from '../../support/planned-study.js';
import { planOf } from '../../support/plans.js';
import { rowsOf, runOf, tablesOf } from '../../support/records.js';

const steps = [{ activity: 'probe' }];
const after = (sessions) => ({ after: 'sessions', sessions });
const MASTERY = { after: 'mastery', running: 2 };
const threePhases = (teaching = {}) =>
  planOf([
    { name: 'baseline', steps, end: after(2) },
    { name: 'teaching', steps, end: MASTERY, ...teaching },
    { name: 'check', steps, end: after(1) },
  ]);
const playAll = (study, tests, participant = 'p1') => {
  for (const test of tests) study.play(participant, { test });
};
const stays = async (study) =>
  (await study.table('phases')).map((row) =>
    [row.phase, row.first_session, row.last_session, row.ended_by, row.moved_to].join(' ').trim(),
  );
const save = (study, plan) => study.log.make(savePlanEdits(study.log.roster, plan));

describe('phases.csv', () => {
  test('says when and why each phase ended, to the end of the plan', async () => {
    const study = plannedStudy(threePhases());
    expect(await stays(study)).toEqual(['baseline']);
    playAll(study, [2, 3, 5, 8, 9, 9]);
    expect(await stays(study)).toEqual([
      'baseline 1 2 sessions teaching',
      'teaching 3 5 mastery check',
      'check 6 6 sessions finished',
    ]);
    const [[baseline], sessions] = [await study.table('phases'), await study.table('sessions')];
    expect(baseline).toMatchObject({ first_played: sessions[0].started, ended: sessions[1].ended, phase_order: '1' });
    expect(await study.table('participants')).toMatchObject([{ status: 'finished', phase: '' }]);
  });

  test('keeps a child in an offered phase until the adult takes the offer up', async () => {
    const study = plannedStudy(threePhases({ isOffered: true }));
    playAll(study, [2, 3, 8, 9, 9]);
    expect((await stays(study)).at(-1)).toBe('teaching 3 5');
    study.move('p1', 'check', 'mastery');
    expect((await stays(study)).slice(1)).toEqual(['teaching 3 5 mastery check', 'check']);
    expect((await study.table('phases'))[1].ended).toBe(new Date(study.log.changes.at(-1).time).toISOString());
  });

  test('gives a return to a phase its own row, and ends with a withdrawal', async () => {
    const study = plannedStudy(threePhases());
    playAll(study, [2, 3, 4]);
    study.move('p1', 'baseline');
    study.play('p1', { test: 1, ending: 'stopped' });
    study.move('p1', 'withdrawn', 'adult', 'Moved school');
    expect((await stays(study)).slice(1)).toEqual(['teaching 3 3 adult baseline', 'baseline 4 4 adult withdrawn']);
    expect((await study.table('phases'))[2]).toMatchObject({
      sessions_played: '1',
      sessions_finished: '0',
      move_note: 'Moved school',
    });
  });

  test('does not rewrite why a child was moved when the plan is changed later', async () => {
    const study = plannedStudy(threePhases());
    playAll(study, [2]);
    study.move('p1', 'teaching');
    const shorter = threePhases();
    Object.assign(shorter.phases[0], { name: 'first look', end: after(1) });
    save(study, shorter);
    study.log.changes.at(-1).time += 1000;
    playAll(study, [4]);
    expect(await stays(study)).toEqual(['first look 1 1 adult teaching', 'teaching 2 2']);
    expect(await study.table('sessions')).toMatchObject([
      { plan_version: '1', phase: 'first look', phase_id: 'baseline', phase_session: '1' },
      { plan_version: '2', phase: 'teaching', phase_session: '1' },
    ]);
  });

  test('agrees with where the child stands, and holds each session once', () => {
    const moves = fc.constantFrom('baseline', 'teaching', 'check', 'finished', 'withdrawn');
    const event = fc.oneof({ arbitrary: fc.constantFrom(3, 9, 9), weight: 5 }, { arbitrary: moves, weight: 1 });
    const check = async (events, isOffered) => {
      const study = plannedStudy(threePhases({ isOffered }));
      for (const each of events)
        if (typeof each === 'string') study.move('p1', each);
        else if (study.standing('p1').state === 'playing') playAll(study, [each]);
      const { phases: rows, participants } = await study.tables();
      const [child, standing] = [participants[0], study.standing('p1')];
      const open = rows
        .filter((row) => row.ended_by === '')
        .map((row) => [row.phase_id, Number(row.sessions_finished)]);
      expect(open).toEqual(standing.state === 'playing' ? [[standing.phase.id, standing.done]] : []);
      if (standing.state !== 'playing') expect(child.status).toBe(standing.state);
      expect(rows.reduce((sum, row) => sum + Number(row.sessions_played), 0)).toBe(Number(child.sessions_played));
    };
    const events = fc.array(event, { minLength: 3, maxLength: 10 });
    return fc.assert(fc.asyncProperty(events, fc.boolean(), check), { seed: 1, numRuns: 15 });
  });
});

describe('a trial in participants.csv', () => {
  const trialPlan = structuredClone(TEMPLATES['pre-post'].plan);
  trialPlan.phases[1].end = after(1);

  test('has each child’s status, and the tests alone of the pre-test and the post-test', async () => {
    const study = plannedStudy(trialPlan, { a: {}, b: {}, c: {}, d: {} });
    for (const test of [3, 10, 8]) study.play('a', { test, taught: 0 });
    study.play('b', { test: 5 });
    study.play('c', { test: 4 });
    study.move('c', 'withdrawn');
    expect(await study.table('participants')).toMatchObject([
      { status: 'finished', pre: '0.3', post: '0.8', change: '0.5', pre_scored: '10', post_scored: '10' },
      { status: 'under_way', phase: 'teaching', pre: '0.5', post: '', change: '', post_scored: '0' },
      { status: 'withdrawn', pre: '0.4', post: '' },
      { status: 'not_begun', phase: 'pre-test', pre: '' },
    ]);
  });

  test('a lab’s own column named pre gives way only in a study with a plan', async () => {
    const rowWith = async (plan) => (await plannedStudy(plan, { a: { pre: '12' } }).table('participants'))[0];
    expect(Object.entries(await rowWith(undefined)).at(-1)).toEqual(['pre', '12']);
    expect(await rowWith(trialPlan)).toMatchObject({ roster_pre: '12', pre: '' });
  });
});

test('no roster name is in any file, though the plan and a move’s note have them', async () => {
  const plan = threePhases({
    steps: [{ script: 'zelda-warm-up.txt' }, { activity: 'book', options: { book: 'Zelda.epub' } }],
  });
  const study = plannedStudy(
    { ...plan, name: 'Zelda’s plan', goal: 'For zelda and Link to tell feelings.' },
    { p1: { name: 'Zelda Hyrule', guardian: 'Impa' }, p2: { name: 'Link' } },
  );
  playAll(study, [2, 3, 4]);
  const renamed = structuredClone(study.log.roster.plans[0].plan);
  renamed.phases[0].name = 'Zelda alone';
  save(study, renamed);
  study.move('p1', 'withdrawn', 'adult', 'impa says that ZELDA misses Link');
  const files = await study.export();
  expect(Object.values(files).join()).not.toMatch(/zelda|hyrule|impa\b|\blink\b/i);
  expect(rowsOf(files['phases.csv'])[1].move_note).toBe('[someone] says that [someone] misses [someone]');
  expect(JSON.parse(files['plan-versions.json'])).toMatchObject({
    version: 1,
    versions: [{ plan_version: 1, plan: { name: '[someone]’s plan' } }, { plan_version: 2 }],
  });
});

describe('played_by', () => {
  const opened = (nodes, event = 'opened') => ({ kind: 'session', event, controller: 'other', settings: { nodes } });
  const line = { kind: 'robot', command: 'DO', text: 'Hello' };
  const cue = (cue) => ({ kind: 'cue', cue });
  const stamped = (entries, run = 'r1') => runOf(entries, { run, sitting: 's1' });

  test.each([
    ['toucan', 'the stand-in is on', stamped([opened('stories,robot'), line])],
    ['robot', 'it is off, though a book is read aloud', stamped([opened('reader'), cue({ talking: true }), line])],
    ['toucan', 'a controller has only the toucan speak', stamped([opened(''), cue({ talking: true })])],
    ['', 'nobody speaks', stamped([opened('')])],
    ['both', 'a reload changes it', [...stamped([opened(''), line]), ...stamped([opened('robot', 'resumed')], 'r2')]],
    ['toucan', 'the first release woke the toucan', runOf([cue({ asleep: false }), line])],
    ['robot', 'the first release did not', runOf([line])],
  ])('is "%s" when %s', async (speaker, _, records) => {
    expect((await tablesOf(records)).sessions).toMatchObject([{ played_by: speaker, allocated_speaker: '' }]);
  });
});

describe('effects.csv', () => {
  test('has each outcome’s effects, the plan’s first, as SingleCaseES gives them', async () => {
    const plan = planOf(
      [
        { name: 'A', steps, end: after(4) },
        { name: 'B', steps },
      ],
      { outcome: 'test' },
    );
    const study = plannedStudy(plan, { p1: {}, p2: {} });
    playAll(study, [3, 3, 4, 5]);
    for (const test of [4, 5, 6, 7, 7]) study.play('p1', { test, taught: 10 });
    playAll(study, [3, 3], 'p2');
    const rows = await study.table('effects');
    expect(rows.map((row) => `${row.participant} ${row.outcome} ${row.main_outcome}`)).toEqual([
      'p1 test true',
      ...['all', 'feelings', 'probe'].map((outcome) => `p1 ${outcome} false`),
    ]);
    expect(rows[0]).toMatchObject({ phase_a: 'A', points_b: '5', nap: '0.9', tau: '0.8', tau_u: '0.55', pnd: '0.6' });
    expect([rows[0].too_few, rows[1].nap]).toEqual(['A has 4 points of the 6 asked for.', '1']);
  });

  test('goes by the phases’ labels in a study with no plan', async () => {
    const study = plannedStudy(undefined);
    study.play('p1', { taught: 3, phase: 'before' });
    expect(await study.table('effects')).toEqual([]);
    study.play('p1', { taught: 6, phase: 'after' });
    expect((await study.table('effects'))[0]).toMatchObject({
      outcome: 'all',
      level_a: '0.3',
      level_b: '0.6',
      nap_se: '',
    });
  });
});
