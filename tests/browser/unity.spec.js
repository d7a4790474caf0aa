import { tempFolder } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';
import { png } from '../support/media.js';
import { coloursAt, SWATCHES } from '../support/pixels.js';

async function reload(page) {
  await page.reload();
  await page.evaluate(() => window.opal.ready);
}

test.describe('book=', () => {
  test.use({ opalServerOptions: { content: SWATCHES } });

  test('opens a book for a controller that only turns pages, and a reload keeps the page', async ({ opal, page }) => {
    await opal.open({ book: 'tale' });
    expect(await coloursAt(opal, [0, 0])).toEqual(['red']);
    opal.send('NEXT_PAGE');
    expect(await opal.storybook.next({ currentPage: 2 })).toMatchObject({ bookName: 'tale', totalNumPages: 3 });
    await reload(page);
    expect(await coloursAt(opal, [0, 0])).toEqual(['lime']);
    await opal.open({ book: 'toucans_day' });
    opal.send('NEXT_PAGE');
    expect(await opal.storybook.next({ bookName: 'toucans_day', currentPage: 2 })).toBeDefined();
  });

  test('tells the adult of a book that is not there, and the controller how to open one', async ({ opal, page }) => {
    await opal.open({ book: 'tail' });
    opal.send('NEXT_PAGE');
    expect((await opal.logs.next(({ data }) => data.startsWith('NEXT_PAGE'))).data).toContain('book=NAME');
    await page.keyboard.press('Escape');
    await expect(
      page.getByText('The setting book opens nothing: there is no folder of pictures named "tail"').first(),
    ).toBeVisible();
  });
});

test('a page that comes back to an empty stage takes touches', async ({ opal, page }) => {
  await opal.open();
  opal.send('DISABLE_TOUCH');
  opal.send('CLEAR');
  await opal.scene();
  await reload(page);
  opal.send('LOAD_OBJECT', { name: 'start_button' });
  await opal.tap('start_button');
  expect(await opal.actions.next({ action: 'press' })).toMatchObject({ message: 'START' });
});

test.describe('with a lab’s Resources folder', () => {
  const [RED, LIME, BLUE] = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
  ];
  const ball = png(200, 200, (x, y) => (Math.hypot(x - 100, y - 100) < 50 ? RED : [0, 0, 0, 0]));
  const content = tempFolder({
    'graphics/base-images/SSBackground.png': png(320, 200, BLUE),
    'graphics/base-images/socialstories/scene-slots/slot.png': png(50, 50, LIME),
    'graphics/base-images/wide.png': png(200, 100, RED),
    'graphics/base-images/ball.png': ball,
    'graphics/base-images/ball2.png': ball,
  });
  test.use({ opalServerOptions: { content } });
  const ABOVE_A_FITTED_SCENE = [-334, 340];

  function setUpStory(opal) {
    opal.send('SETUP_STORY_SCENE', { numScenes: 2 });
    opal.send('LOAD_OBJECT', { name: '/home/lab/pictures/wide.png', slot: 1 });
  }

  test('its backdrop and slots are drawn, and a full path finds its picture', async ({ opal }) => {
    await opal.open();
    setUpStory(opal);
    expect(await coloursAt(opal, [0, -200], ABOVE_A_FITTED_SCENE, [-334, 188])).toEqual(['blue', 'lime', 'red']);
  });

  test('balls collide where their outlines meet', async ({ opal }) => {
    await opal.open();
    opal.send('LOAD_OBJECT', { name: 'ball', position: [-400, 0] });
    opal.send('LOAD_OBJECT', { name: 'ball2' });
    await opal.settle();
    await opal.fingers.down([-400, 0]);
    for (const x of [-150, -110, -90]) await opal.fingers.move([x, 0]);
    await opal.fingers.up();
    // The discs touch 100 apart, and their pictures 200 apart.
    expect((await opal.actions.next({ action: 'collide' })).position[0]).toBeGreaterThan(-105);
  });

  test('stage=unity holds through a reload, and goes with its parameter', async ({ opal, page }) => {
    await opal.open({ stage: 'unity' });
    setUpStory(opal);
    opal.send('DISABLE_TOUCH');
    await opal.scene();
    await reload(page);
    expect(await coloursAt(opal, ABOVE_A_FITTED_SCENE)).toEqual(['red']);
    await opal.tap('scene-slot1');
    expect(await opal.actions.next({ action: 'tap' })).toMatchObject({ objectName: 'scene-slot1' });
    await opal.open();
    expect(await coloursAt(opal, ABOVE_A_FITTED_SCENE)).toEqual(['lime']);
  });
});
