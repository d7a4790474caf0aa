import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeStanding } from '../../../src/platform/study/plan/describe-standing.ts';
import { levelChange } from '../../../src/platform/study/plan/level-rule.ts';
import { lengthOf } from '../../../src/platform/study/plan/phase-end.ts';
import { moveEdit, savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { counterbalanced, stepsFor } from '../../../src/platform/study/plan/session-steps.ts';
import { latestOf, plannedFor, planningOf, standingOf } from '../../../src/platform/study/plan/standing.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { withoutParticipants } from '../../../src/platform/study/roster.ts';
import { planOf } from '../../support/plans.js';
import { rosterLog } from '../../support/roster.js';

const DAY = 86_400_000;
const FIRST_DAY = new Date(2025, 2, 3, 10).getTime();
const STEPS = [{ activity: 'probe' }];
const after = (sessions) => ({ after: 'sessions', sessions });
const BASELINES = TEMPLATES['multiple-baseline'].plan;

/** A child in a study, whose sessions are only their scores. */
function childIn(plan) {
  const log = rosterLog();
  log.make(savePlanEdits(log.roster, plan)).put('p1');
  const sittings = [];
  const planning = (roster = log.roster) => planningOf(roster, 'p1');
  const child = {
    log,
    sittings,
    standing: () => standingOf(planning(), sittings),
    text: (day = 400) => describeStanding(latestOf(planning()).plan, child.standing(), FIRST_DAY + day * DAY),
    play(right = 0, { scored = 10, prompted = 0, ending = 'finished', roster } = {}) {
      const planned = plannedFor(planning(roster), standingOf(planning(roster), sittings));
      const trials = scored ? [{ activity: 'probe', isTest: true, scored, right, prompted, promptedRight: 0 }] : [];
      sittings.push({
        session: sittings.length + 1,
        began: FIRST_DAY + sittings.length * DAY,
        ending,
        trials,
        planned,
      });
      return child;
    },
    playEach(...scores) {
      for (const right of scores) child.play(right);
      return child;
    },
    save: (changed) => log.make(savePlanEdits(log.roster, changed)),
  };
  return child;
}

test('a multiple baseline goes from its first session to its end', () => {
  const child = childIn(BASELINES);
  expect(child.text()).toBe('Baseline, session 1 of 6');
  expect(child.playEach(10, 10, 10, 10, 10, 10).text()).toBe('Teaching, 0 of 3 sessions at mastery');
  expect(child.playEach(8, 9, 7, 8, 8).text()).toBe('Teaching, 2 of 3 sessions at mastery');
  expect(child.play(0, { scored: 0 }).text()).toBe('Teaching, 2 of 3 sessions at mastery');
  expect(child.play(8).text(25)).toBe('Follow-up, due on Mar 29, 2025');
  expect(child.text(26)).toBe('Follow-up, session 1 of 1');
  expect(child.standing().reason).toBe('mastery');
  expect(child.play().text()).toBe('Finished');
});

test('mastery waits for enough unprompted trials', () => {
  const child = childIn(planOf([{ steps: STEPS, end: { after: 'mastery', percent: 60 } }]));
  for (let count = 0; count < 4; count += 1) child.play(2, { scored: 3, prompted: 1 });
  expect(child.text()).toBe('Phase 1, 4 sessions at mastery, with 8 of the 10 unprompted trials needed');
  expect(child.play(2, { scored: 3, prompted: 1 }).text()).toBe('Finished');
});

test('a session that was cut short does not count, and two sittings of one session count once', () => {
  const child = childIn(BASELINES).play(0, { ending: 'stopped' }).play();
  child.sittings.push({ ...child.sittings[1] });
  expect(child.text()).toBe('Baseline, session 2 of 6');
});

test('an offer waits for the adult, and keeps its reason', () => {
  const child = childIn(
    planOf([{ steps: STEPS, end: { after: 'mastery', running: 1 }, isOffered: true }, { steps: STEPS }]),
  );
  expect(child.playEach(10, 0).text()).toBe('Phase 1, mastery reached: ready for Phase 2');
  const { to, reason } = child.standing().offer;
  child.log.make([moveEdit('p1', to, reason)]);
  expect(child.standing()).toMatchObject({ phase: { name: 'phase 2' }, reason: 'mastery', done: 0 });
});

test('a tablet that had not heard of a move cannot undo it', () => {
  const child = childIn(TEMPLATES.abab.plan).playEach(0, 0, 0, 0, 0, 0, 0);
  const stale = child.log.roster;
  child.log.make([moveEdit('p1', 'baseline')]);
  expect(child.play(0, { roster: stale }).text()).toBe('Baseline, session 1 of 6');
  child.log.make([moveEdit('p1', 'withdrawn')]);
  expect(child.text()).toBe('Withdrawn');
});

describe('a changed plan', () => {
  const phases = (...lengths) => planOf(lengths.map((length) => ({ steps: STEPS, end: after(length) })));

  test('never sends a child back to a phase that they have left', () => {
    const child = childIn(phases(2, 3)).playEach(0, 0, 0);
    child.save(phases(5, 3));
    expect(child.text()).toBe('Phase 2, session 2 of 3');
  });

  test('leaves a finished child finished, unless it adds a phase', () => {
    const child = childIn(phases(1, 1)).playEach(0, 0);
    child.save(phases(3, 3));
    expect(child.text()).toBe('Finished');
    child.save(phases(1, 1, 2));
    expect(child.text()).toBe('Phase 3, session 1 of 2');
  });

  test('puts a child whose phase is gone in the next, or at the start of a wholly new plan', () => {
    const child = childIn(phases(1, 5, 2)).playEach(0, 0);
    const { phases: all, ...rest } = phases(1, 5, 2);
    child.save({ ...rest, phases: [all[0], all[2]] });
    expect(child.text()).toBe('Phase 3, session 1 of 2');
    child.save(BASELINES);
    expect(child.standing()).toMatchObject({ phase: { id: 'baseline' }, done: 0, reason: 'start' });
  });

  test('is a new version only if it differs', () => {
    const { log, save } = childIn(phases(1));
    for (const plan of [phases(1), phases(2)]) save(plan);
    expect(log.roster.plans.map(({ number }) => number)).toEqual([1, 2]);
  });
});

test('the order in which sittings arrive changes nothing', () => {
  const scores = fc.array(fc.integer({ min: 5, max: 10 }), { maxLength: 14 });
  fc.assert(
    fc.property(scores, fc.func(fc.double({ noNaN: true })), (all, rank) => {
      const child = childIn(BASELINES);
      for (const right of all) if (child.standing().state === 'playing') child.play(right);
      const expected = child.standing();
      child.sittings.sort((a, b) => Math.sign(rank(a.session) - rank(b.session)) || 0);
      expect(child.standing()).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('a phase’s length', () => {
  const lengths = ({ roster }, phase = BASELINES.phases[0]) =>
    [...roster.children.keys()].map((participant) => lengthOf(phase, planningOf(roster, participant)));

  test('is staggered by enrolment, before the plan or after, and a deletion changes nobody else’s', () => {
    const log = rosterLog().put('p1').put('p2');
    log.make(savePlanEdits(log.roster, BASELINES)).put('p3').put('p4');
    expect(lengths(log)).toEqual([6, 9, 12, 6]);
    log.changes = withoutParticipants(log.changes, ['p1']);
    log.make([{ kind: 'child-plan', participant: 'p4', own: { lengths: { baseline: 7 } } }]);
    expect(lengths(log)).toEqual([9, 12, 7]);
  });

  test('is drawn from its whole range, and is the same on every device', () => {
    const log = rosterLog();
    log.make(savePlanEdits(log.roster, BASELINES));
    for (let count = 1; count <= 20; count += 1) log.put(`child${count}x`);
    const phase = { id: 'baseline', end: { after: 'random', least: 5, most: 7 } };
    expect(new Set(lengths(log, phase))).toEqual(new Set([5, 6, 7]));
    expect(lengths(log.offlineCopy(), phase)).toEqual(lengths(log, phase));
  });
});

test('a plan’s conditions are added to the study, and its children are allocated', () => {
  const log = rosterLog().put('p1').put('p2');
  log.make(savePlanEdits(log.roster, TEMPLATES['pre-post'].plan));
  expect(['p1', 'p2'].map((id) => log.cellsOf(id).condition).sort()).toEqual(['robot', 'tablet']);
});

describe('a session’s steps', () => {
  const player = { conditions: ['Warm'], timesPlayed: (name) => ({ a: 2, b: 1, c: 1 })[name] };
  const among = ['a', 'b', 'c'].map((activity) => ({ activity }));
  const activities = (steps, number) =>
    stepsFor(planOf([{ steps }]), { phase: 'phase-1', number }, player).map(({ activity }) => activity);

  test('follow the condition and the session’s number', () => {
    const steps = [
      { activity: 'a', only: ['warm'] },
      { activity: 'b', only: ['plain'] },
      { activity: 'c', every: 3 },
    ];
    expect([1, 2, 3, 4].map((number) => activities(steps, number).join(''))).toEqual(['ac', 'a', 'a', 'ac']);
  });

  test('take the least played, and not the same one twice', () => {
    const step = { choice: 'least-played', among };
    expect(activities([step, step], 1)).toEqual(['b', 'c']);
  });

  test.each([2, 3, 4, 5, 6])(
    'among %i, counterbalanced, put each equally often in each turn and after each other',
    (size) => {
      const range = (length) => Array.from({ length }, (_, index) => index);
      const orders = range(size * 2).map((place) => range(size).map((turn) => counterbalanced(size, place + 1, turn)));
      const countsOf = (keys) =>
        Object.values(keys.reduce((all, key) => Object.assign(all, { [key]: (all[key] ?? 0) + 1 }), {}));
      for (const order of orders) expect(order.toSorted()).toEqual(range(size));
      expect(countsOf(orders.flatMap((order) => order.map((each, turn) => `${each} ${turn}`)))).toEqual(
        Array(size * size).fill(2),
      );
      expect(countsOf(orders.flatMap((order) => order.slice(1).map((each, turn) => `${order[turn]} ${each}`)))).toEqual(
        Array(size * (size - 1)).fill(2),
      );
    },
  );
});

test.each([
  [{}, [0.75], 1],
  [{}, [0.4], 0],
  [{}, [0.4, 0.5], 0],
  [{}, [0.4, 0.49], -1],
  [{ downAfter: 0 }, [0, 0, 0], 0],
  [{ upAt: 70, upAfter: 2 }, [0.6, 0.7], 0],
  [{ upAt: 70, upAfter: 2 }, [0.7, 0.7], 1],
])('the level rule %j changes a level after %j by %i', (rule, scores, change) => {
  expect(levelChange(rule, scores)).toBe(change);
});
