import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'opal-tablet/testing';
import { opalCli } from '../support/cli.js';
import { csvOf, odsOf, storyRows, xlsxOf, zipOf } from '../support/content-files.js';
import { tempFolder } from '../support/files.js';
import { SPANISH, sheetOf } from '../support/one-story.js';

test('opal check finds the bundled content clean', async () => {
  const { code, stdout } = await opalCli('check', resolve('public'));
  expect([code, stdout]).toEqual([0, expect.stringMatching(/430 story levels\.\nNo problems\.\n$/)]);
});

test('opal check exits 1 on errors, for a folder or a zip', async () => {
  const files = { 'Story-Kite.csv': csvOf(storyRows([1])), 'scripts/demo.txt': 'PAUSE 1\nPAUS 2' };
  const zip = join(tempFolder({ 'a.zip': zipOf(files) }), 'a.zip');
  const [text, json] = await Promise.all([opalCli('check', tempFolder(files)), opalCli('check', zip, '--json')]);
  expect([text.code, json.code]).toEqual([1, 1]);
  expect(text.stdout).toContain('scripts/demo.txt, line 2: error: "PAUS" is not a script keyword. Did you mean PAUSE?');
  expect(JSON.parse(json.stdout).problems[0]).toMatchObject({ severity: 'error', file: 'scripts/demo.txt', line: 2 });
});

test('what opal import writes, over two runs, plays with no spreadsheet', async () => {
  const sheets = tempFolder({ 'a.ods': odsOf({ 'Story-A': storyRows() }), 'b.xlsx': xlsxOf({ Bee: storyRows([2]) }) });
  const out = join(tempFolder(), 'scripts');
  for (const sheet of ['a.ods', 'b.xlsx'])
    expect((await opalCli('import', join(sheets, sheet), '-o', out)).code).toBe(0);
  expect(readdirSync(out).sort()).toEqual(['bee-2.txt', 'story-a-1.txt', 'story-a-6.txt', 'story-scenes.json']);
  const { code, stdout } = await opalCli('check', join(out, '..'), '--json');
  const { played, problems } = JSON.parse(stdout);
  expect([code, played.stories]).toEqual([0, 3]);
  expect(problems.filter(({ message }) => !message.includes('is missing'))).toEqual([]);
});

test('opal import writes nothing after an error', async () => {
  const folder = tempFolder({ 'Story-A.csv': csvOf(storyRows([1, 12])) });
  const { code, stderr } = await opalCli('import', join(folder, 'Story-A.csv'), '-o', join(folder, 'out'));
  expect([code, existsSync(join(folder, 'out'))]).toEqual([1, false]);
  expect(stderr).toContain('cell A3: error: The level must be from 1 to 10');
});

test('--language is the language of a story that names none', async () => {
  const folder = tempFolder({ 'Story-A.csv': sheetOf(SPANISH) });
  const checked = async (...flags) => (await opalCli('check', folder, ...flags)).stdout;
  expect(await checked()).toContain('looks like Spanish and names no language');
  expect(await checked('--language', 'Spanish')).toMatch(/^(?!.*names no language).*Found 1 story/s);

  const imported = async (...flags) => {
    const out = tempFolder();
    await opalCli('import', join(folder, 'Story-A.csv'), '-o', out, ...flags);
    return readFileSync(join(out, 'story-a-1.txt'), 'utf8');
  };
  expect(await imported()).not.toContain('Fin.');
  expect(await imported('--language', 'es')).toContain('ROBOT\tDO\tFin.');
});

test('--language refuses a slip', async () => {
  const folder = tempFolder({ 'Story-A.csv': sheetOf(SPANISH) });
  const refused = { code: 1, stderr: expect.stringMatching(/--language: "Spansh" .*Did you mean Spanish/) };
  for (const args of [
    ['check', folder],
    ['import', join(folder, 'Story-A.csv'), '-o', tempFolder()],
  ])
    expect(await opalCli(...args, '--language', 'Spansh')).toMatchObject(refused);
});
