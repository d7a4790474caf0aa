import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import findIt from '../../../examples/activities/find-it.js';
import { defineActivity } from '../../../src/activities/index.ts';
import { loadBundledActivity } from '../../../src/activities/list.ts';
import { GAME_STATE } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { readSettings } from '../../../src/platform/client/settings.ts';
import { activityLevelsIn, levelAfterScore } from '../../../src/platform/study/levels.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import train from '../../support/activities/train.js';
import { activityRig } from '../../support/activity-rig.js';
import { answer, runOf, story, tablesOf } from '../../support/records.js';

vi.mock('../../../src/platform/runtime/workers/node-worker.ts', () => import('../../support/in-process-worker.js'));
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const stories = await loadBundledActivity('stories');
const CAT = { text: 'Touch the cat.', options: ['cat', 'ball'], right: 'cat' };
const playing = (play, rest) => defineActivity({ name: 'quiz', play, ...rest });
const alertsOf = (rig) => rig.alerts.all.map(({ text }) => text).join('\n');
const linesOf = (rig) => rig.recorded('robot').map(({ text }) => text);
const inScript = (script, own, options) =>
  activityRig(stories, { files: { 'scripts/session-1.txt': script }, own, ...options });

describe('a faulty declaration is named', () => {
  const play = async () => undefined;
  test.each([
    [undefined, 'export default defineActivity'],
    [{ play }, 'Its name must be'],
    [{ name: 'My Game', play }, 'Its name must be up to 40 small letters'],
    [{ name: 'quiz' }, 'It needs a play function.'],
    [{ name: 'quiz', play: 'yes' }, 'Its play must be a function.'],
    [{ name: 'quiz', play, level: 3 }, 'An activity has no "level". Did you mean levels?'],
    [{ name: 'quiz', play, levels: 0 }, 'Its levels must be a whole number from 1 to 10.'],
    [{ name: 'quiz', play, options: { rounds: 3 } }, 'Its options.rounds must be an option such as wholeOption'],
    [{ name: 'quiz', play, columns: { 'My column': 'x' } }, 'must be named in small letters'],
  ])('%j', (declaration, cause) => {
    expect(() => defineActivity(declaration)).toThrow(cause);
  });
});

describe('nothing plays, and the adult is told why', () => {
  test.each([
    [
      'a bad option',
      () => activityRig(findIt, { parameters: { 'find-it.rounds': '0' } }),
      'find-it.rounds must be a whole number',
    ],
    [
      'a missing questionnaire',
      async () =>
        activityRig(await loadBundledActivity('questionnaire'), { parameters: { 'questionnaire.file': 'mood' } }),
      '"mood"',
    ],
    [
      'a PLAY of an unknown name',
      () => inScript('ROBOT DO Hi\nPLAY prob'),
      /session-1.txt, line 2.*no activity named "prob".*probe/,
    ],
    [
      'a PLAY with a bad option',
      () => inScript('PLAY find-it round=2', [findIt]),
      /session-1.txt, line 1.*find-it.rounds/,
    ],
    ['a PLAY of the story game', () => inScript('PLAY stories'), 'a script cannot call it'],
  ])('%s', async (_, open, cause) => {
    const rig = await open();
    await rig.wait(5000);
    expect(alertsOf(rig)).toMatch(cause);
    expect(linesOf(rig)).toEqual([]);
  });
});

describe('an activity that throws', () => {
  const afterOneAnswer = (fault) =>
    playing(async (game) => {
      await game.choose(CAT);
      await fault(game);
    });

  test.each([
    [(game) => game.sing(), 'game.sing is not a function'],
    [(game) => game.choose({ ...CAT, right: 'dog' }), 'has the right answer "dog", which is not among its options'],
    [(game) => game.choose({ ...CAT, options: ['cat', 'cat'] }), 'two options named "cat"'],
    [(game) => game.choose({ ...CAT, id: '1' }), 'Two questions have the id "1"'],
    [(game) => game.choose({ ...CAT, columns: { size: 1 } }), 'The column "size" is not declared'],
    [(game) => game.place({ text: 'Move it.', piece: 'cat', to: 1 }), 'showPlaces has shown 0'],
    [(game) => game.show('cat', { slot: 99 }), 'slot must be a slot from 1'],
    [(game) => game.send('CLEAN'), 'Did you mean CLEAR?'],
    [(game) => game.choose({ text: 'Which?', options: ['cat'], rigth: 'cat' }), 'has no "rigth". It takes: text, id'],
    [(game) => game.order({ text: 'Sort them.', pictures: ['cat', 'ball'], tries: 1 }), 'has no "tries"'],
    [(game) => void game.choose({}), 'A question needs its text.'],
  ])('keeps its answers, says goodbye, and names the cause: %s', async (fault, cause) => {
    const rig = await activityRig(afterOneAnswer(fault));
    await rig.finish();
    expect(rig.recorded('answer')).toMatchObject([{ response: 'cat' }]);
    expect(rig.recorded('activity', 'ended')).toMatchObject([
      { outcome: 'failed', detail: expect.stringContaining(cause) },
    ]);
    expect([rig.session.sitting.ending, linesOf(rig).at(-1)]).toEqual(['failed', expect.stringContaining('Goodbye')]);
    expect(alertsOf(rig)).toContain(cause);
  });

  test('ends alone, and the script that called it goes on', async () => {
    const rig = await inScript('PLAY quiz\nPLAY find-it 2 rounds=1\nROBOT DO Bye', [
      afterOneAnswer((game) => game.sing()),
      findIt,
    ]);
    await rig.finish();
    expect(rig.recorded('activity', 'ended')).toMatchObject([
      { activity: 'quiz', number: 1, outcome: 'failed' },
      { activity: 'find-it', number: 2, level: 2, outcome: 'finished', metrics: { found: 1 } },
      { activity: 'stories', number: 0, outcome: 'finished', metrics: {} },
    ]);
    expect([rig.session.sitting.ending, linesOf(rig).at(-1)]).toEqual(['finished', 'Bye']);
  });

  test('by clearing the stage under a question that it did not await lets the child answer first', async () => {
    const rig = await activityRig(playing(async (game) => [game.choose(CAT), game.clear()]));
    await rig.finish();
    expect(rig.recorded('answer')).toMatchObject([{ response: 'cat' }]);
    expect(alertsOf(rig)).toContain('Put await before the question');
  });

  test('in its metrics keeps its answers too', async () => {
    const rig = await activityRig(playing((game) => game.choose(CAT), { metrics: (results) => results.nothing.here }));
    await rig.finish();
    expect(rig.recorded('answer')).toHaveLength(1);
    expect(alertsOf(rig)).toContain('its metrics could not be worked out');
  });
});

