import { setTimeout as sleep } from 'node:timers/promises';
import { DataFolder } from '../src/apps/server/data-folder.ts';
import { tempFolder } from '../tests/support/files.js';
import { busyRun } from '../tests/support/records.js';
import { TABLET, withTablet } from './lib/rig.js';
import { median, ms, percentile } from './lib/stats.js';

const MOVES = 150;
const SEEKS = 100;
const HOUR_OF_RECORDS = 108_000;

const spread = (values) => `${ms(median(values))} median, ${ms(percentile(values, 0.95))} p95`;

/** Notes, after each frame, when the dragon was first drawn at each place. Both pages are on one machine's clock. */
function timeFrames(api) {
  window.drawnAt = {};
  const look = () => {
    const place = window[api].scene().find(({ name }) => name === 'dragon').position[0];
    setTimeout(() => {
      window.drawnAt[place] ??= Date.now();
    });
    requestAnimationFrame(look);
  };
  look();
}

async function mirrorLag(opal, laptop) {
  const { page } = opal;
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'playground', tag: 'Background' });
  opal.send('LOAD_OBJECT', { name: 'dragon', position: [-450, 0] });
  await laptop.waitForFunction(() => window.opalConsole?.scene().length === 2 && window.opalConsole.isSettled());
  await opal.settle();
  await opal.fingers.down('dragon');
  await opal.fingers.move([-400, 0]);
  await Promise.all([page.evaluate(timeFrames, 'opal'), laptop.evaluate(timeFrames, 'opalConsole')]);
  await page.evaluate(() => {
    window.moves = [];
    window.addEventListener('pointermove', () => window.moves.push([window.opal.scene()[0].position[0], Date.now()]));
  });
  for (let move = 1; move <= MOVES; move += 1) {
    await opal.fingers.move([-400 + move * 5, 0], 0, 1);
    await sleep(20);
  }
  await sleep(500);
  await opal.fingers.up();
  const moves = await page.evaluate(() => window.moves);
  // A place that was never drawn counts as late until a later one is.
  const lagsOn = async (shown) => {
    const drawn = Object.entries(await shown.evaluate(() => window.drawnAt));
    return moves.map(
      ([place, time]) => Math.min(...drawn.filter(([at]) => Number(at) >= place).map(([, when]) => when)) - time,
    );
  };
  const [mirror, own] = [await lagsOn(laptop), await lagsOn(page)];
  return {
    measure: 'A drag, from the finger to the mirror’s frame',
    figure: spread(mirror),
    baseline: `the tablet’s own frame: ${spread(own)}`,
    target: 'p95 at most 100 ms',
    met: percentile(mirror, 0.95) <= 100,
  };
}

async function seeking(laptop) {
  await laptop.getByRole('link', { name: 'Records' }).click();
  const began = performance.now();
  await laptop.evaluate(() => location.assign('#replay=hour/1'));
  const scrubber = laptop.getByLabel('Position');
  await scrubber.waitFor({ timeout: 120_000 });
  const openMs = performance.now() - began;
  const seeks = await scrubber.evaluate(async (input, count) => {
    const times = [];
    for (let seek = 1; seek <= count; seek += 1) {
      const [start, frames] = [performance.now(), window.opalConsole.framesDrawn()];
      input.value = ((seek * 0.618) % 1) * input.max;
      input.dispatchEvent(new Event('input'));
      while (window.opalConsole.framesDrawn() === frames) await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    return times;
  }, SEEKS);
  return {
    measure: `A seek in an hour of ${HOUR_OF_RECORDS.toLocaleString('en')} records, to its frame`,
    figure: `${spread(seeks)}, ${ms(Math.max(...seeks))} at worst`,
    baseline: `reading and folding it all: ${ms(openMs)}`,
    target: 'p95 under 100 ms',
    met: percentile(seeks, 0.95) < 100,
  };
}

export default async function measure({ browser }) {
  const data = tempFolder();
  await new DataFolder(data).append(
    busyRun(HOUR_OF_RECORDS, { participant: 'hour', gapMs: 3_600_000 / HOUR_OF_RECORDS }),
  );
  const work = async (opal) => {
    const laptop = await browser.newPage(TABLET);
    await laptop.goto(`${opal.appUrl}console.html`);
    const lag = await mirrorLag(opal, laptop);
    await opal.page.close();
    await laptop.reload();
    return [lag, await seeking(laptop)];
  };
  return withTablet(browser, work, { data });
}
