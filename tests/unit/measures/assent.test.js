import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ADULT_PRESS } from '../../../src/core/messages/topics.ts';
import { KITE } from '../../support/book-rig.js';
import { LINE_MS } from '../../support/game-rig.js';
import { reload, rig } from '../../support/measure-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const WORDING = 'We will look at faces. Do you want to play?';
const SCRIPT = 'ASK q\nROBOT DO Played.';
const rows = [`ok,${WORDING},assent`];
const asking = (options) => rig(SCRIPT, { rows, ...options });
const answers = (game) => game.recorded('answer').map(({ response, outcome }) => response || outcome);

async function expectEnding(game, assent) {
  await game.untilEnd();
  expect(await game.tables()).toMatchObject({ questions: [{ item: 'ok' }], sessions: [{ assent }] });
  expect(game.said().includes('Played.')).toBe(assent === 'yes');
}

test('the goodbye after a no does not thank the child for playing', async () => {
  const game = await asking();
  await game.answer('no');
  await game.untilEnd();
  expect(game.said().at(-1)).toMatch(/nice to see you.*Goodbye/);
});

describe('before the question has been asked', () => {
  test('a thumb up does not count, and the thumb down that follows the question does', async () => {
    const game = await asking();
    expect(game.look().answersWait).toBe(true);
    await game.press('yes');
    await game.wait(LINE_MS + 100);
    expect(game.look()).toMatchObject({ answersWait: false, chosen: null });
    await game.press('no');
    await expectEnding(game, 'no');
    expect(game.recorded('answer')).toMatchObject([{ response: 'no', responseMs: 100 }]);
  });

  test('a break that cuts the wording short has it said again, while the cards still wait', async () => {
    const game = await asking();
    await game.request('break');
    await game.hide(true);
    await game.wait(60_000);
    await game.hide(false);
    await game.press('yes');
    expect([game.said(), game.look().answersWait]).toEqual([[WORDING, WORDING], true]);
    await expectEnding(game, 'unanswered');
  });

  test.each([
    ['a probe trial', 'PROBE 2', []],
    ['an item', 'ASK q', ['a,Fun?,scale,faces', 'b,Again?,scale,faces']],
    ['a pick of an order', 'ASK q', ['best,Which is best?,order,"Tea, Jam, Pie"']],
  ])('a touch on %s does not count, nor one that is left over from the last', async (_, script, items) => {
    const game = await rig(script, { rows: items });
    await game.press(game.shown()[0]);
    await game.untilTurn();
    expect(answers(game)).toEqual([]);
    await game.press(game.shown()[0]);
    await game.until(() => game.look().answersWait);
    await game.press(game.shown()[0]);
    await game.untilTurn();
    expect(answers(game)).toHaveLength(1);
  });
});

describe('a choice', () => {
  test.each([
    ['yes', 'no'],
    ['no', 'yes'],
  ])('of %s is shown and said back, and can be changed to %s, which is the only answer', async (first, second) => {
    const game = await asking();
    await game.answer(first);
    expect([game.look().chosen, game.said().at(-1)]).toEqual([first, expect.stringContaining(`You chose ${first}.`)]);
    await game.wait(LINE_MS + 3500);
    await game.press(second);
    expect([game.look().chosen, game.said().at(-1)]).toEqual([second, expect.stringContaining(`You chose ${second}.`)]);
    expect(answers(game)).toEqual([]);
    await expectEnding(game, second);
    expect([answers(game), game.look().chosen]).toEqual([[second], null]);
  });

  test('can be changed while the options are named, and while it is said back', async () => {
    const game = await asking();
    await game.wait(LINE_MS + 100);
    for (const name of ['no', 'yes', 'no']) {
      await game.press(name);
      expect(game.look().chosen).toBe(name);
      await game.wait(300);
    }
    await expectEnding(game, 'no');
  });

  test('leaves a child who uses one switch time for a whole scan', async () => {
    const game = await asking({ supports: { access: 'switch', switches: '1', scan_seconds: '3' } });
    await game.answer('yes');
    await game.wait(12_000);
    await game.answer('no');
    await expectEnding(game, 'no');
  });

  test.each([
    ['es', 'Elegiste no.'],
    ['fr', 'Tu as choisi non.'],
    ['de', 'Du hast Nein gewählt.'],
    ['pt', 'Você escolheu não.'],
    ['zh', '你选了“不愿意”。'],
  ])('is said back in %s', async (Language, words) => {
    const game = await asking({ cells: { ...KITE, Language } });
    await game.answer('no');
    expect(game.said().at(-1)).toContain(words);
  });

  test('of yes that a reload cuts off is asked for again', async () => {
    const first = await asking();
    await first.answer('yes');
    await first.wait(2000);
    await expectEnding(await reload(first, SCRIPT, { rows }), 'unanswered');
  });
});

describe.each([0, 300, 2000, 4400, 4600])('a no, %i ms after it was touched, stays a no through', (ms) => {
  const tryYes = (game) => (game.shown().includes('yes') ? game.press('yes') : undefined);
  const controls =
    (...names) =>
    async (game) => {
      for (const name of names) await game.control(name);
    };
  const upsets = {
    async 'a reload, and a thumb up after it'(first) {
      const game = await reload(first, SCRIPT, { rows });
      await game.wait(LINE_MS + 100);
      await tryYes(game);
      return game;
    },
    async 'END and a reload'(game) {
      await game.control('END');
      return reload(game, SCRIPT, { rows });
    },
    async 'a break'(game) {
      await game.request('break');
      await game.hide(true);
      await tryYes(game);
      await game.wait(100_000);
      await game.hide(false);
    },
    async 'the adult’s entry of yes'(game) {
      game.bus.publish(ADULT_PRESS, {});
      await tryYes(game);
    },
    'a skip': controls('SKIP_RESPONSE'),
    'a skip in a pause': controls('PAUSE', 'SKIP_RESPONSE', 'CONTINUE'),
    'the tutorial': controls('PLAY_TUTORIAL', 'START'),
    END: controls('END'),
  };

  test.each(Object.keys(upsets))('%s', async (upset) => {
    const first = await asking();
    await first.answer('no');
    await first.wait(ms);
    const game = (await upsets[upset](first)) ?? first;
    await expectEnding(game, 'no');
    expect(answers(game)).toEqual(['no']);
    expect(game.close).toHaveBeenCalledWith('declined', expect.stringContaining('said no'));
  });
});

test.each([
  ['no', 'no'],
  ['yes', 'unanswered'],
])('a session that is stopped while %s is said back has the assent %s', async (chosen, assent) => {
  const game = await asking();
  await game.answer(chosen);
  // The rig has no recording of the stage, which is what stores a look.
  game.journal.records.push({ kind: 'look', change: { chosen: game.look().chosen } });
  expect((await game.tables()).sessions).toMatchObject([{ assent }]);
});