describe('after a reload', () => {
  test('a script goes on inside the activity that it had called', async () => {
    const rig = await inScript('ROBOT DO Hello\nPLAY find-it rounds=2\nROBOT DO Bye', [findIt]);
    await rig.playUntil(() => rig.recorded('answer').length === 1);
    await rig.reload();
    await rig.finish();
    expect(rig.recorded('answer').map(({ questionNumber }) => questionNumber)).toEqual([1, 2]);
    expect(linesOf(rig).filter((line) => /Hello|Bye/.test(line))).toHaveLength(3);
  });

  test('what the activity had drawn and placed is back', async () => {
    const rig = await activityRig(train);
    await rig.playUntil(() => rig.recorded('answer').length === 2);
    await rig.toQuestion();
    const shown = () => rig.stage().objects.map(({ name, slot, isAnswerSlot }) => [name, slot, isAnswerSlot]);
    const before = shown();
    await rig.reload();
    await rig.toQuestion();
    expect(shown()).toEqual(before);
    expect(before.filter(([, , isAnswerSlot]) => !isAnswerSlot)).toHaveLength(2);
  });

  test('a saved point is not played again, and gives its first value', async () => {
    let count = 0;
    const activity = playing(async (game) => {
      await game.say('A long tale.');
      count += 1;
      await game.say(`Count ${game.save('told', count)}.`);
      await game.choose(CAT);
    });
    const rig = await activityRig(activity);
    await rig.toQuestion();
    await rig.reload();
    await rig.toQuestion();
    expect(linesOf(rig)).toEqual(['A long tale.', 'Count 1.', CAT.text, 'Count 1.', CAT.text]);
  });

  test('an edited activity asks only what is new, by the questions’ ids', async () => {
    const ids = ['a', 'b'];
    const rig = await activityRig(
      playing(async (game) => {
        for (const id of [...ids]) await game.choose({ ...CAT, id, text: id });
      }),
    );
    await rig.playUntil(() => rig.recorded('answer').length === 1);
    ids.unshift('new');
    await rig.reload();
    await rig.finish();
    expect(linesOf(rig).filter((line) => ids.includes(line))).toEqual(['a', 'new', 'b']);
  });

  test('a session that was stopped begins afresh', async () => {
    const rig = await activityRig(findIt);
    await rig.playUntil(() => rig.recorded('answer').length === 1);
    rig.session.stopNow();
    await rig.session.journal.flush();
    await rig.open('launch');
    await rig.playUntil(() => rig.recorded('answer').length === 2);
    expect(rig.recorded('answer').map(({ questionNumber }) => questionNumber)).toEqual([1, 1]);
  });
});

test('lines and questions that are not awaited still take their turns', async () => {
  const rig = await activityRig(
    playing(async (game) => {
      game.say('One.');
      game.choose(CAT);
      game.say('Two.');
    }),
  );
  await rig.finish();
  expect(linesOf(rig).filter((line) => /One|cat|Two/.test(line))).toEqual(['One.', CAT.text, 'Two.']);
});

test('the tables have a question’s id, and the place of each drop in an ordering', async () => {
  const rig = await activityRig(
    playing((game) => game.order({ id: 'pair', text: 'Sort.', pictures: ['cat', 'ball'] })),
  );
  await rig.toQuestion();
  const { toSlot } = rig.move();
  await rig.finish();
  const { questions, answers } = await tablesOf(rig.records);
  expect([questions, answers]).toMatchObject([[{ question_id: 'pair' }], [{ slot: String(toSlot) }]]);
});

