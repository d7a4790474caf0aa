import { startServer } from 'opal-tablet';
import { TABLET } from './lib/rig.js';
import { median, ms, ratioRow } from './lib/stats.js';
import { SESSIONS, studyOf } from './lib/studies.js';

export const RUNS_SLOWED = true;

const SIZES = [1, 100, 1000];
// The pages read the server's index of the sessions, which a session's touches do not add to.
const RECORDS_A_SESSION = 20;
const OPENINGS = 5;

// What each page shows last.
const PAGES = { Study: '.group-chart svg', Records: '.confusion' };

let folders;

async function timeOpening({ browser, slowDown }, url, name) {
  const context = await browser.newContext(TABLET);
  const page = await context.newPage();
  await slowDown(page);
  const began = performance.now();
  await page.goto(`${url}console.html#${name.toLowerCase()}`, { waitUntil: 'commit' });
  await page.waitForFunction((selector) => document.querySelector(selector), PAGES[name], { timeout: 300_000 });
  const elapsed = performance.now() - began;
  await context.close();
  return elapsed;
}

/** The first server on a folder makes its index, and the next one reads it. */
async function serveIndexed(data) {
  const began = performance.now();
  const server = await startServer({ port: 0, data });
  await (await fetch(`${server.url}data/v1/overview`)).arrayBuffer();
  console.error(`  The server had its index in ${ms(performance.now() - began)}.`);
  await server.close();
  return startServer({ port: 0, data });
}

export default async function measure(rig) {
  folders ??= await Promise.all(SIZES.map((children) => studyOf(children, RECORDS_A_SESSION)));
  const servers = [];
  for (const data of folders) servers.push(await serveIndexed(data));
  const rows = [];
  for (const name of Object.keys(PAGES)) {
    const taken = servers.map(() => []);
    for (let opening = 0; opening < OPENINGS; opening += 1)
      for (const [index, { url }] of servers.entries()) taken[index].push(await timeOpening(rig, url, name));
    const [baseline, ...larger] = taken.map(median);
    for (const [index, time] of larger.entries()) {
      const measure = `Opening ${name}, with ${SIZES[index + 1].toLocaleString('en')} children of ${SESSIONS} sessions`;
      rows.push(ratioRow(measure, time, { baseline, of: 'one child', limit: 1.5 }));
    }
  }
  await Promise.all(servers.map((server) => server.close()));
  return rows;
}
