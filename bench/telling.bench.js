import { loadScenes } from '../src/activities/stories/play/scenes.ts';
import { REFRAME_MS } from '../src/core/stage/shown.ts';
import { withBarePage } from './lib/bare.js';
import { watchFrames } from './lib/frames.js';
import { withTablet } from './lib/rig.js';
import { ms, ratioRow } from './lib/stats.js';

export const RUNS_SLOWED = true;

const GROWTHS = 16;
const SCENES = [...'abcd'].map((letter) => `Dentist-${letter}-b.png`);

/** Four pictures, of which one is always growing and another shrinking. It has no toucan and no words. */
function barePhaser() {
  window.ready = new Promise((resolve) => {
    const scene = {
      preload() {
        this.load.svg('ball', 'ball.svg', { width: 600, height: 600 });
      },
      create() {
        const small = (index) => ({ x: 400 + index * 160, y: 720, scale: 0.2 });
        const images = [0, 1, 2, 3].map((index) => Object.assign(this.add.image(0, 0, 'ball'), small(index)));
        window.grow = (told, duration) => {
          for (const [index, targets] of images.entries())
            this.tweens.add({ targets, duration, ...(index === told ? { x: 640, y: 330, scale: 1 } : small(index)) });
        };
        resolve();
      },
    };
    const screen = { width: 1280, height: 800, backgroundColor: '#fff6e5' };
    new window.Phaser.Game({ type: window.Phaser.CANVAS, ...screen, audio: { noAudio: true }, scene });
  });
}

/** Each scene starts to grow as the last one comes to rest, so every frame is of a growth. */
async function growInTurn(page, grow) {
  const stopWatching = await watchFrames(page);
  for (let count = 0; count < GROWTHS; count += 1)
    await Promise.all([grow(count % SCENES.length), page.waitForTimeout(REFRAME_MS)]);
  return stopWatching();
}

async function telling(opal, slowDown) {
  const { page } = opal;
  await opal.open({ nodes: 'robot', telling: 'book', renderer: 'canvas', voice: 'builtin' });
  for (const command of loadScenes({ scenes: SCENES, level: 4 })) opal.ros.publish(opal.topics.command, command);
  await opal.settle();
  await opal.tap([600, 340]);
  const properties = 'Ben sat in the big chair, and he held his bear while the dentist counted his teeth. '.repeat(9);
  await page.evaluate((line) => window.opal.publish('/sar/robot_command', line), { command: 2, properties });
  const litWord = page.locator('.stage-caption mark:not([data-word=""])').first();
  await litWord.waitFor();
  await slowDown(page);
  const frames = await growInTurn(page, (told) => opal.send('HIGHLIGHT_OBJECT', `scene${told}`));
  await litWord.waitFor();
  return frames;
}

export default async ({ browser, slowDown }) => {
  const ours = await withTablet(browser, (opal) => telling(opal, slowDown));
  const bare = await withBarePage(browser, barePhaser, { withPhaser: true }, async (page) => {
    await slowDown(page);
    return growInTurn(page, (told) => page.evaluate((growth) => window.grow(...growth), [told, REFRAME_MS]));
  });
  const row = ratioRow('Frame time while a scene grows and words light', ours.interval, {
    baseline: bare.interval,
    of: `${ms(bare.work)} of it work, bare Phaser`,
    limit: 1.25,
  });
  return [{ ...row, figure: `${row.figure}, ${ms(ours.work)} of it work` }];
};
