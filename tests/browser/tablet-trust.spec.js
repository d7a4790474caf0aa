import { cpSync, rmSync } from 'node:fs';
import { StudyFolder } from '../../src/apps/server/study-folder.ts';
import { toLines } from '../../src/core/journal/lines.ts';
import { stampEdits } from '../../src/platform/study/roster.ts';
import { button, chooseFile, expectAccessible, openStartScreen } from '../support/console.js';
import { tempFolder, writeFiles } from '../support/files.js';
import { answer, runOf, snapshot, story } from '../support/records.js';
import { alertOf, dataCard, deleteOnTablet, expect, test, tinyContent } from '../support/study.js';

const OPERATOR = 'secret';
const NAMES = { ada: 'Adaline', bob: 'Robert' };
const played = (participant, run = participant) =>
  runOf([snapshot(), story('story-hello'), answer('sad', 'sad')], { participant, run });

const whoIsIn = async (data) =>
  [...new Set((await new StudyFolder(data).data.runs()).map(({ participant }) => participant))].filter(Boolean).sort();
const childrenCard = (page) => page.getByRole('region', { name: 'Children' });
const comeOnline = (page) => page.evaluate(() => window.dispatchEvent(new Event('online')));

/** All that a browser has stored in localStorage and IndexedDB, as text. */
const storedText = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const all = Object.values(localStorage);
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        for (const read of ['getAllKeys', 'getAll'])
          all.push(await done(database.transaction(store).objectStore(store)[read]()));
      database.close();
    }
    return JSON.stringify(all);
  });

