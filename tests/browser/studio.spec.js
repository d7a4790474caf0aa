import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { launchOptions, OpalDriver } from 'opal-tablet/testing';
import { colourOf, contentCard, openStartScreen, pickFiles } from '../support/content-card.js';
import { pngOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { test as base, expect } from '../support/fixtures.js';
import { tapOutput, tone } from '../support/hearing.js';
import { storedRecords } from '../support/journal.js';
import { FAST, makeGamesPatient } from '../support/patient-game.js';
import {
  acceptPhoto,
  button,
  caption,
  dialog,
  drawScene,
  expectAccessible,
  FAKE_DEVICES,
  newStory,
  pickPhoto,
  save,
  studyFolder,
  title,
  words,
} from '../support/studio.js';

const HERTZ = 880;
const VOICE = join(tempFolder({ 'voice.wav': tone(HERTZ, 2) }), 'voice.wav');

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  data: async ({}, use) => use(await studyFolder()),
  token: [undefined, { option: true }],
  opalServerOptions: ({ data, token }, use) => use({ data, token }),
});
test.use({ launchOptions: launchOptions(...FAKE_DEVICES, `--use-file-for-fake-audio-capture=${VOICE}`) });

const boardItem = (page, name) => button(page.getByRole('group', { name: 'The drawing' }), name);
const filesOf = (data) =>
  readdirSync(join(data, 'content/studio'), { recursive: true }).filter((path) => path.includes('.'));

async function record(page, text, press = (locator) => locator.click()) {
  await press(button(page, `Record: ${text}`));
  // The meter moves once the microphone's tone has come through.
  await expect.poll(() => page.getByLabel('Loudness').evaluate(({ value }) => value)).toBeGreaterThan(0.2);
  await page.waitForTimeout(600);
  await press(button(page, `Stop: ${text}`));
  await expect(button(page, `Listen: ${text}`)).toBeVisible();
}

/** Runs in a tapped page. Notes the captions, and those during which the recording's pitch sounded. */
function noteTelling(hertz) {
  Object.assign(window, { captions: new Set(), inHerVoice: new Set() });
  setInterval(() => {
    const text = document.querySelector('.stage-caption')?.textContent ?? '';
    window.captions.add(text);
    if (!window.ear) return;
    const decibels = new Float32Array(window.ear.frequencyBinCount);
    window.ear.getFloatFrequencyData(decibels);
    if (decibels[Math.round((hertz * window.ear.fftSize) / window.ear.context.sampleRate)] > -55)
      window.inHerVoice.add(text);
  }, 30);
}

