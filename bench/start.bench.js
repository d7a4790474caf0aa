import { gzipSync } from 'node:zlib';
import { startServer } from 'opal-tablet';
import { serveBare } from './lib/bare.js';
import { TABLET } from './lib/rig.js';
import { median, ms, times } from './lib/stats.js';

const STARTS = 11;

function barePhaser() {
  const ready = new Promise((resolve) => {
    const scene = { create: () => resolve() };
    new window.Phaser.Game({ type: window.Phaser.CANVAS, width: 1280, height: 720, audio: { noAudio: true }, scene });
  });
  window.opal = { ready };
}

/** From navigation to `ready` in a new profile, and the scripts fetched by then, workers' included. */
async function coldStart(browser, url) {
  const context = await browser.newContext(TABLET);
  const page = await context.newPage();
  const scripts = new Set();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.addInitScript(() => {
    window.readyAt = new Promise((resolve) =>
      window.addEventListener('DOMContentLoaded', () => window.opal.ready.then(() => resolve(performance.now()))),
    );
  });
  await page.goto(url);
  const taken = await page.evaluate(() => window.readyAt);
  await context.close();
  return { taken, scripts: [...scripts] };
}

async function gzippedKb(urls) {
  const sizes = await Promise.all(urls.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  return Math.round(sizes.reduce((sum, size) => sum + size) / 1000);
}

export default async ({ browser }) => {
  const [server, bareServer] = [
    await startServer({ port: 0, settings: { voice: 'device' } }),
    await serveBare(barePhaser, { withPhaser: true }),
  ];
  const urls = [bareServer.url, `${server.url}?rosbridge=/rosbridge`, `${server.url}?participant=DEMO`];
  const runs = urls.map(() => []);
  for (let start = 0; start < STARTS; start += 1) {
    for (const [index, url] of urls.entries()) runs[index].push(await coldStart(browser, url));
  }
  const [bare, linked, game] = await Promise.all(
    runs.map(async (starts) => ({
      taken: median(starts.map(({ taken }) => taken)),
      kb: await gzippedKb(starts[0].scripts),
    })),
  );
  await Promise.all([server.close(), bareServer.close()]);
  const row = (measure, { taken }) => ({
    measure,
    figure: `${ms(taken)} (${times(taken / bare.taken)})`,
    baseline: `${ms(bare.taken)}, bare Phaser`,
    target: '1.3×',
    met: taken <= bare.taken * 1.3,
  });
  return [
    row('Cold start to ready, link up', linked),
    row('Cold start to ready, story game loaded', game),
    {
      measure: 'Gzipped script before ready',
      figure: `${linked.kb} KB; ${game.kb} KB with the game`,
      baseline: `${bare.kb} KB, bare Phaser`,
      target: '550 KB',
      met: Math.max(linked.kb, game.kb) <= 550,
    },
  ];
};
