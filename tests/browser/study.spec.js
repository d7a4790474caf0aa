import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { GAME_TOPICS } from 'opal-tablet';
import { GAME_COMMAND } from 'opal-tablet/messages';
import { PNG } from 'pngjs';
import { toLines } from '../../src/core/journal/lines.ts';
import { watchCaptions } from '../support/captions.js';
import { opalCli } from '../support/cli.js';
import { button, chooseFile, expectAccessible, feedOf, openStartScreen } from '../support/console.js';
import { pickFiles } from '../support/content-card.js';
import { pngOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { answer, rowsOf, runOf, snapshot, story } from '../support/records.js';
import {
  alertOf,
  dataCard,
  expect,
  exportOfTablet,
  leaveStage,
  liveHeading,
  question,
  reload,
  test,
  tinyContent,
  untilAsked,
  untilEndIsBackedUp,
} from '../support/study.js';

const childButton = (page, text) => page.getByRole('region', { name: 'Children' }).getByRole('button', { name: text });
const storiesOn = async (page) => (await storedRecords(page)).filter(({ kind }) => kind === 'story');
const LEVEL_EARNED = runOf([snapshot(), story('story-a'), answer('sad', 'sad')]);

async function addToRoster(data, text) {
  expect(await opalCli('roster', join(tempFolder({ 'roster.csv': text }), 'roster.csv'), '--data', data)).toMatchObject(
    { code: 0 },
  );
}

test('a study is set up in the console, played with one touch, charted and downloaded', async ({
  opal,
  page,
  laptop,
  opalServer,
}) => {
  await openStartScreen(opal, 'speed=8');
  await laptop.getByRole('link', { name: 'Study' }).click();
  await button(laptop, 'Set up the study').click();
  await laptop.getByLabel('Name of the study').fill('Kind robots');
  await laptop.getByLabel('Conditions').fill('warm, neutral');
  await laptop.getByLabel('Language of the study').fill('Englsh');
  await button(laptop, 'Save').click();
  await expect(laptop.getByRole('dialog')).toContainText('Did you mean English?');
  await laptop.getByLabel('Language of the study').fill('English');
  await button(laptop, 'Save').click();
  await chooseFile(laptop, 'Import a roster', 'participant,name,condition\np1,Zoë,warm\nP-01,Ben,cold\n');
  await expect(
    laptop.getByText(/not changed.\s+Row 3: "P-01" looks like "p1".*\s+Row 3: "cold" is not a condition/),
  ).toBeVisible();
  await chooseFile(laptop, 'Import a roster', 'participant,name,condition\np1,<b>Zoë</b>,warm\np2,Ben,\n');
  await expect(laptop.getByRole('row', { name: /^p1 <b>Zoë<\/b> warm 1 None yet Session 1/ })).toBeVisible();
  await button(laptop, 'Edit p1').click();
  await laptop.getByLabel('Starting level').selectOption('4');
  await expectAccessible(laptop);
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('Saved p1.')).toBeVisible();

  await expect(childButton(page, /^Ben p2 Session 1/)).toBeVisible();
  await expectAccessible(page);
  await childButton(page, /^<b>Zoë<\/b> p1 Session 1/).tap();
  await opal.playChild();
  await untilEndIsBackedUp(opalServer);
  await page.keyboard.press('Escape');
  await childButton(page, /p1 Session 2 Last played today/).tap();
  await expect(page.getByRole('dialog')).toContainText('has played today');

  await laptop.reload();
  await expect(laptop.getByRole('row', { name: /^p1 .* warm 5 Session 1, today Session 2/ })).toBeVisible();
  await expect(laptop.getByRole('img', { name: /^Right first time. warm: session 1, 100%, 1 child/ })).toBeVisible();
  await expect(laptop.getByRole('region', { name: 'Tablets' }).getByRole('row')).toHaveCount(2);
  await expectAccessible(laptop);
  await button(laptop, 'Set up the study').click();
  await expect(laptop.getByLabel('Language of the study')).toHaveValue('English');
  await button(laptop, 'Cancel').click();
  await laptop.getByRole('link', { name: 'Records' }).click();
  const [download] = await Promise.all([
    laptop.waitForEvent('download'),
    button(laptop, 'Download everything').click(),
  ]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['codebook.csv', 'study.xlsx', 'journal.jsonl']));
  expect(rowsOf(strFromU8(files['sessions.csv']))).toMatchObject([
    {
      condition: 'warm',
      level: '4',
      level_from: 'roster',
      ending: 'finished',
      content_digest: expect.stringMatching(/^\w{8}$/),
    },
  ]);
  expect(
    Object.values(files)
      .map((bytes) => strFromU8(bytes))
      .join(),
  ).not.toMatch(/Zoë|Ben/);
});

