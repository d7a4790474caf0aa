import { expect, test } from 'vitest';
import { answer, command, runOf, START, snapshot, story, tablesOf } from '../../support/records.js';

// The journals here are as the released versions wrote them.

const session = (event) => ({ kind: 'session', event, controller: 'game', condition: '', phase: '' });
const named = (questionType, questionNumber) => ({ story: 'story-hello', level: 1, questionType, questionNumber });
const asked = (name) => ({ kind: 'question', event: 'asked', ...name });
const [FIRST, SECOND, ORDER] = [named('emotion', 1), named('emotion', 2), named('arrange', 1)];
const SHOWN = [command('SHOW_CORRECT'), command('HIDE_CORRECT')];
const FIRST_QUESTION = [story('story-hello'), asked(FIRST), answer('sad', 'sad', 1, FIRST), ...SHOWN];
/** A resumed game sends every lasting command of the story again. */
const REBUILT = [command('CLEAR'), ...SHOWN];

function acrossReload(before, after) {
  return [
    ...runOf([snapshot(), session('opened'), ...before], { sitting: 's1' }),
    ...runOf([snapshot(), session('resumed'), ...after], { sitting: 's1', run: 'r2', start: START + 60_000 }),
  ];
}

const wrongThenRight = [
  [...FIRST_QUESTION, asked(SECOND), answer('mad', 'sad', 1, SECOND)],
  [...REBUILT, asked(SECOND), answer('mad', 'mad', 2, SECOND), ...SHOWN],
];

test.each([
  ['a reload', acrossReload(...wrongThenRight)],
  [
    'the game’s worker starting again',
    runOf([snapshot(), session('opened'), ...wrongThenRight.flat()], { sitting: 's1' }),
  ],
])('a wrong answer, %s and the right answer are one question', async (_, records) => {
  const { questions, sessions } = await tablesOf(records);
  expect(questions).toMatchObject([
    {},
    { attempts: '2', outcome: 'right', right_first_time: 'false', resumed: 'true' },
  ]);
  expect(sessions).toMatchObject([{ questions_asked: '2', questions_right_first_time: '1' }]);
});

test('so they are in the first release’s journals, which record no asking', async () => {
  const [before, after] = wrongThenRight.map((entries) => entries.filter(({ kind }) => kind !== 'question'));
  const resumed = { kind: 'log', text: 'stories: The interrupted session goes on from where it stopped.' };
  const { questions } = await tablesOf([
    ...runOf([snapshot(), ...before]),
    ...runOf([snapshot(), resumed, ...after], { run: 'r2', start: START + 60_000 }),
  ]);
  expect(questions).toMatchObject([{}, { attempts: '2', right_first_time: 'false', resumed: 'true' }]);
});

test('scenes that were dealt again after a reload are one question, whose drops are counted on', async () => {
  const drop = (name) => answer(name, name, 1, ORDER);
  const { questions, answers } = await tablesOf(
    acrossReload(
      [...FIRST_QUESTION, asked(ORDER), drop('a')],
      [...REBUILT, asked(ORDER), drop('b'), { kind: 'question', event: 'solved' }],
    ),
  );
  expect(questions).toMatchObject([{}, { question_type: 'arrange', attempts: '2', outcome: 'right' }]);
  expect(answers.slice(1).map(({ question_index, attempt }) => [question_index, attempt])).toEqual([
    ['2', '1'],
    ['2', '2'],
  ]);
});
