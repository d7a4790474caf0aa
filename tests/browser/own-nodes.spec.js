import { join } from 'node:path';
import { expect, openStartScreen, saved, test } from '../support/console.js';
import { tempFolder, writeFiles } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { rowsOf } from '../support/records.js';

const EXAMPLE = 'examples/nodes/find-it.js';
const caption = (page) => page.locator('.stage-caption');
const answersIn = async (page) => (await storedRecords(page)).filter(({ kind }) => kind === 'answer');

function serving(sources) {
  const folder = tempFolder(sources);
  test.use({ opalServerOptions: { nodes: Object.keys(sources).map((name) => join(folder, name)) } });
  return folder;
}

test.describe('the example node', () => {
  test.use({ opalServerOptions: { nodes: [EXAMPLE] }, serviceWorkers: 'allow' });

  test('records answers, and goes on after a reload with no server', async ({ opal, opalServer, page }) => {
    await opal.open({ rosbridge: '', nodes: 'find-it', participant: 'p7', 'find-it.rounds': 2, speed: 4 });
    await expect(caption(page)).toHaveText('Can you find the cat?');
    await opal.tap('ball');
    await expect(caption(page)).toHaveText('Can you find the dragon?');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await opalServer.close();
    await page.reload();
    await expect(caption(page)).toHaveText('Can you find the dragon?');
    await opal.tap('dragon');
    await expect.poll(() => answersIn(page)).toHaveLength(2);

    await page.keyboard.press('Escape');
    expect(rowsOf(await saved(page, 'Answers CSV'))).toMatchObject([
      { participant: 'p7', story: 'find-it', question_number: '1', target: 'cat', response: 'ball', correct: 'false' },
      {
        participant: 'p7',
        story: 'find-it',
        question_number: '2',
        target: 'dragon',
        response: 'dragon',
        correct: 'true',
      },
    ]);
  });
});

test.describe('a node that fails', () => {
  const onPress = (body) =>
    `import { SAR } from 'opal-tablet'; export const start = (c) => void c.bus.subscribe(SAR.action, () => { ${body} });`;
  const folder = serving({
    'typo.js': 'export function start() {\n  const = 1;\n}',
    'unnamed.js': 'export const begin = () => {};',
    'throws.mjs': 'export function start() { throw new Error("no luck"); }',
    'late.js': 'export function start({ clock }) { clock.after(1, () => missing()); }',
    'careless.js': 'export const start = ({ memory }) => memory.record({ kind: "answer", target: "cat" });',
    'handler.js': onPress('throw new Error("bad press");'),
  });

  test('is named to the adult with its cause, the stage goes on, and a mended file needs no restart', async ({
    opal,
    page,
  }) => {
    await opal.open({ nodes: 'typo,unnamed,throws,late,careless,handler' });
    opal.send('LOAD_OBJECT', { name: 'cat' });
    await opal.tap('cat');
    await opal.actions.next({ action: 'release', objectName: 'cat' });
    await expect(page.locator('body')).not.toContainText('no luck');
    await page.keyboard.press('Escape');
    const failures = page.getByRole('alert').filter({ hasText: 'node has failed' });
    for (const text of [
      /typo node has failed.\s+typo.js, line 2: Expected identifier/,
      /unnamed node has failed.\s+Its file must export a function named start/,
      /throws node has failed.\s+no luck/,
      /late node has failed.\s+missing is not defined/,
      /careless node has failed.\s+It cannot record that: story is required/,
      /handler node has failed.\s+bad press/,
    ])
      await expect(failures.filter({ hasText: text })).toHaveCount(1);
    expect(await answersIn(page)).toEqual([]);

    writeFiles(folder, { 'typo.js': 'export const start = ({ log }) => log("mended");' });
    await opal.open({ nodes: 'typo' });
    await opal.logs.next({ data: 'typo: mended' });
  });
});

test.describe('a node that never returns', () => {
  test.use({ opalProfile: 'sar' });
  serving({ 'spin.js': 'export function start() { for (;;); }' });

  test('holds up neither the page nor the game', async ({ opal, page }) => {
    await opal.open({ nodes: 'spin,stories,manager,robot' });
    await opal.logs.next({ data: 'spin: It has not started in 10 s.' });
    expect(await page.evaluate(() => window.opal.game().state)).not.toBeUndefined();
  });
});

test.describe('a node beside the story game', () => {
  serving({
    'counter.ts': `export async function start({ memory, log }: import('opal-tablet/nodes').NodeContext) {
      const starts: number = Number((await memory.loadCheckpoint()) ?? 0) + 1;
      await memory.record({ kind: 'marker', name: 'started' }, starts);
      log(\`start \${starts}\`);
    }`,
  });

  test('is switched on under Advanced, and each keeps its own place across a reload', async ({ opal, page }) => {
    await openStartScreen(opal);
    await page.getByText('Advanced', { exact: true }).tap();
    await page.getByRole('checkbox', { name: 'counter Your own node' }).check();
    await opal.open({ nodes: 'stories,manager,robot', participant: 'p8', speed: 8 });
    await opal.playChild({ stopAt: ({ number }) => number === 1 });
    await page.reload();
    const logged = async () => (await storedRecords(page)).filter(({ kind }) => kind === 'log').map(({ text }) => text);
    await expect
      .poll(logged)
      .toEqual(
        expect.arrayContaining(['counter: start 2', 'stories: The interrupted session goes on from where it stopped.']),
      );
  });
});
