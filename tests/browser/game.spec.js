import { GAME_TOPICS, SAR } from 'opal-tablet';
import { watchCaptions } from '../support/captions.js';
import { tempFolder } from '../support/files.js';
import { expect, gameState, test } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST } from '../support/patient-game.js';

test.use({ opalProfile: 'sar' });

const ofKind = async (page, kind) => (await storedRecords(page)).filter((record) => record.kind === kind);

test('one tap plays the demo to END, with captions, and the journal has all of it @smoke', async ({ opal, page }) => {
  const captions = await watchCaptions(page);
  await page.goto(`${opal.appUrl}?speed=${FAST}&seed=1`);
  await page.getByRole('button', { name: 'Play the demo' }).tap();
  await expect.poll(captions).toContain('Touch the green button when you are ready.');
  expect(page.workers().length).toBeGreaterThan(0);
  const { pressed, performance } = await opal.playChild();
  expect(performance).toEqual({ 'child-emotion-question-accuracy': 1, 'child-order-question-accuracy': 1 });

  await expect.poll(async () => (await ofKind(page, 'state')).map(({ state }) => state).at(-1)).toBe('END');
  const records = await storedRecords(page);
  expect(records.map(({ seq }) => seq)).toEqual(records.map((_, index) => index + 1));
  expect([...new Set(records.map(({ kind }) => kind))]).toEqual(
    expect.arrayContaining(['command', 'touch', 'action', 'robot', 'control', 'story']),
  );
  expect(records.filter(({ kind }) => kind === 'log')).toEqual([]);
  const answers = records.filter(({ kind }) => kind === 'answer');
  expect(answers.map(({ questionType }) => questionType).join(' ')).toMatch(/^emotion emotion order( arrange)+$/);
  expect(pressed).toContain(answers[2].response);
  await expect(page.getByRole('button', { name: 'Play the demo' })).toBeVisible();
});

test('three sessions across reloads: the level and the story follow the answers', async ({ opal, page }) => {
  const play = async (session, answer) => {
    await opal.open({ rosbridge: '', participant: 'p001', session, speed: FAST });
    await opal.playChild({ answer });
  };
  await play(1);
  // The second session's first story is missed, whichever emotion it asks about.
  await play(2, ({ number, correct, incorrect }) => (number === 1 ? incorrect[0] : correct[0]));
  await play(4);

  const stories = await ofKind(page, 'story');
  expect(stories.map(({ session, level }) => `${session}:${level}`)).toEqual([
    '1:1',
    '1:1',
    '2:2',
    '2:2',
    '4:2',
    '4:2',
  ]);
  const isNew = stories.map(({ story }, index) => stories.findIndex((other) => other.story === story) === index);
  expect(isNew).toEqual([true, true, true, false, true, false]);
  const answers = await ofKind(page, 'answer');
  const missed = answers.find(({ outcome }) => outcome === 'incorrect').target;
  expect(answers.filter(({ session }) => session === 4).map(({ target }) => target)).toContain(missed);

  await page.goto(opal.appUrl);
  await page.getByLabel('Participant', { exact: true }).fill('p001');
  await expect(page.getByLabel('Session', { exact: true })).toHaveValue('5');
});

test('with nodes=stories the controller drives a robot and obeys a manager over rosbridge, each message once @smoke', async ({
  opal,
  page,
}) => {
  const { ros } = opal;
  const [states, lines, commands] = [
    ros.inbox(GAME_TOPICS.state),
    ros.inbox(GAME_TOPICS.robotCommand),
    ros.inbox(SAR.command),
  ];
  await opal.open({ nodes: 'stories' });
  await states.next({ state: 5 });
  ros.publish(GAME_TOPICS.command, { command: 0 });
  for (const text of [/Hello/, /green button/]) {
    expect((await lines.next()).properties).toMatch(text);
    ros.publish(GAME_TOPICS.robotState, { is_playing_sound: true });
    ros.publish(GAME_TOPICS.robotState, {});
  }
  await opal.tap('start_button_square');
  await lines.next();
  ros.publish(GAME_TOPICS.command, { command: 2 });
  await states.next({ state: 2 });
  expect(await opal.scene()).toHaveLength(1);
  expect([states.all.map(({ state }) => state), lines.all.length]).toEqual([[5, 0, 1, 2], 3]);
  expect(commands.all.map(({ command }) => command)).toEqual([6, 6, 18, 5, 9]);
  await expect
    .poll(async () => (await ofKind(page, 'command')).map(({ command }) => command))
    .toEqual([6, 6, 18, 5, 9]);
  expect(await ofKind(page, 'action')).toMatchObject([{ action: 'press' }, { action: 'tap' }, { action: 'release' }]);
});

for (const [how, kill] of [
  [
    'throws',
    () =>
      void setTimeout(() => {
        throw new Error('out of luck');
      }),
  ],
  ['vanishes', () => void setTimeout(() => self.close())],
]) {
  test(`a worker that ${how} is reported and restarted, and its game goes on`, async ({ opal, page }) => {
    await opal.open({ nodes: 'stories,manager,robot', participant: 'p2', speed: FAST });
    await opal.playChild({ stopAt: ({ number }) => number === 2 });
    await page.workers()[0].evaluate(kill);
    await opal.logs.next(({ data }) => /^stories: Its worker died/.test(data));
    await opal.logs.next(({ data }) => data.includes('goes on from where it stopped'));
    expect((await opal.playChild()).performance).toEqual({ 'child-emotion-question-accuracy': 1 });
    expect([(await ofKind(page, 'story')).length, (await ofKind(page, 'answer')).length]).toEqual([2, 2]);
  });
}

test.describe('a script error', () => {
  test.use({ opalServerOptions: { content: tempFolder({ 'scripts/demo.txt': 'ROBOT\tDO\tHi\r\nOPAL\tCLAER\r\n' }) } });
  const cause = 'scripts/demo.txt, line 2: "CLAER" is not an OPAL command.';

  test('keeps the adult on the start screen, with file, line and cause', async ({ opal, page }) => {
    await page.goto(opal.appUrl);
    await page.getByRole('button', { name: 'Play the demo' }).tap();
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
    expect(await gameState(page)).toBeUndefined();
  });

  test('is logged, and is not on the child’s screen, when the page opens on the stage', async ({ opal, page }) => {
    const log = opal.ros.inbox({ name: '/opal_tablet', type: 'std_msgs/String' });
    await opal.open({ nodes: 'stories,manager,robot' });
    expect((await log.next()).data).toContain(cause);
    await expect(page.locator('body')).not.toContainText('demo.txt');
    await expect(page.getByText('Adult: hold both top corners')).toBeVisible();
  });
});
