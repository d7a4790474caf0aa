import { defineConfig } from '@playwright/test';
import { launchOptions } from 'opal-tablet/testing';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // A test that would pass on a second try has found a fault, in the app or in itself.
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  projects: [
    { name: 'smoke', grep: /@smoke/ },
    { name: 'long', grepInvert: /@smoke/, timeout: 300_000 },
  ],
  use: {
    // A press that gets no reply fails the test, where by default the child would press again.
    opalChildOptions: { replyWithinMs: 15_000 },
    viewport: { width: 1280, height: 800 },
    // Only the offline tests want each new browser profile to download the whole app.
    serviceWorkers: 'block',
    launchOptions: launchOptions('--host-resolver-rules=MAP tablet.test 127.0.0.1', '--enable-unsafe-swiftshader'),
  },
});
