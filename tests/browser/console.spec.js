import { COMMAND } from 'opal-tablet/messages';
import { DataFolder } from '../../src/apps/server/data-folder.ts';
import {
  button,
  expect,
  expectAccessible,
  feedOf,
  liveScene,
  openStartScreen,
  saved,
  shownScene,
  test,
} from '../support/console.js';
import { gameState } from '../support/fixtures.js';
import { storedRecords } from '../support/journal.js';
import { FAST, runOutWaits } from '../support/patient-game.js';
import { answer as answerEntry, rowsOf, runOf, START, story } from '../support/records.js';

const showCommands = (laptop) => laptop.getByLabel('Show commands').check();
const namesOn = async (scene) => (await scene).map(({ name }) => name);

async function startSession(laptop, participant) {
  await button(laptop, 'New session').click();
  await laptop.getByLabel('Participant').fill(participant);
  await laptop.keyboard.press('Enter');
}

test('a session is run from the console, exported and replayed, and a wiped tablet goes on at the right level', async ({
  opal,
  page,
  laptop,
  newTablet,
}) => {
  const touches = [];
  await page.exposeFunction('noteTouch', () => touches.push('down'));
  await page.addInitScript(() => window.addEventListener('pointerdown', () => window.noteTouch()));
  await openStartScreen(opal, `name=Blue&speed=${FAST}`);
  await expect(laptop.getByText('The tablet is on its start screen.')).toBeVisible();
  await startSession(laptop, 'p7');
  await expect(laptop.getByRole('heading', { name: 'p7, session 1' })).toBeVisible();
  const answer = ({ number, attempt, correct, incorrect }) =>
    number === 1 && attempt === 1 ? incorrect[0] : correct[0];
  const before = await opal.playChild({ answer, stopAt: ({ number }) => number === 2 });

  await laptop.keyboard.press('p');
  await expect(laptop.getByText('Game paused')).toBeVisible();
  await expect.poll(() => shownScene(laptop)).toEqual(await liveScene(page));
  await laptop.keyboard.press('1');
  await expect(feedOf(laptop)).toContainText('Marked distracted');
  await page.reload();
  await opal.ready();
  await expect(feedOf(laptop)).toContainText('The interrupted session goes on');
  await expect(feedOf(laptop)).toContainText('Marked distracted');
  await button(laptop, 'Continue').click();
  await expect(laptop.getByText('Game in progress')).toBeVisible();
  const after = await opal.playChild();
  const pressed = [...before.pressed, ...after.pressed];
  const lastKeyframe = await liveScene(page);
  expect(lastKeyframe).not.toEqual([]);

  await laptop.getByRole('link', { name: 'Records' }).click();
  await expect(async () => {
    await button(laptop, 'Refresh').click();
    await expect(laptop.getByRole('heading', { name: 'p7' })).toBeVisible({ timeout: 1000 });
    expect(rowsOf(await saved(laptop, 'sessions.csv'))).toMatchObject([
      { participant: 'p7', runs: '2', finished: 'true', markers: '1' },
    ]);
  }).toPass();
  const answers = rowsOf(await saved(laptop, 'answers.csv'));
  expect(answers.map(({ response }) => response)).toEqual(pressed.map((name) => name.split('_')[1]));
  expect(answers.map(({ attempt, outcome }) => `${attempt} ${outcome}`)).toEqual([
    '1 incorrect',
    '2 correct',
    '1 correct',
  ]);
  const downs = rowsOf(await saved(laptop, 'events.csv')).filter(({ name }) => name === 'press' || name === 'miss');
  expect(downs).toHaveLength(touches.length);
  expect(downs.filter(({ detail }) => detail.endsWith('CORRECT')).map(({ object }) => object)).toEqual(pressed);

  const published = [];
  const session = await laptop.context().newCDPSession(laptop);
  await session.send('Network.enable');
  session.on('Network.webSocketFrameSent', ({ response }) => published.push(JSON.parse(response.payloadData).topic));
  await laptop.getByRole('link', { name: 'Replay session 1' }).click();
  await laptop.getByLabel('Speed').selectOption('8');
  expect(await shownScene(laptop)).toEqual([]);
  await button(laptop, 'Play').click();
  await expect(feedOf(laptop)).toContainText('Session ended: finished');
  await expect(button(laptop, 'Play')).toBeVisible();
  expect(await shownScene(laptop)).toEqual(lastKeyframe);
  await laptop.getByLabel('Position').press('Home');
  expect(await shownScene(laptop)).toEqual([]);
  await expect.poll(() => published).toContain('/opal/heartbeat');
  expect([...new Set(published)]).toEqual(['/opal/heartbeat']);

  // Two of three is too few to go up, so a second session earns level 2 before the tablet is wiped.
  await laptop.getByRole('link', { name: 'Live' }).click();
  await startSession(laptop, 'p7');
  await expect(laptop.getByRole('heading', { name: 'p7, session 2' })).toBeVisible();
  await opal.playChild();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Data' })).toContainText('Records are copied to the server.');
  await page.close();
  const wiped = await newTablet();
  await wiped.open({ rosbridge: '', participant: 'p7', session: 3, speed: FAST });
  await wiped.playChild({ stopAt: () => true });
  const stories = (await storedRecords(wiped.page)).filter(({ kind }) => kind === 'story');
  expect(stories.map((record) => `${record.session}:${record.level}`).sort()).toEqual([
    '1:1',
    '1:1',
    '2:1',
    '2:1',
    '3:2',
  ]);
});