test.describe('by touch at 1024x768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('a four-scene story takes at most 40 touches, and its child plays it offline in another browser', async ({
    opal,
    opalServer,
    page,
    browser,
    data,
  }) => {
    // The tablet is open already, before the study has any content.
    const other = await browser.newContext({
      hasTouch: true,
      serviceWorkers: 'allow',
      viewport: { width: 1280, height: 800 },
    });
    await makeGamesPatient(other);
    const tablet = new OpalDriver(await other.newPage(), { ...opal, profile: 'opal' });
    await tablet.page.addInitScript(tapOutput);
    await tablet.page.addInitScript(noteTelling, HERTZ);
    await openStartScreen(tablet);

    let touches = 0;
    const touch = async (locator) => {
      touches += 1;
      await locator.tap();
    };
    const press = (name, within = page) => touch(button(within, name));
    const pick = (name) => press(name, dialog(page));
    const type = async (text) => {
      await touch(words(page));
      await page.keyboard.type(text);
    };
    await openStartScreen(opal);
    await touch(page.getByRole('link', { name: 'Open the studio' }));
    await touch(page.getByRole('button', { name: /^New story/ }));
    await expect(title(page)).toBeFocused();
    await page.keyboard.type('Sam goes swimming');
    // A list takes one touch to open and one to choose, as does a file.
    touches += 2;
    await page.getByLabel('Who hears it').selectOption({ label: 'Only Sam (p1)' });

    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose a photo')]);
    touches += 1;
    await chooser.setFiles({ name: 'IMG_0001.png', mimeType: 'image/png', buffer: pngOf([0, 0, 255], 900) });
    await press('Use this photo');
    await type('Sam went to the pool.');
    await record(page, 'Sam went to the pool.', touch);

    await press('Add a scene');
    await press('Draw it');
    await pick('Swimming pool');
    await press('Add a person');
    await pick('Sam');
    await touch(dialog(page).getByLabel('Afro'));
    await pick('Done');
    const start = await boardItem(page, 'Sam').boundingBox();
    const session = await page.context().newCDPSession(page);
    const finger = (type, by) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: by === undefined ? [] : [{ x: start.x + start.width / 2 + by, y: start.y + start.height / 2 }],
      });
    await finger('touchStart', 0);
    for (const by of [40, 90]) await finger('touchMove', by);
    // A finger that lifts at speed makes a fling, and Chromium may spend the next tap on stopping that.
    await page.waitForTimeout(200);
    await finger('touchEnd');
    touches += 1;
    await expect
      .poll(async () => Math.round((await boardItem(page, 'Sam').boundingBox()).x - start.x))
      .toBeGreaterThan(85);
    await press('Feeling');
    await pick('Nervous');
    await type('The water looked deep.');
    await press('A feeling');
    await pick('Sam');
    await pick('Nervous');

    await press('Add a scene');
    await press('Take a photo');
    await expect(button(page, 'Take it')).toBeEnabled();
    await pick('Take it');
    await pick('Use this photo');
    await type('Sam asked for help.');
    await press('Yes or no');
    await expect(page.getByRole('textbox', { name: 'Question', exact: true })).toBeFocused();
    await page.keyboard.type('Is it OK to ask for help?');

    await press('Add a scene');
    await press('Start from the last drawing');
    await type('Then Sam swam.');
    await press('Save');
    await expect(page.locator('.save-state')).toContainText('Saved');
    expect(touches).toBeLessThanOrEqual(40);
    await expect(page.locator('.field-problems .notice')).toHaveCount(0);

    await expect(contentCard(tablet.page)).toContainText(`${filesOf(data).length} files, saved for offline use`);
    await expect(contentCard(tablet.page)).toContainText('No problems. Found 1 story from the studio');
    await tablet.page.waitForFunction(() => navigator.serviceWorker.controller);
    await opalServer.close();
    await other.setOffline(true);

    await tablet.page.goto(`${opal.appUrl}?participant=p1&session=2`);
    await tablet.ready();
    await tablet.playChild({ stopAt: () => true, timeoutMs: 120_000 });
    const [photo] = await tablet.page.evaluate(() => window.opal.scene().map(({ name }) => name));
    await expect
      .poll(async () => (await colourOf(tablet.page, photo)).map((part) => Math.round(part / 255)))
      .toEqual([0, 0, 1]);
    const answers = async () => (await storedRecords(tablet.page)).filter(({ kind }) => kind === 'answer');
    await tablet.playChild({ stopAt: ({ correct }) => correct.includes('yes'), timeoutMs: 120_000 });
    await tablet.tap('yes');
    await expect.poll(answers).toMatchObject([
      { story: 'story-child-name-goes-swimming', questionType: 'emotion', response: 'nervous' },
      { questionType: 'choice', response: 'yes' },
    ]);
    const [captions, inHerVoice] = await tablet.page.evaluate(() => [[...window.captions], [...window.inHerVoice]]);
    expect(captions).toEqual(
      expect.arrayContaining([
        'Sam went to the pool.',
        'The water looked deep.',
        'Then Sam swam.',
        'How did Sam feel?',
      ]),
    );
    expect(inHerVoice).toContain('Sam went to the pool.');
    expect(inHerVoice).not.toContain('Then Sam swam.');
    expect(JSON.stringify(await storedRecords(tablet.page))).not.toMatch(/\bsam\b/i);
    await other.close();
  });
});

