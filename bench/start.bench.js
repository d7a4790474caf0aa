import { gzipSync } from 'node:zlib';
import { startServer } from 'opal-tablet';
import { serveBare } from './lib/bare.js';
import { noteReady, TABLET } from './lib/rig.js';
import { median, ratioRow } from './lib/stats.js';

export const RUNS_SLOWED = true;

const STARTS = 31;

function barePhaser() {
  const ready = new Promise((resolve) => {
    const scene = { create: () => resolve() };
    new window.Phaser.Game({ type: window.Phaser.CANVAS, width: 1280, height: 720, audio: { noAudio: true }, scene });
  });
  window.opal = { ready };
}

/** From navigation to `ready` in a new profile, and the scripts fetched by then, workers' included. */
async function coldStart({ browser, slowDown }, url) {
  const context = await browser.newContext(TABLET);
  const page = await context.newPage();
  const scripts = new Set();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.addInitScript(noteReady);
  await slowDown(page);
  await page.goto(url);
  const taken = await page.evaluate(() => window.readyAt);
  await context.close();
  return { taken, scripts: [...scripts] };
}

async function gzippedKb(urls) {
  const sizes = await Promise.all(urls.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  return Math.round(sizes.reduce((sum, size) => sum + size) / 1000);
}

export default async (rig) => {
  const [server, bareServer] = [
    await startServer({ port: 0, settings: { voice: 'device' } }),
    await serveBare(barePhaser, { withPhaser: true }),
  ];
  const urls = [bareServer.url, `${server.url}?rosbridge=/rosbridge`, `${server.url}?participant=DEMO`];
  const runs = urls.map(() => []);
  for (let start = 0; start < STARTS; start += 1) {
    for (const [index, url] of urls.entries()) runs[index].push(await coldStart(rig, url));
  }
  const [bare, linked, game] = await Promise.all(
    runs.map(async (starts) => ({
      taken: median(starts.map(({ taken }) => taken)),
      kb: await gzippedKb(starts[0].scripts),
    })),
  );
  await Promise.all([server.close(), bareServer.close()]);
  const row = (measure, { taken }) => ratioRow(measure, taken, { baseline: bare.taken, of: 'bare Phaser', limit: 1.2 });
  return [
    row('Cold start to ready, link up', linked),
    row('Cold start to ready, with the game and 42 stories', game),
    {
      measure: 'Gzipped script before ready',
      figure: `${linked.kb} KB; ${game.kb} KB with the game`,
      baseline: `${bare.kb} KB, bare Phaser`,
      target: '550 KB',
      met: Math.max(linked.kb, game.kb) <= 550,
    },
  ];
};
