import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import findIt from '../../../examples/activities/find-it.js';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { isHistory } from '../../../src/core/journal/records.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { COMMAND } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { NO_TEACHING } from '../../../src/platform/study/plan/plan.ts';
import { moveEdit, savePlanEdits } from '../../../src/platform/study/plan/plan-edits.ts';
import { plannedAmong, plannedIn } from '../../../src/platform/study/plan/planned-sittings.ts';
import { TEMPLATES } from '../../../src/platform/study/plan/templates.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import train from '../../support/activities/train.js';
import { withChild } from '../../support/activity-rig.js';
import { pageRig } from '../../support/page-rig.js';
import { planRig } from '../../support/plan-rig.js';
import { planOf } from '../../support/plans.js';
import { tablesOf } from '../../support/records.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const PROBE = { activity: 'probe', options: { trials: 2 } };
const STORY = { activity: 'stories', count: 1 };
const FIND = { activity: 'find-it', options: { rounds: 2 } };
const ASSENT = { 'questionnaires/assent.csv': 'Id,Wording,Kind\nassent,Will you join in?,assent\n' };
const after = (sessions) => ({ after: 'sessions', sessions });

const played = (rig) => rig.recorded('activity', 'ended').map(({ activity }) => activity);
const ending = (rig) => rig.recorded('session', 'closed').at(-1).ending;
const sent = (rig, name) => rig.recorded('command').filter(({ command }) => command === COMMAND[name]);
const failureOf = (rig) => rig.session.nodes.statuses.get('stories').detail;
/** The child presses start buttons, and answers nothing. */
const silently = (rig) => () => !rig.isWaiting() && rig.move() && rig.touch();

