import { GAME_TOPICS } from 'opal-tablet';
import { expect, gameState, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST, runOutWaits } from '../support/patient-game.js';

const SESSION = { rosbridge: '', participant: 'p1', speed: FAST };
const outcomesIn = async (page) =>
  (await storedRecords(page)).filter(({ kind }) => kind === 'answer').map(({ outcome }) => outcome);
const slipOnce = ({ attempt, correct, incorrect }) => (attempt === 1 ? incorrect[0] : correct[0]);

/** Keeps the next touch from the app. `dropped` settles once that has happened. */
async function dropNextTouch(page) {
  await page.evaluate(() => {
    window.dropped = new Promise((resolve) => {
      const drop = (event) => resolve(event.stopImmediatePropagation());
      window.addEventListener('pointerdown', drop, { capture: true, once: true });
    });
  });
  return { dropped: page.evaluate(() => window.dropped) };
}

test('a dropped press fails the test, also when a skip then moves the game on', async ({ opal, page }) => {
  expect(opal.childOptions.replyWithinMs).toBeDefined();
  await opal.open({ ...SESSION, telling: 'plain' });
  await opal.playChild({ stopAt: () => true });
  await dropNextTouch(page);
  await expect(opal.playChild({ replyWithinMs: 300 })).rejects.toThrow(
    /^The touch on "\w+" was dropped: the robot got no line and the game did not move on in 300 ms/,
  );

  const { dropped } = await dropNextTouch(page);
  const failing = expect(opal.playChild()).rejects.toThrow(/was dropped: the manager skipped the response/);
  await dropped;
  await runOutWaits(page);
  await runOutWaits(page);
  await failing;
  await expect.poll(() => outcomesIn(page)).toEqual(['skipped']);
});

test('the child sits out a pause and the robot’s lines, answers after a timeout, and wastes no press', async ({
  opal,
  page,
}) => {
  const command = (number) =>
    page.evaluate((value) => window.opal.publish('/sar/game_command', { command: value }), number);
  await opal.open(SESSION);
  await opal.playChild({ stopAt: () => true });
  await command(2);
  await expect.poll(() => gameState(page)).toBe('PAUSED');
  await expect(opal.playChild({ timeoutMs: 500 })).rejects.toThrow(
    'The child pressed: nothing. It was waiting because the game is paused.',
  );
  await command(1);
  await expect.poll(() => gameState(page)).toBe('IN_PROGRESS');
  await runOutWaits(page);
  await expect.poll(() => gameState(page)).toBe('PAUSED');

  const { pressed } = await opal.playChild({ answer: slipOnce });
  expect(await outcomesIn(page)).toEqual(['incorrect', 'correct', 'incorrect', 'correct']);
  const presses = (await storedRecords(page)).filter(({ action }) => action === 'press');
  expect(presses.map(({ message }) => message).join(' ')).toBe('START INCORRECT CORRECT START INCORRECT CORRECT');
  expect(pressed).toHaveLength(4);
});

test.describe('by default', () => {
  test.use({ opalChildOptions: {} });

  for (const [controller, speak] of [
    ['never speaks', () => undefined],
    [
      'has a robot that never reports',
      (ros) => ros.publish(GAME_TOPICS.robotCommand, { command: 2, properties: 'Hi' }),
    ],
  ]) {
    test(`with a controller that ${controller}, the child tries again and says so`, async ({ opal }) => {
      await opal.open();
      speak(opal.ros);
      opal.send('LOAD_OBJECT', { name: 'cat', position: [-250, 0] });
      opal.send('LOAD_OBJECT', { name: 'dragon', position: [250, 0] });
      opal.send('SET_CORRECT', { correct: ['cat'], incorrect: ['dragon'] });
      const playing = opal.playChild({ answer: slipOnce, stopAt: ({ number }) => number === 2 });
      await opal.actions.next({ action: 'press', message: 'CORRECT' }, 30_000);
      opal.send('SET_CORRECT', { correct: ['dragon'] });
      expect(await playing).toEqual({ pressed: ['dragon', 'cat'], unanswered: ['dragon'], performance: undefined });
    });
  }
});
