import { opalCli } from '../support/cli.js';
import { button, expectAccessible, openStartScreen } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { FAST } from '../support/patient-game.js';
import { expect, leaveStage, openNewSession, test, untilEndIsBackedUp } from '../support/study.js';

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

test('a child’s no shows wherever an adult picks who plays', { tag: '@long' }, async ({
  opal,
  opalServer,
  page,
  laptop,
  newTablet,
}) => {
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
