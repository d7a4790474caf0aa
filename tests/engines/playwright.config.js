import { defineConfig } from '@playwright/test';

// Playwright is only the runner here: the browsers are the system's own, driven by WebDriver.
export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results/engines',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  retries: 0,
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  projects: ['webkit', 'firefox'].map((engine) => ({ name: engine, use: { engine } })),
});
