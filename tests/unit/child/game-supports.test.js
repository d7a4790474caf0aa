import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { bookRig, KITE, QUESTION } from '../../support/book-rig.js';
import { fakeJournal } from '../../support/node-rig.js';
import { questionCells, sheetOf } from '../../support/one-story.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const THREE_QUESTIONS = {
  ...KITE,
  ...questionCells('How did Sam feel next?', 'happy, mad', {}, 'Question 2'),
  ...questionCells('How did Sam feel at last?', 'calm, mad', {}, 'Question 3'),
};
const waits = (game) => game.recorded('question').flatMap(({ waitMs }) => waitMs ?? []);
const times = (game, line) => game.said().filter((each) => each === line).length;

it('the strip shows the stories to come in their order, and ticks each as it ends', async () => {
  const game = await bookRig({ supports: { whats_left: 'yes' }, files: { 'Story-Boat.csv': sheetOf(KITE) } });
  await game.playThrough();
  const strips = game.tablet.inputs.flatMap(({ change }) => change?.strip ?? []);
  const pictures = game
    .recorded('story')
    .map(({ story }) => `scenes/${story === 'story-boat' ? 'Boat' : 'Kite'}-a-p.png`);
  expect(pictures).toHaveLength(2);
  expect([...new Set(strips.map((strip) => JSON.stringify(strip)))]).toEqual(
    [0, 1, 2].map((done) => JSON.stringify({ pictures, done })),
  );
});

describe('say it again', () => {
  it('repeats the question once, however often it is pressed meanwhile, and gives the whole time again', async () => {
    const game = await bookRig();
    await game.toQuestion();
    await game.wait(8000);
    await game.request('again');
    await game.request('again');
    await game.wait(9000);
    expect([times(game, QUESTION), game.states().at(-1)]).toEqual([2, 'IN_PROGRESS']);
    expect(game.recorded('question').filter(({ event }) => event === 'repeated')).toMatchObject([{ after: 'button' }]);
  });

  it('repeats the line of the story that is being told, and then goes on', async () => {
    const game = await bookRig();
    await game.answer('start_button_square');
    await game.until(() => game.said().includes('Sam had a kite.'));
    await game.request('again');
    await game.untilTurn();
    expect(game.said().slice(-5)).toEqual([
      'Sam had a kite.',
      'Sam had a kite.',
      'The wind took it.',
      'The end.',
      QUESTION,
    ]);
  });
});

it('a break cuts the robot short, freezes the answer time and the session’s, and the question is then asked again', async () => {
  const game = await bookRig();
  await game.toQuestion();
  await game.hide(true);
  await game.request('break');
  expect(game.heard(GAME_TOPICS.robotCommand).at(-1).interrupt).toBe(true);
  await game.wait(20 * 60_000);
  expect([times(game, QUESTION), game.states()]).toEqual([1, expect.not.arrayContaining(['USER_TIMEOUT'])]);
  await game.hide(false);
  await game.wait(1000);
  expect(times(game, QUESTION)).toBe(2);
  expect(game.recorded('question').at(-1).playLeftMs).toBeGreaterThan(11 * 60_000);
});

it.each([
  [{}, 10_000],
  [{ answer_seconds: '25' }, 25_000],
  [{ access: 'switch' }, 4 * 2000 * 3],
  [{ access: 'switch', answer_seconds: '12' }, 12_000],
])('with %j the answer time is %i ms', async (supports, ms) => {
  const game = await bookRig({ supports });
  await game.toQuestion();
  await game.wait(ms - 300);
  expect([waits(game), game.states().at(-1)]).toEqual([[ms], 'IN_PROGRESS']);
  await game.wait(600);
  expect(game.states()).toContain('USER_TIMEOUT');
});

describe('fewer options', () => {
  const optionsWith = async (cells) => {
    const game = await bookRig({ cells, supports: { max_options: '2' } });
    await game.toQuestion();
    const scene = game.tablet.scene();
    return {
      cards: scene.filter(({ isAnswerSlot }) => isAnswerSlot).length,
      marked: scene
        .filter(({ isCorrect, isIncorrect }) => isCorrect || isIncorrect)
        .map(({ name }) => name)
        .sort(),
    };
  };

  it('keep a right answer and the first wrong one', async () => {
    expect(await optionsWith(KITE)).toEqual({ cards: 2, marked: ['sam_happy', 'sam_sad'] });
    const severalRight = questionCells(QUESTION, 'sad, mad, calm', { right: 'sad, mad' });
    expect(await optionsWith(severalRight)).toEqual({ cards: 2, marked: ['sam_calm', 'sam_sad'] });
  });

  it('hold among scenes too, and take no choice away where none is wrong', async () => {
    const order = { 'Scene 3 graphic': 'c', ...questionCells('Which came last?', 'scene3, scene1, scene2') };
    expect(await optionsWith(order)).toEqual({ cards: 0, marked: ['Kite-a-p', 'Kite-c-p'] });
    expect((await optionsWith(questionCells('Which one?', 'kite, ball, boat', { right: 'none' }))).cards).toBe(3);
  });
});

describe('prompts', () => {
  const supports = { prompts: 'yes' };
  const msToPrompt = async (game) => {
    await game.untilTurn();
    const began = performance.now();
    await game.until(() => game.look().hand !== null);
    return Math.round((performance.now() - began) / 1000) * 1000;
  };

  it('come at once, then later with each success, and go on from there in the next session', async () => {
    const journal = fakeJournal();
    const game = await bookRig({ cells: THREE_QUESTIONS, supports, journal });
    await game.answer('start_button_square');
    for (const [index, name] of ['sam_sad', 'sam_happy', 'sam_calm'].entries()) {
      expect(await msToPrompt(game)).toBe(index * 1000);
      expect(game.look().hand).toEqual({ kind: 'point', name });
      await game.press(name);
    }
    await game.playThrough();
    const next = await bookRig({ cells: THREE_QUESTIONS, supports, journal, session: 3 });
    await next.answer('start_button_square');
    expect([await msToPrompt(next), next.recorded('story')[0].level]).toEqual([3000, 1]);
  });

  it('come sooner after a wrong answer, and at once for its second try', async () => {
    const game = await bookRig({ cells: THREE_QUESTIONS, supports });
    await game.toQuestion();
    await game.press('sam_sad');
    await game.answer('sam_mad');
    expect(await msToPrompt(game)).toBe(0);
    await game.press('sam_happy');
    expect(await msToPrompt(game)).toBe(0);
    expect(
      game.recorded('answer').map(({ outcome, prompt, promptDelayMs }) => [outcome, prompt, promptDelayMs]),
    ).toEqual([
      ['correct', 'prompt', 0],
      ['incorrect', undefined, 1000],
      ['correct', 'prompt', undefined],
    ]);
  });

  it('leave an answer given before them to move the level', async () => {
    const game = await bookRig({ cells: THREE_QUESTIONS, supports });
    await game.toQuestion();
    await game.press('sam_sad');
    await game.answer('sam_happy');
    await game.answer('sam_calm');
    expect(game.recorded('answer').map(({ prompt }) => prompt)).toEqual(['prompt', undefined, undefined]);
    expect(progressBefore(3, game.journal.records, 0.75).level).toBe(2);
  });
});

it('a child who does not drag is not told to', async () => {
  const game = await bookRig({ cells: { ...KITE, Level: '5' }, supports: { tap_to_place: 'yes' } });
  await game.playThrough();
  expect(game.said().filter((line) => /mixed up|moved/.test(line))).toEqual([
    expect.stringContaining('Choose a picture'),
  ]);
});
