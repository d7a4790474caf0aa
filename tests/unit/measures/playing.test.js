import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { progressBefore } from '../../../src/platform/study/progress.ts';
import { KITE } from '../../support/book-rig.js';
import { reload, rig } from '../../support/measure-rig.js';
import { runOf } from '../../support/records.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const ASSENT = 'ok,We will look at faces. Do you want to play?,assent';
const SCALE = 'fun,Was it fun?,scale,faces';
const ORDER = 'best,Which is best?,order,"Tea, Jam, Pie"';

const itemsAsked = (game) => game.recorded('answer').map(({ item }) => item.id);

describe('a probe', () => {
  test('gives one try, with no feedback, prompt or hint, and is in no taught score', async () => {
    const game = await rig('PROBE 3', { supports: { prompts: 'yes' } });
    await game.pick('isCorrect');
    await game.pick('isIncorrect');
    await game.untilEnd();
    expect(game.said().filter((line) => !/^Touch the one who is \w+\.$/.test(line))).toEqual(['Thank you.']);
    expect(game.commands()).not.toContain('SHOW_CORRECT');
    expect(game.recorded('question').map(({ event }) => event)).not.toContain('prompted');
    const { questions, sessions } = await game.tables();
    expect(questions.map(({ question_type, outcome }) => `${question_type} ${outcome}`)).toEqual([
      'probe right',
      'probe wrong',
      'probe timed_out',
    ]);
    const counts = { probes_asked: '3', probes_answered: '2', probes_right: '1' };
    expect(sessions).toMatchObject([{ ...counts, questions: '0', questions_asked: '0', accuracy: '' }]);
  });

  test('moves neither the level nor the emotions to practise', async () => {
    const game = await rig('OPAL LOAD_STORY\nPROBE 5');
    for (const flag of ['isCorrect', 'isCorrect', 'isCorrect', 'isCorrect', 'isIncorrect']) await game.pick(flag);
    expect(progressBefore(3, game.journal.records, 0.75)).toMatchObject({ level: 1, practice: [] });
  });

  test('goes on with the same list after a reload at every step, and each line and session has its own', async () => {
    const script = 'PROBE 3\nPROBE 3';
    const listOf = async (options) => {
      const game = await rig(script, options);
      await game.playThrough();
      return itemsAsked(game);
    };
    let game = await rig(script);
    for (let trial = 0; trial < 6; trial += 1) {
      await game.untilTurn();
      const shown = game.shown();
      game = await reload(game, script, { seed: `reload ${trial}` });
      await game.untilTurn();
      expect(game.shown()).toEqual(shown);
      await game.pick('isCorrect');
      game = await reload(game, script);
    }
    await game.untilEnd();
    const list = itemsAsked(game);
    expect(game.recorded('answer').map(({ questionNumber }) => questionNumber)).toEqual([1, 2, 3, 1, 2, 3]);
    expect(list.slice(0, 3)).toEqual((await listOf()).slice(0, 3));
    expect(list.slice(0, 3)).not.toEqual(list.slice(3));
    expect(list.slice(0, 3)).not.toEqual((await listOf({ session: 3 })).slice(0, 3));
    expect((await game.tables()).questions.map(({ outcome }) => outcome)).toEqual(Array(6).fill('right'));
  });

  test('takes no second tap, and no press during a pause or a break, and stops at END', async () => {
    const game = await rig('PROBE 9\nASK q', { rows: [SCALE] });
    await game.untilTurn();
    const [name] = game.shown();
    await game.control('PAUSE');
    await game.press(name);
    await game.control('CONTINUE');
    await game.request('break');
    await game.hide(true);
    await game.press(name);
    await game.wait(100_000);
    await game.hide(false);
    await game.wait(2000);
    expect(game.said()).toEqual([game.said()[0], game.said()[0]]);
    await game.press(name);
    expect(game.shown()).toEqual([]);
    await game.untilTurn();
    await game.control('END');
    await game.untilEnd();
    expect(game.recorded('answer')).toHaveLength(1);
    expect(game.close).toHaveBeenCalledWith('stopped', 'END was sent');
  });

  test('is taken up at the same trial after the tutorial', async () => {
    const game = await rig('PROBE 2');
    await game.pick('isCorrect');
    await game.untilTurn();
    const shown = game.shown();
    await game.control('PLAY_TUTORIAL');
    await game.control('START');
    await game.untilTurn();
    expect(game.shown()).toEqual(shown);
  });

  test('names its faces by number for switches', async () => {
    const game = await rig('PROBE 1', { supports: { max_options: '2' } });
    await game.untilTurn();
    expect(await game.switchNames()).toEqual(['Picture 1', 'Picture 2', 'Picture 3']);
  });
});

