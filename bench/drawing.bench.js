import { SWATCHES } from '../tests/support/pixels.js';
import { withBarePage } from './lib/bare.js';
import { frameTimes } from './lib/frames.js';
import { rendererLoad, withTablet } from './lib/rig.js';
import { ms, percent, times } from './lib/stats.js';

/** Counts frames from each LOAD_OBJECT's arrival until the canvas has its pixels. */
async function framesToPixels(opal) {
  await opal.open({ renderer: 'canvas' });
  opal.send('LOAD_OBJECT', { name: 'red' });
  await opal.settle();
  await opal.page.evaluate(() => {
    window.counts = [];
    const context = document.querySelector('canvas').getContext('2d');
    window.opal.subscribe('/opal_tablet_command', async ({ command }) => {
      for (let frames = 1; command === 5; frames += 1) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        if (context.getImageData(640, 360, 1, 1).data[1] === 0) return window.counts.push(frames);
      }
    });
  });
  for (let load = 0; load < 40; load += 1) {
    opal.send('CLEAR');
    await opal.settle();
    opal.send('LOAD_OBJECT', { name: 'red' });
    await opal.page.waitForFunction((count) => window.counts.length > count, load);
  }
  return Math.max(...(await opal.page.evaluate(() => window.counts)));
}

function barePhaser() {
  window.ready = new Promise((resolve) => {
    const scene = {
      preload() {
        this.load.svg('ball', 'ball.svg', { scale: 0.48 });
      },
      create() {
        for (let index = 0; index < 200; index += 1) {
          const [x, y] = [(index % 20) * 60 - 570, Math.floor(index / 20) * 65 - 290];
          this.add.image(640 + x * 0.957, 360 - y * 0.957, 'ball').setInteractive({ draggable: true });
        }
        this.input.on('drag', (_pointer, image, x, y) => image.setPosition(x, y));
        resolve();
      },
    };
    new window.Phaser.Game({
      type: window.Phaser.CANVAS,
      width: 1280,
      height: 720,
      backgroundColor: '#fff6e5',
      audio: { noAudio: true },
      scene,
    });
  });
}

async function dragAndIdle(browser, opal) {
  await opal.open({ renderer: 'canvas', participant: 'dragging' });
  for (let index = 0; index < 200; index += 1) {
    const position = [(index % 20) * 60 - 570, Math.floor(index / 20) * 65 - 290];
    opal.send('LOAD_OBJECT', { name: `ball${index}`, graphic: 'ball', position, scale: [50, 50] });
  }
  await opal.settle();
  // A touch starts the audio context, which then runs all day.
  await opal.tap([660, 370]);
  await opal.page.waitForTimeout(3000);
  const drawn = () => opal.page.evaluate(() => window.opal.stats().framesDrawn);
  const before = await drawn();
  const idle = { load: await rendererLoad(browser, 10_000), frames: (await drawn()) - before };
  return { idle, drag: await frameTimes(opal.page, await opal.page.evaluate(() => window.opal.locate([30, 100]))) };
}

export default async ({ browser }) => {
  const frames = await withTablet(browser, framesToPixels, { content: SWATCHES });
  const { idle, drag } = await withTablet(browser, (opal) => dragAndIdle(browser, opal));
  const bare = await withBarePage(browser, barePhaser, { withPhaser: true }, async (page) => ({
    load: await rendererLoad(browser, 3000),
    ...(await frameTimes(page, { x: 669, y: 264 })),
  }));
  return [
    {
      measure: 'Command to pixels, picture loaded, worst of 40',
      figure: `${frames} frame${frames > 1 ? 's' : ''}`,
      baseline: '1 frame, the least possible',
      target: '2 frames',
      met: frames <= 2,
    },
    {
      measure: 'Frame time dragging among 200 objects',
      figure: `${ms(drag.interval)} (${times(drag.interval / bare.interval)}), ${ms(drag.work)} of it work`,
      baseline: `${ms(bare.interval)}, ${ms(bare.work)} of it work, bare Phaser`,
      target: '1.25×',
      met: drag.interval <= bare.interval * 1.25,
    },
    {
      measure: 'Idle stage of 200 objects, over 10 s',
      figure: `${idle.frames} frames, ${percent(idle.load)} of a core`,
      baseline: `${percent(bare.load)}, bare Phaser`,
      target: 'no frames, 2%',
      met: idle.frames === 0 && idle.load < 0.02,
    },
  ];
};
