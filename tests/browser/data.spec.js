import { DataFolder } from '../../src/apps/server/data-folder.ts';
import { toLines } from '../../src/core/journal/lines.ts';
import {
  button,
  chooseFile,
  expect,
  expectAccessible,
  openStartScreen,
  saved,
  shownScene,
  test,
} from '../support/console.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';
import { answer, command, rowsOf, runOf, snapshot, story } from '../support/records.js';

const NAME = '<i>=p1</i>/..';
const FIRST = runOf(
  [snapshot(), story('story-hello'), command('LOAD_OBJECT', { name: 'nobody_has_this' }), answer('sad', 'sad')],
  { participant: NAME },
);
const SECOND = runOf([story('story-sorry', 2), answer('sad', 'mad'), answer('sad', 'sad', 2)], {
  participant: NAME,
  session: 2,
  run: 'r2',
});
const OTHER = runOf([snapshot(), story('story-hello')], { participant: 'p2', run: 'r3' });
const FILE = toLines([...FIRST, ...SECOND, ...OTHER]);

const whoIsOn = async (page) => [...new Set((await storedRecords(page)).map(({ participant }) => participant))];
const whoIsIn = async (data) =>
  [...new Set((await new DataFolder(data).runs()).map(({ participant }) => participant))].sort();

async function confirmDeletion(page) {
  await expect(button(page, 'Delete for good')).toBeDisabled();
  await page.getByLabel('Type the id to confirm').fill(NAME);
  await button(page, 'Delete for good').click();
}

test.describe('with a server that keeps no data', () => {
  test.use({ opalServerOptions: {} });

  test('a cut and a repeated import lose and double nothing, and an export ends the warning', async ({
    opal,
    page,
  }) => {
    const card = await openStartScreen(opal);
    await chooseFile(page, 'Import journal', FILE.slice(0, -40));
    await expect(card).toContainText('Added 8 records. 1 line was left out (line 9: it is cut short or damaged).');
    await chooseFile(page, 'Import journal', FILE);
    await expect(card).toContainText('Added 1 record. Already here: 8.');
    await chooseFile(page, 'Import journal', 'participant,session\n');
    await expect(card).toContainText('mine.jsonl has no journal records');
    const readiness = page.getByRole('region', { name: 'Readiness' });
    await expect(readiness).toContainText(`Only this tablet has 9 records (${NAME}, p2).`);
    await expectAccessible(page);
    expect(rowsOf(await saved(page, 'Answers CSV'))).toHaveLength(3);
    expect(await saved(page, 'Export journal')).toBe(FILE);
    await button(page, 'Yes, the file is saved').click();
    await expect(readiness).toContainText('No record is only on this tablet.');

    await page.goto(await card.getByRole('link', { name: 'Open the console' }).getAttribute('href'));
    await page.getByRole('link', { name: 'Records' }).click();
    await expect(button(page, 'p2 1 session')).toBeVisible();
  });

  test('the console charts and replays a journal file', async ({ laptop }) => {
    await expect(laptop.getByRole('heading', { name: 'Waiting for a tablet' })).toBeVisible();
    await laptop.keyboard.press('?');
    await expectAccessible(laptop);
    await laptop.keyboard.press('Escape');
    await laptop.getByRole('link', { name: 'Records' }).click();
    await expect(laptop.getByRole('heading', { name: 'No records here yet' })).toBeVisible();
    await chooseFile(laptop, 'Open a file', FILE);
    await expect(laptop.getByRole('heading', { name: NAME })).toBeVisible();
    const dots = laptop.getByRole('img', { name: /^All presses/ }).locator('circle');
    await expect(dots).toHaveCount(6);
    const places = await dots.evaluateAll((all) => all.map((dot) => dot.cx.baseVal.value));
    expect(new Set(places).size, 'no dot hides another').toBe(6);
    await expect(laptop.getByRole('img', { name: 'Level: session 1, 1; session 2, 2.' })).toBeVisible();
    await expect(
      laptop.getByRole('img', {
        name: 'All presses: session 1, 100%; session 2, 50%. First try: session 1, 100%; session 2, 0%.',
      }),
    ).toBeVisible();
    await expect(laptop.getByText('From 3 presses. No mix-up stands out.')).toBeVisible();
    await expect(laptop.getByRole('row', { name: /^2 .*Not recorded/ })).toBeVisible();
    await expectAccessible(laptop);
    await laptop.getByRole('link', { name: 'Replay session 1' }).click();
    await laptop.getByLabel('Position').press('End');
    expect(await shownScene(laptop)).toMatchObject([{ name: 'nobody_has_this' }]);
    await expectAccessible(laptop);
  });
});

