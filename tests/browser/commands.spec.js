import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAR, topicFamily } from 'opal-tablet';
import { readTrace, SAMPLES } from '../support/files.js';
import { countSounds, expect, linkState, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { coloursAt, coloursNow, SWATCHES } from '../support/pixels.js';

test.use({ opalServerOptions: { content: SWATCHES } });

const logLines = (opal) => opal.logs.all.map(({ data }) => data);

test('commands sent back to back all work before any picture has arrived @smoke', async ({ opal, page }) => {
  await opal.open();
  const held = [];
  await page.route('**/content/files/graphics/red.png*', (route) => held.push(route));
  opal.send('LOAD_OBJECT', { name: 'red' });
  opal.send('SET_CORRECT', { correct: ['red'] });
  opal.send('MOVE_OBJECT', { name: 'red', moveTo: [1, 1] });
  expect(await opal.scene()).toEqual([
    {
      name: 'red',
      graphic: 'red',
      tag: 'PlayObject',
      position: expect.any(Array),
      scale: [100, 100, 100],
      draggable: true,
      audioFile: '',
      slot: -1,
      isAnswerSlot: false,
      correctSlot: -1,
      isCorrect: true,
      isIncorrect: false,
    },
  ]);
  opal.send('CLEAR');
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await page.unrouteAll();
  for (const route of held) await route.continue().catch(() => undefined);
  expect(await coloursAt(opal, [0, 0])).toEqual(['paper']);
});

test('each bad command gets one log line, leaves the scene as it was, and shows nothing', async ({ opal, page }) => {
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'SCENES\\..\\CAFE\u0301.JPG', graphic: 'CAFE\u0301.JPG' });
  expect(await coloursAt(opal, [0, 0])).toEqual(['lime']);
  const [scene, picture] = [await opal.scene(), await page.screenshot()];
  opal.send('LOAD_OBJECT', '{"name": ');
  opal.send('LOAD_OBJECT', { name: 'x'.repeat(70_000) });
  opal.send('MOVE_OBJECT', { name: 'ghost', moveTo: [1, 1] });
  opal.send('STORY_SELECTION', 'no-such-book');
  opal.ros.publish(opal.topics.command, { command: 99 });
  await opal.settle();
  expect(logLines(opal)).toEqual([
    expect.stringMatching(/^LOAD_OBJECT refused: properties is not valid JSON/),
    'LOAD_OBJECT refused: properties is over the limit of 64 KB',
    'MOVE_OBJECT refused: name "ghost" is not an object on the stage',
    'STORY_SELECTION refused: there is no folder of pictures named "no-such-book"',
    'Command 99 refused: command must be a number from 0 to 23',
  ]);
  expect(await opal.scene()).toEqual(scene);
  expect((await page.screenshot()).equals(picture)).toBe(true);
});

