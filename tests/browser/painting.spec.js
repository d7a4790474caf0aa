import { PNG } from 'pngjs';
import { expect, test } from '../support/fixtures.js';
import { coloursAt } from '../support/pixels.js';

const shot = async (page) => PNG.sync.read(await page.screenshot());

function pixelsApart(one, other, tolerance) {
  let count = 0;
  for (let at = 0; at < one.data.length; at += 4)
    if ([0, 1, 2].some((channel) => Math.abs(one.data[at + channel] - other.data[at + channel]) > tolerance))
      count += 1;
  return count;
}

async function tellAndFlap(opal) {
  await opal.open({ telling: 'book', sidekick: 'on', renderer: 'canvas' });
  opal.send('SETUP_STORY_SCENE', { numScenes: 2, scenesInOrder: true, numAnswers: 3 });
  for (const [index, name] of ['Dentist-a-b.png', 'Dentist-b-b.png'].entries())
    opal.send('LOAD_OBJECT', { name: `scenes/${name}`, slot: index + 1, draggable: false });
  for (const scene of ['scene0', 'scene1']) {
    opal.send('HIGHLIGHT_OBJECT', scene);
    opal.send('SIDEKICK_DO', 'FlapBeakOpen');
    await opal.settle();
  }
}

test('growing scenes and a flapping toucan leave no trace on Canvas', async ({ opal, page }) => {
  await tellAndFlap(opal);
  const inParts = await shot(page);
  await page.evaluate(() => {
    const canvas = document.querySelector('.stage-frame canvas');
    canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);
    canvas.dispatchEvent(new Event('contextrestored'));
  });
  await opal.settle();
  expect(pixelsApart(inParts, await shot(page), 3)).toBe(0);
});

test('the picture book reaches every edge of the screen', async ({ opal, page }) => {
  await opal.open({ telling: 'book', renderer: 'canvas' });
  await opal.settle();
  expect(await page.locator('.stage-frame canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 800 });
  const { data, width } = await shot(page);
  const redAt = (x) => data[(790 * width + x) * 4];
  // The grass is far less red than the paper behind it.
  expect(Math.max(redAt(0), redAt(width - 1))).toBeLessThan(230);
});

test('a scene’s glow fades out before the top of the stage', async ({ opal }) => {
  await opal.open();
  opal.send('SETUP_STORY_SCENE', { numScenes: 1, scenesInOrder: true, numAnswers: 3 });
  opal.send('HIGHLIGHT_OBJECT', 'scene0');
  expect(await coloursAt(opal, [195, 188], [195, 374])).toEqual(['gold', 'paper']);
});