test.describe('a study with a token', () => {
  test.beforeEach(async ({ data }) => {
    const folder = new StudyFolder(data);
    const children = Object.entries(NAMES).map(([participant, name]) => ({
      kind: 'enrol',
      participant,
      cells: { name },
    }));
    await folder.add(stampEdits([{ kind: 'plan', plan: { conditions: ['warm', 'plain'] } }, ...children], 'test'));
    await folder.data.append([...played('ada'), ...played('bob')]);
  });
  test.use({ opalServerOptions: {} });

  const open = (page, { url }, query) => openStartScreen({ page, appUrl: url }, query);
  const pair = (page, server, name) => open(page, server, `token=${server.tabletToken}&name=${name}`);
  const openStudy = (laptop, { url }) => laptop.goto(`${url}console.html?token=${OPERATOR}#study`);

  test('a child deleted from one tablet stays in the study when it gets the operator’s token', async ({
    page,
    serve,
    data,
  }) => {
    const server = await serve({ data, token: OPERATOR });
    const card = await pair(page, server, 'Amber');
    await expect(childrenCard(page)).toContainText('Robert');
    await card.getByLabel('Records of').selectOption('bob');
    await button(page, 'Delete…').click();
    await expect(card).toContainText('from this device only. They stay in the study');
    await button(page, 'Cancel').click();
    await deleteOnTablet(page, 'bob');
    await expect(childrenCard(page)).not.toContainText('Robert');
    expect(await storedText(page)).not.toContain('Robert');

    const synced = page.waitForResponse(/data\/v1\/sync/);
    await open(page, server, `token=${OPERATOR}`);
    await synced;
    await openStudy(page, server);
    await expect(page.getByRole('row', { name: /bob/ })).toContainText('Robert');
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await whoIsIn(data)).toEqual(['ada', 'bob']);

    await pair(page, server, 'Amber');
    await button(page, 'Bring back bob').click();
    await expect(childrenCard(page).getByRole('button', { name: /Robert.*Session/ })).toBeVisible();
  });

  test('a deletion with no scope on record is put to the operator', async ({ page, newPage, serve, data }) => {
    const server = await serve({ data, token: OPERATOR });
    await pair(page, server, 'Amber');
    await expect(childrenCard(page)).toContainText('Robert');
    await page.evaluate(async () => {
      const request = indexedDB.open('opal-journal');
      await new Promise((resolve) => request.addEventListener('success', resolve));
      const transaction = request.result.transaction('deleted', 'readwrite');
      for (const participant of ['ada', 'bob']) transaction.objectStore('deleted').put({ participant, time: 1 });
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    });
    await open(page, server, `token=${OPERATOR}&name=Amber`);
    await expect(button(page, 'Bring back bob')).toBeVisible();
    const laptop = await newPage();
    await openStudy(laptop, server);
    await expect(alertOf(laptop, 'ada was deleted on Amber')).toBeVisible({ timeout: 15_000 });
    expect(await whoIsIn(data)).toEqual(['ada', 'bob']);
    await button(laptop, 'Keep them').click();
    await expect(alertOf(laptop, 'bob was deleted on Amber')).toBeVisible();
    await button(laptop, 'Delete from the study…').click();
    await laptop.getByLabel('Type the id to confirm').fill('bob');
    await button(laptop, 'Delete for good').click();
    await expect.poll(() => whoIsIn(data)).toEqual(['ada']);
    await expect(laptop.getByRole('alert')).toHaveCount(0);
  });

  test('a home tablet drops other children but not their last records, and is told when it is unpaired', async ({
    page,
    newPage,
    serve,
    data,
  }) => {
    const server = await serve({ data, token: OPERATOR });
    await pair(page, server, 'Amber');
    await expect.poll(() => storedText(page)).toMatch(/"run":"bob"/);
    await page.route('**/data/v1/records*', (route) => route.abort());
    await chooseFile(page, 'Import journal', toLines(played('cy')));
    await expect(dataCard(page)).toContainText('Added 3 records');
    await page.getByText('Settings', { exact: true }).click();
    await page.getByLabel('At home with').selectOption('ada');
    await expect(page.getByText('This tablet is limited to ada.')).toBeVisible({ timeout: 15_000 });
    await expect.poll(() => storedText(page)).not.toMatch(/Robert|\bbob\b/);
    expect(await storedText(page)).toContain('"run":"cy"');
    await page.unroute('**/data/v1/records*');
    await comeOnline(page);
    await expect.poll(() => storedText(page)).not.toContain('"cy"');
    expect(await whoIsIn(data)).toEqual(['ada', 'bob', 'cy']);
    await page.getByRole('textbox', { name: 'Participant' }).fill('bob');
    await expect(page.getByRole('region', { name: 'Any session' })).toContainText('This tablet is not for');

    const laptop = await newPage();
    await openStudy(laptop, server);
    await laptop.getByRole('button', { name: 'Only ada: choose who plays on Amber' }).click();
    await laptop.getByLabel('bob Robert').check();
    await expectAccessible(laptop);
    await button(laptop, 'Save').click();
    await expect(childrenCard(page)).toContainText('Robert');

    await button(laptop, 'Unpair Amber').click();
    await button(laptop, 'Unpair').click();
    await expect(alertOf(page, 'This device is not paired')).toBeVisible();
    await expect(page.getByRole('region', { name: 'Pair this tablet' })).toBeVisible();
  });

  test('an enrolment and a deletion outlast a copy of the data folder that is put back', async ({
    page,
    newPage,
    serve,
    data,
  }) => {
    const server = await serve({ data, token: OPERATOR });
    await pair(page, server, 'Amber');
    const laptop = await newPage();
    await openStudy(laptop, server);
    const copy = tempFolder();
    await expect(laptop.getByRole('row', { name: /Amber/ })).toBeVisible();
    cpSync(data, copy, { recursive: true, filter: (path) => !/\.(part|lock)$/.test(path) });
    await button(page, 'Add a child').click();
    await page.getByLabel('Participant id').fill('cy');
    await button(page, 'Save').click();
    const [, condition] = /allocated to (\w+)/.exec(await page.getByText('They were allocated').textContent());
    await laptop.getByRole('button', { name: 'Delete bob' }).click();
    await laptop.getByLabel('Type the id to confirm').fill('bob');
    await button(laptop, 'Delete for good').click();
    await expect(childrenCard(page)).not.toContainText('Robert');
    await expect.poll(() => page.evaluate(() => localStorage['opal.roster'])).toMatch(/"deletions":\["/);
    await laptop.close();

    await server.close();
    rmSync(data, { recursive: true });
    cpSync(copy, data, { recursive: true });
    const restored = await serve({ data, token: OPERATOR, port: server.port });
    await comeOnline(page);
    await expect.poll(() => whoIsIn(data)).toEqual(['ada']);
    const other = await newPage();
    await openStudy(other, restored);
    await expect(alertOf(other, 'put back from an older copy')).toContainText('1 deletion');
    await expect(other.getByRole('row', { name: /cy/ })).toContainText(condition);
    await expect(childrenCard(page)).toContainText('cy');
    await button(other, 'I have seen this').click();
    await expect(other.getByRole('alert')).toHaveCount(0);
  });

  test('a home tablet plays its child’s session, and its copy of the content loses another child’s story', async ({
    newTablet,
    serve,
    data,
  }) => {
    const sheet = 'Level,Only for,Scene 1 graphic,Story\n1,bob,Hello-a-p.png,The drill was loud.\n';
    const content = writeFiles(tinyContent(), { 'studio/Story-Dentist.csv': sheet });
    const server = await serve({ data, content, token: OPERATOR });
    const tablet = await newTablet({ appUrl: server.url });
    const { page } = tablet;
    await pair(page, server, 'Amber');
    await expect.poll(() => storedText(page)).toContain('Story-Dentist');
    await open(page, server, 'home=ada');
    await expect.poll(() => storedText(page), { timeout: 15_000 }).not.toContain('Story-Dentist');
    await tablet.open({ rosbridge: '', participant: 'ada', session: 2, speed: 8 });
    await tablet.playChild();
    const answers = async () =>
      (await (await fetch(`${server.url}data/v1/history?participant=ada&token=${OPERATOR}`)).json()).records;
    await expect.poll(answers).toContainEqual(expect.objectContaining({ kind: 'answer', session: 2 }));
  });
});