for (const [name, line] of [
  ['../../etc/passwd', /is not in the content, so a card with its name stands in/],
  ['http://example.org/cat.png', /is not in the content/],
  ['corrupt', /cannot be read \(it is damaged.*a card/],
  ['answers/lisa_sad.png', /a bundled face stands in/],
]) {
  test(`the picture ${name} gets a stand-in that behaves like any object`, async ({ opal }) => {
    await opal.open();
    opal.send('LOAD_OBJECT', { name: 'blue', tag: 'Background' });
    opal.send('LOAD_OBJECT', { name });
    const [inside, outside] = await coloursAt(opal, [0, -92], [0, -160]);
    expect([inside === 'blue', outside]).toEqual([false, 'blue']);
    await opal.drag([0, 0], [200, 0]);
    await opal.actions.next({ action: 'pancomplete' });
    expect(logLines(opal)).toEqual([expect.stringMatching(line)]);
  });
}

test('every SIDEKICK_SAY ends exactly once, in turn, whatever is wrong with it', async ({ opal, page }) => {
  await countSounds(page);
  await opal.open();
  await opal.tap([0, 0]);
  for (const name of ['short', 'missing', 'corrupt', '', 'CHIMES.wav']) opal.send('SIDEKICK_SAY', name);
  await expect.poll(() => opal.audioDone.all.length).toBe(5);
  await opal.settle();
  expect(opal.audioDone.all).toEqual(Array(5).fill({ data: true }));
  expect(await page.evaluate(() => window.soundsStarted)).toBe(2);
  expect(logLines(opal)).toEqual([
    expect.stringMatching(/^SIDEKICK_SAY refused/),
    'SIDEKICK_SAY: the sound "missing" is not in the content',
    expect.stringMatching(/^SIDEKICK_SAY: the sound "audio\/corrupt.wav" cannot be read/),
  ]);
});

test('with the sidekick off, it never shows, and the robot still hears audio-done', async ({ opal, page }) => {
  await opal.open({ sidekick: 'off' });
  opal.send('SIDEKICK_DO', 'FlapWings');
  opal.send('SIDEKICK_SAY', 'long');
  await opal.audioDone.next();
  expect(await page.evaluate(() => window.opal.locate('toucan'))).toBeUndefined();
});

test('EXIT ends speech, saves the journal, disconnects and shows the end screen', async ({ opal, page }) => {
  await opal.open({ participant: 'p7', session: 3 });
  opal.send('LOAD_OBJECT', { name: 'red', tag: 'Background' });
  opal.send('SIDEKICK_SAY', 'long');
  opal.send('SIDEKICK_SAY', 'long');
  opal.send('EXIT');
  await expect.poll(() => linkState(page)).toBe('closed');
  await expect.poll(() => opal.audioDone.all.length).toBe(2);
  await opal.settle();
  const [corner, picture] = await coloursNow(page, [600, 300], [-200, 150]);
  expect([corner, /paper|red/.test(picture)]).toEqual(['paper', false]);
  const commands = async () => (await storedRecords(page)).filter(({ kind }) => kind === 'command');
  await expect.poll(async () => (await commands()).map(({ command }) => command)).toEqual([5, 4, 4, 14]);
  expect((await commands())[0]).toMatchObject({
    version: 1,
    participant: 'p7',
    session: 3,
    seq: 3,
    device: expect.any(String),
    build: expect.stringMatching(/^\d+\.\d+\.\d+\+\w+$/),
    time: expect.any(Number),
  });
});

test('it answers on each family that has spoken to it', async ({ opal }) => {
  const [sar, rr] = [opal.ros.inbox(SAR.scene), opal.ros.inbox(topicFamily('rr').scene)];
  await opal.open();
  opal.ros.publish(SAR.command, { command: 9 });
  await sar.next();
  await opal.scene();
  await sar.next();
  expect([opal.keyframes, sar, rr].map(({ all }) => all.length)).toEqual([1, 2, 0]);
});

test('window.opal is there before load, and holds what is published and heard until it is ready', async ({
  opal,
  page,
}) => {
  await page.addInitScript(() =>
    window.addEventListener('load', () => {
      window.heard = [];
      window.opal.subscribe('opal_tablet_scene', ({ objects }) => window.heard.push(objects.length));
      window.opal.subscribe('/opal_tablet', ({ data }) => window.heard.push(data));
      window.opal.subscribe('/sar/game_state', ({ state }) => window.heard.push(`state ${state}`));
      window.opal.publish('/opal_tablet_command', { command: 5, properties: '{"name":"cat"}' });
      window.opal.publish('/opal_tablet_command', { command: 9 });
      window.opal.publish('/opal_tablet_command', { command: 'five' });
    }),
  );
  await opal.open({ rosbridge: '', nodes: 'stories' });
  expect(await page.evaluate(() => window.heard)).toEqual([
    'state 5',
    1,
    expect.stringMatching(/command must be a whole number/),
  ]);
});

test.describe('samples from the original tools', () => {
  test.skip(!SAMPLES, 'OPAL_SAMPLES is not set');
  test.use({ opalProfile: 'sar' });

  test('the sender’s payloads work', async ({ opal }) => {
    await opal.open();
    const send = (command, file) =>
      opal.send(command, readFileSync(join(SAMPLES, 'sender', `example${file}.json`), 'utf8'));
    send('SETUP_STORY_SCENE', '-setup-scene');
    for (const number of [1, 2, 3, 4]) send('LOAD_OBJECT', number);
    send('MOVE_OBJECT', 5);
    send('SET_CORRECT', '-set-correct');
    await opal.settle();
    expect(await opal.scene()).toMatchObject([
      { name: 'ball2', position: [-300, 300, 0], draggable: true, isCorrect: true },
      { name: 'dragon', position: [300, -100, 0], draggable: false },
      { name: 'dragon', position: [-200, -200, 0], isIncorrect: true },
      { name: 'playground', tag: 'Background' },
    ]);
    expect(logLines(opal)).toEqual([]);
  });

  for (const name of ['demo', 'session-1']) {
    test(`the commands of the ${name} trace, with touches, give its presses`, async ({ opal }) => {
      await opal.open();
      const recorded = [];
      for (const { topic, msg } of readTrace(name)) {
        if (topic === SAR.command.name) opal.ros.publish(SAR.command, msg);
        if (topic !== SAR.action.name) continue;
        recorded.push({ objectName: msg.objectName, message: msg.message });
        await opal.settle();
        await opal.tap(msg.objectName);
        await opal.actions.next({ action: 'release' });
      }
      expect(recorded.length).toBeGreaterThan(4);
      expect(opal.actions.all.filter(({ action }) => action === 'press')).toMatchObject(recorded);
      expect(logLines(opal).filter((line) => !line.endsWith('stands in'))).toEqual([]);
    });
  }
});
