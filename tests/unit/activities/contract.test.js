import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import findIt from '../../../examples/activities/find-it.js';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../src/activities/list.ts';
import { Timeline } from '../../../src/core/journal/timeline.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { COMMAND } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { isSameTarget } from '../../../src/core/stage/look.ts';
import train from '../../support/activities/train.js';
import { activityRig } from '../../support/activity-rig.js';
import { tablesOf } from '../../support/records.js';

/**
 * What the platform gives every activity that asks questions. A bundled one is held to it just by being listed,
 * unless it is among those of `open-play.test.js`.
 */

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** What an activity cannot play without, or what makes it shorter. */
const NEEDS = {
  stories: { files: { 'scripts/session-1.txt': 'REPEAT 1 lists.txt\nTELLING BOOK\nREPEAT 1 one-story.txt' } },
  probe: { parameters: { 'probe.trials': '3' } },
  questionnaire: {
    parameters: { 'questionnaire.file': 'rating' },
    files: {
      'questionnaires/rating.csv':
        'Id,Wording,Kind,Options\nfun,Was it fun?,scale,faces\nnext,What next?,order,"boats, trains"\n',
    },
  },
};
/** These test the child or ask their view, so they never show an answer. */
const GIVES_NO_PROMPT = ['probe', 'questionnaire'];

const ASK_NOTHING = ['book', 'free-play', 'controller'];

const bundled = await Promise.all(
  ACTIVITY_NAMES.filter((name) => !ASK_NOTHING.includes(name)).map(loadBundledActivity),
);
const gist = ({ questionNumber, attempt, response, outcome }) => [questionNumber, attempt, response, outcome].join();
const asCells = (values, nameOf = String) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [nameOf(name), String(value)]));

