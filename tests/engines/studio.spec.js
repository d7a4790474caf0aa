import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pngOf } from '../support/content-files.js';
import { tone } from '../support/hearing.js';
import { FAST } from '../support/patient-game.js';
import { coloursNow } from '../support/pixels.js';
import { expect, test } from './support/fixtures.js';

const expectText = (tab, text) => expect.poll(() => tab.text()).toContain(text);

/** Runs in the page. A microphone that hums, as neither browser has a device here. */
function humIntoMicrophone() {
  navigator.mediaDevices.getUserMedia = async () => {
    const context = new AudioContext();
    const [hum, output] = [new OscillatorNode(context), context.createMediaStreamDestination()];
    hum.connect(output);
    hum.start();
    return output.stream;
  };
}

/** Runs in the page. */
function middleOf(selector) {
  const { left, top, width, height } = document.querySelector(selector).getBoundingClientRect();
  return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
}

test('a story is made of a photo, a drawing and a recording, and is played', async ({
  opal,
  page,
  opalServerOptions,
}, testInfo) => {
  const write = async (selector, text) => {
    await page.evaluate((wanted) => document.querySelector(wanted).focus(), selector);
    await page.adapter.type(text);
  };
  await page.goto(`${opal.appUrl}studio.html`);
  await page.click('New story');
  await page.pickFile('photo', 'blue.png', pngOf([0, 0, 255], 700));
  await page.click('Use this photo');
  await page.waitForFunction(() => !document.querySelector('dialog[open]'));
  await write('.story-title', 'Blue');
  await write('.side textarea', 'The sky was blue.');
  await page.evaluate(humIntoMicrophone);
  await page.click('Record');
  // With no sound card Firefox never starts its audio, and the studio then takes a file.
  const isHeard = () => document.querySelector('meter')?.value > 0.2;
  if (testInfo.project.name === 'webkit') await page.waitForFunction(isHeard);
  await page.waitForFunction(() => document.querySelector('meter, input[name=sound]') !== null);
  if (await page.evaluate(() => document.querySelector('meter') === null))
    await page.pickFile('sound', 'sky.wav', tone(440, 1));
  else {
    await page.waitForFunction(isHeard);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
    await page.click('Stop');
  }
  await expectText(page, 'Again');

  for (const name of ['Add a scene', 'Draw it', 'Kitchen', 'Person', 'Theo', 'Done']) await page.click(name);
  const from = await page.evaluate(middleOf, '.board > button');
  await page.adapter.down(from);
  for (const by of [30, 80]) await page.adapter.move({ ...from, x: from.x + by });
  await page.adapter.up();
  await expect.poll(async () => (await page.evaluate(middleOf, '.board > button')).x - from.x).toBeGreaterThan(75);
  await write('.side textarea', 'Theo smiled.');
  await expect
    .poll(() => page.evaluate(() => document.querySelector('.stage-caption').textContent))
    .toBe('Theo smiled.');
  await page.click('Yes or no');
  await page.waitForFunction(() => document.activeElement.matches('.question textarea'));
  await page.adapter.type('Was it blue?');
  await page.click('Save');
  await expectText(page, 'Saved.');
  await testInfo.attach('studio', { body: await page.screenshot(), contentType: 'image/png' });
  expect(readdirSync(join(opalServerOptions.data, 'content/studio/speech'))).toEqual(['the-sky-was-blue.wav']);

  await opal.open({ rosbridge: '', participant: 'p1', session: 2, speed: FAST, telling: 'plain' });
  await opal.playChild({ stopAt: () => true });
  const [x, y] = await page.evaluate(() => window.opal.scene().find(({ name }) => name.startsWith('photo-')).position);
  await expect.poll(() => coloursNow(page, [x, y])).toEqual(['blue']);
});
