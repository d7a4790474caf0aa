import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { colourOf, contentCard, openStartScreen, pickFiles, storedContent } from '../support/content-card.js';
import { csvOf, databaseOf, pngOf, storyRows, xlsxOf, zipOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

const BLUE = [0, 0, 255];
const KITE = zipOf({
  'Kite study/stories/all.xlsx': xlsxOf({ 'Story-Kite': storyRows() }),
  'Kite study/graphics/scenes/Kite-b-p.png': pngOf(BLUE),
  '__MACOSX/Kite study/._stories': 'x',
});
const ofKind = async (page, wanted) => (await storedRecords(page)).filter(({ kind }) => kind === wanted);

test('a zip is imported, and plays after a reload; removing it keeps the progress', async ({ opal, page }) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  await pickFiles(page, { 'Kite.zip': KITE });
  await expect(card).toContainText('Imported Kite: 2 files. It stays in this browser only.');
  await expect(card).toContainText('0 errors, 6 warnings.');
  await expect(card).toContainText('stories/all.xlsx, sheet Story-Kite, cell D2');
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('.screen').analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);

  await page.reload();
  await expect(card.getByRole('button', { name: 'Remove Kite' })).toBeVisible();
  await opal.open({ rosbridge: '', participant: 'p1', session: 1, speed: FAST });
  await opal.playChild({ stopAt: () => true });
  await expect.poll(() => colourOf(page, 'Kite-b-p')).toEqual(BLUE);
  await opal.playChild();
  expect(await ofKind(page, 'story')).toMatchObject([{ story: 'story-kite', level: 1 }, { story: 'story-hello' }]);

  await openStartScreen(opal);
  const records = await storedRecords(page);
  await card.getByRole('button', { name: 'Remove Kite' }).tap();
  await card.getByRole('button', { name: 'Yes, remove Kite' }).tap();
  await expect(card).toContainText('Removed Kite.');
  expect([await storedContent(page), await storedRecords(page)]).toEqual([[], records]);
});

test('a bad import changes nothing', async ({ opal, page }) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  await pickFiles(page, { 'Kite.zip': KITE });
  await expect(card).toContainText('Imported Kite');
  const before = await storedContent(page);
  // The damage comes after more files than one write holds.
  const many = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`graphics/p${index}.png`, 'x']));
  const damaged = zipOf({ ...many, 'graphics/last.png': 'the last file' }, { level: 0 });
  damaged[damaged.indexOf('the last file')] = 0;
  for (const [zip, cause] of [
    [damaged, 'Kite.zip: "graphics/last.png" in it is damaged'],
    [zipOf({ '../up.png': 'x' }), 'leaves the content folder'],
    [zipOf({ 'a.png': 'x', 'socialstories.db': 'x'.repeat(999) }), 'cannot be read as a social stories database'],
  ]) {
    await pickFiles(page, { 'Kite.zip': zip });
    await expect(card).toContainText(new RegExp(`Nothing was imported.*${cause}`));
    expect(await storedContent(page)).toEqual(before);
  }
  await expect(card.getByRole('region', { name: 'Content check' })).toBeHidden();
  await card.getByRole('button', { name: 'Check what is here' }).tap();
  await expect(card).toContainText('0 errors, 6 warnings.');
  await expect(card.getByRole('button', { name: 'Remove Kite' })).toBeVisible();
});

test('a folder, the template and a picture are each added, and the bundled stories can be switched off @smoke', async ({
  opal,
  page,
}) => {
  const card = contentCard(page);
  const story = card.getByLabel('Story', { exact: true });
  await openStartScreen(opal);
  const choosing = page.waitForEvent('filechooser');
  await card.getByRole('button', { name: 'Import a folder' }).tap();
  await (await choosing).setFiles(`${tempFolder({ 'Lab/stories/Story-Kite.csv': csvOf(storyRows()) })}/Lab`);
  await expect(story).toHaveValue('story-kite');

  const downloading = page.waitForEvent('download');
  await card.getByRole('link', { name: 'Download the story template' }).tap();
  const template = { [(await downloading).suggestedFilename()]: readFileSync(await (await downloading).path()) };
  await pickFiles(page, template);
  await expect(card).toContainText('Found 2 imported stories, told as well as the bundled ones.');
  await expect(card).toContainText('0 errors, 15 warnings.');
  await pickFiles(page, { 'Example-a-p.png': pngOf(BLUE) });
  await expect(card).toContainText('0 errors, 14 warnings.');
  await pickFiles(page, template);
  await expect(card).toContainText('Story-Example is here already, so nothing has changed.');

  await expect(story.getByRole('option', { name: 'story-hello' })).toHaveCount(1);
  await card.getByRole('checkbox', { name: /^Tell the bundled stories too/ }).tap();
  await expect(story.getByRole('option')).toHaveText(['story-example', 'story-kite']);
});

test('a preview plays the chosen level and leaves no trace', async ({ opal, page }) => {
  const card = contentCard(page);
  await page.goto(`${opal.appUrl}?speed=${FAST}`);
  await pickFiles(page, { 'Kite.zip': KITE });
  await expect(card.getByLabel('Story', { exact: true })).toHaveValue('story-kite');
  const traces = () => page.evaluate(() => [location.href, { ...localStorage }]);
  const before = await traces();
  await card.getByLabel('Level').selectOption('6');
  await card.getByRole('button', { name: 'Preview' }).tap();
  await expect(card).toBeHidden();
  expect((await opal.playChild()).pressed).toEqual(expect.arrayContaining(['zoé_sad', 'Kite-b-b']));
  await expect(card.getByLabel('Level')).toHaveValue('6');
  await page.reload();
  await opal.ready();
  expect([await storedRecords(page), await traces()]).toEqual([[], before]);
});

test('a picked database and opal_config.txt carry a study over, once', async ({ opal, page }) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  await page.getByLabel('Participant').first().fill('p7');
  await pickFiles(page, { 'socialstories.db': await databaseOf() });
  await expect(page.getByText('Last played session 3, at level 6.')).toBeVisible();
  await pickFiles(page, {
    'copy.db': await databaseOf(),
    'opal_config.txt': '{"server": "127.0.0.1", "port": "9091"}',
  });
  await expect(card).toContainText('Carried over 1 story played by 1 participant. Took 1 setting');
  await expect(page.getByLabel('rosbridge address')).toHaveValue('127.0.0.1:9091');
  expect(await storedRecords(page)).toHaveLength(5);
});
