import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { opalCli } from '../support/cli.js';
import { test as base, button, expect, expectAccessible, saved } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { rowsOf } from '../support/records.js';

async function succeed(...args) {
  const result = await opalCli(...args);
  expect(result, result.stderr).toMatchObject({ code: 0 });
}

/** The server holds a pilot of a trial. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  data: async ({}, use) => {
    const [planned, pilot] = [tempFolder(), join(tempFolder(), 'pilot')];
    await succeed('plan', '--data', planned, '--template', 'pre-post');
    await succeed('simulate', '--data', planned, '-o', pilot, '--children', '4', '--sessions', '10');
    await use(pilot);
  },
});

test('a trial has its counts and chart under Results, and the console exports what opal does', async ({
  laptop,
  data,
}) => {
  const folder = tempFolder();
  await succeed('export', '--data', data, '-o', folder);
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const robots = rowsOf(read('participants.csv')).filter(({ condition }) => condition === 'robot');
  const post = Math.round((robots.reduce((sum, row) => sum + Number(row.post), 0) / robots.length) * 100);

  await laptop.getByRole('link', { name: 'Results' }).click();
  const trial = laptop.getByRole('region', { name: 'Trial' });
  const cells = trial.getByRole('row', { name: /^robot/ }).getByRole('cell');
  await expect(cells).toHaveText(['2', '2', '2', '0', '2', /%/, new RegExp(`^${post}% \\(`), / to /]);
  await expect(trial.getByRole('img')).toHaveAccessibleName(/^Simulated data.*tablet, 2 children.*robot, 2 children/);
  await expectAccessible(laptop);
  const [chart] = await Promise.all([laptop.waitForEvent('download'), button(trial, 'Save SVG').click()]);
  expect(chart.suggestedFilename()).toBe('simulated-trial.svg');
  expect(readFileSync(await chart.path(), 'utf8')).toMatch(/^<svg.*Post-test/s);

  await laptop.getByRole('link', { name: 'Records' }).click();
  expect(await saved(laptop, 'effects.csv')).toBe(read('effects.csv'));
  expect(rowsOf(read('effects.csv')).length).toBeGreaterThanOrEqual(4);
  const [zip] = await Promise.all([laptop.waitForEvent('download'), button(laptop, 'Download everything').click()]);
  const files = unzipSync(readFileSync(await zip.path()));
  for (const file of [
    'sessions.csv',
    'participants.csv',
    'phases.csv',
    'effects.csv',
    'plan-versions.json',
    'example-analysis.R',
  ])
    expect(strFromU8(files[file]), file).toBe(read(file));
});
