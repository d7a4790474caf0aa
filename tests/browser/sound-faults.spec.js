import { GAME_TOPICS } from 'opal-tablet';
import { breakableAudio } from '../support/breakable.js';
import { fakeSpeech } from '../support/fake-speech.js';
import { tempFolder } from '../support/files.js';
import { countSounds, expect, test } from '../support/fixtures.js';
import { listenTo, tone } from '../support/hearing.js';
import { storedRecords } from '../support/journal.js';
import { wav } from '../support/media.js';

test.use({
  opalServerOptions: {
    content: tempFolder({
      'audio/short.wav': wav(0.3),
      'audio/tone.wav': tone(880, 8),
      'audio/speech/hello-sam.wav': wav(0.3),
    }),
  },
});

const soundsStarted = (page) => page.evaluate(() => window.soundsStarted);

test('locked sound finishes by its duration, shows a badge, and is not saved up for the first touch', async ({
  opal,
  page,
}) => {
  await countSounds(page);
  // Automation counts as a touch, so the lock that a tablet starts with is put back.
  await page.addInitScript(() => {
    let isTouched = false;
    window.addEventListener('pointerup', () => (isTouched = true), true);
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        this.suspend();
      }
      resume() {
        return isTouched ? super.resume() : new Promise(() => undefined);
      }
    };
  });
  await opal.open();
  for (let count = 0; count < 3; count += 1) opal.send('SIDEKICK_SAY', 'short');
  await expect.poll(() => opal.audioDone.all.length).toBe(3);
  const badge = page.getByAltText('Sound is off until the screen is touched');
  await expect(badge).toBeVisible();
  await opal.tap([0, 0]);
  await expect(badge).toBeHidden();
  opal.send('SIDEKICK_SAY', 'short');
  await expect.poll(() => opal.audioDone.all.length).toBe(4);
  expect(await soundsStarted(page)).toBe(1);
});

async function say(opal, line, settings) {
  const states = opal.ros.inbox(GAME_TOPICS.robotState);
  await opal.open({ nodes: 'robot', 'robot.child_name': 'Sam', ...settings });
  await opal.tap([0, 0]);
  opal.ros.publish(GAME_TOPICS.robotCommand, { command: 2, properties: line });
  await states.next({ is_playing_sound: true });
  await states.next({ is_playing_sound: false, doing_action: false }, 30_000);
  return opal.page.evaluate(() => window.spoken);
}

for (const [name, events, spoken] of [
  ['works', ['start', 'end'], ['Local: Hi.', 'Local: Bye, Sam!']],
  ['never ends', ['start'], ['Local: Hi.', '(cancelled)', 'Local: Bye, Sam!', '(cancelled)']],
  ['never starts', [], ['Local: Hi.', '(cancelled)', 'Local: Hi.', '(cancelled)', 'Local: Bye, Sam!', '(cancelled)']],
  ['fails', ['error'], ['Local: Hi.', 'Local: Hi.', 'Local: Bye, Sam!']],
]) {
  test(`with speech that ${name}, a line goes by sentence, in a local voice, is captioned, and ends`, async ({
    opal,
    page,
  }) => {
    await fakeSpeech(page, events);
    expect(await say(opal, '"Hi. Bye, [child-name]!"')).toEqual(spoken);
    await expect(page.locator('.stage-caption')).toHaveText('Bye, Sam!');
  });
}

test('a recording of a line is played in place of the voice', async ({ opal, page }) => {
  await countSounds(page);
  await fakeSpeech(page, ['start', 'end']);
  expect(await say(opal, 'Hello, [child-name]! <wave>')).toEqual([]);
  expect(await soundsStarted(page)).toBe(1);
});

test('speech is primed by a touch that comes before the voices are listed', async ({ opal, page }) => {
  await fakeSpeech(page, ['start', 'end'], []);
  await opal.open();
  await opal.tap([0, 0]);
  await expect.poll(() => page.evaluate(() => window.speech.primings)).toBe(1);
});

test('a voice of another language is logged once, and named in Readiness', async ({ opal, page }) => {
  await fakeSpeech(page, ['start', 'end']);
  await say(opal, 'Un. Deux.', { voice: 'fr-FR' });
  const text = 'This device has no voice for "fr-FR", so Local (en-GB) speaks.';
  await expect.poll(async () => (await storedRecords(page)).filter((record) => record.text === text)).toHaveLength(1);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Readiness' })).toContainText(text);
});

test('a voice that fails is reported until it speaks again', async ({ opal, page }) => {
  await fakeSpeech(page, ['error']);
  await say(opal, 'Hi.');
  await page.keyboard.press('Escape');
  const alert = page.getByRole('alert').filter({ hasText: 'The voice does not speak.' });
  await expect(alert).toBeVisible();
  await page.evaluate(() => Object.assign(window.speech, { events: ['start', 'end'] }));
  await page.getByRole('button', { name: 'Test sound' }).tap();
  await expect(alert).toBeHidden();
});

for (const fault of ['interrupted', 'frozen', 'deaf to touches']) {
  test(`an audio context that is ${fault} is replaced, and sound is heard again`, async ({ opal, page }) => {
    await breakableAudio(page);
    const heard = await listenTo(page, [880]);
    await opal.open();
    await opal.tap([0, 0]);
    opal.send('SIDEKICK_SAY', 'short');
    await opal.audioDone.next();
    await page.evaluate((how) => window.breakAudio(how), fault);
    const contextsAfterTouch = () => opal.tap([0, 0]).then(() => page.evaluate(() => window.audioContexts.length));
    await expect.poll(contextsAfterTouch).toBe(2);
    opal.send('SIDEKICK_SAY', 'tone');
    await expect.poll(heard).toEqual([880]);
  });
}

test('sound that no new context mends is reported until it is back', async ({ opal, page }) => {
  await breakableAudio(page);
  await opal.open();
  await page.keyboard.press('Escape');
  await page.evaluate(() => window.breakAudio('interrupted', true));
  const alert = page.getByRole('alert').filter({ hasText: 'Sound has stopped.' });
  const alertsAfterTest = () =>
    page
      .getByRole('button', { name: 'Test sound' })
      .tap()
      .then(() => alert.count());
  await expect.poll(alertsAfterTest).toBe(1);
  await page.evaluate(() => window.breakAudio('interrupted'));
  await expect.poll(alertsAfterTest).toBe(0);
});
