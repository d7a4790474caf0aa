import { GAME_TOPICS } from 'opal-tablet';
import { tempFolder } from '../support/files.js';
import { countSounds, expect, test } from '../support/fixtures.js';
import { wav } from '../support/media.js';

test.use({
  opalServerOptions: { content: tempFolder({ 'audio/short.wav': wav(0.3), 'audio/speech/hello-sam.wav': wav(0.3) }) },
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

/** Puts a voice in a browser that has none. `behaviour` is which events it fires. */
function fakeSpeech(page, behaviour) {
  return page.addInitScript((events) => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = class {
      constructor(text) {
        this.text = text;
      }
    };
    const voices = [
      { name: 'Online', lang: 'en-US', localService: false, default: true },
      { name: 'Local', lang: 'en-GB', localService: true },
    ];
    const speechSynthesis = {
      getVoices: () => voices,
      cancel: () => window.spoken.push('(cancelled)'),
      speak(utterance) {
        if (utterance.text !== '') window.spoken.push(`${utterance.voice.name}: ${utterance.text}`);
        for (const event of events) setTimeout(() => utterance[`on${event}`]?.(), 50);
      },
    };
    Object.defineProperty(window, 'speechSynthesis', { value: speechSynthesis });
  }, behaviour);
}

async function say(opal, line) {
  const states = opal.ros.inbox(GAME_TOPICS.robotState);
  await opal.open({ nodes: 'robot', 'robot.child_name': 'Sam' });
  await opal.tap([0, 0]);
  opal.ros.publish(GAME_TOPICS.robotCommand, { command: 2, properties: line });
  await states.next({ is_playing_sound: true });
  await states.next({ is_playing_sound: false, doing_action: false }, 30_000);
  return opal.page.evaluate(() => window.spoken);
}

for (const [name, events, spoken] of [
  ['works', ['start', 'end'], ['Local: Hi.', 'Local: Bye, Sam!']],
  ['never ends', ['start'], ['Local: Hi.', '(cancelled)', 'Local: Bye, Sam!', '(cancelled)']],
  ['never starts', [], ['Local: Hi.', '(cancelled)', 'Local: Bye, Sam!', '(cancelled)']],
  ['fails', ['error'], ['Local: Hi.', 'Local: Bye, Sam!']],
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