test.describe('with two questions', () => {
  test.use({ content: tinyContent([question(1), question(2)]) });

  test('the operator sees where the child is, says it again, enters an answer, takes a note and stops', async ({
    opal,
    page,
    laptop,
    data,
  }) => {
    await addToRoster(data, 'participant,name\np1,Sam\n');
    await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
    const place = laptop.getByRole('region', { name: 'Where the child is' });
    await expect(place).toContainText(
      /Story\s*a\s*Level\s*1.*Time to answer\s*\d+ s.*Question 1, .*Right answer: happy/,
    );
    await expect(button(laptop, 'Continue')).toBeDisabled();
    await expectAccessible(laptop);
    await button(laptop, 'Say it again').click();
    await expect(feedOf(laptop)).toContainText('Question said again');
    await button(laptop, 'Enter the answer happy').click();
    await expect(place).toContainText(/1 of 1.*Question 2/);
    await expect(feedOf(laptop)).toContainText('Right answered happy');
    await expect(feedOf(laptop)).not.toContainText('LOAD_OBJECT');
    await laptop.getByLabel('Show commands').check();
    await expect(feedOf(laptop)).toContainText('LOAD_OBJECT');
    await expect(feedOf(laptop)).not.toContainText('WAIT_FOR_RESPONSE');
    await laptop.getByLabel('A note on this session').fill('Sam is upset');
    await button(laptop, 'Note').click();
    await expect(feedOf(laptop)).toContainText('[child-name] is upset');
    await expect(laptop.getByRole('list', { name: 'Markers' })).not.toContainText('upset');

    await button(laptop, 'Stop now').click();
    await expect(place).toContainText('The session has ended: stopped by the adult');
    for (const name of ['Stop now', 'Pause', 'Skip', 'Tutorial']) await expect(button(laptop, name)).toBeDisabled();
    expect(await page.evaluate(() => window.opal.scene())).toEqual([]);
    await reload(opal);
    const { questions, sessions, text } = await exportOfTablet(page);
    expect(questions).toMatchObject([
      { outcome: 'right', repeated: 'true', entered_by_adult: 'true', input: 'adult' },
      { outcome: 'stopped', repeated: 'false', attempts: '0' },
    ]);
    expect(sessions).toMatchObject([{ ending: 'stopped', finished: 'false', presses: '0', notes: '1' }]);
    expect(text).not.toContain('Sam');
  });
});

test('under a controller on ROS, Stop now silences it, and after a reload its next game is another sitting', async ({
  opal,
  page,
  laptop,
}) => {
  const controls = opal.ros.inbox(GAME_TOPICS.command);
  const askAndAnswer = async () => {
    opal.send('LOAD_OBJECT', { name: 'cat', isCorrect: true });
    await opal.tap('cat');
  };
  await opal.open({ participant: 'p1' });
  await askAndAnswer();
  await button(laptop, 'Stop now').click();
  await controls.next({ command: GAME_COMMAND.PAUSE });
  await reload(opal);
  await askAndAnswer();
  expect((await exportOfTablet(page)).sessions).toMatchObject([
    { session_id: 'p1/1', ending: 'stopped', questions: '1' },
    { session_id: 'p1/1/2', ending: '', questions: '1' },
  ]);
});

