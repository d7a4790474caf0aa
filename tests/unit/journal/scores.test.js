import fc from 'fast-check';
import { expect, test } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { restore } from '../../../src/core/journal/restore.ts';
import { PlaceFollower } from '../../../src/platform/remote/place-follower.ts';
import { foldRoster } from '../../../src/platform/study/fold-roster.ts';
import { overviewOf } from '../../../src/platform/study/overview.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { answer, command, press, runOf, START, snapshot, state, story, tablesOf } from '../../support/records.js';

const control = (name, by) => ({ kind: 'control', command: name, by });
const opened = (controller) => ({ kind: 'session', event: 'opened', controller, condition: '', phase: '' });
const stopNow = { kind: 'session', event: 'closed', ending: 'stopped', detail: '' };

/** What the game records of a question, by how it went. */
const WAYS = {
  right: (of) => [answer('sad', 'sad', 1, of)],
  secondTry: (of) => [answer('sad', 'mad', 1, of), answer('sad', 'sad', 2, of)],
  prompted: (of) => [answer('sad', 'sad', 1, { ...of, prompt: 'prompt' })],
  silence: (of) => [state('USER_TIMEOUT'), control('SKIP_RESPONSE'), answer('sad', '', 1, of)],
  adultSkips: (of) => [control('SKIP_RESPONSE', 'console'), answer('sad', '', 1, of)],
  wrongThenAdultSkips: (of) => [
    answer('sad', 'mad', 1, of),
    control('SKIP_RESPONSE', 'console'),
    answer('sad', '', 2, of),
  ],
  unanswered: () => [],
};

function sessionOf(ways, questionType = 'emotion') {
  const questions = ways.flatMap((way, index) => {
    const of = { story: 'story-hello', level: 1, questionType, questionNumber: index + 1 };
    return [{ kind: 'question', event: 'asked', ...of }, ...WAYS[way](of)];
  });
  return runOf([snapshot(), opened('game'), story('story-hello'), ...questions, stopNow], { sitting: 's1' });
}

/** Each score as the tables, Records, the Study page and Live have it. */
async function scoresOf(records) {
  const { sessions, questions } = await tablesOf(records);
  const [outline] = await outlinesIn(archiveOf(records));
  const follower = new PlaceFollower({ participant: 'p1', session: 1 });
  for (const record of records) follower.hear(restore(record));
  const [condition] = overviewOf([outline], foldRoster({ id: 's', name: '' }, [])).conditions;
  return {
    row: sessions[0],
    questions,
    outline,
    live: follower.placeAt(START),
    studyPage: condition.rightFirstTime[0]?.mean,
  };
}

const cell = (share) => (share === null || share === undefined ? '' : String(Math.round(share * 1e4) / 1e4));

test('a session worked by hand', async () => {
  const { row, questions } = await scoresOf(sessionOf(Object.keys(WAYS)));
  expect(row).toMatchObject({
    accuracy: '0.5',
    questions: '3',
    first_try_accuracy: '0.3333',
    questions_asked: '7',
    questions_scored: '5',
    questions_right_first_time: '1',
    right_first_time_share: '0.2',
  });
  expect(questions.map(({ right_first_time }) => right_first_time)).toEqual([
    'true',
    'false',
    'false',
    'false',
    '',
    'false',
    '',
  ]);
});

const anyWays = fc.array(fc.constantFrom(...Object.keys(WAYS).slice(0, -1)), { minLength: 1, maxLength: 8 });

test('the charts, Live and the tables give the same scores', () =>
  fc.assert(
    fc.asyncProperty(anyWays, async (ways) => {
      const { row, questions, outline, live, studyPage } = await scoresOf(sessionOf([...ways, 'unanswered']));
      const flags = questions.flatMap(({ right_first_time: flag }) => (flag === '' ? [] : flag === 'true'));
      const ofFlags = flags.length === 0 ? null : flags.filter(Boolean).length / flags.length;
      expect([row.accuracy, row.first_try_accuracy]).toEqual([cell(outline.accuracy), cell(outline.firstTry)]);
      for (const share of [ofFlags, studyPage, live.done ? live.rightFirstTime / live.done : null])
        expect(cell(share)).toBe(row.right_first_time_share);
    }),
    { seed: 1, numRuns: 40 },
  ));

test.each(['emotion', 'probe'])('Skip and Stop now on an unanswered %s question change no score', (type) =>
  fc.assert(
    fc.asyncProperty(anyWays, async (ways) => {
      const figures = async (played) => {
        const { row, outline, live, studyPage } = await scoresOf(sessionOf(played, type));
        const { accuracy, first_try_accuracy, right_first_time_share, probes_asked, probes_right } = row;
        const probes = outline.probes.filter(({ asked }) => asked > 0);
        const charted = [outline.firstTry, probes, outline.taughtFaces, studyPage, live.done];
        return [accuracy, first_try_accuracy, right_first_time_share, probes_asked, probes_right, ...charted];
      };
      expect(await figures([...ways, 'adultSkips', 'unanswered'])).toEqual(await figures(ways));
    }),
    { seed: 1, numRuns: 20 },
  ),
);

const askOnStage = [
  command('CLEAR'),
  command('LOAD_OBJECT', { name: 'cat', isCorrect: true }),
  command('LOAD_OBJECT', { name: 'dog', isIncorrect: true }),
];
const underController = (entries) => runOf([snapshot(), opened('other'), ...entries], { sitting: 's1' });

test.each(['PLAY_TUTORIAL', 'END'])(
  'a question that a controller on ROS drops for %s has not timed out',
  async (name) => {
    const { questions } = await tablesOf(underController([...askOnStage, control(name, 'console'), command('CLEAR')]));
    expect(questions).toMatchObject([{ outcome: 'skipped', right_first_time: '' }]);
  },
);

test('questions.csv has a question’s words, without the robot’s markup', async () => {
  const line = { kind: 'robot', command: 'DO', text: '<tilt, b> Which one <look> purrs, [child-name]? <smile>' };
  const { questions, events } = await tablesOf(underController([...askOnStage, line]));
  expect(questions[0].question).toBe('Which one purrs, [child-name]?');
  expect(events.at(-1).detail).toBe(line.text);
});

test('events.csv tells an answer that the adult entered from the child’s touch', async () => {
  const pressBy = (input, name, message) => [
    { kind: 'touch', phase: 'down', pointer: 1, point: [0, 0], target: { kind: 'object', id: 1 }, input },
    press(name, message),
    { kind: 'touch', phase: 'up', pointer: 1, point: [0, 0] },
    { ...press(name), action: 'tap' },
  ];
  const records = underController([
    ...askOnStage,
    ...pressBy('adult', 'dog', 'INCORRECT'),
    ...pressBy('touch', 'cat', 'CORRECT'),
    answer('cat', 'dog', 1, { picture: 'dog' }),
  ]);
  const { events } = await tablesOf(records);
  expect(
    events.filter(({ input }) => input !== '').map(({ name, object, input }) => `${name} ${object} ${input}`),
  ).toEqual(['press dog adult', 'tap dog adult', 'press cat touch', 'tap cat touch', 'incorrect dog adult']);
});
