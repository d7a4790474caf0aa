import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readFolder } from '../../src/apps/server/content-folder.ts';
import { test as base, button, expect, expectAccessible } from '../support/console.js';
import { contentCard, openStartScreen, pickFiles, storePackOfRelease } from '../support/content-card.js';
import { csvOf, pngOf, storyRows, zipOf } from '../support/content-files.js';
import { kiteBook } from '../support/epub.js';
import { storedRecords } from '../support/journal.js';
import { wav } from '../support/media.js';
import { FAST } from '../support/patient-game.js';
import { save, studyFolder, words } from '../support/studio.js';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  data: async ({}, use) => use(await studyFolder()),
});

const example = await readFolder(fileURLToPath(new URL('../../examples/study/content', import.meta.url)));
const STUDY = zipOf(Object.fromEntries(await Promise.all(example.map(async ({ path, read }) => [path, await read()]))));
const SWIM = [
  ['Level', 'Only for', 'Scene 1 graphic', 'Story'],
  ['1', 'p1', 'pool.png', 'It was cold in the pool.'],
];
const storyOptions = (page) => contentCard(page).getByLabel('Story', { exact: true }).getByRole('option');

test('what the console imports reaches a tablet, and a book leaves assent and the probe playing', async ({
  opal,
  page,
  newPage,
}) => {
  const laptop = await newPage();
  await laptop.goto(`${opal.appUrl}console.html#content`);
  await pickFiles(laptop, { 'study.zip': STUDY });
  await button(laptop, 'Change the sessions').click();
  await expect(laptop.getByText('Imported study: 5 files. Every tablet of the study gets it.')).toBeVisible();
  await pickFiles(laptop, { 'kite.epub': kiteBook() });
  await expect(button(laptop, 'Remove kite')).toBeVisible();
  await pickFiles(laptop, { 'torn.epub': kiteBook().subarray(0, 400) });
  await expect(laptop.getByText(/Nothing was imported. torn.epub: /)).toBeVisible();
  await pickFiles(laptop, { 'session-general.txt': 'ROBOT\tDO\tHello.' });
  await expect(laptop.getByRole('dialog')).toContainText('scripts/session-general.txt');
  await expectAccessible(laptop);
  await button(laptop, 'Cancel').click();

  await opal.open({ rosbridge: '', participant: 'p1', session: 1, speed: FAST });
  await opal.playChild({ stopAt: ({ number }) => number === 3 });
  expect(JSON.stringify(await storedRecords(page))).toMatch(/join in\?.*probe/i);
});

test('an import is listed without waiting for all of the study’s stories to be read', async ({ opal, page }) => {
  await page.goto(`${opal.appUrl}console.html#content`);
  await page.route(/content\/files\/.*\.csv/, () => undefined);
  await pickFiles(page, { 'kite.zip': zipOf({ 'Story-Kite.csv': csvOf(storyRows()) }) });
  await expect(page.getByText('Imported kite')).toBeVisible();
  await expect(button(page, 'Remove kite')).toBeVisible();
});

test('the studio imports another study’s personal story, and holds it until it is given to a child', async ({
  opal,
  page,
  data,
}) => {
  await page.goto(`${opal.appUrl}studio.html`);
  await button(page, 'Import').click();
  const files = { 'studio/Story-Swim.csv': csvOf(SWIM), 'studio/speech/names/hello-sam.wav': 'x' };
  await pickFiles(page, { 'stories.zip': zipOf({ ...files, 'studio/pictures/pool.png': pngOf([0, 0, 255]) }) });
  const held = page.getByRole('form', { name: 'Held story Story-Swim' });
  await held.getByLabel('Whom is it for?').selectOption('Ana (p2)');
  await expectAccessible(page);
  await button(held, 'Tell it to this child').click();
  await expect(page.getByText('Story-Swim is now told to Ana (p2) only.')).toBeVisible();
  expect(readFileSync(join(data, 'content/studio/Story-Swim.csv'), 'utf8')).toContain('1,p2,pool.png');
  await button(page, 'Done').click();

  await button(page, 'Download as a zip').click();
  const names = page.getByRole('checkbox', { name: 'Include 1 recording with a name' });
  await expect(names).not.toBeChecked();
  await names.check();
  await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  await expect(page.getByRole('status')).toContainText(/holds 1 recording.*holds 1 personal story/);
});

