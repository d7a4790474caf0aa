import { join } from 'node:path';
import { opalCli } from '../support/cli.js';
import { button, expect, saved, test } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';
import { rowsOf } from '../support/records.js';

const EXAMPLE = 'examples/activities/find-it.js';
const recorded = async (page, kind) => (await storedRecords(page)).filter((record) => record.kind === kind);

test.describe('the example activity', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data, activities: [EXAMPLE] }) });

  test('is paused from the console, and has its rows in the tables @smoke', async ({ opal, page, laptop }) => {
    await opal.open({
      rosbridge: '',
      activity: 'find-it',
      participant: 'p7',
      level: 2,
      'find-it.rounds': 2,
      speed: FAST,
    });
    await opal.playChild({ stopAt: ({ number }) => number === 2 });
    await button(laptop, 'Pause').click();
    await expect.poll(() => page.evaluate(() => window.opal.game().state)).toBe('PAUSED');
    await button(laptop, 'Continue').click();
    await opal.playChild();

    await page.keyboard.press('Escape');
    expect(rowsOf(await saved(page, 'Questions CSV'))).toMatchObject([
      { participant: 'p7', level: '2', question_number: '1', outcome: 'right' },
      { participant: 'p7', level: '2', question_number: '2', outcome: 'right' },
    ]);
  });

  test('is started from the console, and the child’s button goes on with it after free play', async ({
    opal,
    page,
    laptop,
    data,
  }) => {
    const activityNow = async () => (await recorded(page, 'activity')).at(-1);
    await opalCli('roster', join(tempFolder({ 'roster.csv': 'participant\np7' }), 'roster.csv'), '--data', data);
    await page.goto(opal.appUrl);
    await button(laptop, 'New session').click();
    await laptop.getByLabel('Participant', { exact: true }).fill('p7');
    await laptop.getByLabel('Activity').selectOption('Find it');
    await button(laptop, 'Start session').click();
    await opal.playChild({ stopAt: ({ number }) => number === 2 });

    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Free play' }).tap();
    await expect.poll(activityNow).toMatchObject({ activity: 'free-play' });
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: /^p7/ }).tap();
    await expect.poll(activityNow).toMatchObject({ activity: 'find-it', participant: 'p7', session: 1 });
    expect(page.url()).not.toContain('free-play');
    await opal.playChild({ stopAt: ({ number }) => number === 2 });
    expect((await recorded(page, 'answer')).map(({ questionNumber }) => questionNumber)).toEqual([1, 2]);
  });

  test.describe('offline', () => {
    test.use({ serviceWorkers: 'allow' });

    test('goes on after a reload with no server', async ({ opal, opalServer, page }) => {
      await opal.open({ rosbridge: '', activity: 'find-it', participant: 'p7', 'find-it.rounds': 3, speed: FAST });
      await opal.playChild({ stopAt: ({ number }) => number === 2 });
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await opalServer.close();
      await page.reload();
      await opal.ready();
      await opal.playChild();
      await expect
        .poll(async () => (await recorded(page, 'answer')).map((each) => each.questionNumber))
        .toEqual([1, 2, 3]);
    });
  });
});

test('an adult chooses an activity and its options on the start screen', async ({ opal, page }) => {
  await page.goto(opal.appUrl);
  const card = page.getByRole('region', { name: 'Any session' });
  await card.getByLabel('Participant').fill('p7');
  await card.getByLabel('Activity').selectOption('Free play');
  await card.getByLabel('Free play: minutes').fill('ten');
  await expect(card.getByRole('alert')).toHaveText('It must be a number from 0 to 120.');
  await card.getByLabel('Free play: minutes').fill('0.02');
  await button(card, 'Start session').tap();
  await expect
    .poll(() => recorded(page, 'activity'))
    .toMatchObject([{ activity: 'free-play' }, { outcome: 'finished' }]);
});

test.describe('an activity with an endless loop', () => {
  const source = `
    import { defineActivity } from 'opal-tablet/activities';
    export default defineActivity({
      name: 'stuck',
      async play(game) {
        await game.choose({ text: 'Touch the cat.', options: ['cat', 'ball'], right: 'cat' });
        for (;;);
      },
    });`;
  test.use({ opalServerOptions: { activities: [join(tempFolder({ 'stuck.js': source }), 'stuck.js')] } });

  test('ends as failed, with its answer kept', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', activity: 'stuck', participant: 'p7', speed: FAST });
    await page.waitForFunction(() => window.opal.locate('cat') && !window.opal.stats().answersWait);
    await opal.tap('cat');
    await expect
      .poll(async () => (await recorded(page, 'activity')).at(-1), { timeout: 90_000 })
      .toMatchObject({ outcome: 'failed', detail: 'it crashed twice (it stopped answering)' });
    expect(await recorded(page, 'answer')).toMatchObject([{ response: 'cat', outcome: 'correct' }]);
  });
});

test.describe('an activity that places pieces', () => {
  const source = `
    import { defineActivity } from 'opal-tablet/activities';
    export default defineActivity({
      name: 'row',
      game: 6,
      async play(game) {
        game.showPlaces(2);
        await game.place({ text: 'Put the cat last.', piece: 'cat', others: ['ball', 'dragon'], to: 2 });
        await game.place({ text: 'Put the ball first.', piece: 'ball', others: ['dragon'], to: 1 });
      },
    });`;
  const folder = tempFolder({ 'my game.js': source, 'typo.js': source.replace('game: 6', 'level: 6') });
  test.use({ opalServerOptions: { activities: ['my game.js', 'typo.js'].map((name) => join(folder, name)) } });

  test('takes real drags, and the simulated child can play it @smoke', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', activity: 'row', participant: 'p7', speed: FAST });
    await opal.drag('cat', 'scene-slot0');
    await opal.playChild();
    await expect
      .poll(() => recorded(page, 'answer'))
      .toMatchObject([
        { response: 'cat', slot: 1, outcome: 'incorrect' },
        { response: 'cat', slot: 2, outcome: 'correct' },
        { response: 'ball', slot: 1, outcome: 'correct' },
      ]);
  });

  test.describe('with a fault', () => {
    for (const [activity, cause] of [
      ['typo', 'An activity has no "level". Did you mean levels?'],
      ['rwo', 'There is no activity named "rwo"'],
    ])
      test(`${activity} is named to the adult, and nothing plays`, async ({ opal, page }) => {
        await opal.open({ rosbridge: '', activity, participant: 'p7' });
        await page.keyboard.press('Escape');
        await expect(page.getByText(cause).first()).toBeVisible();
        expect(await recorded(page, 'robot')).toEqual([]);
      });
  });
});