test('at home, one touch starts today’s session, offline, at the level earned on another tablet', async ({
  opal,
  page,
  data,
  opalServer,
}) => {
  await addToRoster(data, 'participant,name\np1,Sam\n');
  await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body: toLines(LEVEL_EARNED) });
  const captions = await watchCaptions(page);
  await Promise.all([page.waitForResponse('**/data/v1/history*'), openStartScreen(opal)]);
  await page.getByText('Settings', { exact: true }).tap();
  await page.getByLabel('At home with').selectOption('p1');
  await page.route('**/data/v1/**', (route) => route.abort());
  await page.goto(`${opal.appUrl}?resume`);
  await expect(page.getByRole('heading', { name: 'Hello, Sam!' })).toBeVisible();
  await expectAccessible(page);
  // A child's switch would press it too.
  await expect(button(page, 'Start today’s session')).toBeFocused();
  await button(page, 'Start today’s session').tap();
  await opal.playChild();
  expect(await captions()).toContain('Question 1, Sam?');
  await expect(page.getByRole('heading', { name: 'All done for today, Sam!' })).toBeVisible();
  expect((await storiesOn(page)).at(0)).toMatchObject({ session: 2, level: 2 });
});

test('a child’s button starts the session that it names, though their history never arrived', async ({
  opal,
  page,
  data,
  opalServer,
}) => {
  await addToRoster(data, 'participant,name\np1,Sam\n');
  await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body: toLines(LEVEL_EARNED) });
  await page.route('**/data/v1/history*', (route) => route.abort());
  await openStartScreen(opal);
  await childButton(page, /p1 Session 2/).tap();
  await expect.poll(() => storiesOn(page)).toMatchObject([{ session: 2 }]);
});

test('Readiness says whose level a tablet lacks for going offline, until it has it', async ({
  opal,
  page,
  opalServer,
}) => {
  await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body: toLines(LEVEL_EARNED) });
  await page.route('**/data/v1/history*', (route) => route.abort());
  await openStartScreen(opal);
  const readiness = page.getByRole('region', { name: 'Readiness' });
  await expect(readiness).toContainText('Levels Not saved yet for p1.');
  await page.unrouteAll();
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect(readiness).toContainText('Levels Saved');
});

test('records from before a study join it only when the adult agrees, and the child goes on at their level', async ({
  serve,
  newTablet,
  content,
}) => {
  const alone = await serve({ content });
  const tablet = await newTablet({ appUrl: alone.url });
  const { page } = tablet;
  await openStartScreen(tablet);
  await chooseFile(page, 'Import journal', toLines(LEVEL_EARNED));
  await expect(dataCard(page)).toContainText('Added 3 records');
  await alone.close();

  const server = await serve({ port: alone.port, content, data: tempFolder() });
  await tablet.open({ rosbridge: '', participant: 'p1', session: 2, speed: 8 });
  await leaveStage(page);
  await expect(alertOf(page, 'This tablet has earlier records of "p1"')).toBeVisible();
  expect(await (await fetch(`${server.url}data/v1/history?participant=p1`)).json()).toMatchObject({ records: [] });
  await button(page, 'Add them to this study').tap();
  await childButton(page, /p1 Session 2/).tap();
  await untilAsked(page);
  const levels = async () =>
    (await (await fetch(`${server.url}data/v1/history?participant=p1`)).json()).records
      .filter(({ kind }) => kind === 'story')
      .map(({ level }) => level);
  await expect.poll(levels).toEqual([1, 2]);
});