test('every command goes from its form, and the mirror follows a tablet whose clock is an hour out', async ({
  opal,
  page,
  laptop,
}) => {
  await page.addInitScript(() => {
    const { now } = Date;
    Date.now = () => now() + 3_600_000;
  });
  await opal.open({ name: '<b>Blue</b>' });
  await expect(laptop.getByLabel('Tablet', { exact: true })).toHaveText('<b>Blue</b>');
  await laptop.getByRole('tab', { name: 'Events' }).press('ArrowRight');
  const form = laptop.getByRole('tabpanel', { name: 'Commands' });
  await form.getByRole('button', { name: 'Browse for name' }).click();
  await laptop.getByLabel('Search by name').fill('drag');
  await expectAccessible(laptop);
  await button(laptop, 'dragon').click();
  await button(laptop, 'Send').click();
  await expect.poll(() => namesOn(shownScene(laptop))).toEqual(['dragon']);
  await expectAccessible(laptop);

  await laptop.waitForFunction(() => window.opalConsole.isSettled());
  const { x, y, width, height } = await laptop.locator('.mover').boundingBox();
  await laptop.mouse.move(x + width / 2, y + height / 2);
  await laptop.mouse.down();
  await laptop.mouse.move(x + width * 0.75, y + height / 2);
  await laptop.mouse.up();
  for (const scene of [() => shownScene(laptop), () => liveScene(page)])
    await expect.poll(async () => (await scene())[0].position).toEqual([334, 0, 0]);
  expect(opal.actions.all).toEqual([]);
  await opal.fingers.down('dragon');
  await expect(laptop.locator('.ring')).toHaveCount(1);
  await opal.fingers.up();

  const typed = {
    SIDEKICK_SAY: { sound: 'chimes' },
    MOVE_OBJECT: { name: 'dragon' },
    STORY_SELECTION: { book: 'toucans-day' },
  };
  // These close the book, which the commands that turn its pages need.
  const last = ['SETUP_STORY_SCENE', 'CLEAR', 'EXIT'];
  const order = [...new Set(['MOVE_OBJECT', 'STORY_SELECTION', ...Object.keys(COMMAND)])];
  for (const name of [...order.filter((each) => !last.includes(each)), ...last]) {
    await form.getByLabel('Command').selectOption(name);
    for (const [label, text] of Object.entries(typed[name] ?? {}))
      await form.getByLabel(label, { exact: true }).fill(text);
    await button(laptop, 'Send').press('Enter');
  }
  await button(laptop, 'Exit').click();
  const obeyed = async () => (await storedRecords(page)).filter(({ kind, refused }) => kind === 'command' && !refused);
  await expect.poll(async () => new Set((await obeyed()).map(({ command }) => command)).size).toBe(24);
  await expect(laptop.getByLabel('Tablet', { exact: true })).toContainText('<b>Blue</b>');

  await laptop.getByRole('tab', { name: 'Events' }).click();
  await showCommands(laptop);
  await laptop.keyboard.press('f');
  await laptop.keyboard.type('press dragon');
  await expect(feedOf(laptop).getByRole('listitem')).toHaveText([/press dragon/]);
});

