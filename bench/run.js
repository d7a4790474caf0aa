// `npm run bench [-- name …]` runs every benchmark in this folder, or those named, and prints one report.
// One that exports `RUNS_SLOWED` runs again as on a cheap tablet. `--normal` or `--slowed` picks one of the two runs.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchBrowser } from './lib/rig.js';

const CHEAP_TABLET_SLOWDOWN = 4;

const { values: only, positionals } = parseArgs({
  allowPositionals: true,
  options: { normal: { type: 'boolean' }, slowed: { type: 'boolean' } },
});
const available = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.bench.js'))
  .map((file) => file.replace('.bench.js', ''));
const wanted = positionals.length > 0 ? positionals : available;
const unknown = wanted.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(', ')}. There are: ${available.join(', ')}.`);
  process.exit(1);
}

/** Slows a page's main thread, until what it gives is called. Chromium cannot slow a worker. */
async function slowPage(page, rate) {
  if (rate === 1) return async () => undefined;
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
  return async () => {
    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await session.detach();
  };
}

const rows = [];
let version;
for (const name of wanted) {
  const { default: measure, RUNS_SLOWED } = await import(`./${name}.bench.js`);
  for (const rate of [!only.slowed && 1, !only.normal && RUNS_SLOWED && CHEAP_TABLET_SLOWDOWN].filter(Boolean)) {
    const label = rate > 1 ? `, slowed ${rate}×` : '';
    console.error(`Measuring ${name}${label}…`);
    // A browser each, so that one benchmark's leftovers never weigh on the next.
    const browser = await launchBrowser();
    version = browser.version();
    const measured = await measure({ browser, isSlowed: rate > 1, slowDown: (page) => slowPage(page, rate) });
    for (const { measure: what, figure } of measured) console.error(`  ${what}: ${figure}`);
    rows.push(...measured.map((row) => ({ ...row, measure: row.measure + label })));
    await browser.close();
  }
}

console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${version}\n`);
console.log('| Measure | Figure | Baseline | Target | Met |\n|---|---|---|---|---|');
for (const { measure, figure, baseline = '', target, met } of rows) {
  console.log(`| ${measure} | ${figure} | ${baseline} | ${target} | ${met ? 'yes' : '**no**'} |`);
}