describe('a planned session', () => {
  test('plays its steps in order, between one hello and one goodbye, and records its place', async () => {
    const rig = await planRig(planOf([{ name: 'teaching', steps: [PROBE, STORY, { ...FIND, count: 2 }, STORY] }]), {
      own: [findIt],
    });
    await rig.finish();
    expect(played(rig)).toEqual(['probe', 'stories', 'find-it', 'find-it', 'stories']);
    expect(rig.said()[0]).toBe('Hello, [child-name]!');
    expect(rig.said().filter((line) => /Goodbye|for today/.test(line))).toEqual([rig.said().at(-1)]);
    expect(new Set(rig.recorded('story').map(({ story }) => story)).size).toBe(2);
    expect(rig.recorded('state').filter(({ state }) => state === 'END')).toHaveLength(1);
    expect(rig.opened()).toMatchObject([{ phase: 'teaching', planned: { version: 1, number: 1, reason: 'start' } }]);
    expect(ending(rig)).toBe('finished');
    expect(rig.all().flatMap((record) => recordProblem(record) ?? [])).toEqual([]);
    const { activities } = await tablesOf(rig.all());
    expect(activities.map(({ activity }) => activity)).toEqual(played(rig));
  });

  test('with the stories template says what a study with no plan says', async () => {
    const planned = await planRig(TEMPLATES.stories.plan);
    await planned.finish();
    const plain = withChild(await pageRig({ seed: '7' }));
    await plain.finish();
    expect(plain.recorded('session', 'opened')[0].planned).toBeUndefined();
    expect(planned.said().length).toBeGreaterThan(15);
    expect(planned.said()).toEqual(plain.recorded('robot').map(({ text }) => text));
  });

  test('that names its own activity is outside the plan', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE] }]), { parameters: { activity: 'stories' } });
    await rig.finish();
    expect([played(rig), rig.opened()[0].planned]).toEqual([['stories'], undefined]);
  });

  test('ends a step when its minutes are over, and goes on', async () => {
    const steps = [{ ...FIND, options: { rounds: 50 }, minutes: 1 }, { activity: 'free-play', minutes: 1 }, PROBE];
    const rig = await planRig(planOf([{ steps }]), { own: [findIt] });
    await rig.finish();
    const [found, free] = (await tablesOf(rig.all())).activities;
    expect([found.outcome, free.outcome, ending(rig)]).toEqual(['finished', 'finished', 'finished']);
    for (const { duration_s } of [found, free]) expect(Math.abs(duration_s - 62)).toBeLessThan(5);
    expect(played(rig)).toEqual(['find-it', 'free-play', 'probe']);
  });

  test('plays what the child chooses, and the first choice for a silent child', async () => {
    const plan = planOf([{ steps: [{ choice: 'child', among: [FIND, PROBE] }] }]);
    const rig = await planRig(plan, { own: [findIt] });
    await rig.toQuestion();
    await rig.touch({ object: rig.stage().objects.find(({ name }) => name === 'probe') });
    await rig.finish();
    expect(played(rig)).toEqual(['choice', 'probe']);
    const silent = await planRig(plan, { own: [findIt] });
    await silent.finish(silently(silent));
    expect(played(silent)).toEqual(['choice', 'find-it']);
  });

  test('goes no further after a no at assent, and is offered again', async () => {
    const steps = [{ activity: 'questionnaire', options: { file: 'assent' } }, PROBE];
    const rig = await planRig(planOf([{ steps, end: after(1) }]), { files: ASSENT });
    await rig.toQuestion();
    await rig.touch({ object: rig.stage().objects.find(({ name }) => name === 'no') });
    await rig.finish(() => undefined);
    expect([played(rig), ending(rig)]).toEqual([['questionnaire'], 'declined']);
    expect(plannedIn(rig.all().filter(isHistory))).toEqual([]);
  });

  test('tells the adult of an assent that is not in the child’s language', async () => {
    const plan = planOf([
      { steps: [{ activity: 'questionnaire', options: { file: 'assent' } }, { activity: 'questionnaire' }] },
    ]);
    const rig = await planRig(plan, { files: ASSENT, cells: { language: 'es' } });
    expect(rig.alerts.all.map(({ text }) => text)).toEqual([
      'The questionnaire "assent" has no row in Spanish for assent, so it is asked in English.',
    ]);
  });

  test('ends in the step in hand at END', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE, STORY] }]));
    await rig.toQuestion();
    await rig.control('END');
    await rig.finish();
    expect([played(rig), ending(rig)]).toEqual([['probe'], 'stopped']);
    expect(rig.said().at(-1)).toContain('Goodbye');
  });

  test('goes on after an activity that throws, and does not count as finished', async () => {
    const broken = { name: 'broken', play: () => Promise.reject(new Error('no wheels')) };
    const rig = await planRig(planOf([{ steps: [{ activity: 'broken' }, PROBE] }]), { own: [broken] });
    await rig.finish();
    expect([played(rig), ending(rig)]).toEqual([['broken', 'probe'], 'failed']);
  });

  test('does not start if a later step cannot be played', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE, { script: 'gone.txt' }] }]));
    expect(failureOf(rig)).toMatch(/^Step 2 .* no script file named "gone.txt"/);
    expect(rig.opened()).toEqual([]);
  });

  test('is spoken by another than the condition’s only if the adult has said so', async () => {
    const plan = planOf([{ steps: [PROBE] }], { conditions: [{ name: 'nao', speaker: 'robot' }] });
    const rig = await planRig(plan);
    expect(failureOf(rig)).toContain('In the condition nao, a robot speaks');
    await rig.launch({ 'plan.played_by': 'toucan' });
    await rig.finish();
    expect(ending(rig)).toBe('finished');
  });

  test('shows the toucan’s captions when a robot speaks, and warns when it falls silent', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE] }]), { parameters: { nodes: 'stories,manager' } });
    let isDropped = false;
    rig.bus.subscribe(GAME_TOPICS.robotCommand, () => {
      for (const doing_action of isDropped ? [] : [true, false])
        rig.bus.publish(GAME_TOPICS.robotState, { doing_action });
    });
    await rig.toQuestion();
    expect(rig.stage().caption).toMatch(/^Touch the one who is \w+\.$/);
    expect(rig.recorded('cue').map(({ cue }) => cue.caption)).toContain('Hello, friend!');
    expect(rig.stage().sidekick.summoned).toBe(false);
    isDropped = true;
    await rig.finish();
    expect(rig.alerts.all.map(({ text }) => text)).toContain('The robot is not answering.');
  });

  test('keeps its place in the plan when a robot starts it only the next day', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE] }]), { parameters: { nodes: 'stories,robot' } });
    await rig.wait(13 * 3_600_000);
    await rig.control('START');
    await rig.finish();
    expect(rig.opened()).toMatchObject([{ phase: 'phase 1', planned: { phase: 'phase-1' } }]);
  });

  test('never tells a child’s excluded stories, and chooses stories of their own feelings', async () => {
    const plan = planOf([{ steps: [{ ...STORY, count: 2 }] }]);
    const usual = await planRig(plan);
    await usual.finish();
    const neverTell = usual.recorded('story').map(({ story }) => story);
    const rig = await planRig(plan, { childPlan: { neverTell, feelings: ['scared'] } });
    await rig.finish();
    expect(rig.recorded('story').filter(({ story }) => neverTell.includes(story))).toEqual([]);
    expect(rig.recorded('answer').map(({ target }) => target)).toEqual(['scared', 'scared']);
  });
});

