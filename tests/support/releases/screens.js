import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

/** All that the release tests and the capture know of the adult's screens. After a redesign, change only this. */

const EXPORT_BUTTONS = {
  'answers.csv': 'Answers CSV',
  'sessions.csv': 'Sessions CSV',
  'events.csv': 'Events CSV',
  'journal.jsonl': 'Export journal',
};

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function pickFile(page, label, name, data) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(data) });
}

// The start screen, as the tests use it.

export const participantBox = (page) => page.getByLabel('Participant').first();

export async function exportFile(page, file) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, EXPORT_BUTTONS[file]).click()]);
  return readFileSync(await download.path(), 'utf8');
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

// What only the capture uses.

const SETTING_LABELS = {
  name: 'Name in the console',
  sidekick: 'Toucan',
  profile: 'Topic family',
  namespace: 'Namespace',
  pin: 'PIN for this screen',
};

export async function saveSettings(page, settings) {
  await page.getByText('Settings', { exact: true }).click();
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
  await page.getByLabel('Type the name to confirm').fill(participant);
  await button(page, 'Delete for good').click();
  await expect(page.getByText(`Deleted ${participant} from this tablet and the server`)).toBeVisible();
}

export async function addMarker(page, name) {
  await page.getByLabel('Name a marker').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByText(`Marked: ${name}`)).toBeVisible();
}