test('a deleted participant stays deleted, against a tablet that was away and a file imported again', async ({
  opal,
  page,
  laptop,
  data,
  network,
  newTablet,
}) => {
  await new DataFolder(data).append([...FIRST, ...OTHER]);
  const card = await openStartScreen(opal);
  await card.getByLabel('Records of').selectOption(NAME);
  await button(page, 'Restore from backup').click();
  await expect(card).toContainText('Added 4 records.');

  const away = await newTablet({ appUrl: `http://localhost:${network.port}/` });
  const awayCard = await openStartScreen(away);
  await chooseFile(away.page, 'Import journal', toLines(FIRST));
  await expect(awayCard).toContainText('Added 4 records.');
  network.down();
  await chooseFile(away.page, 'Import journal', FILE);
  await expect(awayCard).toContainText(/Only this tablet has \d records.*the server does not answer/);

  await laptop.getByRole('link', { name: 'Records' }).click();
  await button(laptop, 'Delete participant…').click();
  await confirmDeletion(laptop);
  await expect(laptop.getByRole('heading', { name: 'p2' })).toBeVisible();
  await expect.poll(() => whoIsOn(page)).toEqual([]);
  network.up();
  await away.page.evaluate(() => window.dispatchEvent(new Event('online')));
  await expect.poll(() => whoIsOn(away.page)).toEqual(['p2']);
  await chooseFile(page, 'Import journal', FILE);
  await expect(card).toContainText('Added 2 records. Left out, as their participant was deleted: 7.');
  expect(await whoIsIn(data)).toEqual(['p2']);

  await page.getByRole('textbox', { name: 'Participant' }).fill(NAME);
  await expect(page.getByRole('region', { name: 'Any session' })).toContainText(
    'was deleted, so nothing can be recorded',
  );
});

test('a deletion on a tablet stops that session, leaves no trace, and reaches the server @smoke', async ({
  opal,
  page,
  data,
}) => {
  await opal.open({ rosbridge: '', participant: NAME, speed: FAST });
  await opal.playChild({ stopAt: () => true });
  await expect.poll(() => whoIsIn(data)).toEqual([NAME]);
  await page.keyboard.press('Escape');
  await button(page, 'Delete…').click();
  await confirmDeletion(page);
  await expect(page.getByText('from this tablet and the server')).toBeVisible();
  await page.reload();
  await opal.ready();
  expect([...(await whoIsOn(page)), ...(await whoIsIn(data))]).not.toContain(NAME);
  // The id stays in the list of the deleted alone, which keeps an old copy from bringing the child back.
  const stored = await page.evaluate(() => [...Object.values(localStorage), location.search].join('\n'));
  expect(stored.replace(`"deleted":${JSON.stringify([NAME])}`, '')).not.toContain('p1');
});

test('a session starts, and the adult is told, when the backup cannot be checked', async ({ opal, page }) => {
  await page.route('**/data/v1/history*', (route) => route.abort());
  await opal.open({ rosbridge: '', participant: 'p2', session: 4 });
  await page.waitForFunction(() => window.opal.locate('start_button_square') || window.opal.game().robotLines > 0);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('alert')).toContainText('no record of session 3, so the level may be wrong');
});

test('what a full tablet cannot store is still backed up and exported', async ({ opal, page, data }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: opal.appUrl.slice(0, -1), quotaSize: 1 });
  await opal.open({ participant: 'p4' });
  opal.send('LOAD_OBJECT', { name: 'cat' });
  await expect.poll(() => whoIsIn(data)).toEqual(['p4']);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('alert')).toContainText('Records are not being stored');
  expect(await saved(page, 'Export journal')).toContain('\\"name\\":\\"cat\\"');
});

test.describe('on a plain-http LAN', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data, token: 'secret', hosts: ['tablet.test'] }) });

  test('a paired console marks a paired tablet and exports its backup, and says so when it is not paired', async ({
    page,
    opalServer,
    newPage,
    data,
  }) => {
    const origin = `http://tablet.test:${opalServer.port}`;
    const laptop = await newPage();
    await page.goto(`${origin}/?token=secret&nodes=&participant=p5`);
    await laptop.goto(`${origin}/console.html`);
    await expect(laptop.getByRole('alert')).toContainText('This device is not paired');
    await laptop.goto(`${origin}/console.html?token=secret`);
    await button(laptop, 'smiled').click();
    await expect.poll(() => whoIsIn(data)).toEqual(['p5']);
    await laptop.getByRole('link', { name: 'Records' }).click();
    expect(rowsOf(await saved(laptop, 'events.csv'))).toMatchObject([{ kind: 'marker', name: 'smiled' }]);
  });
});

test('a child’s past is fetched once, while the game is still loading, and the tablet then keeps it', async ({
  opal,
  page,
  data,
}) => {
  await new DataFolder(data).append(OTHER);
  let requests = 0;
  page.on('request', (request) => {
    if (request.url().includes('/history?')) requests += 1;
  });
  await page.route('**/assets/stories-worker-*.js', async (route) => {
    await expect.poll(() => requests).toBe(1);
    await route.continue();
  });
  await opal.open({ rosbridge: '', participant: 'p2', session: 2 });
  const keptStories = async () =>
    (await storedRecords(page)).filter(({ session }) => session === 1).map((record) => record.story);
  await expect.poll(keptStories).toEqual(['story-hello']);
  expect(requests).toBe(1);
});