describe('with no teaching', () => {
  const options = { own: [findIt], parameters: { level: '6', prompts: 'yes' } };
  const baseline = planOf([{ steps: [STORY, FIND], teaching: NO_TEACHING }]);

  test('a child hears and sees the same whether they are right or wrong', async () => {
    const seen = [];
    for (const skill of [1, 0]) {
      const rig = await planRig(baseline, { ...options, skill });
      await rig.finish();
      const answers = rig.recorded('answer');
      expect(new Set(answers.map(({ outcome }) => outcome))).toEqual(new Set([skill ? 'correct' : 'incorrect']));
      for (const answer of answers) expect(answer).toMatchObject({ attempt: 1, teaching: 'none', supports: '' });
      expect(sent(rig, 'SHOW_CORRECT')).toEqual([]);
      expect(rig.recorded('look').filter(({ change }) => change.hand || change.dimmed?.length)).toEqual([]);
      expect(rig.said().filter((line) => line === 'Thank you.')).toHaveLength(answers.length);
      expect(rig.said().filter((line) => /You found| felt \w+ </.test(line))).toEqual([]);
      seen.push([rig.said(), rig.recorded('command').map(({ command, properties }) => [command, properties])]);
    }
    expect(seen[0]).toEqual(seen[1]);
  });

  test('a silent child is asked again, and is never shown the answer', async () => {
    const rig = await planRig(baseline, options);
    await rig.finish(silently(rig));
    expect(rig.recorded('question', 'repeated').length).toBeGreaterThan(0);
    expect([rig.recorded('question', 'prompted'), sent(rig, 'SHOW_CORRECT')]).toEqual([[], []]);
  });

  test('a placed or ordered piece is not praised', async () => {
    const rig = await planRig(planOf([{ steps: [{ activity: train.name }], teaching: NO_TEACHING }]), { own: [train] });
    await rig.finish();
    expect(rig.recorded('answer').length).toBeGreaterThan(1);
    expect(sent(rig, 'SHOW_CORRECT')).toEqual([]);
    expect(rig.said().filter((line) => /right!|got it|Well done|Good thinking/.test(line))).toEqual([]);
  });

  test('a step can turn prompts on for a child who has none', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE, { ...STORY, teaching: { prompts: true } }] }]));
    await rig.finish();
    expect(rig.recorded('answer').map(({ teaching, prompt }) => [teaching, prompt])).toEqual([
      ['none', undefined],
      ['none', undefined],
      ['feedback hints prompts levels', 'prompt'],
    ]);
  });
});

