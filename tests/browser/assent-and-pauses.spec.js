import { GAME_TOPICS } from 'opal-tablet';
import { GAME_COMMAND, GAME_STATE } from 'opal-tablet/messages';
import { watchCaptions } from '../support/captions.js';
import { button } from '../support/console.js';
import { tempFolder } from '../support/files.js';
import { storedRecords } from '../support/journal.js';
import { FAST, runOutWaits } from '../support/patient-game.js';
import { expect, exportOfTablet, pressControl, reload, test, untilState } from '../support/study.js';

const SESSION = { rosbridge: '', participant: 'p1', session: 2 };
const recordsOf = async (page, wanted) => (await storedRecords(page)).filter(({ kind }) => kind === wanted);
const untilStats = (page, key, value) =>
  page.waitForFunction(([name, wanted]) => window.opal.stats()[name] === wanted, [key, value]);

test.describe('assent', () => {
  test.use({
    content: tempFolder({
      'scripts/session-general.txt': 'TELLING BOOK\nASK assent\nROBOT DO Played.',
      'questionnaires/assent.csv':
        'Id,Wording,Kind\nok,We will look at some faces together today. You can stop at any time. Do you want to join in?,assent',
    }),
  });

  test('an early thumb up does not count, and a no that is being said back outlasts a reload', async ({
    opal,
    page,
  }) => {
    const captions = await watchCaptions(page);
    await opal.open({ ...SESSION, voice: 'device' });
    await untilStats(page, 'answersWait', true);
    await opal.tap('yes');
    await untilStats(page, 'answersWait', undefined);
    expect(await page.evaluate(() => window.opal.stats().chosen)).toBeUndefined();
    await opal.tap('yes');
    await expect.poll(captions).toContain('You chose yes.');
    await opal.tap('no');
    await expect.poll(captions).toContain('You chose no.');
    await reload(opal);
    await opal.playChild();
    const { sessions, answers } = await exportOfTablet(page);
    expect(sessions).toMatchObject([{ ending: 'declined', assent: 'no' }]);
    expect(answers).toMatchObject([{ response: 'no', input: 'touch' }]);
  });
});

test.describe('a pause', () => {
  test.use({ opalServerOptions: ({ data }, use) => use({ data }) });

  async function setPin({ page, appUrl }) {
    await page.goto(appUrl);
    await page.getByText('Settings', { exact: true }).tap();
    await page.getByLabel('PIN for this screen').fill('2468');
    await page.getByLabel('PIN for this screen').blur();
  }

  test('under the PIN prompt times nothing out, and its keys do not end a break', async ({ opal, page }) => {
    await setPin(opal);
    await opal.open({ ...SESSION, speed: FAST, access: 'switch', break_button: 'yes' });
    await opal.playChild({ stopAt: () => true });
    await page.keyboard.press('Escape');
    await untilState(page, 'PAUSED');
    await runOutWaits(page);
    await button(page, 'Cancel').tap();
    await untilState(page, 'IN_PROGRESS');

    await opal.tap('break_button');
    await untilStats(page, 'lit', 'back_button');
    await page.keyboard.press('Escape');
    await page.getByLabel('PIN', { exact: true }).blur();
    await page.keyboard.press('Space');
    await button(page, 'Cancel').tap();
    await untilStats(page, 'lit', 'back_button');
    await page.keyboard.press('Enter');
    await untilState(page, 'IN_PROGRESS');
    await expect
      .poll(async () => (await recordsOf(page, 'pause')).map(({ isOn }) => isOn))
      .toEqual([true, false, true, false]);
    expect((await recordsOf(page, 'state')).map(({ state }) => state)).not.toContain('USER_TIMEOUT');
  });

  test('is sent to a controller on ROS while the stage is covered', async ({ opal, page }) => {
    const commands = opal.ros.inbox(GAME_TOPICS.command);
    await opal.open({ participant: 'p1' });
    opal.ros.publish(GAME_TOPICS.state, { state: GAME_STATE.IN_PROGRESS });
    await untilState(page, 'IN_PROGRESS');
    await page.keyboard.press('Escape');
    await commands.next({ command: GAME_COMMAND.PAUSE });
    await button(page, 'Back to the stage').tap();
    await commands.next({ command: GAME_COMMAND.CONTINUE });
    expect(commands.all).toHaveLength(2);
  });

  test('by the console outlasts a skip, which is recorded', async ({ opal, page, laptop }) => {
    await opal.open({ ...SESSION, speed: FAST });
    await opal.playChild({ stopAt: () => true });
    await pressControl(laptop, 'Pause');
    await untilState(page, 'PAUSED');
    await pressControl(laptop, 'Skip');
    await expect.poll(() => recordsOf(page, 'answer')).toMatchObject([{ outcome: 'skipped' }]);
    expect(await page.evaluate(() => window.opal.game().state)).toBe('PAUSED');
    await pressControl(laptop, 'Continue');
    await untilState(page, 'IN_PROGRESS');
  });
});
