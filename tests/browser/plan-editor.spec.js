import { join } from 'node:path';
import { opalCli } from '../support/cli.js';
import { button, chooseFile, expect, expectAccessible, openStartScreen, saved, test } from '../support/console.js';
import { writeFiles } from '../support/files.js';
import { exportOfTablet, leaveStage, untilAsked } from '../support/study.js';

const phase = (page, number) => page.getByRole('region', { name: `Phase ${number}` });
const field = (page, label) => page.getByLabel(label, { exact: true });
const storedPlan = async (data) => JSON.parse((await opalCli('plan', '--data', data)).stdout);

test('a therapist makes a plan from a template, mends a fault, and adds assent', async ({ laptop, data }) => {
  writeFiles(join(data, 'content'), { 'scripts/warm-up.txt': 'ROBOT\tDO\tHello\n', 'scripts/praise.txt': 'Good\n' });
  await laptop.reload();
  await laptop.getByRole('link', { name: 'Plan' }).click();
  await expect(laptop.getByRole('heading', { name: 'Start a plan' })).toBeVisible();
  await expectAccessible(laptop);
  await laptop.getByRole('button', { name: /^Multiple baseline/ }).click();
  await field(laptop, 'Name of phase 1').fill('before');
  await field(laptop, 'Sessions, child by child').press('End');
  await field(laptop, 'Sessions, child by child').pressSequentially(', 15');
  await field(laptop, 'Percent right').fill('180');
  await expect(phase(laptop, 2).getByRole('alert')).toHaveText('This must be a whole number from 1 to 100, not 180.');
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('Nothing was saved, because of 1 problem.')).toBeVisible();
  expect((await storedPlan(data)).name).toBe('Stories');

  await laptop.getByRole('link', { name: 'Study' }).click();
  await laptop.getByRole('link', { name: 'Plan' }).click();
  await laptop.reload();
  await field(laptop, 'Percent right').fill('90');
  await button(phase(laptop, 2), 'Add a step').click();
  await button(laptop, 'A script').click();
  await expect(field(laptop, 'Script').getByRole('option')).toHaveText(['The usual session', 'warm-up.txt']);
  await button(phase(laptop, 3), 'Add a step').click();
  await button(laptop.getByRole('dialog'), 'Questionnaire').click();
  await expect(field(laptop, 'Questionnaire').getByRole('option')).toHaveText(['usual-rating', 'usual-assent']);
  await button(phase(laptop, 3), 'Add a step').click();
  await button(laptop, 'Ask for assent').click();
  await expectAccessible(laptop);
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('The plan is saved as version 1.')).toBeVisible();

  const plan = await storedPlan(data);
  expect(plan.phases).toMatchObject([
    { id: 'baseline', name: 'before', end: { lengths: [6, 9, 12, 15] } },
    { end: { percent: 90 }, steps: [{}, {}, { script: 'warm-up.txt' }] },
    { steps: [{ options: { file: 'usual-assent' } }, {}, { activity: 'questionnaire' }] },
  ]);
  expect(JSON.parse(await saved(laptop, 'Download as JSON'))).toEqual(plan);
  await button(laptop, 'Methods page').click();
  await expect(laptop.getByRole('dialog')).toContainText('6, 9, 12 or 15 sessions');
  await expect(laptop.getByRole('dialog')).toContainText('Do you want to play today?');
  await expectAccessible(laptop);
  await laptop.emulateMedia({ media: 'print' });
  await expect(laptop.getByRole('navigation')).toBeHidden();
  await expect(laptop.locator('body > div > .methods')).toBeVisible();
});

