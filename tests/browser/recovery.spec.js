import fc from 'fast-check';
import { OpalDriver } from 'opal-tablet/testing';
import { expect, gameState, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST, runOutWaits } from '../support/patient-game.js';
import { coloursAt, SWATCHES } from '../support/pixels.js';
import { anyCommand, anyTouch } from '../support/random-input.js';

test.use({ opalServerOptions: { content: SWATCHES }, opalProfile: 'sar' });

const SESSION = { rosbridge: '', participant: 'p3', session: 1, speed: FAST };
const answersIn = async (page) =>
  (await storedRecords(page))
    .filter(({ kind }) => kind === 'answer')
    .map(({ attempt, outcome }) => `${attempt} ${outcome}`);
const secondTab = async (opal) => new OpalDriver(await opal.page.context().newPage(), { ...opal, profile: 'sar' });

function setHidden(page, hidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    window.realFrames ??= window.requestAnimationFrame;
    window.missedFrames ??= [];
    window.requestAnimationFrame = value ? (callback) => window.missedFrames.push(callback) : window.realFrames;
    for (const callback of value ? [] : window.missedFrames.splice(0)) window.requestAnimationFrame(callback);
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
}

test('after a reload the scene is as it was, and presses still go where the controller listens', async ({
  opal,
  page,
}) => {
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'red', isCorrect: true });
  opal.send('HIGHLIGHT_OBJECT', 'red');
  await opal.drag('red', [300, 100]);
  await opal.actions.next({ action: 'release' });
  const scene = await opal.scene();
  await page.reload();
  await opal.ready();
  await opal.tap('red');
  await opal.actions.next({ action: 'press', message: 'CORRECT' });
  expect([await opal.scene(), await coloursAt(opal, [300, 100], [356, 100])]).toEqual([scene, ['red', 'gold']]);

  await opal.open({ participant: 'another child' });
  expect(await opal.scene()).toEqual([]);
});

test('a robot waiting for audio-done still gets it, once, when the page reloads in mid-speech', async ({
  opal,
  page,
}) => {
  await opal.open();
  opal.send('SIDEKICK_SAY', 'long');
  await opal.scene();
  await page.reload();
  await opal.audioDone.next();
  await page.reload();
  await opal.ready();
  await opal.scene();
  expect(opal.audioDone.all).toHaveLength(1);
});

const INTERRUPTIONS = {
  async 'a reload'(opal) {
    await opal.page.reload();
    return opal;
  },
  async 'a killed page'(opal) {
    const { page } = opal;
    const session = await page.context().newCDPSession(page);
    const crashed = page.waitForEvent('crash');
    session.send('Page.crash').catch(() => undefined);
    await crashed;
    const next = await secondTab(opal);
    await next.open(SESSION);
    return next;
  },
};

for (const [name, interrupt] of Object.entries(INTERRUPTIONS)) {
  test(`after ${name} in mid-question, the session resumes there with its answers kept`, async ({ opal }) => {
    await opal.open(SESSION);
    const answer = ({ number, correct, incorrect }) => (number === 1 ? correct[0] : incorrect[0]);
    await opal.playChild({ answer, stopAt: ({ attempt }) => attempt === 2 });
    const names = (driver) => driver.page.evaluate(() => window.opal.scene().map(({ name: each }) => each));
    const before = await names(opal);
    const next = await interrupt(opal);
    await next.ready();
    expect(await names(next)).toEqual(before);
    expect((await next.playChild()).performance).toEqual({ 'child-emotion-question-accuracy': 2 / 3 });
    expect(await answersIn(next.page)).toEqual(['1 correct', '1 incorrect', '2 correct']);
  });
}

test('a lost WebGL context is redrawn from the state, and on Canvas if it is lost again', async ({ opal, page }) => {
  await opal.open({ renderer: 'webgl' });
  opal.send('LOAD_OBJECT', { name: 'red' });
  for (const renderer of ['webgl', 'canvas']) {
    await opal.settle();
    await page.locator('canvas').evaluate((canvas) => {
      canvas.className = 'lost';
      (canvas.getContext('webgl') ?? canvas.getContext('webgl2')).getExtension('WEBGL_lose_context').loseContext();
    });
    await expect(page.locator('canvas:not(.lost)')).toBeVisible();
    expect(await coloursAt(opal, [0, 0], [100, 0])).toEqual(['red', 'paper']);
    expect(await page.evaluate(() => window.opal.stats().renderer)).toBe(renderer);
  }
  await opal.tap('red');
  await opal.actions.next({ action: 'press' });
});

test('a hidden page still obeys, moves and answers, with no frames', async ({ opal, page }) => {
  await opal.open();
  await setHidden(page, true);
  opal.send('LOAD_OBJECT', { name: 'blue', position: [300, 0] });
  opal.send('LOAD_OBJECT', { name: 'red', position: [-300, 0] });
  opal.send('MOVE_OBJECT', { name: 'red', moveTo: [300, 0] });
  opal.send('SIDEKICK_SAY', 'short');
  await opal.actions.next({ action: 'collide' });
  await opal.audioDone.next();
  await setHidden(page, false);
  expect(await coloursAt(opal, [300, 0])).toEqual(['red']);
});

