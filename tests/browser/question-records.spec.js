import { setTimeout as sleep } from 'node:timers/promises';
import { GAME_TOPICS } from 'opal-tablet';
import { feedOf, saved } from '../support/console.js';
import { rowsOf } from '../support/records.js';
import {
  command,
  expect,
  exportOfTablet,
  leaveStage,
  liveHeading,
  notches,
  ON_BRIDGE,
  openRecords,
  pressControl,
  question,
  reload,
  replayToEnd,
  test,
  tinyContent,
  untilAsked,
  untilEndIsBackedUp,
  untilGameHasRead,
  untilState,
} from '../support/study.js';

// Times are held only between bounds that the test has measured itself, so a slow machine cannot break them.
const STEP_MS = 500;
const ROUNDING_MS = 50;

function expectBetween(cell, least, most) {
  expect(Number(cell)).toBeGreaterThanOrEqual(least - ROUNDING_MS);
  expect(Number(cell)).toBeLessThanOrEqual(most + ROUNDING_MS);
}

test.describe('with pictures whose names do not tell their emotions apart', () => {
  test.use({ content: tinyContent([question(1, { right: 'bo_frustrated', wrong: ['bo_annoyed', 'happy_1'] })]) });

  test('an answer keeps the name of the picture that was pressed', async ({ opal, page }) => {
    await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
    await opal.playChild({ answer: ({ attempt }) => (attempt === 1 ? 'bo_annoyed' : 'happy_1') });
    const { answers, questions } = await exportOfTablet(page);
    expect(answers.map(Object.values)).toEqual([
      expect.arrayContaining(['bo_annoyed']),
      expect.arrayContaining(['happy_1']),
    ]);
    const wrong = { target: 'frustrated', target_picture: 'bo_frustrated', outcome: 'incorrect', input: 'touch' };
    expect(answers).toMatchObject([
      { ...wrong, response: 'frustrated', response_picture: 'bo_annoyed' },
      { ...wrong, response_picture: 'happy_1' },
    ]);
    expect(questions).toMatchObject([{ target_picture: 'bo_frustrated', attempts: '2', outcome: 'wrong' }]);
    expect(questions[0].options.split(' | ').sort()).toEqual(['bo_annoyed', 'bo_frustrated', 'happy_1']);
  });
});

test.describe('with three questions, of which the second soon runs out', () => {
  test.use({ content: tinyContent([question(1), question(2, { seconds: 1 }), question(3)]) });

  test('every question asked has a row, and a timeout is not a skip', async ({ opal, page, opalServer, laptop }) => {
    await opal.open({ rosbridge: '', participant: 'p1', speed: 8 });
    await untilAsked(page);
    const leftToRight = await page.evaluate(() =>
      ['bo_happy', 'bo_sad'].sort((a, b) => window.opal.locate(a).x - window.opal.locate(b).x),
    );
    await opal.tap('bo_happy');
    await untilAsked(page, 3);
    await pressControl(laptop, 'Skip');
    await untilState(page, 'END');

    const { answers, questions = [], sessions } = await exportOfTablet(page);
    const outcomesOf = (number) =>
      [...answers, ...questions].filter((row) => row.question_number === number).map(({ outcome }) => outcome);
    expect.soft(outcomesOf('2'), 'a timeout against a skip').not.toEqual(outcomesOf('3'));
    expect(sessions).toMatchObject([{ questions: '1', accuracy: '1', questions_asked: '3' }]);
    const unanswered = { attempts: '0', first_response: '', last_response: '', latency_from_start_ms: '' };
    expect(questions).toMatchObject([
      {
        session_id: 'p1/1',
        level: '1',
        question_type: 'emotion',
        question_number: '1',
        question: 'Question 1, [child-name]?',
        options: leftToRight.join(' | '),
        target: 'happy',
        target_picture: 'bo_happy',
        attempts: '1',
        outcome: 'right',
        resumed: 'false',
        entered_by_adult: 'false',
        input: 'touch',
        source: 'game',
      },
      { ...unanswered, question_number: '2', outcome: 'timed_out' },
      { ...unanswered, question_number: '3', outcome: 'skipped' },
    ]);

    await untilEndIsBackedUp(opalServer);
    await openRecords(laptop, 'p1');
    expect(rowsOf(await saved(laptop, 'questions.csv'))).toEqual(questions);
  });
});

