import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { OpalDriver } from 'opal-tablet/testing';
import { tempFolder } from './files.js';
import { test as base, expect } from './fixtures.js';
import { makeGamesPatient } from './patient-game.js';

export { expect };

/** A server that keeps data, an operator's laptop, and any number of further tablets, each a browser of its own. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  data: ({}, use) => use(tempFolder()),
  opalServerOptions: ({ data }, use) => use({ data }),
  newPage: async ({ browser, patientGames }, use) => {
    const [contexts, faults] = [[], []];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      if (patientGames) await makeGamesPatient(context);
      return (await context.newPage()).on('pageerror', (error) => faults.push(error.stack));
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
  newTablet: ({ newPage, opal }, use) =>
    use(async (options) => new OpalDriver(await newPage(), { ...opal, profile: 'opal', ...options })),
  laptop: async ({ newPage, opalServer }, use) => {
    const page = await newPage();
    await page.goto(`${opalServer.url}console.html`);
    await use(page);
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const feedOf = (page) => page.getByRole('region', { name: 'Events, newest first' });
export const shownScene = (page) => page.evaluate(() => window.opalConsole.scene());
export const liveScene = (page) => page.evaluate(() => window.opal.scene());

export async function openStartScreen({ page, appUrl }, query = '') {
  await page.goto(`${appUrl}?${query}`);
  await page.evaluate(() => window.opal.ready);
  return page.getByRole('region', { name: 'Data' });
}

/** The text of the file that a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

export async function chooseFile(page, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles({ name: 'mine.jsonl', mimeType: 'text/plain', buffer: Buffer.from(text) });
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}
