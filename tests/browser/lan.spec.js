import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RosClient } from 'opal-tablet/testing';
import { HOME, opalCli, opalServe } from '../support/cli.js';
import { expect, linkState, test, untilHeard } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';
import { coloursAt, coloursNow, SWATCHES } from '../support/pixels.js';

const withServe = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    let server;
    await use(async (...args) => {
      server = await opalServe('--lan', '--host', '127.0.0.1', '--content', SWATCHES, ...args);
      return { ...server, origin: new URL(server.url).origin, token: new URL(server.url).searchParams.get('token') };
    });
    await server?.stop();
  },
});

test('a plain-http page on the LAN plays and records, and says what it lacks', async ({ opal, opalServer, page }) => {
  await page.goto(`http://tablet.test:${opalServer.port}/?participant=p4&speed=${FAST}`);
  expect(await page.evaluate(() => [isSecureContext, 'serviceWorker' in navigator])).toEqual([false, false]);
  await opal.playChild();
  expect((await storedRecords(page)).filter(({ kind }) => kind === 'answer')).toHaveLength(2);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Readiness' })).toContainText('Not possible on a plain-http address');
  await expect(page.getByRole('alert').filter({ hasText: '--allow-host tablet.test' })).toBeVisible();
});

withServe('pairing carries the token once, also into the installed app', async ({ opal, page, serve }) => {
  const { origin, token, output } = await serve('--allow-host', 'tablet.test');
  expect(output.stdout).toContain(`http://127.0.0.1:${new URL(origin).port}/?token=t.pair.`);
  expect(output.stdout).toContain(`/console.html?token=${token}`);
  expect(output.stdout).toMatch(/[▀▄█]{7}/);
  const tablet = origin.replace('localhost', 'tablet.test');

  for (const query of ['', '&token=wrong']) {
    await page.goto(`${tablet}/?rosbridge=/rosbridge${query}`);
    await page.evaluate(() => window.opal.ready);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('alert').filter({ hasText: 'This device is not paired' }).first()).toBeVisible();
    expect(await linkState(page)).toBe('retrying');
  }

  await page.goto(`${tablet}/?token=${token}`);
  await expect(page).toHaveURL(`${tablet}/`);
  await page.goto(`${tablet}/?rosbridge=/rosbridge`);
  await opal.ready();
  expect(await opalCli('send', 'LOAD_OBJECT', '{"name": "red"}', '--rosbridge', `${origin}/rosbridge`)).toMatchObject({
    code: 0,
  });
  await expect.poll(() => coloursNow(page, [0, 0])).toEqual(['red']);
  const startUrl = () =>
    page.evaluate(
      async () => (await (await fetch(document.querySelector('link[rel=manifest]').href)).json()).start_url,
    );
  expect(await startUrl()).toBe(`./?resume&token=${token}`);
  expect(await (await page.request.get(`${origin}/paired.webmanifest?token=wrong`)).text()).not.toContain(token);
});

withServe.describe('over https', () => {
  withServe.use({ ignoreHTTPSErrors: true });

  withServe('the page reaches a plain ws:// robot by wss through the proxy', async ({ opal, page, serve }) => {
    const { origin, token } = await serve('--https', '--rosbridge', opal.bridgeUrl);
    await page.goto(`${origin}/?token=${token}&rosbridge=/rosbridge`);
    await opal.ready();
    await untilHeard(() => opal.send('REQUEST_KEYFRAME'), opal.keyframes);
    opal.send('LOAD_OBJECT', { name: 'red' });
    await opal.tap('red');
    await opal.actions.next({ action: 'press', objectName: 'red' });
    expect(await coloursAt(opal, [0, 0])).toEqual(['red']);

    const ca = await (await page.request.get(`${origin}/opal-ca.crt`)).text();
    expect(ca.trim()).toBe(readFileSync(join(HOME, 'ca-v1.crt'), 'utf8').trim());
    const socket = `${origin.replace('https', 'wss').replace('localhost', '127.0.0.1')}/rosbridge?token=${token}`;
    (await RosClient.connect(socket, { ca })).close();
    await expect(RosClient.connect(socket)).rejects.toThrow(/certificate/);

    await page.goto(`${origin}/?rosbridge=tablet.test`);
    await page.evaluate(() => window.opal.ready);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('alert')).toContainText('opal serve --lan --https --rosbridge ws://tablet.test:9090/');
  });
});

withServe(
  'the first manifest that the page links has the token, as Safari reads no other',
  async ({ opal, page, serve }) => {
    const { origin, token } = await serve();
    await page.addInitScript(() => {
      new MutationObserver(() => {
        window.firstManifest ??= document.querySelector('link[rel=manifest]')?.href;
      }).observe(document, { subtree: true, childList: true });
    });
    await page.goto(`${origin}/?token=${token}`);
    await opal.ready();
    const manifest = await page.evaluate(async () => (await fetch(window.firstManifest)).json());
    expect(manifest.start_url).toBe(`./?resume&token=${token}`);
  },
);

withServe(
  'an installed app with a dead token is paired by a typed code, and stays so',
  async ({ opal, page, serve }) => {
    const { origin, output } = await serve();
    const open = () => page.goto(`${origin}/?resume&token=t.withdrawn.x`).then(() => opal.ready());
    const pair = (code) =>
      page
        .getByLabel('Pairing code')
        .fill(code)
        .then(() => page.keyboard.press('Enter'));
    await open();
    await pair('AAAA-BBBB-CCCC');
    await expect(page.getByText('That is not this study’s pairing code.')).toBeVisible();
    const [, code] = /pairing code: (\w{4}-\w{4}-\w{4})\n/.exec(output.stdout);
    await pair(` ${code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o')}`);
    const readiness = page.getByRole('region', { name: 'Readiness' });
    await expect(readiness).toContainText('Records are copied to the server.');
    await open();
    await expect(readiness).toContainText('Records are copied to the server.');
    await expect(page.getByLabel('Pairing code')).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Import a roster' })).toHaveCount(0);
  },
);
