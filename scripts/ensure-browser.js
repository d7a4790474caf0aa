// Installs Chromium for the browser tests when the machine has none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from '../dist/lib/apps/testing/browser.js';

const succeeds = (commandLine) => spawnSync(commandLine, { stdio: 'inherit', shell: true }).status === 0;
const hasBrowser = () => findBrowser() !== undefined || existsSync(chromium.executablePath());

if (!hasBrowser() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  succeeds('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
}
if (!hasBrowser() && !succeeds('npx --no-install playwright install chromium')) {
  console.error('No browser could be installed. Install Chromium or Chrome, and put it on PATH or in CHROME_PATH.');
  process.exit(1);
}
