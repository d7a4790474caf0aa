import { join } from 'node:path';
import { colourOf, contentCard, openStartScreen } from '../support/content-card.js';
import { csvOf, databaseOf, pngOf, storyRows } from '../support/content-files.js';
import { SAMPLES, tempFolder, writeFiles } from '../support/files.js';
import { test as base, expect } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const KITE = { 'Story-Kite.csv': csvOf(storyRows([1, 7])), 'pictures/Kite-b-p.png': pngOf(BLUE) };

const test = base.extend({
  files: [KITE, { option: true }],
  folder: ({ files }, use) => use(tempFolder(files)),
  opalServerOptions: ({ folder }, use) => use({ content: folder }),
});

async function firstStory(opal, participant, session) {
  await opal.open({ rosbridge: '', participant, session, speed: FAST });
  await opal.playChild({ stopAt: () => true });
  const isIt = (record) => record.kind === 'story' && record.participant === participant && record.session === session;
  await expect.poll(async () => (await storedRecords(opal.page)).some(isIt)).toBe(true);
  return (await storedRecords(opal.page)).find(isIt);
}

test('edits show with no restart or reload', async ({ opal, page, folder }) => {
  await opal.open();
  writeFiles(folder, { 'graphics/new.png': pngOf(RED) });
  opal.send('LOAD_OBJECT', { name: 'new' });
  await expect.poll(() => colourOf(page, 'new')).toEqual(RED);
  writeFiles(folder, { 'graphics/new.png': pngOf(BLUE) });
  await expect.poll(() => colourOf(page, 'new')).toEqual(BLUE);

  writeFiles(folder, { 'graphics/tale/1.png': pngOf(RED), 'graphics/tale/2.png': pngOf(BLUE) });
  opal.send('STORY_SELECTION', 'tale');
  opal.send('NEXT_PAGE');
  expect(await opal.storybook.next(({ currentPage }) => currentPage === 2)).toMatchObject({ totalNumPages: 2 });
  opal.send('STORY_SELECTION', 'no-such-book');
  await opal.logs.next(({ data }) => data.includes('no-such-book'));
  expect(opal.logs.all).toHaveLength(1);

  await page.keyboard.press('Escape');
  await expect(contentCard(page)).toContainText('0 errors');
  writeFiles(folder, { 'scripts/demo.txt': 'PAUS 1' });
  await expect(contentCard(page)).toContainText('Did you mean PAUSE?');
});

test('an SVG’s scripts never run', async ({ opal, page, folder }) => {
  const script = "localStorage.setItem('ran', 'yes')";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90" onload="${script}"><script>${script}</script><path d="M0 0H90V90H0z" fill="red"/></svg>`;
  writeFiles(folder, { 'graphics/lively.svg': svg });
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'lively' });
  await expect.poll(() => colourOf(page, 'lively')).toEqual(RED);
  expect(await page.evaluate(() => localStorage.getItem('ran'))).toBeNull();
  const direct = await page.request.get(`${opal.appUrl}content/files/graphics/lively.svg`);
  expect(direct.headers()).toMatchObject({
    'content-type': 'application/octet-stream',
    'x-content-type-options': 'nosniff',
  });
});

test('a server that refuses or never answers does not hold the start up', async ({ opal, page }) => {
  await page.route('**/content/**', (route) => route.fulfill({ status: 401 }));
  await openStartScreen(opal);
  await expect(page.getByRole('alert')).toContainText('the server answered 401');
  await page.route('**/content/**', () => undefined);
  await openStartScreen(opal);
  await expect(page.getByRole('alert')).toContainText('the server does not answer');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('served content starts and plays after one visit', async ({ opal, page, opalServer }) => {
    await openStartScreen(opal);
    await expect(contentCard(page)).toContainText('2 files, saved for offline use');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await opalServer.close();
    await page.goto(`${opal.appUrl}?participant=p1&speed=${FAST}`);
    await opal.ready();
    await opal.playChild({ stopAt: () => true });
    await expect.poll(() => colourOf(page, 'Kite-b-p')).toEqual(BLUE);
  });
});

test('a database in the folder sets the level of the very first session', async ({ opal, page, folder }) => {
  writeFiles(folder, { 'src/socialstories.db': await databaseOf() });
  expect(await firstStory(opal, 'p7', 4)).toMatchObject({ story: 'story-kite', level: 7 });
  writeFiles(folder, { 'src/socialstories.db': 'x'.repeat(999) });
  await openStartScreen(opal);
  await page.getByLabel('Participant').first().fill('p7');
  await page.getByRole('button', { name: 'Start session' }).tap();
  await expect(page.getByRole('alert').filter({ hasText: 'stories node cannot run' })).toContainText(
    'socialstories.db',
  );
});

test('a ready-made story takes its scenes from the database', async ({ opal, page, folder }) => {
  writeFiles(folder, {
    'socialstories.db': await databaseOf(
      "INSERT INTO stories VALUES (2, 'story-ball'); UPDATE graphics SET story_id = 2",
    ),
    'scripts/story-ball-6.txt': 'ROBOT DO Look.\nPAUSE 600',
  });
  await openStartScreen(opal);
  await contentCard(page).getByLabel('Story', { exact: true }).selectOption('story-ball');
  await contentCard(page).getByRole('button', { name: 'Preview' }).tap();
  const names = () => page.evaluate(() => window.opal.scene().map(({ name }) => name));
  await expect.poll(names).toEqual(['Kite-z-b', 'Kite-y-b']);
});

test('opal_config.txt gives settings, under those of the URL', async ({ opal, page, folder, opalServer }) => {
  const config = {
    server: 'localhost',
    port: String(opalServer.port),
    opal_scene_topic: 'lab/scene',
    opal_log_topic: 'lab/log',
  };
  writeFiles(folder, { 'opal_config.txt': JSON.stringify(config) });
  const scenes = opal.ros.inbox({ ...opal.topics.scene, name: '/lab/scene' });
  await opal.ros.flush();
  await page.goto(`${opal.appUrl}?nodes=&log_topic=/opal_tablet`);
  await opal.ready();
  opal.send('REQUEST_KEYFRAME');
  opal.send('NEXT_PAGE');
  expect(await scenes.next()).toMatchObject({ objects: [] });
  expect((await opal.logs.next()).data).toContain('no book is open');
});

test.describe('the original’s folder, as it is,', () => {
  test.skip(!SAMPLES, 'OPAL_SAMPLES is not set');
  test.use({ folder: join(SAMPLES ?? '', 'social-stories') });

  test('goes on at each child’s level', async ({ opal }) => {
    expect(await firstStory(opal, 'p010', 6)).toMatchObject({ story: expect.stringMatching(/^story-cf/), level: 10 });
    expect(await firstStory(opal, 'p001', 3)).toMatchObject({ story: 'story-cf1', level: 1 });
  });
});
