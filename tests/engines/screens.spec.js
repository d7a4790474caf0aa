import { pngOf, storyRows, xlsxOf, zipOf } from '../support/content-files.js';
import { FAST } from '../support/patient-game.js';
import { coloursNow } from '../support/pixels.js';
import { rowsOf } from '../support/records.js';
import { expect, test } from './support/fixtures.js';

/** WebDriver's code for the key. */
const ESCAPE = '\uE00C';

const expectText = (tab, text) => expect.poll(() => tab.text()).toContain(text);
const responsesIn = (tab) => rowsOf(tab.downloaded(/answers.*\.csv$/)).map(({ response }) => response);
const responsesOf = (pressed) => pressed.map((name) => name.split('_')[1]);

test('a zip is imported, and its story and picture play in the next page', async ({ opal, page }) => {
  const zip = zipOf({
    'stories/all.xlsx': xlsxOf({ 'Story-Kite': storyRows() }),
    'graphics/scenes/Kite-b-p.png': pngOf([0, 0, 255]),
  });
  await page.goto(opal.appUrl);
  await page.pickFile('content-files', 'Kite.zip', zip);
  await expectText(page, 'Imported Kite: 2 files.');

  await opal.open({ rosbridge: '', participant: 'p1', session: 1, speed: FAST });
  await opal.playChild({ stopAt: () => true });
  const [x, y] = await page.evaluate(() => window.opal.scene().find(({ name }) => name === 'Kite-b-p').position);
  await expect.poll(() => coloursNow(page, [x, y])).toEqual(['blue']);
});

test('a tablet exports the answers that its child gave', async ({ opal, page }) => {
  await page.goto(`${opal.appUrl}?speed=${FAST}`);
  await page.fill('Participant', 'p4');
  await page.click('Start session');
  const { pressed } = await opal.playChild();
  expect(pressed).toHaveLength(2);
  await page.adapter.type(ESCAPE);
  await page.click('Answers CSV');
  await expect.poll(() => responsesIn(page)).toEqual(responsesOf(pressed));
});

test('the console starts, mirrors, pauses and continues a session', async ({ opal, page, newTab }) => {
  const laptop = await newTab();
  await page.goto(`${opal.appUrl}?speed=${FAST}`);
  await laptop.goto(`${opal.appUrl}console.html`);
  await expectText(laptop, 'The tablet is on its start screen.');
  await laptop.click('New session');
  await laptop.fill('Participant', 'p7');
  await laptop.click('Start session');
  await expectText(laptop, 'p7, session 1');
  await opal.playChild({ stopAt: ({ number }) => number === 2 });

  await laptop.click('Pause');
  await expectText(laptop, 'Game paused');
  const scene = await page.evaluate(() => window.opal.scene());
  expect(scene).not.toEqual([]);
  await expect.poll(() => laptop.evaluate(() => window.opalConsole.scene())).toEqual(scene);
  await laptop.click('Continue');
  await expectText(laptop, 'Game in progress');
  await opal.playChild();
  await expectText(laptop, 'Session ended: finished');
});
