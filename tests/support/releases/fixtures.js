import { startServer } from 'opal-tablet';
import { test as base, expect } from '../fixtures.js';
import { restoreStorage } from './browser-storage.js';
import { setDate } from './clock.js';
import { driverFor } from './tablet.js';

export { expect };

export const test = base.extend({
  /** Gives this browser what one of a release's tablets stored, on that day, and a server of today's build. */
  openStored: async ({ page, context }, use) => {
    let server;
    await use(async (release, name, options = {}) => {
      server = await startServer({ port: 0, settings: { voice: 'device' }, ...options });
      await setDate(context, release.json('facts.json').capturedAt);
      if (name) await restoreStorage(page, server.url, release.text(`tablets/${name}.json`));
      return driverFor(page, server.url, options.token);
    });
    await server?.close();
  },
});
