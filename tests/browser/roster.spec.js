import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toLines } from '../../src/core/journal/lines.ts';
import { opalCli } from '../support/cli.js';
import { button, chooseFile, expectAccessible, openStartScreen, saved } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { answer, rowsOf, runOf, snapshot, story } from '../support/records.js';
import { alertOf, expect, leaveStage, openNewSession, test, untilAsked, whoIsIn } from '../support/study.js';

const ROSTER =
  'participant,name,condition,age,Seen on,buddy\nc09,Wilhelmina,warm,5,2026-01-05,Jo\nc10,Jo,neutral,6,,\n';

async function addRoster(data) {
  const file = join(tempFolder({ 'roster.csv': ROSTER }), 'roster.csv');
  expect(await opalCli('roster', file, '--data', data)).toMatchObject({ code: 0 });
}

test('a child’s name starts no session, and a child who is playing elsewhere is asked about', async ({
  opal,
  page,
  laptop,
  data,
  newTablet,
  opalServer,
}) => {
  await addRoster(data);
  await openStartScreen(opal, 'participant=wilhelmina');
  await expect(alertOf(page, 'Did you mean c09?')).toContainText('No session was started');
  const forms = [await leaveStage(page), await openNewSession(laptop)];
  for (const form of forms) {
    await form.participant.fill('Wilhelmina');
    await form.participant.press('Enter');
    await expect(form.form).toContainText('Did you mean c09?');
    await expect(form.start).toBeDisabled();
    await form.use('c09').click();
    await expect(form.start).toBeEnabled();
  }

  const other = await newTablet({ profile: 'sar' });
  await other.open({ rosbridge: '', participant: 'c10', name: 'Blue', speed: 8 });
  await untilAsked(other.page);
  const history = async () => (await fetch(`${opalServer.url}data/v1/history?participant=c10`)).text();
  await expect.poll(history).toContain('"opened"');
  for (const [index, where] of ['another tablet', 'Blue'].entries()) {
    await forms[index].participant.fill('c10');
    await expect(forms[index].form).toContainText(`c10 is playing session 1 on ${where}`);
  }
  await page.getByRole('button', { name: /^Jo c10/ }).click();
  await expect(page.getByRole('dialog', { name: 'Jo is playing elsewhere' })).toBeVisible();
  await button(page, 'Cancel').click();

  await button(page, 'Add a child').click();
  await page.getByLabel('Participant id').fill('jo');
  await expect(page.getByRole('dialog')).toContainText('Did you mean c10?');
  await expect(button(page, 'Save with this id')).toBeDisabled();
  expect(await whoIsIn(opalServer)).not.toContainEqual(expect.stringMatching(/wilhelmina/i));

  await opal.open({ rosbridge: '', participant: 'c10', speed: 8 });
  await leaveStage(page);
  await expect(alertOf(page, 'c10 is playing session 1 on another tablet')).toBeVisible();
});

test('the console ticks columns, renames a condition, and shows and withdraws a level', async ({
  laptop,
  data,
  opalServer,
}) => {
  const opened = {
    kind: 'session',
    event: 'opened',
    study: 's',
    studyName: 'S',
    controller: 'game',
    condition: 'warm',
    phase: '',
    speed: 1,
    seed: '1',
    voice: '',
    settings: {},
  };
  for (const sitting of ['a', 'b']) {
    const entries = [opened, snapshot(), story('story-a'), answer('sad', 'sad')];
    const body = toLines(runOf(entries, { participant: 'c09', run: sitting, sitting }));
    expect((await fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body })).ok).toBe(true);
  }
  await laptop.getByRole('link', { name: 'Study' }).click();
  await chooseFile(laptop, 'Import a roster', ROSTER);
  await expect(laptop.getByText('go into exports: age. Kept out of exports: seen_on, buddy.')).toBeVisible();
  await button(laptop, 'Columns to export').click();
  await expect(laptop.getByRole('checkbox', { name: 'buddy' })).toBeDisabled();
  await laptop.getByRole('checkbox', { name: 'seen_on' }).check();
  await laptop.getByRole('checkbox', { name: 'age' }).uncheck();
  await expectAccessible(laptop);
  await button(laptop, 'Save').click();

  await button(laptop, 'Set up the study').click();
  await laptop.getByLabel('Conditions').fill('friendly, neutral');
  await expect(laptop.getByRole('checkbox', { name: 'Rename warm to friendly' })).toBeChecked();
  await button(laptop, 'Save').click();
  const row = laptop.getByRole('row', { name: /^c09 Wilhelmina friendly/ });
  await button(laptop, 'Edit c09').click();
  await laptop.getByLabel('Next session’s level').selectOption('6');
  await button(laptop, 'Save').click();
  await expect(row).toContainText('6, set by an adult');
  await button(laptop, 'Edit c09').click();
  await expect(laptop.getByLabel('Next session’s level')).toHaveValue('6');
  await laptop.getByLabel('Next session’s level').selectOption('Withdraw level 6');
  await button(laptop, 'Save').click();
  await expect(row).not.toContainText('set by');
  await expect(laptop.locator('.group-chart').first()).not.toContainText('warm');

  await laptop.setViewportSize({ width: 480, height: 800 });
  const linesOfName = (cell) => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  };
  expect(await row.getByRole('cell', { name: 'Wilhelmina' }).evaluate(linesOfName)).toBe(1);
  await laptop.setViewportSize({ width: 1280, height: 800 });

  await button(laptop, 'c09').click();
  await expect(laptop.getByRole('img', { name: 'Level: session 1a, 1; session 1b, 1.' })).toBeVisible();
  const table = await saved(laptop, 'participants.csv');
  expect(rowsOf(table)[0]).toMatchObject({ condition: 'friendly', seen_on: '2026-01-05' });
  expect(table).not.toMatch(/,age\b|buddy/);
  expect((await opalCli('export', '--data', data, '-o', tempFolder())).stdout).toContain('exports: seen_on. Kept out');
});

test('a level that was set is shown until a story is told at it, whatever the tablet’s date', async ({
  laptop,
  data,
  opalServer,
}) => {
  await addRoster(data);
  const play = (session, told) => {
    const body = toLines(runOf([snapshot(), told], { participant: 'c09', run: `r${session}`, session }));
    return fetch(`${opalServer.url}data/v1/records`, { method: 'POST', body });
  };
  await play(1, story('story-a', 2));
  await laptop.getByRole('link', { name: 'Study' }).click();
  await button(laptop, 'Edit c09').click();
  await laptop.getByLabel('Next session’s level').selectOption('6');
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('Saved c09.')).toBeVisible();
  await expect(laptop.getByRole('cell', { name: '6, set by an adult' })).toBeVisible();
  const { id } = JSON.parse(readFileSync(join(data, 'roster.jsonl'), 'utf8').trim().split('\n').at(-1));
  await play(2, { ...story('story-b', 6), levelFrom: 'adult', levelChoice: id });
  await Promise.all([laptop.waitForResponse('**/data/v1/history*'), laptop.reload()]);
  await button(laptop, 'Edit c09').click();
  await expect(laptop.getByLabel('Next session’s level')).toContainText('Leave as it is');
  await button(laptop, 'Cancel').click();
  await expect(laptop.getByRole('cell', { name: '6', exact: true })).toBeVisible();
});
