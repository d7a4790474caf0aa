import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';

/** All that the release tests and the capture know of the adult's screens. After a redesign, change only this. */

const EXPORT_BUTTONS = {
  'study.zip': 'Export everything',
  'journal.jsonl': 'Export journal',
};

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function pickFile(page, label, name, data) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(data) });
}

// The start screen, as the tests use it.

export const participantBox = (page) => page.getByLabel('Participant').first();

async function download(page, file) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, EXPORT_BUTTONS[file]).click()]);
  return readFileSync(await saved.path());
}

export const exportFile = async (page, file) => (await download(page, file)).toString();

/** Gives the text of each file of the whole export, by its name. */
export async function exportEverything(page) {
  const files = Object.entries(unzipSync(await download(page, 'study.zip')));
  return Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes).toString()]));
}

export async function importJournal(page, text) {
  await pickFile(page, 'Import journal', 'journal.jsonl', text);
  await expect(page.getByText(/Added \d+ record/)).toBeVisible();
}

/** For a tablet whose records are from before studies had an identity. */
export async function addEarlierRecords(page) {
  await button(page, 'Add them to this study').click();
  await expect(button(page, 'Add them to this study')).toBeHidden();
}

/** Goes from the stage to the start screen. It fails if no PIN is asked for. */
export async function enterPin(page, pin) {
  await page.keyboard.press('Escape');
  await page.getByLabel('PIN', { exact: true }).fill(pin);
  await page.keyboard.press('Enter');
}

// The console, as the tests use it.

export const markerButton = (page, name) => button(page, name);
export const chosenTablet = (page) => page.getByLabel('Tablet', { exact: true }).locator('option:checked');
export const replayToEnd = (page) => page.getByRole('slider').press('End');

export async function shortcutsSwitch(page) {
  await button(page, 'Shortcuts').click();
  return page.getByLabel('Use shortcuts');
}

// The studio, as the tests use it.

export const storyLink = (page, title) => page.getByRole('link', { name: title });
export const sceneWords = (page) => page.getByLabel('What happens?');
export const scenePhoto = (page) => page.getByRole('region', { name: 'Picture' }).locator('img');
export const listenButton = (page, sentence) => button(page, `Listen: ${sentence}`);

export async function saveStory(page) {
  await button(page, 'Save').click();
  await expect(page.locator('.save-state')).toContainText('Saved');
}

// What only the capture uses.

/** A story of two scenes: a photo with a recorded sentence, and a drawing. */
export async function writeStory(page, url, { title, onlyFor, sentence }, photo) {
  await page.goto(`${url}studio.html`);
  await page.getByRole('button', { name: /^New story/ }).click();
  await page.getByLabel('Title', { exact: true }).fill(title);
  if (onlyFor) await page.getByLabel('Who hears it').selectOption(JSON.stringify([onlyFor]));
  await pickFile(page, 'Choose a photo', 'photo.png', photo);
  await button(page, 'Use this photo').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await sceneWords(page).fill(sentence);
  await button(page, `Record: ${sentence}`).click();
  await expect.poll(() => page.getByLabel('Loudness').evaluate(({ value }) => value)).toBeGreaterThan(0.2);
  await page.waitForTimeout(500);
  await button(page, `Stop: ${sentence}`).click();
  await expect(listenButton(page, sentence)).toBeVisible();
  await button(page, 'Add a scene').click();
  await button(page, 'Draw it').click();
  await button(page.getByRole('dialog').last(), 'Swimming pool').click();
  await sceneWords(page).fill('That was all.');
}

const SETTING_LABELS = {
  name: 'Name in the console',
  sidekick: 'Toucan',
  profile: 'Topic family',
  namespace: 'Namespace',
  pin: 'PIN for this screen',
};

export async function saveSettings(page, settings) {
  await page.getByText('Settings', { exact: true }).click();
  await page.getByText('Advanced', { exact: true }).click();
  for (const [name, value] of Object.entries(settings)) {
    const field = page.getByLabel(SETTING_LABELS[name], { exact: true });
    if (await field.evaluate(({ tagName }) => tagName === 'SELECT')) await field.selectOption(value);
    else await field.fill(value);
  }
}

export async function addChild(page, participant, name) {
  await button(page, 'Add a child').click();
  await page.getByLabel('Participant id').fill(participant);
  await page.getByRole('dialog').getByLabel(/^Name/).fill(name);
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function importPack(page, name, zip) {
  await pickFile(page, 'Import a zip or files', `${name}.zip`, zip);
  await expect(page.getByText(`Imported ${name}`)).toBeVisible();
}

export const servedCopySaved = (page) => expect(page.getByText(/(?<!being |not )saved for offline use/)).toBeVisible();

export async function startSession(page, participant) {
  await participantBox(page).fill(participant);
  await button(page, 'Start session').click();
}

export async function deleteParticipant(page, participant) {
  await page.getByLabel('Records of').selectOption(participant);
  await button(page, 'Delete…').click();
  await page.getByLabel(/Type the (name|id) to confirm/).fill(participant);
  await button(page, 'Delete for good').click();
  await expect(page.getByText(`Deleted ${participant} from this tablet and the server`)).toBeVisible();
}

export async function addMarker(page, name) {
  await page.getByLabel('Name a marker').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByText(`Marked: ${name}`)).toBeVisible();
}