test.describe('on the real clock', () => {
  test.use({ patientGames: false });

  test('latencies are real time from the question, less pauses, and a speed is recorded and does not linger', async ({
    opal,
    page,
  }) => {
    // The test is the robot, so that it knows when each line ends.
    const lines = opal.ros.inbox(GAME_TOPICS.robotCommand);
    const speakFor = async (ms) => {
      await lines.next();
      opal.ros.publish(GAME_TOPICS.robotState, { is_playing_sound: true });
      await sleep(ms);
      opal.ros.publish(GAME_TOPICS.robotState, {});
      await untilGameHasRead(opal);
    };
    await opal.open({ nodes: 'stories', participant: 'p1', speed: 8, seed: 7 });
    await untilState(page, 'READY');
    const began = performance.now();
    command(opal, 'START');
    await speakFor(STEP_MS);
    await sleep(STEP_MS);
    command(opal, 'PAUSE');
    await untilState(page, 'PAUSED');
    await sleep(2 * STEP_MS);
    command(opal, 'CONTINUE');
    await untilGameHasRead(opal);
    await opal.tap('bo_sad');
    await speakFor(0);
    const mostMs = performance.now() - began - 2 * STEP_MS;
    await opal.tap('bo_happy');
    await untilState(page, 'END');

    const form = await leaveStage(page);
    await form.participant.fill('p2');
    await form.start.click();
    await expect(page).toHaveURL(/participant=p2/);
    expect.soft(page.url()).not.toContain('speed');
    await untilState(page, 'READY');
    await opal.ready();
    command(opal, 'START');
    await untilAsked(page);

    const { answers, questions, sessions } = await exportOfTablet(page);
    const [first, second] = answers;
    expect(Number(second.latency_from_start_ms)).toBeGreaterThan(Number(first.latency_from_start_ms));
    expectBetween(first.response_ms, STEP_MS, mostMs);
    for (const { latency_from_start_ms: fromStart, latency_from_end_ms: fromEnd } of [first, questions[0]]) {
      expectBetween(fromStart, 2 * STEP_MS, mostMs);
      expectBetween(fromEnd, STEP_MS, mostMs - STEP_MS);
    }
    expect(sessions).toMatchObject([
      { participant: 'p1', speed: '8', seed: '7' },
      { participant: 'p2', speed: '1', ending: '' },
    ]);
  });
});

test('a reload neither restarts a question’s latency nor adds the time away to it', async ({ opal, page }) => {
  const [thinkingMs, awayMs] = [4 * STEP_MS, 2 * STEP_MS];
  await opal.open({ nodes: 'stories,robot', participant: 'p1' });
  await untilState(page, 'READY');
  const began = performance.now();
  command(opal, 'START');
  await untilAsked(page);
  await sleep(thinkingMs);
  // The game's worker is held back, and not the page, as the old page lives on until the new one has arrived.
  await page.route('**/assets/stories-worker-*.js', (route) => sleep(awayMs).then(() => route.continue()), {
    times: 1,
  });
  await reload(opal);
  await untilAsked(page);
  await opal.tap('bo_happy');
  await untilGameHasRead(opal);
  const mostMs = performance.now() - began - awayMs;
  await page.waitForFunction(() => !window.opal.game().isAsking);

  const { answers, questions } = await exportOfTablet(page);
  expect(Number(answers[0].latency_from_start_ms)).toBeGreaterThanOrEqual(thinkingMs - ROUNDING_MS);
  expect(questions).toMatchObject([{ outcome: 'right', attempts: '1', resumed: 'true' }]);
  expectBetween(questions[0].latency_from_start_ms, thinkingMs, mostMs);
});

test('a press during a pause shows as not counted, in the feed and in the replay', async ({
  opal,
  page,
  opalServer,
  laptop,
  newPage,
}) => {
  await opal.open({ ...ON_BRIDGE, participant: 'p1', speed: 8 });
  await expect(liveHeading(laptop, 'p1')).toBeVisible();
  await untilAsked(page);
  await pressControl(laptop, 'Pause');
  await untilState(page, 'PAUSED');
  await opal.tap('bo_sad');
  await opal.actions.next({ action: 'release' });
  await pressControl(laptop, 'Continue');
  await untilState(page, 'IN_PROGRESS');
  await opal.playChild();
  await untilEndIsBackedUp(opalServer);

  const replay = await newPage();
  await replay.goto(`${opalServer.url}console.html`);
  await replayToEnd(replay, 'p1');
  await expect(notches(replay, 'correct')).toHaveCount(1);
  expect.soft(await notches(replay, 'incorrect').count(), 'wrong presses on the scrubber').toBe(0);
  for (const shown of [laptop, replay]) await expect.soft(feedOf(shown)).toContainText('not counted');
});