test('a step whose questionnaire is missing gets a warning, and can be saved anyway', async ({ laptop, data }) => {
  const steps = [{ activity: 'questionnaire', options: { file: 'mood' } }];
  const plan = { version: 1, name: 'Mood', phases: [{ name: 'one', steps, end: { after: 'adult' } }] };
  writeFiles(data, { 'mood.json': JSON.stringify(plan) });
  await opalCli('plan', join(data, 'mood.json'), '--data', data);
  await laptop.getByRole('link', { name: 'Plan' }).click();
  await expect(phase(laptop, 1).getByRole('alert')).toContainText('There is no questionnaire named');
  await field(laptop, 'Name').fill('Mine');
  await button(laptop, 'Save').click();
  await button(laptop, 'Save anyway').click();
  await expect(laptop.getByText('The plan is saved as version 2.')).toBeVisible();
});

test('a plan that was saved elsewhere is not overwritten unasked', async ({ laptop, data }) => {
  await opalCli('plan', '--template', 'abab', '--data', data);
  await laptop.getByRole('link', { name: 'Plan' }).click();
  await field(laptop, 'Name').fill('Mine');
  await opalCli('plan', '--template', 'pre-post', '--data', data);
  await button(laptop, 'Save').click({ force: true });
  await expect(laptop.getByText('Version 2 was saved elsewhere')).toBeVisible();
  expect((await storedPlan(data)).name).toBe('Pre and post');
  await button(laptop, 'Keep mine in its place').click();
  await button(laptop, 'Save').click();
  await expect(laptop.getByText('The plan is saved as version 3.')).toBeVisible();
  expect((await storedPlan(data)).name).toBe('Mine');
});

test.describe('on a tablet with no server', () => {
  test.use({ opalServerOptions: {} });

  test('a plan is opened from a file, previewed without a trace, and saved', async ({ opal, page }) => {
    const kept = () =>
      page.evaluate(async () => ({ saved: { ...localStorage }, url: location.href, scene: window.opal.scene() }));
    await openStartScreen(opal, 'speed=8');
    await button(page, 'Plan').click();
    await chooseFile(page, 'Open a plan’s file…', '{"version": 1, "phases": []}');
    await expect(page.getByRole('dialog')).toContainText('name: This is needed.');
    await button(page, 'Close').click();
    const steps = [{ activity: 'probe', options: { trials: 1 } }];
    const plan = { version: 1, name: 'Ours', phases: [{ name: 'test', steps, end: { after: 'adult' } }] };
    await chooseFile(page, 'Open a plan’s file…', `\ufeff// Ours\r\n${JSON.stringify(plan)}`);
    await page.getByRole('button', { name: /^Probe of faces/ }).click();
    const before = await kept();
    await button(page, 'Preview').click();
    const canvas = page.getByRole('dialog').locator('canvas');
    await expect(canvas).toBeVisible();
    await expect(async () => {
      const { x, y, width, height } = await canvas.boundingBox();
      for (const across of [0.38, 0.5]) await page.mouse.click(x + width * across, y + height * 0.68);
      await expect(page.getByRole('dialog')).toContainText('The step is over.', { timeout: 500 });
    }).toPass();
    await button(page, 'Close').click();
    expect(await kept()).toEqual(before);
    await expectAccessible(page);
    await button(page, 'Save').click();
    await expect(page.getByText('The plan is saved as version 1.')).toBeVisible();
    await page.reload();
    await button(page, 'Plan').click();
    await expect(page.getByText('Version 1, saved')).toBeVisible();
  });

  test('a session that is open goes on to its end after a preview', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', participant: 'c1', session: 1, activity: 'probe', 'probe.trials': 2, speed: 8 });
    await untilAsked(page);
    await leaveStage(page);
    await button(page, 'Plan').click();
    await page.getByRole('button', { name: /^ABAB/ }).click();
    await phase(page, 2)
      .getByRole('button', { name: /^Story game/ })
      .click();
    await button(page, 'Preview').click();
    await expect(page.getByRole('dialog').locator('.stage-caption')).toContainText(/\w/);
    await button(page, 'Close').click();
    await button(page, 'Back').click();
    await button(page, 'Back to the stage').click();
    expect((await opal.playChild()).pressed).toHaveLength(2);
    expect((await exportOfTablet(page)).sessions).toMatchObject([{ participant: 'c1', ending: 'finished' }]);
  });
});
