import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tablesPage } from '../../../scripts/tables-page.ts';
import { apply } from '../../../src/core/stage/apply.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { readTrace, SAMPLES } from '../../support/files.js';
import { answer, command, press, runOf, START, snapshot, state, story, tablesOf } from '../../support/records.js';

const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]).join(' '));
const control = (name) => ({ kind: 'control', command: name });

test('a session across a reload is one row, and neither its tutorial nor its skips count', async () => {
  const tutorial = [state('TUTORIAL'), state('PAUSED'), answer('happy', 'mad', 1, { tutorial: true }), state('READY')];
  const { sessions, answers, events } = await tablesOf([
    ...runOf(
      [
        snapshot(),
        answer('sad', 'sad', 2),
        answer('mad', 'mad', 1, { questionType: 'ToM' }),
        answer('mad', ''),
        state('END'),
      ],
      { run: 'a', start: START + 60_000 },
    ),
    ...runOf([snapshot(), ...tutorial, story('story-hello', 3), answer('calm', 'calm'), answer('sad', 'mad')], {
      run: 'b',
    }),
  ]);
  expect(sessions).toMatchObject([
    {
      ...{
        session_id: 'p1/1',
        demo: 'false',
        runs: '2',
        level: '3',
        finished: 'true',
        duration_s: '60.4',
        skipped: '1',
      },
      ...{ questions: '3', accuracy: '0.75', first_try_accuracy: '0.6667' },
      ...{ emotion_accuracy: '0.6667', emotion_first_try_accuracy: '0.5', tom_accuracy: '1', order_accuracy: '' },
    },
  ]);
  expect(pick(answers, 'tutorial', 'response', 'correct', 'response_ms')).toEqual([
    'true mad false 900',
    'false calm true 900',
    'false mad false 900',
    'false sad true 900',
    'false mad true 900',
    'false   ',
  ]);
  expect(pick(events.slice(0, 4), 'tutorial', 'kind')).toEqual([
    'true state',
    'true state',
    'true answer',
    'false state',
  ]);
});

test('each demo is marked, and is its own session unless a reload continued it', async () => {
  const { stage } = apply(emptyStage(), { ...command('LOAD_OBJECT', { name: 'cat' }), time: 0 });
  const demos = [snapshot(), snapshot(stage), snapshot()].flatMap((opening, index) =>
    runOf([opening], { participant: 'DEMO', run: `r${index}`, start: START + index }),
  );
  expect(pick((await tablesOf(demos)).sessions, 'session_id', 'demo', 'runs')).toEqual([
    'DEMO/1/r0 true 2',
    'DEMO/1/r2 true 1',
  ]);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1', '=A1,"x"\n=B1'])(
  '%j stays text, and numbers stay numbers',
  async (text) => {
    const { events } = await tablesOf(runOf([press(text)], { participant: text }));
    expect(events).toMatchObject([{ participant: `'${text}`, session_id: `'${text}/1`, object: `'${text}`, x: '-10' }]);
  },
);

test('with a controller on ROS, answers come from the presses that count', async () => {
  const face = (name, slot) => command('LOAD_OBJECT', { name: `answers/${name}.png`, slot, isAnswerSlot: true });
  const { answers, sessions } = await tablesOf(
    runOf([
      ...[snapshot(), command('SETUP_STORY_SCENE', { numScenes: 1, numAnswers: 2 })],
      ...[command('LOAD_OBJECT', { name: 'scenes/CF1-a-p.png', slot: 1 }), face('bo_sad', 1), face('bo_suprised', 2)],
      command('SET_CORRECT', { correct: ['bo_sad'], incorrect: ['bo_suprised'] }),
      ...[press('CF1-a-p'), press('bo_suprised', 'INCORRECT')],
      ...[control('PAUSE'), press('bo_sad', 'CORRECT'), control('CONTINUE')],
      ...[press('bo_sad', 'CORRECT'), press('bo_sad', 'CORRECT')],
      ...[command('SET_CORRECT', { correct: ['CF1-a-p'] }), control('SKIP_RESPONSE'), press('CF1-a-p', 'CORRECT')],
    ]),
  );
  expect(
    pick(answers, 'story', 'question_type', 'target', 'response', 'outcome', 'attempt', 'response_ms', 'source'),
  ).toEqual([
    'story-cf1 feeling sad surprised incorrect 1 200 presses',
    'story-cf1 feeling sad sad correct 2 200 presses',
    'story-cf1 order CF1-a-p  skipped 1  presses',
  ]);
  expect(sessions).toMatchObject([{ accuracy: '0.5', first_try_accuracy: '0', level: '' }]);
});

test('a press that the game recorded is not also derived', async () => {
  const entries = [
    command('LOAD_OBJECT', { name: 'bo_sad', isCorrect: true }),
    press('bo_sad', 'CORRECT'),
    answer('sad', 'sad'),
  ];
  expect(pick((await tablesOf(runOf(entries))).answers, 'source')).toEqual(['game']);
});

test.skipIf(!SAMPLES)('a session of the original controller gives the answers that were pressed', async () => {
  const entries = readTrace('session-1').flatMap(({ topic, msg }) => {
    if (topic.endsWith('opal_command')) return { kind: 'command', command: msg.command, properties: msg.properties };
    return topic.endsWith('opal_action') ? { kind: 'action', ...msg } : [];
  });
  expect(pick((await tablesOf(runOf(entries))).answers, 'story', 'target', 'response', 'attempt')).toEqual([
    'story-cf1 sad sad 1',
    'story-cf2 happy mad 1',
    'story-cf2 happy happy 2',
  ]);
});

test('the manual’s tables are those that the columns declare', () => {
  const unpadded = (page) => page.replace(/([ -])\1+/g, '$1');
  expect(unpadded(readFileSync('docs/tables.md', 'utf8')), 'Run npm run format').toBe(unpadded(tablesPage()));
});
