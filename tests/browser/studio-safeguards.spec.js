import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from 'opal-tablet/testing';
import { openStartScreen } from '../support/content-card.js';
import { tempFolder } from '../support/files.js';
import { test as base, expect } from '../support/fixtures.js';
import { tone } from '../support/hearing.js';
import {
  button,
  caption,
  dialog,
  drawScene,
  expectAccessible,
  FAKE_DEVICES,
  newStory,
  save,
  studyFolder,
  words,
} from '../support/studio.js';

const VOICE = join(tempFolder({ 'voice.wav': tone(880, 2) }), 'voice.wav');
const CHILDREN = { p3: { name: 'Hope', level: '6' }, p4: { name: 'Inés', language: 'Spanish' } };

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  data: async ({}, use) => use(await studyFolder(CHILDREN)),
  opalServerOptions: ({ data }, use) => use({ data }),
});
test.use({ launchOptions: launchOptions(...FAKE_DEVICES, `--use-file-for-fake-audio-capture=${VOICE}`) });

const inStudio = (data, path = '') => join(data, 'content/studio', path);
const chooseChild = (page, label) => page.getByLabel('Who hears it').selectOption({ label: `Only ${label}` });

test('two tabs make one story, and each keeps its own draft', async ({ opal, page, data }) => {
  await newStory(page, opal.appUrl, 'Zoo');
  await drawScene(page, 'Park', 'First.');
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await words(tab).fill('Second.');
  await expect(words(page)).toHaveValue('First.');
  await save(page);
  await words(page).fill('Typed on.');
  await button(tab, 'Save').click();
  await expect(tab).toHaveURL(/story-zoo$/);
  await tab.reload();
  await button(tab, 'Show theirs').click();
  await button(dialog(tab), 'Cancel').click();
  await expect(words(tab)).toHaveValue('Second.');
  await button(tab, 'Show theirs').click();
  await button(tab, 'Discard mine').click();
  await expect(words(tab)).toHaveValue('First.');
  await page.reload();
  await expect(words(page)).toHaveValue('Typed on.');
  expect(readdirSync(inStudio(data)).filter((file) => file.endsWith('.csv'))).toEqual(['Story-Zoo.csv']);
});

test('a save keeps the take, and a shared recording changes only when agreed', async ({ opal, page, data }) => {
  await page.addInitScript(() => {
    navigator.audioSession = { type: 'auto' };
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    // As in WebKit.
    navigator.mediaDevices.getUserMedia = (wanted) =>
      navigator.audioSession.type === 'playback' ? Promise.reject(new Error('Not in this session.')) : open(wanted);
  });
  await newStory(page, opal.appUrl, 'Lunch');
  await drawScene(page, 'Kitchen', 'We ate.');
  await button(page, 'Record: We ate.').click();
  await expect.poll(() => page.getByLabel('Loudness').evaluate(({ value }) => value)).toBeGreaterThan(0.2);
  expect(await page.evaluate(() => navigator.audioSession.type)).toBe('play-and-record');
  await page.waitForTimeout(600);
  await save(page);
  expect(await page.evaluate(() => navigator.audioSession.type)).toBe('playback');
  const sound = () => readFileSync(inStudio(data, 'speech/we-ate.wav'));
  const take = sound();

  await newStory(page, opal.appUrl, 'Picnic');
  await drawScene(page, 'Park', 'We ate.');
  await button(page, 'Delete the recording: We ate.').click();
  await button(page, 'Save').click();
  await expect(dialog(page)).toContainText(/deleted the recording.*1 other story: “Lunch”/);
  await expectAccessible(page);
  await button(page, 'Keep the old one').click();
  await expect(page.locator('.save-state')).toContainText('Saved');
  expect(sound().equals(take)).toBe(true);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Upload a sound file: We ate.').click(),
  ]);
  await chooser.setFiles({ name: 'memo.wav', mimeType: 'audio/wav', buffer: Buffer.from(tone(440, 3)) });
  await button(page, 'Save').click();
  await button(page, 'Change it in all').click();
  await expect(page.locator('.save-state')).toContainText('Saved');
  expect(sound().equals(take)).toBe(false);
});

test('a story follows its child’s level, name and language', async ({ opal, page, data }) => {
  await page.goto(`${opal.appUrl}studio.html#story=story-dentist`);
  const level = page.getByLabel('Level', { exact: true });
  await expect(level).toHaveValue('1');
  await chooseChild(page, 'Hope (p3)');
  await expect(level).toHaveValue('6');
  await expect(page.getByText(/Hope hears level 6.*touch level 6 only/)).toBeVisible();
  await button(page.getByRole('group', { name: 'The drawing' }), 'Ben').click();
  await button(page, 'Feeling').click();
  await button(dialog(page), 'Happy').click();
  await expect(page.getByText('You have changed level 6.')).toBeVisible();

  await words(page).fill('Hope is a good thing. Hope felt sad.');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Not saved yet');
  await expectAccessible(page);
  expect(existsSync(inStudio(data))).toBe(false);
  await button(page, 'No, another word').click();
  await save(page);
  expect(readFileSync(inStudio(data, 'Story-Dentist-2.csv'), 'utf8')).toContain(
    'Hope is a good thing. [child-name] felt sad.',
  );
  await page.reload();
  await expect(level).toHaveValue('6');

  await newStory(page, opal.appUrl, 'Playa');
  await drawScene(page, 'Park', '[child-name] juega.');
  await expect(caption(page)).toHaveText('Alex juega.');
  await chooseChild(page, 'Inés (p4)');
  await expect(page.getByLabel('Language')).toHaveValue('es');
  await button(page, 'Yes or no').click();
  await page.getByRole('textbox', { name: 'Question', exact: true }).fill('¿Juega?');
  await save(page);
  await button(page, 'Add a scene').click();
  await button(page, 'Scene 1').click();
  await button(page, 'Remove this scene').click();
  await expect(dialog(page)).toContainText('“¿Juega?” is about this scene, and is removed with it.');

  await openStartScreen(opal);
  await page.getByLabel('Story', { exact: true }).selectOption('story-playa');
  await button(page, 'Preview').click();
  await expect(caption(page)).toHaveText('Inés juega.', { timeout: 30_000 });
});

test('removing a bundled story’s scene has the author look at its questions', async ({ opal, page }) => {
  await page.goto(`${opal.appUrl}studio.html`);
  await page.getByRole('link', { name: /^Dentist/ }).click();
  await page.getByLabel('Level', { exact: true }).selectOption('3');
  await button(page, 'Scene 3').click();
  await button(page, 'Remove this scene').click();
  await expect(dialog(page)).toContainText('“How did Ben feel when he got a new toothbrush?”');
});
