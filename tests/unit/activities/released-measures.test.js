import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { gameRig } from '../../support/game-rig.js';
import { fakeJournal, layerOf } from '../../support/node-rig.js';

/** A child whom release 2c62908 left inside a PROBE or an ASK goes on from there. */

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const SHEET =
  'Id,Wording,Kind,Options\njoin,Will you join in?,assent,\nbest,Which is best?,order,"boats, trains"\nnext,What next?,order,"apples, pears, plums"\n';

/** Opens the checkpoint that the release would have stored at the script's first line, with its `measure`. */
async function resumedWith(line, more) {
  const closed = [];
  const options = {
    scripts: { 'session-1.txt': `${line}\nROBOT DO After` },
    layers: [layerOf({ 'questionnaires/sheet.csv': SHEET })],
    journal: fakeJournal(),
    participant: 'p1',
    session: 1,
    sessionControl: { close: (...how) => closed.push(how), warn: () => undefined, toldBefore: async () => [] },
  };
  await (await gameRig(options)).control('START');
  vi.clearAllTimers();
  const { state, ...stored } = options.journal.checkpoints.get('p1 1');
  const { called: _, wait: __, seed: ___, shuffles: ____, ...released } = state;
  options.journal.checkpoints.set('p1 1', { ...stored, state: { ...released, ...more } });
  options.journal.records.length = 0;
  const game = await gameRig(options);
  await game.playThrough();
  return { ...game, closed };
}

test('a probe goes on at its next trial', async () => {
  const game = await resumedWith('PROBE 4', {
    measure: { name: 'unseen faces', number: 2, seed: 'x', done: ['a', 'b'], ranked: [] },
  });
  expect(game.recorded('answer')).toMatchObject([
    { questionNumber: 3, item: { measureNumber: 2 } },
    { questionNumber: 4 },
  ]);
  expect(game.lines().at(-1)).toBe('After');
});

test('a questionnaire goes on at the next pick of its order, and does not ask for assent again', async () => {
  const game = await resumedWith('ASK sheet', {
    measure: { name: 'sheet', number: 1, seed: 'x', done: ['join', 'best'], ranked: ['pears'] },
  });
  const answers = game.recorded('answer');
  expect(answers.map(({ item, questionNumber }) => [item.id, item.rank, questionNumber])).toEqual([
    ['next', 2, 3],
    ['next', 3, 3],
  ]);
  expect(answers.map(({ response }) => response).sort()).toEqual(['apples', 'plums']);
  expect(game.closed).toEqual([['finished', '']]);
});

test.each([
  ['no', 'said no'],
  ['passed', 'passed'],
  ['unanswered', 'gave no answer'],
])('a child whose assent was "%s" is asked nothing more', async (noAssent, cause) => {
  const game = await resumedWith('ASK sheet', {
    noAssent,
    measure: { name: 'sheet', number: 1, seed: 'x', done: ['join'], ranked: [] },
  });
  expect(game.recorded('question')).toEqual([]);
  expect(game.lines()).not.toContain('After');
  expect(game.closed).toEqual([['declined', expect.stringContaining(cause)]]);
});
