import { defineConfig } from '@playwright/test';
import { launchOptions } from 'opal-tablet/testing';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Games run at several times their speed, and a stalled CI machine can let a question time out. A retry is reported.
  retries: process.env.CI ? 1 : 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    // Only the offline tests want each new browser profile to download the whole app.
    serviceWorkers: 'block',
    launchOptions: launchOptions('--host-resolver-rules=MAP tablet.test 127.0.0.1', '--enable-unsafe-swiftshader'),
  },
});
