import { readFileSync } from 'node:fs';
import { tempFolder } from '../tests/support/files.js';
import { png } from '../tests/support/media.js';
import { heapBytes, rendererBytes, stopKeepingResponses, withTablet } from './lib/rig.js';
import { median, megabytes, ms, times } from './lib/stats.js';

const textures = (page) => page.evaluate(() => window.opal.stats().textures);

async function loads(opal) {
  await opal.open();
  const run = async (count) => {
    opal.send('CLEAR');
    await opal.settle();
    await opal.page.waitForTimeout(1000);
    const start = performance.now();
    for (let index = 0; index < count; index += 1) {
      opal.send('LOAD_OBJECT', {
        name: `ball${index}`,
        graphic: 'ball',
        position: [index % 600, index % 300],
        scale: [20, 20],
      });
    }
    if ((await opal.scene()).length !== count) throw new Error('The keyframe is short of objects.');
    return performance.now() - start;
  };
  const taken = { 200: [], 2000: [] };
  for (let round = 0; round < 7; round += 1) for (const count of [200, 2000]) taken[count].push(await run(count));
  const [few, many] = [median(taken[200]), median(taken[2000])];
  return {
    measure: '2,000 loads and a keyframe',
    figure: `${ms(many)} (${times(many / few)})`,
    baseline: `${ms(few)} for 200`,
    target: '12×',
    met: many <= few * 12,
  };
}

async function book(browser) {
  const picture = png(2048, 1536, (x, y) => [x % 256, y % 256, 120]);
  const content = tempFolder(
    Object.fromEntries(Array.from({ length: 300 }, (_, page) => [`graphics/long/${page + 1}.png`, picture])),
  );
  const read = async (opal) => {
    await opal.open();
    await stopKeepingResponses(opal.page);
    opal.send('STORY_SELECTION', 'long');
    const marks = [];
    for (let page = 2; page <= 300; page += 1) {
      opal.send('NEXT_PAGE');
      await opal.settle();
      if (page === 30 || page === 300)
        marks.push({ bytes: await rendererBytes(browser, opal.page), textures: await textures(opal.page) });
    }
    return marks;
  };
  const [early, late] = await withTablet(browser, read, { content });
  const show = ({ bytes, textures: count }) => `${megabytes(bytes)}, ${count} textures`;
  return {
    measure: 'Renderer memory after 300 pages of 2048 pixels',
    figure: show(late),
    baseline: `${show(early)} after 30`,
    target: 'within 10%',
    met: late.bytes <= early.bytes * 1.1 && late.textures <= early.textures,
  };
}

/** 200 stories of different names, each a copy of a bundled one with its pictures. */
function twoHundredStories() {
  const ids = ['Sharing', 'Waiting', 'Losing', 'Plans', 'Sorry', 'Hello'];
  const bundled = (path) => readFileSync(new URL(`../public/${path}`, import.meta.url));
  const files = {
    'scripts/demo.txt': 'SET DEMO_LEVEL 4\nSET MAX_STORIES 200\nSET MAX_GAME_TIME 99999\nREPEAT 20 ten.txt',
    'scripts/ten.txt':
      'REPEAT 10 tell.txt\nOPAL LOAD_OBJECT {"name": "buttons/start_button_square"}\nWAIT START 999999',
    'scripts/tell.txt': 'STORY SETUP\nOPAL LOAD_STORY\nSTORY\nOPAL CLEAR',
  };
  for (let index = 0; index < 200; index += 1) {
    const id = ids[index % ids.length];
    files[`stories/Story-S${index}.csv`] = bundled(`stories/Story-${id}.csv`);
    for (const letter of 'abcd')
      files[`graphics/scenes/S${index}-${letter}-p.svg`] = readFileSync(
        `dist/app/graphics/scenes/${id}-${letter}-p.svg`,
      );
  }
  return tempFolder(files);
}

async function stories(opal) {
  const { page } = opal;
  await opal.open({ rosbridge: '', participant: 'DEMO', speed: 100, seed: 1 });
  await page.evaluate(() =>
    window.opal.subscribe('/sar/robot_command', () => {
      const right = window.opal.scene().find(({ isCorrect }) => isCorrect);
      if (right)
        window.opal.publish('/sar/opal_action', { action: 'press', objectName: right.name, message: 'CORRECT' });
    }),
  );
  const marks = [];
  for (let told = 10; told <= 200; told += 10) {
    await page.waitForFunction(() => window.opal.locate('start_button_square'), null, {
      timeout: 120_000,
      polling: 100,
    });
    if (told === 10 || told === 200) {
      await page.waitForTimeout(1000);
      marks.push({ heap: await heapBytes(page), textures: await textures(page) });
    }
    await opal.tap('start_button_square');
    if (told < 200) await page.waitForFunction(() => !window.opal.locate('start_button_square'));
  }
  const [early, late] = marks;
  const show = ({ heap, textures: count }) => `${megabytes(heap)}, ${count} textures`;
  return {
    measure: 'Page heap after 200 stories',
    figure: show(late),
    baseline: `${show(early)} after 10`,
    target: 'within 10%',
    met: late.heap <= early.heap * 1.1 && late.textures <= early.textures * 1.1,
  };
}

export default async ({ browser }) => [
  await withTablet(browser, loads),
  await book(browser),
  await withTablet(browser, stories, { content: twoHundredStories() }),
];
