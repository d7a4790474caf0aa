import { defineConfig } from '@playwright/test';
import { launchOptions } from 'opal-tablet/testing';

export default defineConfig({
  timeout: 90_000,
  use: { viewport: { width: 1280, height: 800 }, serviceWorkers: 'block', launchOptions: launchOptions() },
});
