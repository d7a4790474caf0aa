import { expect, test } from './support/fixtures.js';

/** Runs in the page. With no sound card Firefox never starts its audio, so the speech is taken as it leaves its worker. */
function noteClips() {
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('message', ({ data: { clip } }) => {
        if (!clip) return;
        const peak = new Int16Array(clip.wav.buffer, 44).reduce((most, sample) => Math.max(most, sample));
        window.clip = { words: clip.words.length, isLoud: peak > 5000 };
      });
    }
  };
}

test('the built-in voice loads, is stored, and makes a line', async ({ opal, page }) => {
  await opal.open({ nodes: 'sound' });
  await page.evaluate(noteClips);
  const request = { sound: -3, command: 1, volume: 1, arg: 'Hello there.', arg2: 'builtin' };
  await page.evaluate((message) => window.opal.publish('/robotsound', message), request);
  expect(await page.waitForFunction(() => window.clip)).toEqual({ words: 2, isLoud: true });
  const stored = () => page.evaluate(async () => (await (await caches.open('opal-voice')).keys()).length);
  await expect.poll(stored).toBe(1);
});
