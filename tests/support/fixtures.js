import { test as base, expect } from 'opal-tablet/testing';
import { flakyNetwork } from './flaky-network.js';
import { makeGamesPatient } from './patient-game.js';

export { expect };

/** The public fixture, and with it: no test may raise an exception in the page, or make an outside request. */
export const test = base.extend({
  /** Off, a game's waits time out at its `speed`, whatever the machine is doing. */
  patientGames: [true, { option: true }],
  context: async ({ context, patientGames }, use) => {
    if (patientGames) await makeGamesPatient(context);
    await use(context);
  },
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'request',
      (request) =>
        /^(blob:|data:|https?:\/\/(localhost|127\.0\.0\.1|tablet\.test):)/.test(request.url()) ||
        faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
  network: async ({ opalServer }, use) => {
    const network = await flakyNetwork(opalServer.port);
    await use(network);
    network.close();
  },
});

export const linkState = (page) => page.evaluate(() => window.opal.stats().link);
export const gameState = (page) => page.evaluate(() => window.opal.game().state);

/** Counts the sounds that really start, as `window.soundsStarted`. */
export function countSounds(page) {
  return page.addInitScript(() => {
    window.soundsStarted = 0;
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...args) {
      window.soundsStarted += 1;
      return start.apply(this, args);
    };
  });
}

/** Asks again and again until a new message comes: only an answer shows that a page's subscription has reached the bridge. */
export async function untilHeard(ask, inbox) {
  const before = inbox.all.length;
  const heard = () => {
    ask();
    return inbox.all.length;
  };
  await expect.poll(heard, { intervals: [20, 50, 100] }).toBeGreaterThan(before);
}
