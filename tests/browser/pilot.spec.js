import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { opalCli } from '../support/cli.js';
import {
  button,
  chooseFile,
  expectAccessible,
  liveScene,
  openStartScreen,
  saved,
  shownScene,
} from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { filesOf } from '../support/folder-files.js';
import { planOf, shortTrial, teachingPhase } from '../support/pilot-rig.js';
import { rowsOf } from '../support/records.js';
import { alertOf, expect, leaveStage, test, untilAsked, whoIsIn } from '../support/study.js';

test.use({ content: tempFolder() });

async function setPlan(data, plan) {
  const file = join(tempFolder({ 'plan.json': JSON.stringify(plan) }), 'plan.json');
  expect(await opalCli('plan', file, '--data', data)).toMatchObject({ code: 0 });
}

test('the operator tries a plan, cancels, tries again, looks at the pilot and comes back', async ({
  data,
  laptop,
  opal,
  opalServer,
}) => {
  await setPlan(data, shortTrial(4));
  await laptop.goto(`${opalServer.url}console.html?again#plan`);
  await button(laptop, 'Try this plan').click();
  const dialog = laptop.getByRole('dialog', { name: 'Try this plan' });
  const start = async (children) => {
    await dialog.getByLabel('Children').fill(children);
    await button(dialog, 'Start').click();
  };
  await expect(dialog.getByLabel('Sessions for each')).toHaveValue('3');
  await start('lots');
  await expect(dialog.getByRole('alert')).toContainText('The number of children must be a whole number from 1 to 500');
  await expectAccessible(laptop);

  await start('500');
  await expect.poll(() => dialog.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await opal.open({ rosbridge: '', activity: 'probe', speed: 8 });
  await untilAsked(opal.page);
  await button(dialog, 'Cancel').click();
  await dialog.getByLabel('Effect').fill('1');
  await start('4');
  await expect(dialog).toContainText('4 simulated children played 12 sessions', { timeout: 120_000 });

  await dialog.getByRole('link', { name: 'Look at the pilot' }).click();
  const banner = laptop.getByRole('region', { name: 'Simulated pilot' });
  await expect(banner).toBeVisible();
  await expect(laptop.getByRole('main')).toContainText('sim04');
  await laptop.getByRole('link', { name: 'Study', exact: true }).click();
  await expect(laptop.getByRole('row', { name: /sim01/ })).toContainText(/finished/i);
  await expectAccessible(laptop);
  await laptop.getByRole('link', { name: 'Records', exact: true }).click();
  expect(rowsOf(await saved(laptop, 'participants.csv'))).toMatchObject(
    Array(4).fill({ simulated: 'true', status: 'finished' }),
  );
  await laptop.getByRole('link', { name: 'Replay session 1' }).click();
  await laptop.getByLabel('Position').press('End');
  await expect.poll(async () => (await shownScene(laptop)).map(({ name }) => name)).toContain('playground');

  await banner.getByRole('link', { name: 'Back to the real study' }).click();
  await expect(button(laptop, 'Try this plan')).toBeVisible();
  await expect(banner).toBeHidden();
  expect((await whoIsIn(opalServer)).filter((name) => name.startsWith('sim'))).toEqual([]);
});

test('opal simulate writes one seed’s tables twice alike, and no tablet mixes them with real records', async ({
  data,
  opal,
  page,
  newPage,
  serve,
}) => {
  await setPlan(data, shortTrial(2));
  const work = tempFolder();
  const simulate = (name, ...more) =>
    opalCli('simulate', '--data', data, '-o', join(work, name), '--children', '2', '--sessions', '3', ...more);
  for (const name of ['a', 'b']) {
    expect(await simulate(name, '--effect', '-0.5')).toMatchObject({ code: 0 });
    await opalCli('export', '--data', join(work, name), '-o', join(work, `${name}-tables`));
  }
  const tables = filesOf(join(work, 'a-tables'));
  const withoutWorkbook = (files) => Object.entries(files).filter(([name]) => !name.endsWith('.xlsx'));
  expect(withoutWorkbook(filesOf(join(work, 'b-tables')))).toEqual(withoutWorkbook(tables));
  expect(await simulate('a')).toMatchObject({ code: 1, stderr: expect.stringContaining('is not empty') });
  await setPlan(data, planOf([teachingPhase({ steps: [{ script: 'gone.txt' }] })]));
  expect(await simulate('c')).toMatchObject({ code: 1, stderr: expect.stringContaining('gone.txt') });
  expect(readdirSync(work).sort()).toEqual(['a', 'a-tables', 'b', 'b-tables']);

  const dataCard = await openStartScreen(opal);
  await chooseFile(page, 'Import journal', tables['journal.jsonl']);
  await expect(dataCard).toContainText('a real study does not take them');

  const pilot = await serve({ data: join(work, 'a') });
  const tablet = await newPage();
  await openStartScreen({ page: tablet, appUrl: pilot.url }, 'participant=p1');
  await expect(alertOf(tablet, 'This study is a pilot')).toBeVisible();
  await chooseFile(tablet, 'Import a roster', 'participant,name\np1,Jo\n');
  await expect(tablet.getByText('Add children to the real study.')).toBeVisible();
  const form = await leaveStage(tablet);
  await form.participant.fill('p1');
  await form.start.or(form.startAsNew).click();
  await expect(alertOf(tablet, 'The session was not started.')).toBeVisible();
  const journalAfterFreePlay = async (device) => {
    await device.getByRole('button', { name: 'Free play' }).click();
    await expect.poll(async () => (await liveScene(device)).map(({ name }) => name)).toContain('dragon');
    await leaveStage(device);
    return saved(device, 'Export journal');
  };
  expect(await journalAfterFreePlay(page)).toContain('dragon');
  expect(await journalAfterFreePlay(tablet)).toBe('');
  expect(await whoIsIn(pilot)).toEqual(['sim01', 'sim02']);
});
