import { GAME_TOPICS } from 'opal-tablet';
import { expect, test } from '../support/fixtures.js';

test.use({ opalProfile: 'sar', patientGames: false });

test('the game plays once even if its worker’s script runs twice', async ({ opal, page }) => {
  // With a query on its address, the script is another module when code that loads later imports it.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(`${url}?first`, options);
      }
    };
  });
  const states = opal.ros.inbox(GAME_TOPICS.state);
  await opal.open({ nodes: 'stories', participant: 'DEMO' });
  await states.next();
  await page.workers()[0].evaluate(() => import(location.pathname).then(() => undefined));
  await page.evaluate(() => window.opal.publish('/sar/game_command', { command: 0 }));
  await states.next({ state: 1 });
  await page.waitForTimeout(1000);
  expect(states.all.map(({ state }) => state)).toEqual([5, 0, 1]);
});

test('no session begins on a page whose painter has not arrived', async ({ opal, page }) => {
  const states = opal.ros.inbox(GAME_TOPICS.state);
  let statesMeanwhile;
  await page.route('**/assets/painter-*', async (route) => {
    await page.waitForTimeout(1500);
    statesMeanwhile = states.all.length;
    await route.continue();
  });
  await opal.open({ nodes: 'stories', participant: 'p1' });
  await states.next();
  expect(statesMeanwhile).toBe(0);
});
