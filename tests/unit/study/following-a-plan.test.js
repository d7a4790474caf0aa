import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainWords } from '../../../src/apps/console/stage/plain-words.ts';
import { overdueDays } from '../../../src/apps/console/study/overdue.ts';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { isHistory } from '../../../src/core/journal/records.ts';
import { describeLevel, nextLevelOf } from '../../../src/platform/study/next-level.ts';
import { onceEach } from '../../../src/platform/study/next-session.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { ownPlanEdits, takeUpOffer } from '../../../src/platform/study/plan/child-edits.ts';
import { nextInPlan, standingAt } from '../../../src/platform/study/plan/next-in-plan.ts';
import { pastMoves } from '../../../src/platform/study/plan/past-moves.ts';
import { moveEdit, savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { plannedIn } from '../../../src/platform/study/plan/planned-sittings.ts';
import { plannedFor, planningOf } from '../../../src/platform/study/plan/standing.ts';
import { planCautions, speakingIn } from '../../../src/platform/study/plan/start-cautions.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { answer, runOf, START, snapshot, story } from '../../support/records.js';
import { rosterLog } from '../../support/roster.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const [STORIES, PROBE] = [[{ activity: 'stories' }], [{ activity: 'probe' }]];
const phase = (id, end, more) => ({
  id,
  name: id,
  steps: STORIES,
  end: typeof end === 'number' ? { after: 'sessions', sessions: end } : end,
  ...more,
});

/** One child under a plan. `play` adds the records of their next session, a day after the last. */
function childIn(phases, more) {
  const log = rosterLog().put('p1');
  log.make(savePlanEdits(log.roster, { version: 1, name: 'Plan', phases, ...more }));
  const records = [];
  let session = 0;
  const child = {
    log,
    records,
    history: () => records.filter(isHistory),
    standing: () => standingAt(log.roster, 'p1', plannedIn(child.history())),
    level: () => describeLevel(nextLevelOf(log.roster, 'p1', child.history(), 0.75)),
    moves: () => pastMoves(planningOf(log.roster, 'p1'), plannedIn(child.history())),
    play({ level = 1, isRight = true, ending = 'finished' } = {}) {
      session += 1;
      const planned = plannedFor(planningOf(log.roster, 'p1'), child.standing());
      const entries = [
        { kind: 'session', event: 'opened', controller: 'game', planned },
        snapshot(),
        story('story-a', level),
        answer('sad', isRight ? 'sad' : 'mad', 1, { level }),
        { kind: 'session', event: 'closed', ending, detail: '' },
      ];
      const name = `s${session}`;
      records.push(...runOf(entries, { session, run: name, sitting: name, start: START + session * DAY_MS }));
      return child;
    },
  };
  return child;
}

test('a tablet that holds some records twice puts a child where the server does', async () => {
  const mastery = { after: 'mastery', running: 2, leastTrials: 3 };
  const sessions = fc.array(fc.record({ isRight: fc.boolean(), ending: fc.constantFrom('finished', 'stopped') }), {
    minLength: 1,
    maxLength: 10,
  });
  const agree = async (played) => {
    const child = childIn([phase('a', 2), phase('b', mastery), phase('c', 1, { dueInDays: 3, isOffered: true })]);
    for (const each of played) child.play(each);
    const onTablet = plannedIn(onceEach([...child.history(), ...child.history()]));
    const [onServer] = overviewOf(await outlinesIn(archiveOf(child.records)), child.log.roster).participants;
    expect(onServer.standing).toEqual(standingAt(child.log.roster, 'p1', onTablet));
    expect(onServer.standing.state).toBe('playing');
  };
  await fc.assert(fc.asyncProperty(sessions, agree), { seed: 1, numRuns: 40 });
});

describe('the level that is shown', () => {
  test('falls by the plan’s rule', () => {
    const child = childIn([phase('a', 9)]).play({ level: 4, isRight: false });
    expect([child.level(), child.play({ level: 4, isRight: false }).level()]).toEqual(['4', '3']);
  });

  test('is left out of the console’s events for a probe, which has none', () => {
    const began = { kind: 'activity', event: 'began', activity: 'probe', number: 1, level: 1 };
    expect(plainWords(began, {}).detail).toBeFalsy();
  });

  test('is held if the next phase that has stories changes no level', () => {
    const after = (teaching) =>
      childIn([
        phase('a', 1),
        phase('b', 1, { steps: PROBE, teaching: { levels: false } }),
        phase('c', 1, { teaching }),
      ])
        .play({ level: 4 })
        .level();
    expect([after({ levels: false }), after({})]).toEqual(['4, held', '5']);
  });
});

test('past moves are the plan’s and the adult’s, in order, each with its date and reason', () => {
  const child = childIn([phase('baseline', 1), phase('teaching', 1, { isOffered: true }), phase('check', 1)]);
  const seen = child.play().play().standing();
  child.log.make(takeUpOffer(child.log.roster, 'p1', seen));
  expect(() => takeUpOffer(child.log.roster, 'p1', seen)).toThrow('p1 has been moved already.');
  child.play().log.make([moveEdit('p1', 'teaching', 'adult', 'Asked for more')]);
  expect(child.moves()).toMatchObject([
    { text: 'Baseline, as the plan began', time: START + DAY_MS },
    { text: 'Teaching, as the sessions were done', time: START + DAY_MS },
    { text: 'Check, as the sessions were done' },
    { text: 'Finished, as the sessions were done', time: START + 3 * DAY_MS },
    { text: 'Teaching, as an adult decided', note: 'Asked for more' },
  ]);
});

test('a later change of the plan invents no move in the past', () => {
  const child = childIn([phase('a', 5), phase('b', 1), phase('c', 1)]).play();
  child.log.make([moveEdit('p1', 'c')]);
  const before = child.moves();
  const plan = { version: 1, name: 'Shorter', phases: [phase('a', 1), phase('b', 1), phase('c', 1)] };
  child.log.make(savePlanEdits(child.log.roster, plan));
  child.log.changes.at(-1).time += DAY_MS;
  expect(child.moves()).toEqual(before);
});

test('a child is overdue only from when their phase falls due, and never once they have finished', () => {
  const child = childIn([phase('a', 1), phase('b', 1, { dueInDays: 14 })]).play();
  const { roster } = child.log;
  const last = { began: START + DAY_MS };
  const after = (days) =>
    overdueDays(roster, roster.children.get('p1'), last, last.began + days * DAY_MS, child.standing());
  expect([after(10), after(18), after(19)]).toEqual([undefined, undefined, 5]);
  child.play();
  expect(after(100)).toBeUndefined();
});

test('an early session with no robot needs the adult’s word on both, and the toucan then speaks instead', () => {
  const conditions = [{ name: 'robot', speaker: 'robot' }];
  const child = childIn([phase('a', 1), phase('b', 1, { dueInDays: 14 })], { conditions }).play();
  const on = (day) => ({ inPlan: nextInPlan(child.log.roster, 'p1', child.standing(), START + day * DAY_MS) });
  const stuck = { ...on(14), robotProblem: 'there is no answer' };
  expect(planCautions(stuck).map(({ action }) => action)).toEqual(['Start early', 'Play with the toucan']);
  expect(speakingIn(stuck)).toEqual({ speaker: 'toucan', isInstead: true });
  expect([planCautions(on(15)), speakingIn(on(15))]).toEqual([[], { speaker: 'robot', isInstead: false }]);
});

test('a child’s own length is checked, leaves their others as they are, and can be taken back', () => {
  const { log, standing } = childIn([phase('a', 6), phase('b', 2)]);
  const type = (lengths) => log.make(ownPlanEdits(log.roster, 'p1', { lengths }));
  for (const bad of ['0', '2.5', 'six', '501'])
    expect(() => type({ a: bad })).toThrow('The sessions of A must be a whole number from 1 to 500');
  type({ a: ' ８ ' });
  type({ b: '3' });
  expect(standing().length).toBe(8);
  type({ a: '' });
  expect([standing().length, log.roster.children.get('p1').plan]).toEqual([6, { place: 1, lengths: { b: 3 } }]);
});

test('a roster file leaves a child’s moves alone, and says that its phase column moves nobody', async () => {
  const { log, standing } = childIn([phase('a', 6), phase('b', 2)]);
  log.make([moveEdit('p1', 'b')]);
  expect(await log.import('participant,name,phase\np1,Ada,a\np2,Bo,a\n')).toContain('the phase column moves nobody');
  expect([standing().phase.id, log.roster.children.get('p2').plan]).toEqual(['b', { place: 2 }]);
  expect(await log.import('participant,name,phase\np1,Ava,a\n')).toBe('');
});
