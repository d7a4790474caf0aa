import { expect, test } from '../support/fixtures.js';
import { coloursAt, coloursNow, SWATCHES } from '../support/pixels.js';

test.use({ opalServerOptions: { content: SWATCHES } });

const SCREENS = [
  { renderer: 'canvas', viewport: { width: 1280, height: 800 } },
  { renderer: 'webgl', viewport: { width: 1280, height: 800 } },
  { renderer: 'canvas', viewport: { width: 1024, height: 768 } },
  { renderer: 'webgl', viewport: { width: 1024, height: 768 } },
];

for (const { renderer, viewport } of SCREENS) {
  test.describe(`${renderer} at ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport });
    test.beforeEach(async ({ opal, page }) => {
      await opal.open({ renderer });
      expect(await page.evaluate(() => window.opal.stats().renderer)).toBe(renderer);
    });

    test('objects are placed, scaled, mirrored, layered, moved, dragged, reset and cleared', async ({ opal }) => {
      opal.send('LOAD_OBJECT', { name: 'red', position: [-400, 200, 0] });
      opal.send('LOAD_OBJECT', { name: 'lime', position: [-360, 200, 1] });
      opal.send('LOAD_OBJECT', { name: 'wide', position: [300, -200], scale: [-200, 50] });
      opal.send('LOAD_OBJECT', { name: 'huge', position: [0, 340] });
      opal.send('LOAD_OBJECT', { name: 'unsized', position: [0, 0], scale: [2000, 2000] });
      const edges = [
        [-446, 246],
        [-454, 246],
        [-446, 254],
        [-370, 200],
        [-330, 200],
      ];
      expect(await coloursAt(opal, ...edges)).toEqual(['red', 'paper', 'paper', 'red', 'lime']);
      const others = [
        [105, -200],
        [495, -200],
        [495, -230],
        [600, 340],
        [-3, 0],
        [3, 0],
      ];
      expect(await coloursAt(opal, ...others)).toEqual(['blue', 'red', 'paper', 'red', 'black', 'paper']);

      opal.send('MOVE_OBJECT', { name: 'lime', moveTo: [500, 100] });
      await opal.drag('red', [-400, -200]);
      const { position } = await opal.actions.next({ action: 'pancomplete' });
      expect(position).toEqual([expect.closeTo(-400, 0), expect.closeTo(-200, 0), 0]);
      expect(await coloursAt(opal, [500, 100], [-400, -200], [-400, 200])).toEqual(['lime', 'red', 'paper']);
      opal.send('RESET');
      expect(await coloursAt(opal, [500, 100], [-400, 200])).toEqual(['paper', 'red']);
      opal.send('CLEAR');
      expect(await coloursAt(opal, [-400, 200], [495, -200])).toEqual(['paper', 'paper']);
    });

    test('backgrounds, foregrounds, the cloud and the toucan lie in their layers', async ({ opal }) => {
      const toucan = [-570, -265];
      opal.send('LOAD_OBJECT', { name: 'red', position: [0, 0, 99] });
      opal.send('LOAD_OBJECT', { name: 'usual-background', tag: 'Background' });
      expect(await coloursAt(opal, [0, 0], [635, 0], [645, 0], toucan)).toEqual(['red', 'blue', 'paper', 'blue']);
      opal.send('SIDEKICK_DO', 'BeakOpenClose');
      opal.send('FADE_SCREEN');
      const [underCloud, bird] = await coloursAt(opal, [0, 0], toucan);
      expect(underCloud).toMatch(/white|paper/);
      expect(bird).not.toMatch(/white|paper|blue/);
      await opal.tap('red');
      await opal.actions.next({ action: 'press', objectName: 'red' });
      opal.send('UNFADE_SCREEN');
      opal.send('LOAD_OBJECT', { name: 'lime', tag: 'Foreground' });
      expect(await coloursAt(opal, [0, 0], [660, 370], toucan)).toEqual(['lime', 'lime', 'lime']);
      await opal.tap('toucan');
      await opal.actions.next({ action: 'press', objectName: 'toucan' });
    });

    test('slots hold pictures undistorted, and show highlights and marks', async ({ opal }) => {
      opal.send('SETUP_STORY_SCENE', { numScenes: 2, scenesInOrder: false, numAnswers: 3 });
      opal.send('LOAD_OBJECT', { name: 'wide', slot: 1 });
      opal.send('LOAD_OBJECT', { name: 'ring', slot: 1, isAnswerSlot: true });
      opal.send('LOAD_OBJECT', { name: 'blue', slot: 2, isAnswerSlot: true });
      const scene = [
        [-505, 188],
        [-165, 188],
        [-334, 290],
        [-510, 346],
      ];
      expect(await coloursAt(opal, ...scene)).toEqual(['red', 'blue', 'paper', 'teal']);
      expect(await coloursAt(opal, [-446, -188], [446, -188])).toEqual(['white', 'paper']);

      const [glow, box, cross] = [
        [-528, 188],
        [-600, -188],
        [117, -48],
      ];
      opal.send('HIGHLIGHT_OBJECT', 'scene0');
      opal.send('SET_CORRECT', { correct: ['ring'], incorrect: ['blue'] });
      opal.send('SHOW_CORRECT');
      expect(await coloursAt(opal, glow, box, cross)).toEqual(['gold', 'green', 'plum']);
      opal.send('HIDE_CORRECT');
      opal.send('HIGHLIGHT_OBJECT');
      expect(await coloursAt(opal, glow, box, cross)).toEqual(['paper', 'paper', 'blue']);
    });

    test('a book turns in natural order, by command, flick and arrow', async ({ opal }) => {
      const page = async (number, colour) => {
        expect(await opal.storybook.next()).toMatchObject({ bookName: 'Tale', currentPage: number, totalNumPages: 3 });
        expect(await coloursAt(opal, [0, 0])).toEqual([colour]);
      };
      opal.send('STORY_SELECTION', 'Tale');
      await page(1, 'red');
      opal.send('NEXT_PAGE');
      await page(2, 'lime');
      await opal.drag([200, 0], [-200, 0]);
      await opal.actions.next({ action: 'flick', objectName: 'page2' });
      await page(3, 'blue');
      expect(await coloursAt(opal, [370, 370], [385, 0])).toEqual(['blue', 'paper']);
      opal.send('PREV_PAGE');
      await page(2, 'lime');
      opal.send('STORY_SHOW_BUTTONS');
      await page(2, 'lime');
      expect(await coloursAt(opal, [595, 35])).not.toEqual(['lime']);
      await opal.tap('previous_page');
      await page(1, 'red');
      opal.send('STORY_HIDE_BUTTONS');
      await page(1, 'red');
      await opal.tap([595, 0]);
      await opal.actions.next({ action: 'release', objectName: 'page1' });
      opal.send('SAME_PAGE');
      await page(1, 'red');
      opal.send('STORY_GO_TO_PAGE', '3');
      await page(3, 'blue');
      expect(opal.storybook.all.map(({ buttonsShown }) => Number(buttonsShown)).join('')).toBe('000011000');
    });
  });
}

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });
  test('the stage is sharp, and follows a change of window', async ({ opal, page }) => {
    await opal.open();
    opal.send('LOAD_OBJECT', { name: 'unsized', scale: [4000, 4000] });
    expect(await coloursAt(opal, [-1, 0], [1, 0])).toEqual(['black', 'paper']);
    await expect(page.locator('canvas')).toHaveJSProperty('width', 2560);
    await page.setViewportSize({ width: 1000, height: 450 });
    await expect(page.locator('canvas')).toHaveJSProperty('height', 900);
    expect(await coloursAt(opal, [-195, 195], [-205, 195])).toEqual(['black', 'paper']);
  });
});

test('a glow follows a highlighted object, and a pressed one glows', async ({ opal, page }) => {
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'blue' });
  await opal.fingers.down((await opal.scene())[0].name);
  expect(await coloursAt(opal, [56, 0])).toEqual(['gold']);
  await opal.fingers.up();
  expect(await coloursAt(opal, [56, 0])).toEqual(['paper']);
  opal.send('HIGHLIGHT_OBJECT', 'blue');
  await opal.drag('blue', [300, 0]);
  await opal.settle();
  expect(await coloursNow(page, [56, 0], [356, 0])).toEqual(['paper', 'gold']);
});

const framesOver = (page, count) =>
  page.evaluate(async (frames) => {
    const before = window.opal.stats().framesDrawn;
    for (let frame = 0; frame < frames; frame += 1) await new Promise(requestAnimationFrame);
    return window.opal.stats().framesDrawn - before;
  }, count);

for (const reducedMotion of ['no-preference', 'reduce']) {
  test(`with motion set to ${reducedMotion}, the talking toucan ${reducedMotion === 'reduce' ? 'holds still' : 'moves'}, and an idle stage draws nothing`, async ({
    opal,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await opal.open({ sidekick: 'on' });
    await opal.settle();
    expect(await framesOver(page, 20)).toBe(0);
    const atRest = await page.screenshot();
    opal.send('SIDEKICK_SAY', 'long');
    await expect.poll(async () => (await page.screenshot()).equals(atRest)).toBe(false);
    expect((await framesOver(page, 20)) > 10).toBe(reducedMotion !== 'reduce');
  });
}
