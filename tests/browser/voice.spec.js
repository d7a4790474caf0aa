import { readFileSync } from 'node:fs';
import { GAME_TOPICS } from 'opal-tablet';
import { noteLitWords, watchCaptions } from '../support/captions.js';
import { expect, test } from '../support/console.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { listenForSound } from '../support/hearing.js';
import { storedRecords } from '../support/journal.js';

// As users have it, with no default for `voice`.
test.use({ opalServerOptions: ({ data }, use) => use({ data, settings: {} }) });

const VOICE_FILE = /flite-\w+\.bin/;
const LOADING = { timeout: 60_000 };
const readiness = (page) => page.getByRole('region', { name: 'Readiness' });

/** Gives a function that has the toucan say a line, and waits for its end. */
async function openToucan(opal, settings) {
  const states = opal.ros.inbox(GAME_TOPICS.robotState);
  await opal.open({ nodes: 'robot', participant: 'p1', ...settings });
  await opal.tap([0, 0]);
  return async (properties) => {
    opal.ros.publish(GAME_TOPICS.robotCommand, { command: 2, properties });
    await states.next({ is_playing_sound: true });
    await states.next({ is_playing_sound: false, doing_action: false }, 30_000);
  };
}

test('words light as the toucan is heard, on the tablet and in the mirror, and no name is recorded', async ({
  opal,
  page,
  laptop,
}) => {
  const wasHeard = await listenForSound(page);
  await page.addInitScript(noteLitWords);
  await laptop.evaluate(noteLitWords);
  const say = await openToucan(opal, { voice: 'builtin', 'robot.child_name': 'Zoë Ann' });
  const litOn = (screen) => screen.evaluate(() => window.lit);
  // The voice may still be loading, and a busy machine may skip a word.
  await expect(async () => {
    await say('Hello, [child-name]!');
    expect(await litOn(page)).toEqual(expect.arrayContaining(['Hello,', 'Zoë Ann!']));
    expect(await litOn(laptop)).toEqual(expect.arrayContaining(['Hello,', '[child-name]!']));
    expect(await wasHeard()).toBe(true);
  }).toPass(LOADING);
  await expect(page.locator('.stage-caption')).toHaveText('Hello, Zoë Ann!');
  await expect(page.locator('.stage-caption mark').first()).toHaveAttribute('data-word', '');
  await opal.settle();

  opal.send('LOAD_OBJECT', { name: 'ball' });
  const opened = async () => (await storedRecords(page)).find(({ event }) => event === 'opened');
  await expect.poll(opened).toMatchObject({ voice: 'Built-in (slt)' });
  const records = await storedRecords(page);
  expect(records.findLast(({ cue }) => cue?.words).cue.mouth).toMatch(/^\d*9\d*0$/);
  expect(JSON.stringify(records)).not.toContain('Zoë');
});

test('a short line stays decoded, ready for its next time, and a story’s sentences do not', async ({ opal, page }) => {
  const wasHeard = await listenForSound(page);
  const say = await openToucan(opal, { voice: 'builtin' });
  const decoded = () => page.evaluate(() => window.Howler._howls.length);
  await expect(async () => {
    await say('Well done!');
    expect(await wasHeard()).toBe(true);
  }).toPass(LOADING);
  expect(await decoded()).toBe(1);
  await say('Maya went to the park with her dad and her little brother.');
  await expect.poll(async () => (await storedRecords(page)).some(({ cue }) => cue?.words?.length > 9)).toBe(true);
  await expect.poll(decoded).toBe(1);
});

test('a voice that does not load leaves captions, tells the adult, and speaks once it can', async ({
  opal,
  page,
  context,
}) => {
  const wasHeard = await listenForSound(page);
  await context.route(VOICE_FILE, (route) => route.fulfill({ status: 503 }));
  const say = await openToucan(opal);
  await say('Hi.');
  await expect(page.locator('.stage-caption')).toHaveText('Hi.');
  expect(await wasHeard()).toBe(false);
  await page.keyboard.press('Escape');
  const alert = page.getByRole('alert').filter({ hasText: 'The built-in voice could not start' });
  await expect(alert).toHaveCount(1);
  await context.unroute(VOICE_FILE);
  await expect(readiness(page)).toContainText('Saved, so it speaks with no network', LOADING);
  await expect(alert).toHaveCount(0);
});

test('a child’s speech rate and their captions reach the voice', async ({ opal, page }) => {
  const captions = await watchCaptions(page);
  await fakeSpeech(page, ['start', 'end']);
  const say = await openToucan(opal, { captions: 'no', speech_rate: 0.5 });
  await page.evaluate(() => {
    const { speak } = speechSynthesis;
    speechSynthesis.speak = (utterance) =>
      speak(Object.assign(utterance, { text: `${utterance.text} ${utterance.rate}` }));
  });
  await say('Slowly.');
  expect([await captions(), await page.evaluate(() => window.spoken)]).toEqual([[], ['Local: Slowly. 0.475']]);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit to the start screen, the game, sound and tts are heard', async ({ page, network, context }) => {
    expect(readFileSync('dist/app/sw.js', 'utf8')).not.toMatch(VOICE_FILE);
    const wasHeard = await listenForSound(page);
    const app = `http://localhost:${network.port}/`;
    const isSaved = /Saved, so it speaks with no network.*The app starts with no network/;
    await page.goto(app);
    await expect(readiness(page)).toContainText(isSaved, LOADING);
    await page.goto('about:blank');
    network.down();
    await context.setOffline(true);
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');

    await page.goto(app);
    await expect(readiness(page)).toContainText(isSaved, LOADING);
    await page.getByRole('button', { name: 'Play the demo' }).tap();
    await expect.poll(wasHeard, LOADING).toBe(true);

    for (const [node, topic, message] of [
      ['sound', '/robotsound', { sound: -3, command: 1, volume: 1, arg: 'Backing up.' }],
      ['tts', '/tts/goal', { goal: { rawtext: { text: 'Here I come.', lang_id: 'en_GB' } } }],
    ]) {
      await page.goto(`${app}?nodes=${node}`);
      await page.evaluate(() => window.opal.ready);
      await page.touchscreen.tap(640, 400);
      expect(await wasHeard()).toBe(false);
      await expect(async () => {
        await page.evaluate((both) => window.opal.publish(...both), [topic, message]);
        await expect.poll(wasHeard, { timeout: 5000 }).toBe(true);
      }).toPass(LOADING);
    }
  });
});
