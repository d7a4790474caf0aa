import { readFileSync } from 'node:fs';
import { startServer } from 'opal-tablet';
import { tempFolder } from '../tests/support/files.js';
import { button, words } from '../tests/support/studio.js';
import { droppedFrames, frameTimes } from './lib/frames.js';
import { TABLET, withTablet } from './lib/rig.js';
import { median, ms, percentile, times } from './lib/stats.js';

const EDITS = 40;
const OPENINGS = 9;

/** Runs in the page. From the next key until the frame in which the preview's caption or pixels differ. */
function timeNextEdit() {
  const frame = document.querySelector('.stage-frame');
  const canvas = frame.querySelector('canvas');
  const shown = () => {
    const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return `${pixels.reduce((sum, pixel) => (sum * 31 + pixel) | 0, 0)} ${frame.textContent}`;
  };
  const before = shown();
  const afterFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.edit = new Promise((resolve) => {
    const follow = async ({ timeStamp }) => {
      do await afterFrame();
      while (shown() === before);
      resolve(performance.now() - timeStamp);
    };
    addEventListener('keydown', follow, { once: true, capture: true });
  });
}

async function editTimes(page, keys) {
  const taken = [];
  for (let edit = 0; edit < EDITS; edit += 1) {
    await page.evaluate(timeNextEdit);
    await page.keyboard.press(keys[edit % keys.length]);
    taken.push(await page.evaluate(() => window.edit));
    // Pauses of every length, so that some edits come while the story is being checked.
    await page.waitForTimeout(100 + (edit % 10) * 50);
  }
  return taken;
}

/** In a bundled story of ten levels, at the level with the most in its pictures. */
async function editing({ page, appUrl }) {
  await page.goto(`${appUrl}studio.html?renderer=canvas#story=story-dentist`);
  await page.getByLabel('Level', { exact: true }).selectOption('10');
  await button(page, 'Scene 2').click();
  await page.waitForTimeout(2000);
  await words(page).fill('Ben waited');
  await page.waitForTimeout(1000);
  const typing = await editTimes(page, [...'long']);
  const person = button(page.getByRole('group', { name: 'The drawing' }), 'Ben');
  await person.focus();
  const moving = await editTimes(page, ['ArrowLeft', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowDown']);
  await page.waitForTimeout(2000);
  const { x, y, width, height } = await person.boundingBox();
  const drag = await frameTimes(page, { x: x + width / 2, y: y + height / 4 });
  if ((await person.boundingBox()).x === x) throw new Error('The drag moved nobody.');
  return { typing, moving, drag };
}

function libraryOf(count) {
  const copies = ['csv', 'scenes.json'].flatMap((ending) => {
    const bytes = readFileSync(new URL(`../public/stories/Story-Dentist.${ending}`, import.meta.url));
    return Array.from({ length: count }, (_, index) => [`studio/Story-S${index}.${ending}`, bytes]);
  });
  return startServer({ port: 0, content: tempFolder(Object.fromEntries(copies)) });
}

/** In a new profile, until every story that is listed has its picture. */
async function timeOpening(browser, url) {
  const context = await browser.newContext(TABLET);
  const page = await context.newPage();
  const began = performance.now();
  await page.goto(`${url}studio.html`, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.querySelector('.story-tile img') && !document.querySelector('.blank'));
  const taken = performance.now() - began;
  await context.close();
  return taken;
}

async function openings(browser) {
  const servers = [await libraryOf(42), await libraryOf(420)];
  const taken = [[], []];
  for (let opening = 0; opening < OPENINGS; opening += 1)
    for (const [index, { url }] of servers.entries()) taken[index].push(await timeOpening(browser, url));
  await Promise.all(servers.map((server) => server.close()));
  return taken.map(median);
}

export default async ({ browser }) => {
  const { typing, moving, drag } = await withTablet(browser, editing);
  const [few, many] = await openings(browser);
  const { dropped, frames } = droppedFrames(drag.gaps);
  return [
    {
      measure: 'A drag in the composer',
      figure: `${(1000 / drag.interval).toFixed(1)} frames a second, ${dropped} of ${frames} dropped`,
      target: '60 a second',
      met: Math.round(1000 / drag.interval) >= 60,
    },
    ...[
      ['A typed letter, to the preview', typing],
      ['A moved person, to the preview', moving],
    ].map(([measure, taken]) => ({
      measure,
      figure: `${ms(median(taken))} median, ${ms(percentile(taken, 0.95))} p95`,
      target: 'p95 within 100 ms',
      met: percentile(taken, 0.95) <= 100,
    })),
    {
      measure: 'Opening a library of 420 stories',
      figure: `${ms(many)} (${times(many / few)})`,
      baseline: `${ms(few)} for 42`,
      target: '2×',
      met: many <= few * 2,
    },
  ];
};
