import { exec } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { tempFolder } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

const PROBE = { rosbridge: '', activity: 'probe', participant: 'p7', 'probe.trials': 3, speed: FAST };

async function expectProbeToEnd(opal, page) {
  await opal.playChild();
  const recorded = async (kind) =>
    (await storedRecords(page)).filter((record) => record.kind === kind && record.participant === PROBE.participant);
  await expect
    .poll(() => recorded('activity'))
    .toMatchObject([
      { activity: 'probe', event: 'began' },
      { activity: 'probe', event: 'ended', outcome: 'finished' },
    ]);
  expect(await recorded('answer')).toHaveLength(3);
}

test('an activity is fetched only when it is played, but for the story game, which is in its worker', async ({
  opal,
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(/\/assets\/([a-z-]+)-[\w-]{8}\.js$/.exec(request.url())?.[1]));
  const activitiesFetched = () => fetched.filter((name) => readdirSync('src/activities').includes(name));
  await opal.open({ rosbridge: '', participant: 'p6', session: 2, speed: FAST });
  await opal.playChild({ stopAt: () => true });
  expect(activitiesFetched()).toEqual([]);
  await opal.open(PROBE);
  await expectProbeToEnd(opal, page);
  expect(activitiesFetched()).toEqual(['probe']);
});

test.describe('an installed tablet', () => {
  test.use({ serviceWorkers: 'allow' });

  test('plays an activity offline that it has never played', async ({ opal, opalServer, page, context }) => {
    await page.goto(opal.appUrl);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    await opalServer.close();
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await page.goto(`${opal.appUrl}?${new URLSearchParams(PROBE)}`);
    await opal.ready();
    await expectProbeToEnd(opal, page);
  });
});

test.describe('with the story game, its line and the studio deleted', () => {
  const NOT_COPIED = ['.git', 'node_modules', 'dist', 'tests', 'test-results'];
  let copy;
  const run = (commandLine) =>
    promisify(exec)(commandLine, { cwd: copy }).catch(({ stdout, stderr }) => {
      throw new Error(`"${commandLine}" failed:\n${stdout}${stderr}`);
    });

  test.beforeAll(async () => {
    test.setTimeout(420_000);
    copy = tempFolder();
    for (const name of readdirSync('.'))
      if (!NOT_COPIED.includes(name)) cpSync(name, join(copy, name), { recursive: true });
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
    for (const path of ['src/activities/stories', 'src/apps/studio', 'studio.html'])
      rmSync(join(copy, path), { recursive: true });
    const list = join(copy, 'src/activities/list.ts');
    writeFileSync(list, readFileSync(list, 'utf8').replace(/^ *stories: .*\n/m, ''));
    await run('npx --no-install tsc -p tsconfig.json');
    await run('npm run build');
  });

  test.use({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    opalServer: async ({}, use) => {
      const { startServer } = await import(pathToFileURL(join(copy, 'dist/lib/apps/server/server.js')).href);
      const server = await startServer({ port: 0, settings: { voice: 'device' } });
      await use(server);
      await server.close();
    },
  });

  test('the product builds, and plays the probe to its end', async ({ opal, page }) => {
    const names = JSON.parse((await run('node bin/opal.js activities --json')).stdout).map(({ name }) => name);
    expect(names).toContain('probe');
    expect(names).not.toContain('stories');
    await opal.open(PROBE);
    await expectProbeToEnd(opal, page);
  });
});
