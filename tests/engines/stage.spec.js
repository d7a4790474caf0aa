import { COMMAND } from 'opal-tablet/messages';
import { storedRecords } from '../support/journal.js';
import { coloursNow, SWATCHES } from '../support/pixels.js';
import { expect, test } from './support/fixtures.js';

test.use({ content: SWATCHES });

const MIDDLE = [0, 0];

/** Takes `[point, colour]` pairs. An engine may show a frame some time after the page has drawn it. */
async function expectColours(opal, ...pairs) {
  const [points, colours] = [pairs.map(([point]) => point), pairs.map(([, colour]) => colour)];
  await opal.settle();
  await expect.poll(() => coloursNow(opal.page, ...points)).toEqual(colours);
}

async function objects(opal) {
  const home = [-400, 200];
  const away = [400, 100];
  opal.send('LOAD_OBJECT', { name: 'red', position: home });
  opal.send('LOAD_OBJECT', { name: 'wide', position: [300, -200], scale: [-200, 50] });
  opal.send('LOAD_OBJECT', { name: 'unsized', position: MIDDLE, scale: [2000, 2000] });
  await expectColours(opal, [[-446, 246], 'red'], [[-454, 246], 'paper'], [[-446, 254], 'paper']);
  await expectColours(opal, [[105, -200], 'blue'], [[495, -200], 'red'], [[-4, 0], 'black'], [[4, 0], 'paper']);
  opal.send('MOVE_OBJECT', { name: 'red', moveTo: away });
  await expectColours(opal, [home, 'paper'], [away, 'red']);
  opal.send('RESET');
  await expectColours(opal, [home, 'red'], [away, 'paper']);

  opal.send('DISABLE_TOUCH');
  await opal.settle();
  await opal.drag('red', away);
  await expectColours(opal, [home, 'red'], [away, 'paper']);
  expect(opal.actions.all.filter(({ action }) => action === 'press')).toEqual([]);
  opal.send('ENABLE_TOUCH');
  await opal.settle();
  await opal.drag('red', away);
  await expectColours(opal, [home, 'paper'], [away, 'red']);
  opal.send('CLEAR');
  await expectColours(opal, [away, 'paper'], [[495, -200], 'paper']);
}

async function slots(opal) {
  const glow = [-528, 188];
  const box = [-600, -188];
  const cross = [117, -48];
  opal.send('SETUP_STORY_SCENE', { numScenes: 2, scenesInOrder: false, numAnswers: 3 });
  opal.send('LOAD_OBJECT', { name: 'wide', slot: 1 });
  opal.send('LOAD_OBJECT', { name: 'ring', slot: 1, isAnswerSlot: true });
  opal.send('LOAD_OBJECT', { name: 'blue', slot: 2, isAnswerSlot: true });
  await expectColours(opal, [[-505, 188], 'red'], [[-165, 188], 'blue'], [[-446, -188], 'white']);
  opal.send('HIGHLIGHT_OBJECT', 'scene0');
  opal.send('SET_CORRECT', { correct: ['ring'], incorrect: ['blue'] });
  opal.send('SHOW_CORRECT');
  await expectColours(opal, [glow, 'gold'], [box, 'green'], [cross, 'plum']);
  opal.send('HIDE_CORRECT');
  await expectColours(opal, [glow, 'gold'], [box, 'paper'], [cross, 'blue']);
  opal.send('CLEAR');
}

async function book(opal) {
  const arrow = [595, 35];
  for (const [command, properties, currentPage, [inMiddle, atArrow]] of [
    ['STORY_SELECTION', 'tale', 1, ['red', 'red']],
    ['NEXT_PAGE', undefined, 2, ['lime', 'lime']],
    ['STORY_SHOW_BUTTONS', undefined, 2, ['lime', expect.not.stringMatching('lime')]],
    ['STORY_HIDE_BUTTONS', undefined, 2, ['lime', 'lime']],
    ['STORY_GO_TO_PAGE', '3', 3, ['blue', 'paper']],
    ['SAME_PAGE', undefined, 3, ['blue', 'paper']],
    ['PREV_PAGE', undefined, 2, ['lime', 'lime']],
  ]) {
    const heard = opal.storybook.all.length;
    opal.send(command, properties);
    await expectColours(opal, [MIDDLE, inMiddle], [arrow, atArrow]);
    expect(opal.storybook.all.slice(heard)).toMatchObject([{ currentPage }]);
  }
  opal.send('CLEAR');
}

async function toucanAndCloud(opal) {
  const [toucan, feathers] = [[-570, -265], expect.not.stringMatching(/white|paper|blue/)];
  opal.send('LOAD_OBJECT', { name: 'usual-background', tag: 'Background' });
  await expectColours(opal, [MIDDLE, 'blue'], [toucan, 'blue']);
  opal.send('SIDEKICK_DO', 'BeakOpenClose');
  opal.send('FADE_SCREEN');
  await expectColours(opal, [MIDDLE, expect.stringMatching(/white|paper/)], [toucan, feathers]);
  opal.send('UNFADE_SCREEN');
  opal.send('SIDEKICK_SAY', 'short');
  await expect.poll(() => opal.audioDone.all).toEqual([{ data: true }]);
  await expectColours(opal, [MIDDLE, 'blue'], [toucan, feathers]);
}

test('all 24 commands do on the screen what they say', async ({ opal, page }) => {
  await opal.open();
  for (const part of [objects, slots, book, toucanAndCloud]) await test.step(part.name, () => part(opal));
  expect(await opal.scene()).toMatchObject([{ name: 'usual-background', tag: 'Background' }]);
  expect(opal.logs.all).toEqual([]);

  opal.send('EXIT');
  await page.waitForFunction(() => window.opal.stats().link === 'closed');
  await expectColours(opal, [[600, 300], 'paper'], [[-200, 150], expect.not.stringMatching(/paper|blue/)]);
  const obeyed = async () => (await storedRecords(page)).filter(({ kind, refused }) => kind === 'command' && !refused);
  await expect
    .poll(async () => new Set((await obeyed()).map(({ command }) => command)))
    .toEqual(new Set(Object.values(COMMAND)));
});

test('a drag carries an object, and is reported from press to release', async ({ opal, page }) => {
  await opal.open({ renderer: 'canvas' });
  opal.send('LOAD_OBJECT', { name: 'blue', position: [-300, 0] });
  await opal.settle();
  await opal.fingers.down('blue');
  await opal.fingers.move([0, 100]);
  await expectColours(opal, [[-300, 0], 'paper'], [[0, 100], 'blue'], [[56, 100], 'gold']);
  await opal.fingers.move([300, -100]);
  await opal.fingers.up();
  await expectColours(opal, [[0, 100], 'paper'], [[300, -100], 'blue'], [[356, -100], 'paper']);

  await opal.actions.next({ action: 'release' });
  expect(opal.actions.all.map(({ action }) => action).join(' ')).toMatch(/^press( pan)+ pancomplete release$/);
  // Drivers take whole pixels.
  const [x, y] = opal.actions.all.at(-2).position;
  expect(Math.hypot(x - 300, y + 100)).toBeLessThan(3);
  expect(await page.evaluate(() => window.probe.pointerType)).toBe(page.adapter.pointerType);
});