describe('over several sessions', () => {
  test('a child goes from baseline through mastery to the end, and the tablet and the server agree', async () => {
    const mastery = { after: 'mastery', running: 2, leastTrials: 4 };
    const plan = planOf(
      [
        { name: 'baseline', steps: [PROBE], teaching: NO_TEACHING, end: after(2) },
        { name: 'teaching', steps: [PROBE, STORY], end: mastery },
        { name: 'baseline', end: after(1) },
      ],
      { outcome: 'test' },
    );
    const rig = await planRig(plan, { skill: 0 });
    await rig.finish(silently(rig));
    for (const [index, skill] of [0, 1, 0, 1, 1, 1].entries()) {
      rig.skill = skill;
      await rig.playSession(index + 2);
    }
    expect(rig.opened().map(({ planned }) => `${planned.phase} ${planned.number} ${planned.reason}`)).toEqual([
      'baseline 1 start',
      'baseline 2 start',
      ...[1, 2, 3, 4].map((number) => `teaching ${number} sessions`),
      'baseline-2 1 mastery',
    ]);
    expect(plannedAmong(await outlinesIn(archiveOf(rig.all())))).toEqual(plannedIn(rig.all().filter(isHistory)));
    await rig.launch({ session: '8' });
    expect(failureOf(rig)).toContain('p1 has finished the plan');
  });

  test.each([
    ['stories', STORY, (rig) => rig.recorded('story')],
    ['find-it', FIND, (rig) => rig.recorded('activity', 'ended')],
  ])('the level of %s rises, falls after two poor sessions, and stays in a baseline', async (_name, step, playings) => {
    const plan = planOf([
      { steps: [step], end: after(5) },
      { steps: [step], teaching: NO_TEACHING },
    ]);
    const rig = await planRig(plan, { own: [findIt] });
    await rig.finish();
    for (const [index, skill] of [1, 0, 0, 0, 1, 1].entries()) {
      rig.skill = skill;
      await rig.playSession(index + 2);
    }
    expect(playings(rig).map(({ level }) => level)).toEqual([1, 2, 3, 3, 2, 2, 2]);
  });

  test('a session under way keeps its version and its phase, and the next has the new ones', async () => {
    const rig = await planRig(planOf([{ steps: [PROBE, FIND] }, { steps: [PROBE] }]), { own: [findIt] });
    await rig.toQuestion();
    const changed = planOf([{ steps: [STORY] }, { steps: [FIND] }]);
    rig.edit([...savePlanEdits(rig.log.roster, changed), moveEdit('p1', 'phase-2')]);
    await rig.reload();
    await rig.finish();
    await rig.playSession(2);
    expect(played(rig)).toEqual(['probe', 'find-it', 'find-it']);
    expect(rig.opened().map(({ planned }) => [planned.version, planned.phase, planned.reason])).toEqual([
      [1, 'phase-1', 'start'],
      [2, 'phase-2', 'adult'],
    ]);
  });
});

test('a reload at every line leaves the same questions, answers and activities', async () => {
  const steps = [PROBE, { ...STORY, teaching: NO_TEACHING }, { choice: 'child', among: [FIND, PROBE] }, STORY];
  const OF_RELOADS = /^(time|started|ended|duration_s|resumed|response_ms|latency_.*)$/;
  async function play(reloads) {
    const rig = await planRig(planOf([{ steps }]), { own: [findIt], skill: 0.5, parameters: { level: '3' } });
    const seen = new Set();
    await rig.finish(async () => {
      const moment = [
        rig.recorded('answer').length,
        rig.recorded('activity', 'ended').length,
        rig.recorded('story').length,
      ];
      const point = `${moment} ${rig.isWaiting()} ${rig.said().at(-1)}`;
      if (reloads && !seen.has(point) && rig.said().length > 0) {
        seen.add(point);
        return rig.reload();
      }
      return rig.move() && rig.touch();
    });
    const { questions, answers, activities } = await tablesOf(rig.all());
    const steady = (rows) => rows.map((row) => Object.entries(row).filter(([column]) => !OF_RELOADS.test(column)));
    return { reloads: seen.size, tables: [questions, answers, activities].map(steady) };
  }
  const [unbroken, reloaded] = [await play(false), await play(true)];
  expect(reloaded.reloads).toBeGreaterThan(20);
  expect(reloaded.tables).toEqual(unbroken.tables);
});
