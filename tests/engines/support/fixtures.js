import { writeFileSync } from 'node:fs';
import { test as base, expect } from 'opal-tablet/testing';
import { tempFolder } from '../../support/files.js';
import { Finger } from './finger.js';
import { launchFirefox } from './firefox.js';
import { missingPackages } from './installed.js';
import { probedApp } from './probed-app.js';
import { Tab } from './tab.js';
import { launchWebKit } from './webkit.js';

export { expect };

const LAUNCHERS = { webkit: launchWebKit, firefox: launchFirefox };

/** The public fixture, with `page` in another engine. No test may raise an exception in a page. */
export const test = base.extend({
  engine: ['webkit', { option: true, scope: 'worker' }],
  content: [undefined, { option: true }],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  app: [({}, use) => use(probedApp()), { scope: 'worker' }],
  opalServerOptions: ({ app, content }, use) => use({ app, content, data: tempFolder() }),
  opalChildOptions: { replyWithinMs: 60_000, timeoutMs: 240_000 },

  /** Starts a browser with an empty profile. It asks for the server so as to be closed before it. */
  newTab: async ({ engine, opalServer: _ }, use, testInfo) => {
    const missing = missingPackages(engine);
    testInfo.skip(missing.length > 0, `Not installed: ${missing.join(', ')}`);
    const [tabs, closers] = [[], []];
    await use(async () => {
      const home = tempFolder();
      const adapter = await LAUNCHERS[engine]({ home, onClose: (close) => closers.unshift(close) });
      testInfo.annotations.push({ type: engine, description: adapter.version });
      tabs.push(new Tab(adapter, home));
      return tabs.at(-1);
    });
    try {
      for (const tab of testInfo.status === 'passed' ? [] : tabs) {
        writeFileSync(testInfo.outputPath(`tab-${tabs.indexOf(tab)}.png`), await tab.screenshot());
      }
      for (const tab of tabs) expect(await tab.evaluate(() => window.probe.faults())).toEqual([]);
    } finally {
      for (const close of closers) await close();
    }
  },
  page: async ({ newTab }, use) => use(await newTab()),
  opal: ({ opal, page }, use) => use(Object.assign(opal, { fingers: new Finger(page) })),
});
