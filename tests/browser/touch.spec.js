import { countSounds, expect, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { SWATCHES } from '../support/pixels.js';

test.use({ opalServerOptions: { content: SWATCHES } });

/** The actions so far, with each run of pans as one. */
async function said(opal) {
  await opal.scene();
  const lines = opal.actions.all.map(({ action, objectName, objectTwoName, message }) =>
    [action, objectName, objectTwoName, message].filter(Boolean).join(' '),
  );
  return lines.filter((line, index) => !line.startsWith('pan ') || lines.indexOf(line) === index);
}

const placeOf = async (opal, name) =>
  (await opal.scene()).find((object) => object.name === name).position.map((value) => Math.round(value) + 0);

test.beforeEach(async ({ opal, page }) => {
  await countSounds(page);
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'red', position: [-400, 0], isCorrect: true });
  opal.send('LOAD_OBJECT', { name: 'blue', position: [400, 0], audioFile: 'long' });
  await opal.settle();
});

test('a tap sends whole messages, at the finger', async ({ opal }) => {
  await opal.tap([-380, 30]);
  expect(await said(opal)).toEqual(['press red CORRECT', 'tap red', 'release red']);
  expect(opal.actions.all[0]).toEqual({
    header: { seq: 1, stamp: { secs: expect.closeTo(Date.now() / 1000, -3), nsecs: expect.any(Number) }, frame_id: '' },
    action: 'press',
    objectName: 'red',
    objectTwoName: '',
    position: [expect.closeTo(-380, 0), expect.closeTo(30, 0), 0],
    positionTwo: [],
    message: 'CORRECT',
  });
});

test('a drag across another object collides with it @smoke', async ({ opal }) => {
  await opal.fingers.down('red');
  await opal.fingers.move([400, 0]);
  await opal.fingers.move([400, 250]);
  await opal.fingers.up();
  expect(await said(opal)).toEqual([
    'press red CORRECT',
    'pan red',
    'collide red blue',
    'collideEnd red blue',
    'pancomplete red',
    'release red',
  ]);
});

test('two fingers drag two objects while a hand rests on the screen', async ({ opal }) => {
  const { fingers } = opal;
  for (const finger of [2, 3, 4]) await fingers.down([finger * 30, -300], finger);
  await fingers.down('red', 0);
  await fingers.down('blue', 1);
  await fingers.move([-200, 200], 0);
  await fingers.move([200, -100], 1);
  await fingers.up(0);
  await fingers.move([300, -100], 1);
  await fingers.up(1);
  expect([await placeOf(opal, 'red'), await placeOf(opal, 'blue')]).toEqual([
    [-200, 200, 0],
    [300, -100, 0],
  ]);
  expect((await said(opal)).filter((line) => !line.startsWith('pan '))).toEqual([
    'press red CORRECT',
    'press blue',
    'pancomplete red',
    'release red',
    'pancomplete blue',
    'release blue',
  ]);
});

for (const command of ['CLEAR', 'DISABLE_TOUCH']) {
  test(`${command} in mid-drag ends the drag`, async ({ opal }) => {
    await opal.fingers.down('red');
    await opal.fingers.move([-200, 0]);
    await opal.actions.next({ action: 'pan' });
    opal.send(command);
    await opal.actions.next({ action: 'release' });
    await opal.fingers.move([100, 200]);
    await opal.fingers.up();
    expect(await said(opal)).toEqual(['press red CORRECT', 'pan red', 'pancomplete red', 'release red']);
    expect((await opal.scene()).filter(({ position }) => position[1] !== 0)).toEqual([]);
  });
}

test('disabled touches publish nothing, and the journal keeps them as blocked', async ({ opal, page }) => {
  opal.send('DISABLE_TOUCH');
  await opal.settle();
  await opal.drag('red', [0, 200]);
  opal.send('ENABLE_TOUCH');
  expect(await placeOf(opal, 'red')).toEqual([-400, 0, 0]);
  await opal.tap('red');
  expect(await said(opal)).toEqual(['press red CORRECT', 'tap red', 'release red']);
  const touches = async () =>
    (await storedRecords(page)).filter(({ phase }) => phase === 'down').map(({ blocked }) => blocked);
  await expect.poll(touches).toEqual([true, undefined]);
});

test('a cancelled touch is released and is no tap', async ({ opal }) => {
  await opal.fingers.down('red');
  await opal.fingers.cancel();
  expect(await said(opal)).toEqual(['press red CORRECT', 'release red']);
});

test('a touch goes through clear pixels to what lies beneath', async ({ opal }) => {
  opal.send('LOAD_OBJECT', { name: 'ring', position: [-400, 0] });
  await opal.settle();
  await opal.tap([-400, 0]);
  await opal.tap([-330, 0]);
  expect((await said(opal)).filter((line) => line.startsWith('press'))).toEqual(['press red CORRECT', 'press ring']);
});

test('an object’s sound plays on press, but not over itself', async ({ opal, page }) => {
  await opal.tap('red');
  await opal.tap('blue');
  await expect.poll(() => page.evaluate(() => window.soundsStarted)).toBe(1);
  await opal.tap('blue');
  opal.send('SIDEKICK_SAY', 'short');
  await opal.audioDone.next();
  expect(await page.evaluate(() => window.soundsStarted)).toBe(2);
});

test('a scene dropped on its slot swaps and locks, and on another glides home', async ({ opal }) => {
  opal.send('CLEAR');
  opal.send('SETUP_STORY_SCENE', { numScenes: 3, scenesInOrder: false });
  for (const [slot, name, correctSlot] of [
    [1, 'red', 2],
    [2, 'lime', 1],
    [3, 'blue', 3],
  ])
    opal.send('LOAD_OBJECT', { name, slot, correctSlot });
  await opal.settle();
  await opal.drag('red', 'scene-slot2');
  await opal.actions.next({ action: 'collide', objectTwoName: 'scene-slot2' });
  await opal.actions.next({ action: 'pancomplete', message: 'INCORRECT' });
  await opal.settle();
  await opal.drag('red', 'scene-slot1');
  await opal.actions.next({ action: 'pancomplete', message: 'CORRECT' });
  await opal.settle();
  expect(await opal.scene()).toMatchObject([
    { name: 'red', slot: 2, draggable: false, position: [0, 188, 0] },
    { name: 'lime', slot: 1, draggable: false },
    { name: 'blue', slot: 3, draggable: true },
  ]);
});
