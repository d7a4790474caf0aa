import { expect, test } from 'vitest';
import { archiveOf } from '../../../src/core/journal/archive.ts';
import { restore } from '../../../src/core/journal/restore.ts';
import { PlaceFollower } from '../../../src/platform/remote/place-follower.ts';
import { cellsOf, toCsv } from '../../../src/platform/tables/export/column.ts';
import { participantsTable } from '../../../src/platform/tables/export/participants-table.ts';
import { outlinesIn } from '../../../src/platform/tables/summary/outline.ts';
import { answer, command, press, runOf, START, snapshot, state, story, tablesOf } from '../../support/records.js';

const load = (name, x, flags) => command('LOAD_OBJECT', { name, position: [x, 0], ...flags });
const ask = (right, wrong) => [
  command('CLEAR'),
  load(wrong, 200),
  load(right, -200),
  command('SET_CORRECT', { correct: [right], incorrect: [wrong] }),
];
const robot = (text) => ({ kind: 'robot', command: 'DO', text });
const control = (name, by) => ({ kind: 'control', command: name, by });
const opened = { kind: 'session', event: 'opened', controller: 'other', condition: 'warm', phase: 'pre' };
const closed = (ending) => ({ kind: 'session', event: 'closed', ending, detail: '' });
const sitting = (entries, options) => runOf([snapshot(), opened, ...entries], { sitting: 's1', ...options });

test('under a controller on ROS, every question has a row, its wording and its outcome', async () => {
  const { questions, sessions } = await tablesOf(
    sitting([
      ...[
        ...ask('bo_sad', 'bo_mad'),
        robot('How does Bo feel?'),
        { kind: 'spoken' },
        { kind: 'marker', name: 'prompted' },
      ],
      ...[
        control('PAUSE'),
        press('bo_sad', 'CORRECT'),
        control('CONTINUE'),
        press('bo_mad', 'INCORRECT'),
        press('bo_sad', 'CORRECT'),
      ],
      ...[...ask('cat', 'dog'), press('dog', 'INCORRECT'), command('SHOW_CORRECT')],
      ...[...ask('cat', 'dog'), state('USER_TIMEOUT'), control('SKIP_RESPONSE')],
      ...[...ask('cat', 'dog'), state('USER_TIMEOUT'), control('SKIP_RESPONSE', 'console')],
      ...ask('cat', 'dog'),
      ...[
        command('CLEAR'),
        load('dog', 0, { isIncorrect: true }),
        load('cat', 300, { isCorrect: true }),
        load('cow', -300, { isIncorrect: true }),
      ],
      closed('stopped'),
    ]),
  );
  expect(questions.map(({ outcome, attempts }) => `${outcome} ${attempts}`)).toEqual([
    'right 2',
    'wrong 1',
    'timed_out 0',
    'skipped 0',
    'timed_out 0',
    'stopped 0',
  ]);
  expect(questions[0]).toMatchObject({
    question: 'How does Bo feel?',
    options: 'bo_sad | bo_mad',
    option_positions: '(-200, 0) | (200, 0)',
    first_response: 'mad',
    last_response: 'sad',
    latency_from_start_ms: '500',
    latency_from_end_ms: '300',
    prompted: 'true',
    condition: 'warm',
    phase: 'pre',
  });
  expect(questions[5].options).toBe('cow | dog | cat');
  expect(sessions).toMatchObject([
    { ending: 'stopped', questions: '2', questions_asked: '6', questions_timed_out: '2' },
  ]);
});

test('nothing after its close changes a row, and one that never closes is abandoned after 12 hours', async () => {
  const played = [...ask('cat', 'dog'), closed('declined')];
  const late = [press('cat', 'CORRECT'), closed('finished'), robot('late')];
  const [before, after] = await Promise.all([tablesOf(sitting(played)), tablesOf(sitting([...played, ...late]))]);
  expect([after.sessions, after.questions, after.answers]).toEqual([before.sessions, before.questions, []]);
  expect(after.events.at(-1)).toMatchObject({ detail: 'late' });
  const endingAfter = async (hours) =>
    (await tablesOf(sitting(ask('cat', 'dog')), { now: START + hours * 3_600_000 })).sessions[0].ending;
  expect([await endingAfter(11), await endingAfter(13)]).toEqual(['', 'abandoned']);
});

test('the records of an earlier release give questions, endings and sittings too', async () => {
  const game = [
    snapshot(),
    story('story-hello'),
    ...ask('bo_sad', 'bo_mad'),
    robot('How?'),
    press('bo_mad', 'INCORRECT'),
    answer('sad', 'mad'),
    answer('sad', '', 2),
  ];
  const failure = { kind: 'log', text: 'stories: The game stopped early: out of luck' };
  const { questions, sessions } = await tablesOf([
    ...runOf([...game, failure, state('END')]),
    ...runOf([snapshot(), ...ask('cat', 'dog'), press('cat', 'CORRECT'), state('END')], {
      run: 'r2',
      start: START + 7 * 86_400_000,
    }),
  ]);
  expect(questions).toMatchObject([
    {
      question: 'How?',
      first_response_picture: 'bo_mad',
      outcome: 'skipped',
      latency_from_start_ms: '200',
      source: 'game',
    },
    { session_id: 'p1/1/2', outcome: 'right', source: 'presses' },
  ]);
  expect(sessions.map(({ ending, finished }) => `${ending} ${finished}`)).toEqual(['failed false', 'finished true']);
});

test('the lab’s own columns never clash with another, and a negative number in one stays a number', () => {
  const cells = new Map(Object.entries({ row_id: '-2.5', allocated_by: '-2+3', roster_allocated_by: 'x' }));
  const table = participantsTable({ ownColumns: [...cells.keys()], children: new Map([['p1', { cells }]]) });
  const rows = [table.columns.map(({ name }) => name), ...cellsOf(table, [{ participant: 'p1', sittings: [] }])];
  expect(toCsv(rows.map((row) => row.slice(-3)))).toBe(
    'roster_row_id,roster_allocated_by,roster_roster_allocated_by\n-2.5,"\'-2+3",x\n',
  );
});

test('Records counts a prompted answer as answered, but not as right first time', async () => {
  const answers = [{ prompt: 'prompt' }, {}].map((more, index) =>
    answer('sad', 'sad', 1, { questionNumber: index + 1, ...more }),
  );
  const [outline] = await outlinesIn(archiveOf(sitting([story('story-a'), ...answers])));
  expect(outline).toMatchObject({ asked: 2, answered: 2, rightFirstTime: 1 });
});

test('the console names a scene that may be the answer by its place, as the child sees it', () => {
  const scenes = ['A-c-b', 'A-a-b', 'A-b-b'].map((name, index) => command('LOAD_OBJECT', { name, slot: index + 1 }));
  const follower = new PlaceFollower({ participant: 'p1', session: 1 });
  const asking = [
    command('SETUP_STORY_SCENE', { numScenes: 3, scenesInOrder: true, numAnswers: 3 }),
    ...scenes,
    command('SET_CORRECT', { correct: ['A-b-b'], incorrect: ['A-c-b'] }),
  ];
  for (const record of sitting(asking)) follower.hear(restore(record));
  const { target, options } = follower.placeAt(START).question;
  expect([target, ...options.map(({ meaning }) => meaning)]).toEqual(['Picture 3', 'Picture 1', 'Picture 3']);
});