describe.each([...bundled, findIt, train].map((activity) => [activity.name, activity]))('%s', (name, activity) => {
  const { files, parameters: needed } = NEEDS[name] ?? {};
  const open = (parameters, skill) => activityRig(activity, { files, skill, parameters: { ...needed, ...parameters } });

  test('is played by a simulated child, at its top level, into valid records, the tables and a replay', async () => {
    const level = activity.levels ?? 1;
    const rig = await open({ level: String(level) }, 0.6);
    await rig.finish();
    expect(rig.alerts.all).toEqual([]);
    expect(rig.records.map(recordProblem).filter(Boolean)).toEqual([]);
    expect(rig.recorded('activity')).toMatchObject([
      { event: 'began', activity: name, level },
      { event: 'ended', activity: name, level, outcome: 'finished' },
    ]);
    expect(JSON.parse(rig.recorded('state').at(-1).performance)).toEqual(rig.recorded('activity').at(-1).metrics);
    const { sessions, questions, answers } = await tablesOf(rig.records);
    expect(sessions).toMatchObject([{ ending: 'finished' }]);
    expect(questions).toHaveLength(rig.recorded('question', 'asked').length);
    expect(questions.filter(({ outcome, question }) => outcome === 'unanswered' || question === '')).toEqual([]);
    expect(answers.map(({ response }) => response)).toEqual(rig.recorded('answer').map(({ response }) => response));
    const timeline = new Timeline(rig.records);
    expect(timeline.at(timeline.duration).showing.stage.objects).toEqual(rig.stage().objects);
  });

  test('has its row in activities.csv, and its name and own columns on its questions and answers', async () => {
    const level = activity.levels ?? 1;
    const rig = await open({ level: String(level) }, 0.6);
    await rig.toQuestion();
    await rig.reload();
    await rig.finish();
    const { activities, questions, answers, sessions } = await tablesOf(rig.records);
    const { number, metrics } = rig.recorded('activity', 'ended').at(-1);
    const joined = { session_id: 'p1/1', activity: name, activity_number: String(number) };
    expect(activities).toMatchObject([{ ...joined, level: String(level), outcome: 'finished', ...asCells(metrics) }]);
    expect(sessions).toMatchObject([{ activities: name }]);
    expect(answers.length).toBeGreaterThan(0);
    for (const row of [...questions, ...answers]) expect(row).toMatchObject(joined);
    // The first question was asked again after the reload.
    const asked = rig.recorded('question', 'asked').slice(1);
    const ownCells = ({ columns = {} }) => asCells(columns, (column) => `${name}_${column}`.replaceAll('-', '_'));
    expect(questions).toMatchObject(asked.map(ownCells));
  });

  test('has its questions read from its own records, with no robot line, log line or flag on the stage', async () => {
    const rig = await open({}, 0.5);
    await rig.finish();
    const flagging = [COMMAND.SET_CORRECT, COMMAND.SHOW_CORRECT];
    const facts = rig.records.filter(
      ({ kind, command }) => !['robot', 'log'].includes(kind) && !flagging.includes(command),
    );
    const [whole, read] = [await tablesOf(rig.records), await tablesOf(facts)];
    expect(read.questions.filter(({ options }) => options === '')).toEqual([]);
    expect([read.questions, read.answers]).toEqual([whole.questions, whole.answers]);
  });

  test('gives the same answers when it is reloaded at every question and after every answer', async () => {
    const unbroken = await open({}, 0.5);
    await unbroken.finish();
    const rig = await open({}, 0.5);
    let reloadedAt = -1;
    await rig.finish(async () => {
      const answers = rig.recorded('answer').length;
      const move = rig.move();
      if (!move) return;
      if (!rig.isWaiting()) return rig.touch(move);
      if (reloadedAt < answers) reloadedAt = answers;
      else await rig.touch(move);
      if (!rig.hasEnded()) await rig.reload();
    });
    expect(rig.recorded('session', 'resumed').length).toBeGreaterThan(rig.recorded('answer').length);
    expect(rig.recorded('answer').map(gist)).toEqual(unbroken.recorded('answer').map(gist));
    expect(rig.recorded('activity', 'ended')).toMatchObject([
      { metrics: unbroken.recorded('activity').at(-1).metrics },
    ]);
    expect((await tablesOf(rig.records)).questions).toHaveLength(unbroken.recorded('question', 'asked').length);
  });

  test('stands still in a pause, through a reload, and counts no touch there', async () => {
    const rig = await open();
    await rig.toQuestion();
    const move = rig.move();
    await rig.control('PAUSE');
    await rig.touch(move);
    await rig.wait(300_000);
    await rig.reload();
    await rig.wait(60_000);
    expect([rig.state(), rig.look().isPaused, rig.recorded('answer')]).toEqual(['PAUSED', true, []]);
    await rig.control('CONTINUE');
    await rig.finish();
    expect(rig.session.sitting.ending).toBe('finished');
  });

  test('goes on after a touch in a pause, with no reload', async () => {
    const rig = await open();
    await rig.toQuestion();
    const move = rig.move();
    await rig.control('PAUSE');
    await rig.touch(move);
    await rig.control('CONTINUE');
    await rig.finish();
    expect(rig.recorded('answer').filter(({ outcome }) => outcome === 'skipped')).toEqual([]);
  });

  test('skips a question for the adult, and ends at END', async () => {
    const rig = await open();
    await rig.toQuestion();
    await rig.control('SKIP_RESPONSE');
    expect(rig.recorded('answer')).toMatchObject([{ outcome: 'skipped', activity: name }]);
    await rig.control('END');
    await rig.finish();
    expect(rig.session.sitting.ending).toBe('stopped');
    expect(rig.recorded('activity', 'ended')).toMatchObject([{ outcome: 'stopped' }]);
    const { activities, answers } = await tablesOf(rig.records);
    expect([activities, answers[0]]).toMatchObject([[{ outcome: 'stopped' }], { skipped_by: 'adult' }]);
  });

  test('comes to its end with a child who never answers', async () => {
    const rig = await open();
    await rig.toQuestion();
    await rig.finish(() => undefined);
    const { questions, answers } = await tablesOf(rig.records);
    expect(new Set(questions.map(({ outcome }) => outcome))).toEqual(new Set(['timed_out']));
    expect(new Set(answers.map(({ skipped_by }) => skipped_by))).toEqual(new Set(['timeout']));
  });

  test('gives the child a break, and asks again after it', async () => {
    const rig = await open({ break_button: 'yes' });
    await rig.toQuestion();
    rig.session.tablet.actOn({ kind: 'button', name: 'break' }, 'touch');
    // The page holds the game while its stage is behind the break's picture.
    await rig.wait(5000);
    expect(rig.look().isOnBreak).toBe(true);
    rig.session.tablet.actOn({ kind: 'button', name: 'back' }, 'touch');
    await rig.finish();
    expect(rig.recorded('question', 'repeated')).toMatchObject([{ after: 'break' }]);
  });

  test('is played with one switch', async () => {
    const rig = await open({ access: 'switch' });
    await rig.finish(async () => {
      const { lit, picked } = rig.look();
      const move = rig.move();
      const wanted =
        picked === null
          ? { kind: 'object', id: move?.object.id }
          : { kind: 'slot', name: `scene-slot${move?.toSlot - 1}` };
      if (move && isSameTarget(lit, wanted)) await rig.key(' ');
    });
    const { answers } = await tablesOf(rig.records);
    expect(new Set(answers.map(({ input }) => input))).toEqual(new Set(['switch']));
  });

  test('shows the answer to a child with prompts, unless it is a measure', async () => {
    const rig = await open({ prompts: 'yes' });
    await rig.toQuestion();
    await rig.wait(500);
    const isPrompted = !GIVES_NO_PROMPT.includes(name);
    expect(rig.look().hand !== null).toBe(isPrompted);
    await rig.touch();
    expect(rig.recorded('answer')[0].prompt).toBe(isPrompted ? 'prompt' : undefined);
  });

  test('speaks through a robot, and waits for it', async () => {
    const rig = await open({ nodes: '' });
    await rig.until(() => rig.recorded('robot').length > 0);
    rig.bus.publish(GAME_TOPICS.robotState, { is_playing_sound: true });
    await rig.wait(20_000);
    expect([rig.recorded('robot').length, rig.isWaiting()]).toEqual([1, false]);
    await rig.finish(() => {
      rig.bus.publish(GAME_TOPICS.robotState, { is_playing_sound: false });
      return rig.move() && rig.touch();
    });
    expect(rig.session.sitting.ending).toBe('finished');
  });
});
