import { exec } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';
import { tempFolder, writeFiles } from '../support/files.js';
import { expect, test } from '../support/fixtures.js';
import { FAST } from '../support/patient-game.js';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

test('installed from its tarball, the package has types, a command and a fixture that a lab can use', async () => {
  test.setTimeout(420_000);
  const lab = tempFolder({ 'package.json': '{"type": "module"}' });
  // The inner Playwright must not take itself for a worker of this one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(TEST_|PW_|PLAYWRIGHT_TEST|npm_)/.test(key)),
  );
  const run = async (commandLine, cwd = lab) =>
    (
      await promisify(exec)(commandLine, { cwd, env }).catch(({ stdout, stderr }) =>
        Promise.reject(new Error(stdout + stderr)),
      )
    ).stdout;
  await run(`npm pack --ignore-scripts --pack-destination "${lab}"`, '.');
  const tools = ['@playwright/test', '@types/node'].map(
    (tool) => `${tool}@${JSON.parse(readFileSync(`node_modules/${tool}/package.json`, 'utf8')).version}`,
  );
  await run(`npm install --prefer-offline --no-audit ./${name}-${version}.tgz ${tools.join(' ')}`);
  expect(await run('npx --no-install opal --version')).toContain(version);

  const documented = /```js\n(.*?)```/s.exec(readFileSync('docs/testing.md', 'utf8'))[1];
  cpSync(join(lab, 'node_modules', name, 'examples/testing'), join(lab, 'tablet-tests'), { recursive: true });
  writeFiles(lab, {
    'tablet-tests/documented.spec.js': documented,
    'typed.ts': `
      import { Bus } from 'opal-tablet/bus';
      import { SAR } from 'opal-tablet/messages';
      import type { StartNode } from 'opal-tablet/nodes';
      import { test } from 'opal-tablet/testing';
      import 'opal-tablet';
      export const start: StartNode = ({ bus }) => void bus.subscribe(SAR.action, ({ objectName }) => objectName.length);
      // @ts-expect-error A command is a number.
      new Bus().publish(SAR.command, { command: 'CLEAR' });
      // @ts-expect-error There is no such command.
      test('typed', ({ opal }) => opal.send('CLEAN'));`,
  });
  await run(
    `npx --no-install tsc --ignoreConfig --noEmit --strict --skipLibCheck --module nodenext "${join(lab, 'typed.ts')}"`,
    '.',
  );
  expect(await run('npx --no-install playwright test --config tablet-tests --workers 1')).toContain('3 passed');
});

test.describe('on a static host', () => {
  test.use({ serviceWorkers: 'allow' });

  test('under a sub-path, the demo plays and the offline copy is saved', async ({ opal, page }) => {
    const site = tempFolder();
    cpSync('dist/app', join(site, 'lab/opal'), { recursive: true });
    const host = createServer(sirv(site));
    await once(host.listen(0, '127.0.0.1'), 'listening');
    const missing = [];
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
    const app = `http://localhost:${host.address().port}/lab/opal/`;
    await page.goto(`${app}?speed=${FAST}`);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    await page.getByRole('button', { name: 'Play the demo' }).tap();
    expect((await opal.playChild()).pressed.length).toBeGreaterThan(2);
    await page.goto(`${app}console.html`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    expect(missing).toEqual([]);
    host.closeAllConnections();
    host.close();
  });
});