test('freeing space removes only what the server holds, and the level still holds offline', async ({
  opal,
  page,
  opalServer,
}) => {
  await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
  await opal.playChild();
  await untilEndIsBackedUp(opalServer);
  // The first child's last records may still be on their way.
  const isSecondChilds = (route) => route.request().postData()?.includes('"participant":"p2"');
  await page.route('**/data/v1/records*', (route) => (isSecondChilds(route) ? route.abort() : route.continue()));
  await opal.open({ rosbridge: '', participant: 'p2', speed: 8 });
  await opal.playChild();
  await leaveStage(page);
  // This line moves the buttons as it appears.
  await expect(dataCard(page)).toContainText(/Only this tablet has \d+ records \(p2\)\. The backup failed/);
  await button(page, 'Free space: remove what the server has').tap();
  await expect(dataCard(page)).toContainText(/Removed \d+ records/);
  expect([...new Set((await storedRecords(page)).map(({ participant }) => participant))]).toEqual(['p2']);
  await page.route('**/data/v1/**', (route) => route.abort());
  await opal.open({ rosbridge: '', participant: 'p1', session: 2, speed: 8 });
  await expect
    .poll(async () => (await storiesOn(page)).at(-1))
    .toMatchObject({ participant: 'p1', session: 2, level: 2 });
});

test.describe('on a LAN', () => {
  test.use({ opalServerOptions: ({ data, content }, use) => use({ data, content, token: 'secret' }) });

  test('a tablet paired by the QR code can enrol and play but not edit, and can be unpaired', async ({
    page,
    opalServer,
    newPage,
  }) => {
    await page.goto(`${opalServer.url}?token=${opalServer.tabletToken}&name=Amber`);
    await button(page, 'Add a child').tap();
    await page.getByLabel('Participant id').fill('p1');
    await button(page, 'Save').tap();
    await expect(button(page, 'Import a roster')).toHaveCount(0);
    await childButton(page, /p1 Session 1/).tap();
    const laptop = await newPage();
    await laptop.goto(`${opalServer.url}console.html?token=secret`);
    await expect(liveHeading(laptop, 'p1')).toBeVisible();
    await laptop.getByRole('link', { name: 'Study' }).click();
    await expect(button(laptop, 'Edit p1')).toBeVisible();
    await button(laptop, 'Unpair Amber').click();
    await button(laptop, 'Unpair').click();
    await expect(laptop.getByRole('row', { name: /Amber.*Unpaired/ })).toBeVisible();
    await page.reload();
    await page.evaluate(() => window.opal.ready);
    await leaveStage(page);
    await expect(alertOf(page, /^This device is not paired/)).toBeVisible();
  });
});

test('the mirror shows a picture that was imported on the tablet', async ({ opal, page, laptop }) => {
  await openStartScreen(opal);
  await pickFiles(page, { 'photo.png': pngOf([200, 0, 120], 400) });
  await expect(page.getByText(/Imported photo/)).toBeVisible();
  await opal.open();
  opal.send('LOAD_OBJECT', { name: 'photo' });
  const { x, y, width, height } = await laptop.locator('.mirror-stage').boundingBox();
  const clip = { x: x + width / 2 - 30, y: y + height / 2 - 30, width: 1, height: 1 };
  const colour = async () => [...PNG.sync.read(await laptop.screenshot({ clip })).data.subarray(0, 3)];
  await expect.poll(colour).toEqual([200, 0, 120]);
});

test('a server started without its data folder still lets the study’s console watch its tablet', async ({
  serve,
  newTablet,
  newPage,
}) => {
  const withData = await serve({ data: tempFolder() });
  const [tablet, laptop] = [await newTablet({ appUrl: withData.url }), await newPage()];
  await openStartScreen(tablet);
  await laptop.goto(`${withData.url}console.html#live`);
  await expect(laptop.getByText('The tablet is on its start screen.')).toBeVisible();
  await withData.close();

  await serve({ port: withData.port });
  await tablet.open({ rosbridge: '', participant: 'p1' });
  await laptop.reload();
  await expect(liveHeading(laptop, 'p1')).toBeVisible();
});
