import { GAME_TOPICS } from 'opal-tablet';
import { GAME_STATE } from 'opal-tablet/messages';
import { opalCli } from '../support/cli.js';
import { tempFolder } from '../support/files.js';
import { gameState } from '../support/fixtures.js';
import {
  alertOf,
  command,
  expect,
  exportOfTablet,
  HOUR_MS,
  leaveStage,
  ON_BRIDGE,
  openAfresh,
  question,
  reload,
  sessionsOnTablet,
  test,
  tinyContent,
  travel,
  untilAsked,
  untilGameHasRead,
  untilState,
  watchedGame,
} from '../support/study.js';

test('a session ends once: no touch, tutorial or reload adds to it, and a new visit is a second sitting', async ({
  opal,
  page,
}) => {
  const parameters = { ...ON_BRIDGE, participant: 'p1', session: 1, speed: 8 };
  await opal.open(parameters);
  await opal.playChild();
  const ended = await sessionsOnTablet(page);
  await opal.tap([0, -300]);
  expect.soft(await sessionsOnTablet(page), 'the row after a touch').toEqual(ended);

  command(opal, 'PLAY_TUTORIAL');
  await untilGameHasRead(opal);
  expect.soft(await gameState(page), 'the state after PLAY_TUTORIAL').toBe('END');

  await reload(opal);
  await untilState(page, 'END');
  expect(await sessionsOnTablet(page), 'the row after a reload').toEqual(ended);
  expect(await watchedGame(page)).toMatchObject({ state: 'END', robotLines: 0 });

  const form = await leaveStage(page);
  await form.participant.fill('p1');
  await form.session.fill('1');
  await expect(form.form).toContainText('second sitting');
  await expect(form.startAgain).toBeVisible();

  await openAfresh(opal, parameters);
  await untilAsked(page);
  await opal.playChild();
  expect(await sessionsOnTablet(page)).toMatchObject([
    { ...ended[0], session_id: 'p1/1', sitting: '1', ending: 'finished', finished: 'true' },
    { session_id: 'p1/1/2', session: '1', sitting: '2', ending: 'finished', questions: '1' },
  ]);
});

test('a second sitting that waits for a robot’s START is still waiting after a reload, and says so when opened again', async ({
  opal,
  page,
}) => {
  const parameters = { nodes: 'stories,robot', participant: 'p1', session: 1, speed: 8 };
  const play = async () => {
    await untilState(page, 'READY');
    command(opal, 'START');
    await opal.playChild();
  };
  await opal.open(parameters);
  await play();
  await openAfresh(opal, parameters);
  await untilState(page, 'READY');
  await reload(opal);
  await untilState(page, 'READY');
  await openAfresh(opal, parameters);
  await leaveStage(page);
  await expect(alertOf(page, 'had ended already')).toBeVisible();
  await reload(opal);
  await play();
  expect(await sessionsOnTablet(page)).toMatchObject([
    { session_id: 'p1/1', ending: 'finished' },
    { session_id: 'p1/1/2', ending: 'finished' },
  ]);
});

test('reloads while the game waits for a robot’s START leave one sitting, in the phase that the child has by then', async ({
  opal,
  page,
  data,
}) => {
  const putInPhase = async (phase) => {
    const roster = `${tempFolder({ 'roster.csv': `participant,phase\np1,${phase}\np2,teaching` })}/roster.csv`;
    expect(await opalCli('roster', roster, '--data', data)).toMatchObject({ code: 0 });
  };
  await putInPhase('baseline');
  await opal.open({ nodes: 'stories,robot', participant: 'p1', session: 1, speed: 8 });
  await untilState(page, 'READY');
  await reload(opal);
  await untilState(page, 'READY');
  await putInPhase('teaching');
  await reload(opal);
  await untilState(page, 'READY');
  command(opal, 'START');
  await opal.playChild();
  expect(await sessionsOnTablet(page)).toMatchObject([
    { session_id: 'p1/1', sitting: '1', ending: 'finished', phase: 'teaching' },
  ]);
});

test('sessions under a controller on ROS count, each visit has its row, and both kinds of answer are kept', async ({
  opal,
  page,
}) => {
  const answerController = async () => {
    await openAfresh(opal, { participant: 'p1', session: 1 });
    opal.send('CLEAR');
    opal.send('LOAD_OBJECT', { name: 'cat', draggable: false });
    opal.send('SET_CORRECT', { correct: ['cat'], incorrect: [] });
    await page.waitForFunction(() => window.opal.game().isAsking);
    await opal.tap('cat');
    await opal.actions.next({ action: 'press', message: 'CORRECT' });
  };
  // Not every controller reports an END, so only the week parts the first visit from the second.
  await answerController();
  await travel(page, 7 * 24 * HOUR_MS);
  await answerController();
  opal.ros.publish(GAME_TOPICS.state, { state: GAME_STATE.END });
  await untilState(page, 'END');
  const visits = await sessionsOnTablet(page);
  expect.soft(Math.max(...visits.map(({ duration_s }) => Number(duration_s)))).toBeLessThan(3600);
  expect.soft(visits).toHaveLength(2);
  const form = await leaveStage(page);
  await form.participant.fill('p1');
  await expect.soft(form.session).toHaveValue('2');

  await openAfresh(opal, { rosbridge: '', participant: 'p1', session: 1, speed: 8 });
  await untilAsked(page);
  await opal.playChild();
  const { answers, questions } = await exportOfTablet(page);
  expect(answers.map(({ source }) => source)).toEqual(['presses', 'presses', 'game']);
  expect(questions.map(({ source, outcome }) => `${source} ${outcome}`)).toEqual([
    'presses right',
    'presses right',
    'game right',
  ]);
});

test.describe('with a limit of two stories', () => {
  test.use({ content: tinyContent([question(1)], 2) });

  test('a session left for over 12 hours keeps to its limit, and the adult is told', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
    await untilAsked(page);
    await travel(page, 13 * HOUR_MS);
    await reload(opal);
    await opal.playChild();
    const { events, sessions } = await exportOfTablet(page);
    expect.soft(events.filter(({ kind }) => kind === 'story').length).toBeLessThanOrEqual(2);
    await expect(alertOf(page, 'could not be resumed')).toBeVisible();
    expect(sessions).toMatchObject([
      { sitting: '1', ending: 'abandoned', finished: 'false' },
      { sitting: '2', ending: 'finished', finished: 'true' },
    ]);
  });
});

test('a script that throws is exported as failed, not as finished', async ({ opal, page }) => {
  await opal.open({ ...ON_BRIDGE, participant: 'p1', speed: 8 });
  await untilAsked(page);
  // Scripts are checked before play, so no content can do this. The game looks up the kind of an answer.
  const failOnce = () => {
    const { hasOwn } = Object;
    Object.hasOwn = (object, key) => {
      if (key !== 'emotion') return hasOwn(object, key);
      Object.hasOwn = hasOwn;
      throw new Error('out of luck');
    };
  };
  for (const worker of page.workers()) await worker.evaluate(failOnce);
  await opal.tap('bo_happy');
  await opal.logs.next(({ data }) => data.includes('out of luck'));
  await untilState(page, 'END');
  const [row] = await sessionsOnTablet(page);
  expect(row.finished).toBe('false');
  expect(row.ending).toBe('failed');
});
