import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { toLines } from '../../src/core/journal/lines.ts';
import { opalCli } from '../support/cli.js';
import {
  test as base,
  button,
  chooseFile,
  expect,
  expectAccessible,
  openStartScreen,
  saved,
} from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { answer, runOf, snapshot, story } from '../support/records.js';

async function succeed(...args) {
  const result = await opalCli(...args);
  expect(result, result.stderr).toMatchObject({ code: 0 });
  return result;
}

/** The server holds a pilot of a multiple baseline. */
const test = base.extend({
  sessions: [16, { option: true }],
  data: async ({ sessions }, use) => {
    const [planned, pilot] = [tempFolder(), join(tempFolder(), 'pilot')];
    await succeed('plan', '--data', planned, '--template', 'multiple-baseline');
    await succeed('simulate', '--data', planned, '-o', pilot, '--children', '3', '--sessions', String(sessions));
    await use(pilot);
  },
});

const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;

async function expectOnePage(page) {
  for (const format of ['A4', 'Letter']) expect(pagesIn(await page.pdf({ format }))).toBe(1);
  const overflow = await page.locator('main').evaluate((main) => main.scrollHeight - main.clientHeight);
  expect(overflow).toBe(0);
}

test('Results draws and saves the graph, gives effect sizes, and prints a report', async ({ laptop, newPage }) => {
  await laptop.getByRole('link', { name: 'Results' }).click();
  const graph = laptop.getByRole('region', { name: 'Graph' }).getByRole('img');
  await expect(graph).toHaveAccessibleName(
    /^Simulated data.* Questions in the probe of faces, right first time.* Baseline: .* Teaching: /,
  );
  const effects = laptop.getByRole('region', { name: 'Effect sizes' });
  await expect(effects.getByRole('row', { name: /Baseline → Teaching/ })).toHaveCount(3);
  await expect(effects).toContainText('This graph has 3 changes of phase');
  await expectAccessible(laptop);
  const mixture = laptop.getByText('counts different activities in different phases');
  await expect(mixture).toHaveCount(0);
  await laptop.emulateMedia({ media: 'print' });
  await expect(laptop.locator('a, button, select, input').filter({ visible: true })).toHaveCount(0);
  for (const printed of [graph, effects]) await expect(printed).toBeVisible();
  await laptop.emulateMedia({ media: null });

  await laptop.getByLabel('Outcome').selectOption('All questions');
  await laptop.getByLabel('Axis').selectOption('Dates');
  await laptop.getByRole('checkbox').last().uncheck();
  await expect(graph).toHaveAccessibleName(/All questions, right first time/);
  await expect(mixture).toBeVisible();
  await expect(effects).toContainText('2 changes of phase that could count, which is too few');
  expect(await saved(laptop, 'Save SVG')).toMatch(/^<svg.*Date \(\d{4}.*Prompted/s);
  const [download] = await Promise.all([laptop.waitForEvent('download'), button(laptop, 'Save PNG').click()]);
  const { width, data } = PNG.sync.read(readFileSync(await download.path()));
  expect([width, ...data.subarray(0, 4), data.includes(0)]).toEqual([2880, 255, 255, 255, 255, true]);

  const reports = laptop.getByRole('button', { name: /^Report for/ });
  await reports.first().click();
  await laptop.getByLabel('Your comment').fill(`<b>Well done</b> ${'W'.repeat(580)}`);
  const preview = laptop.getByTitle('The report').contentFrame();
  await expect(preview.locator('.comment')).toContainText('<b>Well done</b>');
  await expect(button(laptop, 'Print')).toBeEnabled();
  await preview
    .locator('body')
    .evaluate((body) => addEventListener('beforeprint', () => body.classList.add('printed')));
  await button(laptop, 'Print').click();
  await expect(preview.locator('body')).toHaveClass('printed');
  const paper = await newPage();
  await paper.setContent(await saved(laptop, 'Save'));
  await expectOnePage(paper);

  await button(laptop, 'Close').click();
  await reports.last().click();
  await expect(laptop.getByLabel('Your comment')).toHaveValue('');
});

test.describe('after three sessions of baseline', () => {
  test.use({ sessions: 3 });

  test('sessions of probes alone are on the charts of Records and Study', async ({ laptop }) => {
    await laptop.getByRole('link', { name: 'Records' }).click();
    await expect(laptop.getByRole('img', { name: /^Right first time: session 1, \d+%; session 2/ })).toBeVisible();
    await expect(laptop.getByText('None was recorded')).toHaveCount(0);
    await laptop.getByRole('link', { name: 'Study', exact: true }).click();
    await expect(laptop.getByRole('img', { name: /^Tests.*session 1, \d+%.*3 children/ })).toBeVisible();
    await expect(laptop.getByText('Nothing to chart yet')).toHaveCount(0);
  });

  test('opal report writes the graph and a page for each child', async ({ data, newPage }) => {
    const page = await newPage();
    const output = tempFolder();
    const { stdout } = await succeed('report', '--data', data, '-o', output);
    expect(stdout).toContain('Wrote graph.svg and 3 reports');
    const [graph, ...reports] = readdirSync(output).sort((a, b) => b.endsWith('.svg') - a.endsWith('.svg'));
    await page.goto(pathToFileURL(join(output, graph)).href);
    for (const report of reports)
      await expect(page.locator('text', { hasText: report.replace('.html', '') })).toBeVisible();
    await page.goto(pathToFileURL(join(output, reports[0])).href);
    await expect(page.getByText('Simulated data')).toBeVisible();
    await expectOnePage(page);

    for (const [args, message] of [
      [['--outcome', 'tests'], '--outcome must be one of all, test, '],
      [['--participant', 'nobody'], 'There is no child "nobody"'],
      [['--data', join(output, 'none')], 'There is no data in'],
    ])
      expect(await opalCli('report', '--data', data, '-o', output, ...args)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(message),
      });
  });
});

