// `npm run bench [-- name …]` runs every benchmark in this folder, or those named, and prints one report.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from 'opal-tablet/testing';

const available = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.bench.js'))
  .map((file) => file.replace('.bench.js', ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = wanted.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(', ')}. There are: ${available.join(', ')}.`);
  process.exit(1);
}

const rows = [];
let version;
for (const name of wanted) {
  console.error(`Measuring ${name}…`);
  // A browser each, so that one benchmark's leftovers never weigh on the next.
  const browser = await chromium.launch(launchOptions('--enable-precise-memory-info'));
  version = browser.version();
  const { default: measure } = await import(`./${name}.bench.js`);
  const measured = await measure({ browser });
  for (const { measure: what, figure } of measured) console.error(`  ${what}: ${figure}`);
  rows.push(...measured);
  await browser.close();
}

console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${version}\n`);
console.log('| Measure | Figure | Baseline | Target | Met |\n|---|---|---|---|---|');
for (const { measure, figure, baseline = '', target, met } of rows) {
  console.log(`| ${measure} | ${figure} | ${baseline} | ${target} | ${met ? 'yes' : '**no**'} |`);
}
