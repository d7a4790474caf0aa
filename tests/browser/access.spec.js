import { GAME_TOPICS } from 'opal-tablet';
import {
  letTimersBeHeld,
  playBy,
  watchTurns,
  withOneSwitch,
  withShakyHolds,
  withTwoSwitches,
} from '../support/access-child.js';
import { button, expect, test } from '../support/console.js';
import { FAST } from '../support/patient-game.js';
import { exportOfTablet, leaveStage } from '../support/study.js';

const LEVEL_10 = {
  rosbridge: '',
  participant: 'p1',
  session: 2,
  level: 10,
  speed: FAST,
  seed: 'access',
  answer_seconds: 600,
};

const CHILDREN = [
  ['one switch', { access: 'switch', scan_seconds: 0.3 }, (opal) => withOneSwitch(opal.page), 'switch'],
  ['two switches', { access: 'switch', switches: 2 }, (opal) => withTwoSwitches(opal.page), 'switch'],
  ['holds, among shaky taps', { hold_seconds: 0.3, tap_to_place: 'yes' }, withShakyHolds, 'touch'],
];

for (const [name, supports, chooser, input] of CHILDREN)
  test(`a child plays a whole level-10 session with ${name}`, async ({ opal, page }) => {
    await watchTurns(page);
    await letTimersBeHeld(page);
    await opal.open({ ...LEVEL_10, ...supports });
    await playBy(page, chooser(opal));
    const { sessions, questions, answers, events } = await exportOfTablet(page);
    const given = Object.entries({ answer_seconds: 600, ...supports })
      .map((pair) => pair.join('='))
      .join(' ');
    expect(sessions).toMatchObject([{ ending: 'finished', level: '10', supports: given }]);
    expect(questions.filter(({ question_type }) => question_type === 'arrange')).toHaveLength(2);
    expect(questions.length).toBeGreaterThan(10);
    expect(new Set(questions.map(({ outcome }) => outcome))).toEqual(new Set(['right']));
    const kinds = new Set(
      answers.map((answer) => [answer.outcome, answer.input, answer.telling, answer.supports].join()),
    );
    expect(kinds).toEqual(new Set([['correct', input, 'book', given].join()]));
    const ignored = events.filter((event) => Object.values(event).includes('too short'));
    expect(ignored.length >= answers.length * 2).toBe(input === 'touch');
  });

test.describe('under a controller on ROS', () => {
  test.use({ opalProfile: 'sar' });

  test('two switches answer its question, and the child’s break pauses it through a reload', async ({ opal, page }) => {
    const commands = opal.ros.inbox(GAME_TOPICS.command);
    await opal.open({ access: 'switch', switches: 2, break_button: 'yes' });
    for (const [index, name] of ['maya_happy', 'maya_sad'].entries())
      opal.send('LOAD_OBJECT', { name: `answers/${name}`, slot: index + 1, isAnswerSlot: true, draggable: false });
    opal.send('SET_CORRECT', { correct: ['maya_sad'], incorrect: ['maya_happy'] });
    await opal.settle();
    const choose = withTwoSwitches(page);
    await choose('break_button');
    await commands.next(({ command }) => command === 2);
    await page.reload();
    await opal.ready();
    const { participant } = await leaveStage(page);
    await participant.pressSequentially('a b');
    await expect(participant).toHaveValue('a b');
    await button(page, 'Back to the stage').click();
    await choose('back_button');
    await commands.next(({ command }) => command === 1);
    await page.waitForFunction(() => window.opal.stats().lit === 'maya_happy');
    await choose('maya_sad');
    await opal.actions.next(({ action }) => action === 'release');
    expect(opal.actions.all.map(({ action, objectName, message }) => `${action} ${objectName} ${message}`)).toEqual([
      'press maya_sad CORRECT',
      'tap maya_sad ',
      'release maya_sad ',
    ]);
  });
});