test('only the chosen tablet is affected, even on shared topics, and an unwatched one sends nothing', async ({
  opal,
  page,
  newTablet,
  newPage,
}) => {
  const streamed = opal.ros.inbox({ name: '/opal/console/stream', type: 'std_msgs/String' });
  const said = opal.ros.inbox({ name: '/sar/robot_command', type: 'sar_robot_command_msgs/RobotCommand' });
  const other = await newTablet();
  await Promise.all([opal.open({ name: 'Blue', speed: FAST }), other.open({ name: 'Amber' })]);
  await opal.tap([0, 0]);
  await expect.poll(async () => (await storedRecords(page)).length).toBeGreaterThan(0);
  expect(streamed.all).toEqual([]);

  const laptop = await newPage();
  await laptop.goto(`${opal.appUrl}console.html?tablet=Amber`);
  await laptop.getByLabel('Tablet', { exact: true }).selectOption({ label: 'Blue' });
  await showCommands(laptop);
  await expect(feedOf(laptop)).toContainText('touch miss');
  await laptop.getByLabel('A line for the robot').fill('<img src=x> Hello');
  await laptop.keyboard.press('Enter');
  await said.next({ properties: '<img src=x> Hello' });
  await expect(feedOf(laptop)).toContainText('robot <img src=x> Hello');
  await button(laptop, 'Pause').click();
  await expect(feedOf(laptop)).toContainText('control PAUSE');

  await startSession(laptop, 'p8');
  await expect.poll(() => namesOn(shownScene(laptop))).toEqual(['start_button_square']);
  await button(laptop, 'Tutorial').click();
  await expect(laptop.getByText('Game tutorial')).toBeVisible();
  await button(laptop, 'End').click();
  await button(laptop, 'End the game').click();
  await expect.poll(() => gameState(page)).toBe('END');
  expect([await liveScene(other.page), await storedRecords(other.page), await gameState(other.page)]).toEqual([
    [],
    [],
    undefined,
  ]);
});

test('the operator starts, waits again and skips in place of a manager, and the mirror mends after a cut', async ({
  opal,
  page,
  newPage,
  network,
}) => {
  await opal.open({ rosbridge: '', nodes: 'stories,robot', participant: 'p9', speed: FAST });
  const laptop = await newPage();
  await laptop.goto(`http://localhost:${network.port}/console.html`);
  await button(laptop, 'Start game').click();
  const timeouts = feedOf(laptop).getByText('The answer time ran out');
  await page.waitForFunction(() => window.opal.locate('start_button_square') && !window.opal.game().isRobotBusy);
  const runOut = () => runOutWaits(page).then(() => timeouts.count());
  await expect.poll(runOut).toBe(1);
  await laptop.keyboard.press('w');
  await expect.poll(runOut).toBe(2);
  await laptop.keyboard.press('s');
  await expect(feedOf(laptop)).toContainText('Skipped by the adult');
  await expect.poll(() => gameState(page)).toBe('END');

  network.down();
  await expect(laptop.getByText('The console has lost its link.')).toBeVisible();
  await laptop.keyboard.press('2');
  await expect(laptop.getByText('Not done: the console has lost its link.')).toBeVisible();
  await page.evaluate(() => window.opal.publish('/sar/opal_command', { command: 5, properties: '{"name":"cat"}' }));
  network.up();
  await expect.poll(() => namesOn(shownScene(laptop))).toEqual(['cat', 'playground']);
});

test('in a large study, Records finds any child, and shows a month’s charts without scrolling', async ({
  data,
  laptop,
}) => {
  const sessionOf = (participant, session) =>
    runOf([story('story-hello'), answerEntry('sad', 'sad')], {
      participant,
      session,
      run: `${participant}-${session}`,
      start: START + session * 86_400_000,
    });
  const upTo30 = Array.from({ length: 30 }, (_, index) => index + 1);
  await new DataFolder(data).append(
    upTo30.flatMap((number) => [...sessionOf(`p${number}`, 1), ...sessionOf('p30', number)]),
  );
  await laptop.getByRole('link', { name: 'Records' }).click();
  const people = laptop.locator('.people strong');
  await expect(people).toHaveCount(25);
  await laptop.getByLabel('Find a participant').fill(' P3');
  await expect(people).toHaveText(['p3', 'p30']);
  await people.last().click();

  const sessions = laptop.getByRole('table', { name: 'Sessions' }).getByRole('rowheader');
  await expect(sessions).toHaveText(upTo30.slice(-6).map(String));
  await expect(laptop.locator('.chart svg').first()).toBeInViewport({ ratio: 0.5 });
  await button(laptop, 'Show all 30 sessions').click();
  await expect(sessions).toHaveText(upTo30.map(String));

  await laptop.getByLabel('Find a participant').fill('');
  await expect(people).toHaveCount(26);
  await laptop
    .locator('.people')
    .getByRole('button', { name: /^Show all/ })
    .click();
  await expect(people).toHaveCount(30);
});