describe('a questionnaire', () => {
  test('reads out a whole scale in order, and records a point, a pass and a skip', async () => {
    const rows = [SCALE, 'close,How close?,scale,circles', 'pet,Which?,choice,"Cat, Dog"'];
    const game = await rig('ASK q', { rows, supports: { max_options: '2' } });
    await game.untilTurn();
    const points = ['Very bad', 'Bad', 'Okay', 'Good', 'Very good'];
    expect(game.said()).toEqual(['Was it fun?', ...points, expect.stringContaining('arrow'), 'Was it fun?']);
    expect(await game.switchNames()).toEqual([...points, 'Skip this one']);
    await game.answer('good');
    await game.answer('pass_button');
    await game.untilTurn();
    await game.control('SKIP_RESPONSE');
    await game.untilEnd();
    const { questions, answers } = await game.tables();
    expect(questions).toMatchObject([
      { item: 'fun', question: 'Was it fun?', first_response: 'good', scale_point: '4', right_first_time: '' },
      { item: 'close', outcome: 'passed', first_response: '', scale_point: '' },
      { item: 'pet', item_kind: 'choice', outcome: 'skipped' },
    ]);
    expect(answers.map(({ outcome, scale_point }) => outcome + scale_point)).toEqual([
      'answered4',
      'passed',
      'skipped',
    ]);
    expect(runOf(game.journal.records).map(recordProblem).filter(Boolean)).toEqual([]);
  });

  test('takes an order a pick at a time, through a reload', async () => {
    let game = await rig('ASK q', { rows: [ORDER] });
    await game.answer('Jam');
    game = await reload(game, 'ASK q', { rows: [ORDER] });
    await game.untilTurn();
    expect(game.tablet.object('Jam')).toMatchObject({ slot: 1, isAnswerSlot: false });
    for (const name of ['Jam', 'Pie', 'Tea']) await game.answer(name);
    await game.untilEnd();
    const { questions } = await game.tables();
    expect(questions.map(({ rank, first_response }) => `${rank} ${first_response}`)).toEqual([
      '1 Jam',
      '2 Pie',
      '3 Tea',
    ]);
  });

  test('and a probe say nothing in English to a Spanish child', async () => {
    const game = await rig('ASK q\nPROBE 1', {
      header: 'Id,Wording,Kind,Options,Language',
      rows: [`${SCALE},en`, 'fun,¿Qué tal?,scale,yes/maybe/no,Spanish'],
      cells: { ...KITE, Language: 'es' },
    });
    await game.answer('maybe');
    await game.pick('isCorrect');
    await game.untilEnd();
    expect(game.said()).toEqual([
      ...['¿Qué tal?', 'sí', 'Quizás', 'no', 'Si no quieres responder, toca la flecha.', '¿Qué tal?', 'Gracias.'],
      ...[expect.stringMatching(/^Toca a quien siente \p{L}+\.$/u), 'Gracias.'],
    ]);
  });
});

test('a probe that cannot be asked in the child’s language is named before play', async () => {
  await expect(rig('PROBE 1', { cells: { ...KITE, Language: 'it' } })).rejects.toThrow(
    /session-general.txt.*cannot be asked in Italian/,
  );
});

describe('assent', () => {
  const SCRIPT = 'ASK q\nROBOT DO Played.';
  const rows = [ASSENT, SCALE];

  test('is stored with its wording, and yes goes on', async () => {
    const game = await rig(SCRIPT, { rows: [ASSENT] });
    await game.answer('yes');
    await game.untilEnd();
    const wording = 'We will look at faces. Do you want to play?';
    expect(game.recorded('answer')).toMatchObject([{ response: 'yes', item: { wording } }]);
    expect(await game.tables()).toMatchObject({ questions: [{ question: wording }], sessions: [{ assent: 'yes' }] });
    expect(game.said().at(-1)).toBe('Played.');
  });

  test.each([
    ['no', 'no', 'said no'],
    ['pass_button', 'passed', 'passed'],
    [undefined, 'unanswered', 'gave no answer'],
  ])('is not given by %s, which ends the session kindly', async (name, assent, detail) => {
    const game = await rig(SCRIPT, { rows });
    if (name) await game.answer(name);
    await game.untilEnd();
    expect(game.said().slice(-2)).toEqual([
      expect.stringMatching(/^That is all right/),
      expect.stringMatching(/Goodbye/),
    ]);
    expect(game.close).toHaveBeenCalledWith('declined', expect.stringContaining(detail));
    expect(await game.tables()).toMatchObject({ questions: [{ item: 'ok' }], sessions: [{ assent }] });
  });

  test.each([0, 1000, 1500])('stays refused after a reload %i ms later', async (ms) => {
    const first = await rig(SCRIPT, { rows });
    await first.answer('no');
    await first.until(() => first.recorded('answer').length > 0);
    await first.wait(ms);
    const game = await reload(first, SCRIPT, { rows });
    await game.untilEnd();
    expect(game.said()).toEqual([expect.stringMatching(/^That is all right/), expect.stringMatching(/Goodbye/)]);
    expect(game.close).toHaveBeenCalledWith('declined', expect.any(String));
  });
});