test('a hidden page pauses the game, and no answer times out unseen', async ({ opal, page }) => {
  await opal.open(SESSION);
  await opal.playChild({ stopAt: () => true });
  await setHidden(page, true);
  await expect.poll(() => gameState(page)).toBe('PAUSED');
  // A question that timed out twice would be skipped.
  await runOutWaits(page);
  await runOutWaits(page);
  await setHidden(page, false);
  await opal.playChild();
  expect(await answersIn(page)).toEqual(['1 correct', '1 correct']);
});

test('a database that is closed under the page is reopened, and loses nothing', async ({ opal, page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    window.closings = 0;
    IDBDatabase.prototype.transaction = function (stores, mode) {
      const started = transaction.call(this, stores, mode);
      if (mode === 'readwrite' && ++window.closings) this.close();
      return started;
    };
  });
  await opal.open(SESSION);
  await opal.playChild();
  await expect.poll(async () => (await storedRecords(page)).some(({ state }) => state === 'END')).toBe(true);
  const records = await storedRecords(page);
  expect(records.map(({ seq }) => seq)).toEqual(records.map((_, index) => index + 1));
  expect(await page.evaluate(() => window.closings)).toBeGreaterThan(10);
});

test('full storage warns the adult, play goes on, and the records survive a reload', async ({ opal, page }) => {
  const session = await page.context().newCDPSession(page);
  const origin = opal.appUrl.slice(0, -1);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto(`${opal.appUrl}?nodes=`);
  await opal.ready();
  for (const name of ['cat', 'ball'])
    await page.evaluate(
      (each) => window.opal.publish('/sar/opal_command', { command: 5, properties: `{"name":"${each}"}` }),
      name,
    );
  await opal.drag('ball', [200, 0]);
  await expect(page.getByText('Adult: hold both top corners')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('alert').filter({ hasText: 'Records are not being stored' })).toContainText(
    'the storage is full',
  );
  await page.reload();
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  const kept = async () =>
    (await storedRecords(page)).filter(({ kind, action }) => kind === 'command' || action === 'pancomplete').length;
  await expect.poll(kept, { timeout: 45_000 }).toBe(3);
  await expect(page.getByText('Adult: hold both top corners')).toBeHidden();
});

test('two tabs writing at once each keep a whole run', async ({ opal, page }) => {
  const other = await secondTab(opal);
  await opal.open();
  await other.open();
  for (let count = 0; count < 50; count += 1) opal.send('LOAD_OBJECT', { name: 'red' });
  const runs = async () => {
    const records = await storedRecords(page);
    const ofRun = [...new Set(records.map(({ run }) => run))].map((run) =>
      records.filter((record) => record.run === run),
    );
    return ofRun.map((run) => [run.filter(({ kind }) => kind === 'command').length, run.at(-1).seq - run.length]);
  };
  await expect.poll(runs).toEqual([
    [50, 0],
    [50, 0],
  ]);
});

test('10,000 random commands and ten fingers end with no exception and a keyframe that round-trips', async ({
  opal,
  page,
}) => {
  await opal.open();
  const commands = fc.sample(anyCommand, { seed: 5, numRuns: 10_000 });
  const touches = fc.sample(anyTouch, { seed: 6, numRuns: 250 });
  const down = new Set();
  for (const [index, { phase, pointer, point }] of touches.entries()) {
    for (const command of commands.slice(index * 40, index * 40 + 40)) opal.ros.publish(opal.topics.command, command);
    if (!down.has(pointer)) await opal.fingers.down(point, pointer);
    else if (phase === 'up') await opal.fingers.up(pointer);
    else await opal.fingers.move(point, pointer, 1);
    if (!down.has(pointer)) down.add(pointer);
    else if (phase === 'up') down.delete(pointer);
  }
  await opal.fingers.cancel();
  const count = (number) => commands.filter(({ command }) => command === number).length;
  await expect
    .poll(() => [opal.keyframes.all.length, opal.audioDone.all.length], { timeout: 120_000 })
    .toEqual([count(9), count(4)]);
  const setup = { numScenes: 3, numAnswers: 2 };
  opal.send('SETUP_STORY_SCENE', setup);
  for (const command of commands.filter(({ command }) => command === 5).slice(0, 20))
    opal.ros.publish(opal.topics.command, command);
  await opal.settle();
  const scene = await opal.scene();
  opal.send('CLEAR');
  opal.send('SETUP_STORY_SCENE', setup);
  for (const object of scene) opal.send('LOAD_OBJECT', object);
  expect(await opal.scene()).toEqual(scene);
  const actions = (name) => opal.actions.all.filter(({ action }) => action === name).length;
  expect([scene.length > 5, actions('press') > 10, actions('release')]).toEqual([true, true, actions('press')]);
  await expect
    .poll(async () => (await storedRecords(page)).filter(({ kind }) => kind === 'command').length)
    .toBeGreaterThan(10_000);
});
