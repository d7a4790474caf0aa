import { GAME_TOPICS } from 'opal-tablet';
import { expect, test } from '../support/fixtures.js';

test.use({ opalProfile: 'sar', patientGames: false });

test('the game’s code loads before the server has answered, and plays once even if its worker’s script runs twice', async ({
  opal,
  page,
  context,
}) => {
  // With a query on its address, the script is another module when code that loads later imports it.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(`${url}?first`, options);
      }
    };
  });
  await context.route('**/server.json', async (route) => {
    await expect.poll(() => page.workers()[0]?.evaluate(() => self.isServingNodes)).toBe(true);
    await page.workers()[0].evaluate(() => import(location.pathname).then(() => undefined));
    await route.continue();
  });
  const states = opal.ros.inbox(GAME_TOPICS.state);
  await opal.open({ nodes: 'stories', participant: 'DEMO' });
  await states.next();
  await page.waitForTimeout(1000);
  expect(states.all.map(({ state }) => state)).toEqual([5]);
});

test('no session begins on a page whose painter has not arrived', async ({ opal, page }) => {
  const states = opal.ros.inbox(GAME_TOPICS.state);
  let statesMeanwhile;
  await page.route('**/assets/painter-*', async (route) => {
    await expect.poll(() => page.workers().length).toBe(1);
    await page.waitForTimeout(1500);
    statesMeanwhile = states.all.length;
    await route.continue();
  });
  await opal.open({ nodes: 'stories', participant: 'p1' });
  await states.next();
  expect(statesMeanwhile).toBe(0);
});