base.describe('with no server for data, and no plan', () => {
  base.use({ opalServerOptions: {} });

  base('Results is drawn from the browser’s journal, by the recorded phases', async ({ opal, page }) => {
    const records = ['baseline', 'baseline', 'help'].flatMap((phase, at) => {
      const opened = { kind: 'session', event: 'opened', controller: 'game', condition: '', phase };
      const entries = [snapshot(), opened, story('story-hello'), answer('sad', at === 0 ? 'mad' : 'sad')];
      return runOf(entries, { session: at + 1, run: `r${at}`, sitting: `s${at}` });
    });
    await page.goto(`${opal.appUrl}console.html#results`);
    await expect(page.getByRole('heading', { name: 'No results yet' })).toBeVisible();
    const card = await openStartScreen(opal);
    await chooseFile(page, 'Import journal', toLines(records));
    await expect(card).toContainText('Added 12 records');
    await page.goto(`${opal.appUrl}console.html#results`);
    await expect(
      page.getByRole('img', {
        name: /p1\. Baseline: 0% \(not finished\), 100% \(not finished\)\. Help: 100% \(not finished\)\.$/,
      }),
    ).toBeVisible();
    await expect(page.getByText('Too few points to rely on. Baseline has 2 points of the 6 asked for.')).toBeVisible();
    await expect(page.getByText('Simulated')).toHaveCount(0);

    await page.getByRole('link', { name: 'Study', exact: true }).click();
    await chooseFile(page, 'Import a roster', 'participant,name\np1,Zoë\n');
    await expect(page.getByRole('row', { name: /^p1 Zoë/ })).toBeVisible();
    await page.getByRole('link', { name: 'Results' }).click();
    expect(await saved(page, 'Save SVG')).not.toContain('Zoë');
    await button(page, 'Report for p1').click();
    const report = page.getByTitle('The report').contentFrame().getByRole('main');
    await expect(report).toContainText('Progress report for p1');
    await page.getByLabel('Put the child’s name on the report').check();
    await expect(report).toContainText(/Progress report for Zoë.*has the child’s name on it/s);
  });
});