test('it works by keyboard alone, and every screen passes axe', async ({ opal, page, data }) => {
  /** Tabs until it is reached, as a keyboard user must. */
  async function reach(locator) {
    await locator.waitFor();
    for (let presses = 0; !(await locator.evaluate((element) => element === document.activeElement)); presses += 1) {
      expect(presses).toBeLessThan(90);
      await page.keyboard.press('Tab');
    }
  }
  async function use(locator) {
    await reach(locator);
    await page.keyboard.press('Enter');
  }
  await page.goto(`${opal.appUrl}studio.html`);
  await expect(page.getByRole('link', { name: /Alone/ })).toContainText('10 levels');
  await expectAccessible(page);
  await use(page.getByRole('button', { name: /^New story/ }));
  await expect(title(page)).toBeFocused();
  await page.keyboard.type('Keys');
  await use(button(page, 'Draw it'));
  await use(button(dialog(page), 'Dark bedroom'));
  await use(button(page, 'Add a person'));
  await expectAccessible(page);
  await use(button(dialog(page), 'Maya'));
  await reach(dialog(page).getByLabel('Puffs'));
  await page.keyboard.press('ArrowRight');
  await expectAccessible(page);
  await use(button(page, 'Done'));
  await reach(boardItem(page, 'Maya'));
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await reach(words(page));
  await page.keyboard.type('Maya could not sleep.');
  await use(button(page, 'A feeling'));
  await use(button(dialog(page), 'Maya').first());
  await use(button(dialog(page), 'Scared'));
  await use(page.getByText('When, feedback and time'));
  await expectAccessible(page);
  await use(button(page, 'Lines to record'));
  await expect(dialog(page)).toContainText(/This story 4 of 4 to record.*Hello, Sam!.*Well done!/s);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+s');
  await expect(page.locator('.save-state')).toContainText('Saved');
  expect(JSON.parse(readFileSync(join(data, 'content/studio/Story-Keys.scenes.json')))).toMatchObject({
    cast: { 'keys-maya': { like: 'maya', hair: 'tousled' } },
    scenes: { a: { place: 'darkBedroom', items: [{ person: 'keys-maya', at: [240, 565] }] } },
  });
});

test('the preview follows an edit, undo and redo, and plays the real game from any point @smoke', async ({
  opal,
  page,
}) => {
  await page.goto(`${opal.appUrl}studio.html?speed=3#story=story-dentist`);
  await page.getByLabel('Level', { exact: true }).selectOption('4');
  await button(page, 'Scene 2').click();
  const before = await words(page).inputValue();
  await words(page).fill('Ben <b>held</b> his bear & waited.');
  await expect(caption(page)).toHaveText('Ben held his bear & waited.');
  await button(page, 'Undo').click();
  await expect(words(page)).toHaveValue(before);
  await page.keyboard.press('Control+Shift+z');
  await expect(caption(page)).toHaveText('Ben held his bear & waited.');

  await page.getByRole('button', { name: /^The end/ }).click();
  const question = page.getByRole('textbox', { name: 'Question 2' });
  await question.click();
  await page.evaluate(noteTelling, HERTZ);
  await expect(caption(page)).toHaveText(await question.inputValue());
  await page.evaluate(() => window.captions.clear());
  await button(page, 'Play from here').click();
  // Only the game replies to a touch, on any of the three faces.
  const stage = page.locator('.stage-frame');
  const heard = async () => {
    const { width, height } = await stage.boundingBox();
    await stage.tap({ position: { x: width * 0.55, y: height * 0.75 } });
    return page.evaluate(() => [...window.captions].join(' '));
  };
  await expect.poll(heard).toMatch(/right|got it|Well done|Good thinking|look/i);
  expect(await heard()).not.toMatch(/his bear|The end/);
  await button(page, 'Stop').click();
  await expect(caption(page)).toHaveText(await question.inputValue());
});