test('a child with fewer options keeps the right one', async () => {
  const rig = await activityRig(findIt, { parameters: { level: '3', max_options: '2' } });
  await rig.toQuestion();
  expect(
    rig
      .stage()
      .objects.map(({ isCorrect }) => isCorrect)
      .sort(),
  ).toEqual([false, true]);
});

describe('levels', () => {
  test.each([
    [1, 0.75, 2],
    [2, 0.74, 2],
    [2, 0.25, 2],
    [2, 0.24, 1],
    [1, 0, 1],
    [3, 1, 3],
    [2, Number.NaN, 2],
  ])('level %s with a score of %s leads to %s', (level, score, next) => {
    expect(levelAfterScore(level, score, 3)).toBe(next);
  });

  test('a child’s level follows their score, for that activity alone', async () => {
    const rig = await activityRig(findIt);
    await rig.finish();
    expect(activityLevelsIn(rig.records)).toEqual(new Map([['find-it', 2]]));
    await rig.open('launch');
    await rig.toQuestion();
    expect(rig.recorded('activity', 'began').map(({ level }) => level)).toEqual([1, 2]);
  });

  test('a child who follows the hand keeps their level', async () => {
    const rig = await activityRig(findIt, { parameters: { prompts: 'yes' } });
    await rig.finish(() => rig.look().hand && rig.move() && rig.touch());
    expect(rig.recorded('answer').every(({ prompt }) => prompt)).toBe(true);
    expect(rig.recorded('activity', 'ended')[0]).not.toHaveProperty('nextLevel');
  });

  test.each([
    [1, undefined],
    [4, 2],
  ])('a playing that is ended after %i right answers leads to level %s', async (count, next) => {
    const rig = await activityRig(findIt, { parameters: { 'find-it.rounds': '20' } });
    await rig.playUntil(() => rig.recorded('answer').length === count);
    await rig.control('END');
    await rig.finish();
    expect(rig.recorded('activity', 'ended')[0].nextLevel).toBe(next);
  });

  test('a level that was asked for leaves the child’s own as it is, and one too high is the highest', async () => {
    const rig = await activityRig(findIt, { parameters: { level: '9' } });
    await rig.finish();
    expect(rig.recorded('activity', 'ended')).toMatchObject([{ level: 3 }]);
    expect(activityLevelsIn(rig.records)).toEqual(new Map());
    expect(alertsOf(rig)).toBe('Find it has no level 9.');
  });

  test('another node’s story record does not move the level in the story game', () => {
    const history = [
      ...runOf([story('story-hello', 7)], { session: 1 }),
      ...runOf([{ ...story('mine', 1), activity: 'mine' }, answer('sad', 'sad', 1, { activity: 'mine' })], {
        session: 2,
        run: 'r2',
      }),
    ];
    expect(progressBefore(3, history, 0.75).level).toBe(7);
  });
});

test('under a manager on ROS it answers to its own game number, plays its tutorial, and takes START’s level', async () => {
  const rig = await activityRig(train, { parameters: { activity: '', nodes: 'train,robot' } });
  const states = [];
  rig.bus.subscribe(GAME_TOPICS.state, (state) => states.push(state));
  await rig.control('START', { game: 0 });
  expect(states).toEqual([]);
  await rig.control('PLAY_TUTORIAL');
  await rig.playUntil(() => states.at(-1).state === GAME_STATE.READY);
  for (const _ of ['twice', 'in a row']) await rig.control('START', { level: 3 });
  await rig.finish();
  expect(
    rig
      .recorded('answer')
      .map(({ tutorial }) => tutorial === true)
      .slice(0, 2),
  ).toEqual([true, false]);
  expect(rig.recorded('activity')).toMatchObject([{ level: 3, game: 6 }, { level: 3 }]);
  expect(states.at(-1)).toMatchObject({ game: 6, performance: '{"train-piece-errors":1,"train-order-errors":1}' });
});

describe('the settings', () => {
  const nodesOf = (parameters, ...own) => readSettings(parameters, ...own).settings.nodes;

  test('activity=NAME takes the story game’s place, and brings a manager', () => {
    expect(nodesOf({ activity: 'Probe' })).toEqual(['probe', 'manager', 'robot', 'sound']);
    expect(nodesOf({ activity: 'probe', rosbridge: 'robot' })).toEqual(['probe', 'manager']);
    expect(nodesOf({ nodes: 'quiz', rosbridge: 'robot' }, [], ['quiz'])).toEqual(['quiz']);
  });

  test('a lab’s own node keeps its name, though a bundled activity has come to have it', () => {
    expect(readSettings({ nodes: 'probe' }, ['probe']).settings).toMatchObject({ nodes: ['probe'], activity: '' });
  });

  test('two activities at once are refused', () => {
    expect(readSettings({ nodes: 'stories,probe' }).problems).toEqual([expect.stringContaining('probe does not')]);
  });
});
