import { opalCli } from '../support/cli.js';
import { button, expectAccessible, feedOf, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { FAST } from '../support/patient-game.js';
import {
  expect,
  exportOfTablet,
  leaveStage,
  liveHeading,
  openNewSession,
  test,
  untilEndIsBackedUp,
} from '../support/study.js';

const SESSION = { rosbridge: '', participant: 'p1', session: 1 };
const tile = (page) => page.getByRole('button', { name: /^Zoë p1/ });
const untilAssentIsAsked = (page) =>
  page.waitForFunction(
    () => window.opal.game().isAsking && !window.opal.stats().answersWait && window.opal.locate('no'),
  );

test.use({
  content: tempFolder({
    'scripts/session-general.txt': 'TELLING BOOK\nASK assent\nROBOT DO Played.',
    'questionnaires/assent.csv':
      'Id,Wording,Kind\nok,We will look at some faces together today. You can stop at any time. Do you want to join in?,assent',
  }),
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  data: async ({}, use) => {
    const [data, roster] = [tempFolder(), tempFolder({ 'roster.csv': 'participant,name\np1,Zoë\np2,Omar' })];
    await opalCli('roster', `${roster}/roster.csv`, '--data', data);
    await use(data);
  },
});

test('a child’s no shows wherever an adult picks who plays', async ({ opal, opalServer, page, laptop, newTablet }) => {
  await opal.open({ ...SESSION, speed: FAST });
  await untilAssentIsAsked(page);
  await opal.tap('no');
  await opal.playChild();
  await untilEndIsBackedUp(opalServer);
  await leaveStage(page);
  await expect.soft(tile(page)).toContainText('Said no today');

  const { form, participant } = await openNewSession(laptop);
  await participant.fill('p1');
  await expect.soft(form).toContainText('Said no today');
  await expect.soft(button(form, 'Ask again')).toBeVisible();
  await button(form, 'Cancel').click();
  await laptop.getByRole('link', { name: 'Study' }).click();
  await expect.soft(laptop.getByRole('row', { name: /^p1/ })).toContainText('Said no today');

  const other = await newTablet();
  await openStartScreen(other);
  await expect(tile(other.page)).toContainText('Said no today');
  await other.page.route('**/data/v1/**', (route) => route.abort());
  await other.page.reload();
  await expect(tile(other.page)).toContainText('Said no today');
  await tile(other.page).click();
  await expect(button(other.page, 'Ask again')).toBeVisible();
  await expectAccessible(other.page);
});

test('Live takes no answer until the question is asked', async ({ opal, page, laptop }) => {
  await opal.open({ ...SESSION, voice: 'device' });
  await page.waitForFunction(() => window.opal.stats().answersWait);
  await opal.tap('no');
  // The start screen pauses the game in its wording, for as long as the console takes to look.
  await leaveStage(page);
  await expect(liveHeading(laptop, 'p1')).toBeVisible();
  await expect.soft(laptop.getByText('The question is still being asked.')).toBeVisible();
  await button(page, 'Back to the stage').click();
  await button(laptop, 'Enter the answer no').click();
  await expect(feedOf(laptop)).toContainText('Answered no');
});

test('a no that can still be changed stands when another child is started, and is asked afresh next time', async ({
  opal,
  page,
}) => {
  await opal.open({ ...SESSION, voice: 'device' });
  await untilAssentIsAsked(page);
  await opal.tap('no');
  await page.waitForFunction(() => window.opal.stats().chosen === 'no');
  await leaveStage(page);
  await page.getByRole('button', { name: /^Omar p2/ }).click();
  await page.waitForFunction(() => window.opal.stats().answersWait);
  const { sessions, questions, answers } = await exportOfTablet(page);
  expect(sessions[0]).toMatchObject({ participant: 'p1', ending: 'declined', assent: 'no' });
  expect(questions[0]).toMatchObject({ participant: 'p1', attempts: '1' });
  expect(answers).toMatchObject([{ participant: 'p1', response: 'no', input: 'touch' }]);
  await tile(page).click();
  await button(page, 'Ask again').click();
  await untilAssentIsAsked(page);
  expect(await page.evaluate(() => window.opal.stats().chosen)).toBeUndefined();
});

test('Stop now during a no that can still be changed ends the session as declined', async ({ opal, page, laptop }) => {
  await opal.open({ ...SESSION, voice: 'device' });
  await untilAssentIsAsked(page);
  await opal.tap('no');
  await page.waitForFunction(() => window.opal.stats().chosen === 'no');
  await leaveStage(page);
  await laptop.getByRole('button', { name: /^Stop now/ }).click();
  await expect(laptop.getByText('The session has ended: declined by the child.')).toBeVisible();
  await expect(feedOf(laptop)).toContainText('Answered no');
});