test('a stored pack tells what it told, says what it hides, and moves into the study', async ({ opal, page, data }) => {
  const card = contentCard(page);
  await openStartScreen(opal);
  await pickFiles(page, { 'flag.png': pngOf([255, 0, 0]) });
  await expect(card).toContainText('Imported flag');
  const pack = {
    'Story-Kite.csv': csvOf(storyRows([1])),
    'Story-Swim.csv': csvOf(SWIM),
    'flag.png': pngOf([0, 0, 255]),
  };
  await storePackOfRelease(page, 'Old', pack);
  await openStartScreen(opal);
  await expect(storyOptions(page)).toHaveText([/story-kite/, /story-swim/]);
  await expect(card).toContainText('hides the study’s flag.png');

  await button(page, 'Move into the study: Old').click();
  await button(page, 'Keep what is here, add the rest').click();
  await expect(card).toContainText('Moved Old into the study.');
  await expect(page.getByRole('form', { name: 'Held story Story-Swim' })).toBeVisible();
  await expect(card.getByRole('radio', { name: /^Old \(not moved\) 1 file/ })).not.toBeChecked();
  await expect(card).not.toContainText('hides the study’s');
  expect(existsSync(join(data, 'content/Story-Kite.csv'))).toBe(true);
});

test('an edit of a stored pack’s story goes to the study with its picture, and is there after a reload', async ({
  opal,
  page,
  data,
}) => {
  const picture = 'studio/pictures/kit-pool.png';
  const rows = SWIM.map((row) => row.map((cell) => cell.replace('pool.png', 'kit-pool.png')));
  await openStartScreen(opal);
  await storePackOfRelease(page, 'Old', { 'studio/Story-Swim.csv': csvOf(rows), [picture]: pngOf([0, 0, 255]) });
  await page.goto(`${opal.appUrl}studio.html`);
  await page.getByRole('link', { name: /Swim/ }).click();
  await words(page).fill('The pool was warm.');
  await save(page);
  await page.reload();
  await expect(words(page)).toHaveValue('The pool was warm.');
  expect(existsSync(join(data, 'content', picture))).toBe(true);
});

test('of another study’s zip, the adult can take only the stories', async ({ opal, page, data }) => {
  await page.goto(`${opal.appUrl}console.html#content`);
  await pickFiles(page, { 'study.zip': STUDY, 'Story-Kite.csv': csvOf(storyRows([1])) });
  await expect(page.getByRole('dialog')).toContainText('what every session says, asks and plays');
  await expectAccessible(page);
  await button(page, 'Take only the stories').click();
  await expect(page.getByText(/Imported .*: 1 file/)).toBeVisible();
  expect(['Story-Kite.csv', 'scripts'].map((path) => existsSync(join(data, 'content', path)))).toEqual([true, false]);
});

for (const home of ['the server', 'this browser'])
  test.describe(`in ${home}`, () => {
    test.use({ opalServerOptions: ({ data }, use) => use({ data, token: 'operator' }) });

    test('removing an import keeps what its edited story needs', async ({ opalServer, page }) => {
      await page.goto(
        `${opalServer.url}studio.html?token=${home === 'the server' ? 'operator' : opalServer.tabletToken}`,
      );
      const kite = {
        'Story-Kite.csv': 'Level,Scene 1 graphic,Story\n1,a,Mia flew a kite.',
        'Kite-a-p.png': pngOf([0, 0, 255]),
        'Mia flew a kite.wav': wav(0.1),
      };
      await button(page, 'Import').click();
      await pickFiles(page, { 'kite.zip': zipOf(kite) });
      await expect(
        page.getByText(home === 'the server' ? 'Every tablet of the study gets it' : 'stays in this browser only'),
      ).toBeVisible();
      await button(page, 'Done').click();
      await page.getByRole('link', { name: /^Kite/ }).click();
      await words(page).fill('Mia flew a kite. It was red.');
      await save(page);
      await page.goto(`${opalServer.url}studio.html`);
      await button(page, 'Import').click();
      await button(page, 'Remove kite').click();
      await button(page, 'Yes, remove kite').click();
      await expect(page.getByText('Kept 2 files for story-kite, listed as kite (kept).')).toBeVisible();
      await page.getByText('kite (kept) 2 files').click();
      await expect(page.getByRole('region', { name: 'Imported' }).getByRole('listitem')).toHaveText([
        'Kite-a-p.png',
        'Mia flew a kite.wav',
      ]);
    });
  });

test.describe('with only a tablet’s token', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data, token: 'operator' }) });

  test('an import stays in the browser, and the screen says so', async ({ opalServer, page, data }) => {
    await page.goto(`${opalServer.url}?token=${opalServer.tabletToken}`);
    await expect(contentCard(page)).toContainText('An import stays in this browser, and reaches no other tablet');
    await pickFiles(page, { 'kite.epub': kiteBook() });
    await expect(contentCard(page)).toContainText('Imported kite: 1 file. It stays in this browser only.');
    expect(existsSync(join(data, 'content'))).toBe(false);
  });
});
