import { GAME_TOPICS } from 'opal-tablet';
import { expect, test } from '../support/fixtures.js';

test.use({ opalProfile: 'sar', patientGames: false });

test('the game’s code loads before the server has answered, and plays once even if its worker’s script runs twice', async ({
  opal,
  page,
  context,
}) => {
  // With a query on its address, the script is another module when the game's code imports it.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(`${url}?first`, options);
      }
    };
  });
  const hasLoaded = () => performance.getEntriesByType('resource').some(({ name }) => /worker-[^?]*$/.test(name));
  await context.route('**/server.json', async (route) => {
    await expect.poll(() => page.workers()[0]?.evaluate(hasLoaded)).toBe(true);
    await page.waitForTimeout(500);
    await route.continue();
  });
  const states = opal.ros.inbox(GAME_TOPICS.state);
  await opal.open({ nodes: 'stories', participant: 'DEMO' });
  await states.next();
  await page.waitForTimeout(1000);
  expect(states.all.map(({ state }) => state)).toEqual([5]);
});
