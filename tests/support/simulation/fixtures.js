import { flakyNetwork } from '../flaky-network.js';
import { makeGamesPatient } from '../patient-game.js';
import { test as base, expect } from '../study.js';
import { Calendar } from './calendar.js';
import { Tablet } from './tablet.js';
import { tappedBridge } from './tapped-bridge.js';

/** The test's own server is only the shared hub. Each study starts one of its own, with `serve`. */
export const test = base.extend({
  opalServerOptions: {},
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  calendar: ({}, use) => use(new Calendar()),
  bridge: async ({ opal }, use) => {
    const bridge = await tappedBridge(opal.bridgeUrl);
    await use(bridge);
    bridge.close();
  },
  /** Gives a tablet that has been paired with a study, and a laptop for the adult beside it. */
  pairTablet: async ({ browser, calendar, opal }, use) => {
    const [opened, faults] = [[], []];
    const newPage = async (options) => {
      const context = await browser.newContext(options);
      opened.push(context);
      context.setDefaultTimeout(60_000);
      await makeGamesPatient(context);
      await calendar.govern(context);
      return (await context.newPage()).on('pageerror', (error) => faults.push(error.stack));
    };
    await use(async (name, lab, { worksOffline = false } = {}) => {
      const network = await flakyNetwork(lab.server.port);
      opened.push(network);
      const page = await newPage({ serviceWorkers: worksOffline ? 'allow' : 'block' });
      const tablet = new Tablet(name, { page, laptop: await newPage(), network, calendar, ros: opal.ros });
      await tablet.switchOn();
      await tablet.join(lab);
      return tablet;
    });
    for (const thing of opened) await thing.close();
    expect(faults).toEqual([]);
  },
});
