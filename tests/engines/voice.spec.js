import { GAME_TOPICS } from 'opal-tablet';
import { noteLitWords } from '../support/captions.js';
import { storedRecords } from '../support/journal.js';
import { expect, test } from './support/fixtures.js';

test('the built-in voice loads, is stored, and makes a line', async ({ opal, page }) => {
  await opal.open({ nodes: 'robot', voice: 'builtin' });
  await page.evaluate(noteLitWords);
  await opal.tap([0, 0]);
  const states = opal.ros.inbox(GAME_TOPICS.robotState);
  await expect(async () => {
    opal.ros.publish(GAME_TOPICS.robotCommand, { command: 2, properties: 'Hello there.' });
    await states.next({ is_playing_sound: true });
    await states.next({ is_playing_sound: false, doing_action: false }, 30_000);
    expect(await page.evaluate(() => window.lit)).toContain('there.');
  }).toPass({ timeout: 30_000 });
  const mouth = async () => (await storedRecords(page)).findLast(({ cue }) => cue?.mouth)?.cue.mouth;
  await expect.poll(mouth).toMatch(/9.*0$/);
  const stored = () => page.evaluate(async () => (await (await caches.open('opal-voice')).keys()).length);
  await expect.poll(stored).toBe(1);
});