test.describe('on a paired tablet', () => {
  test.use({ token: 'secret' });

  test('a story is saved to a pack, plays there, and travels as a zip without its child’s name', async ({
    opalServer,
    page,
    browser,
    data,
  }) => {
    const { url, tabletToken } = opalServer;
    const driverOf = (on) => new OpalDriver(on, { appUrl: url, ros: { inbox: () => undefined }, profile: 'opal' });
    async function firstStory(on, participant) {
      await on.goto(`${url}?participant=${participant}&session=2&speed=${FAST}&token=${tabletToken}`);
      await driverOf(on).ready();
      await driverOf(on).playChild({ stopAt: () => true });
      const told = async () =>
        (await storedRecords(on)).find((each) => each.kind === 'story' && each.participant === participant)?.story;
      await expect.poll(told).toBeDefined();
      return told();
    }
    await page.goto(`${url}?token=${tabletToken}`);
    await driverOf(page).ready();
    await newStory(page, url, 'Bus');
    await page.getByLabel('Who hears it').selectOption({ label: 'Only Sam (p1)' });
    await pickPhoto(page);
    await expectAccessible(page);
    await acceptPhoto(page);
    await words(page).fill('Sam waited. The bus came.');
    for (const text of ['Sam waited.', 'The bus came.']) await record(page, text);
    await button(page, 'Yes or no').click();
    await page.getByRole('textbox', { name: 'Question', exact: true }).fill('Did it come?');
    await save(page);
    await expect(page.locator('.save-state')).toHaveText('Saved on this device.');
    expect(readdirSync(data)).not.toContain('content');

    await page.getByRole('link', { name: 'Stories' }).click();
    await button(page, 'Download as a zip').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    await expect(page.getByRole('status')).toContainText('It leaves out 1 recording with a name from the roster.');
    const zip = readFileSync(await download.path());
    const files = unzipSync(zip);
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['studio/Story-Bus-2.csv', 'studio/speech/the-bus-came.wav']),
    );
    expect(
      Object.entries(files)
        .map(([path, bytes]) => (/\.(csv|json)$/.test(path) ? path + Buffer.from(bytes) : path))
        .join(),
    ).not.toMatch(/\bsam\b/i);
    expect([await firstStory(page, 'p2'), await firstStory(page, 'p1')]).toEqual(['story-hello', 'story-bus-2']);

    const other = await browser.newContext({ hasTouch: true });
    await makeGamesPatient(other);
    const second = await other.newPage();
    await second.goto(`${url}?token=${tabletToken}`);
    await pickFiles(second, { 'opal-stories.zip': zip });
    await expect(contentCard(second)).toContainText('Found 1 story from the studio');
    await other.close();
  });
});

test('the tablet’s page loads none of the studio’s code, and the console leads to it', async ({ opal, page }) => {
  const isStudios = (text) => /Lines to record|written\.json/.test(text);
  const scripts = [];
  page.on('response', (response) => /\.js$/.test(response.url()) && scripts.push(response.text().catch(() => '')));
  await openStartScreen(opal);
  await button(page, 'Preview').click();
  await expect.poll(() => page.evaluate(() => window.opal.game().state)).toBe('IN_PROGRESS');
  expect((await Promise.all(scripts)).filter(isStudios)).toEqual([]);

  await page.goto(`${opal.appUrl}console.html`);
  const [studio] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link', { name: 'Studio' }).click()]);
  await newStory(studio, opal.appUrl, 'Seen');
  await drawScene(studio, 'Kitchen', 'Hello.');
  const loaded = await studio.evaluate(() =>
    Promise.all([...document.scripts].map(async ({ src }) => (await fetch(src)).text())),
  );
  expect(loaded.filter(isStudios)).toHaveLength(1);
});
