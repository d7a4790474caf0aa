import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support/files.js';
import { expect, gameState, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

test.use({ serviceWorkers: 'allow' });

const saved = (page) => page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });

test('the app is installable, full screen and landscape', async ({ opal, page }) => {
  await page.goto(opal.appUrl);
  await saved(page);
  await expect(page.getByRole('region', { name: 'Readiness' })).toContainText('The app starts with no network');
  const session = await page.context().newCDPSession(page);
  const { data, errors } = await session.send('Page.getAppManifest');
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect([errors, installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')]).toEqual([[], []]);
  const manifest = JSON.parse(data);
  expect(manifest).toMatchObject({ display: 'fullscreen', orientation: 'landscape', start_url: './?resume' });
  for (const { src } of manifest.icons)
    expect((await page.request.get(opal.appUrl + src)).headers()['content-type']).toBe('image/png');
});

test('after one visit it starts cold with no server, returns to its last settings, and plays', async ({
  opal,
  page,
  network,
  context,
}) => {
  const app = `http://localhost:${network.port}/`;
  await page.goto(`${app}?nodes=stories,manager,robot&participant=p9&session=1&speed=${FAST}`);
  await saved(page);
  await page.keyboard.press('Escape');
  await page.goto('about:blank');
  network.down();
  await context.setOffline(true);
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  await page.goto(`${app}?resume`);
  await opal.playChild();
  const records = await storedRecords(page);
  expect(records.filter(({ kind }) => kind === 'story').map(({ participant }) => participant)).toEqual(['p9', 'p9']);
  await page.goto(`${app}?resume`);
  await expect(page.getByRole('heading', { name: 'Opal Tablet' })).toBeVisible();
  expect(records.filter(({ kind, text }) => kind === 'log' && text.includes('stands in'))).toEqual([]);
});

test.describe('a new version', () => {
  const app = tempFolder();
  test.use({ opalServerOptions: { app } });

  test('waits through a session, and starts once the stage is idle', async ({ opal, page }) => {
    cpSync('dist/app', app, { recursive: true });
    await opal.open({ rosbridge: '', participant: 'p5', speed: FAST });
    await saved(page);
    await page.evaluate(() => window.opal.publish('/sar/game_command', { command: 2 }));
    appendFileSync(join(app, 'index.html'), '<p id="new-version" hidden></p>');
    const worker = readFileSync(join(app, 'sw.js'), 'utf8');
    writeFileSync(join(app, 'sw.js'), worker.replace(/(url:"index.html",revision:")/, '$1new'));
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);

    await page.evaluate(() => window.opal.publish('/sar/game_command', { command: 1 }));
    await opal.playChild();
    await expect(page.locator('#new-version')).toHaveCount(0);
    await expect(page.locator('#new-version')).toHaveCount(1, { timeout: 40_000 });
    await expect(page.getByRole('heading', { name: 'Opal Tablet' })).toBeVisible();
    expect(await gameState(page)).toBeUndefined();
    expect((await storedRecords(page)).filter(({ kind }) => kind === 'answer')).toHaveLength(2);
  });
});
