import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** CHROME_PATH, or a Chromium or Chrome on PATH. Undefined leaves Playwright to use its own. */
export function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROME_PATH ?? '', ...onPath].find((path) => existsSync(path));
}

// Chromium builds its address bar's pages for every new window, even unseen, which doubles the cost of a short test.
// This list replaces Playwright's own, so it repeats those of its features that would reach for the network.
const UNWANTED_FEATURES = [
  'InitialWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
  'SpareRendererForSitePerProcess',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
];

/** For `use.launchOptions` in a Playwright configuration. */
export function launchOptions(...args: string[]): LaunchOptions {
  return {
    executablePath: findBrowser(),
    args: ['--disable-quic', `--disable-features=${UNWANTED_FEATURES}`, ...args],
  };
}
