import { expect, test } from 'vitest';
import { csvOf, pngOf, storyRows } from '../../support/content-files.js';
import { checkOf } from '../../support/content-rig.js';

const PICTURE = pngOf([0, 0, 255]);
const NAMES = ['Kite-a-p', 'Kite-b-p', 'Kite-a-b', 'Kite-b-b', 'zoé_sad', 'zoé_happy', 'zoé_calm'];
const STORY = {
  'Story-Kite.csv': csvOf(storyRows()),
  ...Object.fromEntries(NAMES.map((name) => [`pictures/${name}.png`, PICTURE])),
};
const without = (...names) =>
  Object.fromEntries(Object.entries(STORY).filter(([path]) => !names.some((name) => path.includes(name))));
const withSession = (...lines) => checkOf({ ...STORY, 'scripts/session-4.txt': lines.join('\n') });
const ANSWERS = 'OPAL LOAD_ANSWERS answers/maya_sad.png, answers/maya_mad.png';

test('the bundled content is clean, and all of it is played', async () => {
  expect(await checkOf({})).toMatchObject({
    problems: [],
    usesBundledStories: true,
    played: { sessions: 4, stories: 70 },
  });
}, 30_000);

test('a spreadsheet and a folder of pictures are clean', async () => {
  const stories = [{ name: 'story-kite', levels: [1, 6] }];
  expect(await checkOf(STORY)).toMatchObject({
    problems: [],
    usesBundledStories: false,
    stories,
    played: { stories: 2 },
  });
});

test('a missing or damaged picture is a warning, with its cell and any near name', async () => {
  const files = {
    ...without('Kite-a-b', 'zoé_sad'),
    'pictures/Kite_a-b.png': PICTURE,
    'pictures/Kite-b-p.png': 'text',
  };
  expect(await checkOf(files)).toMatchObject({
    errors: [],
    warnings: [
      'pictures/Kite-b-p.png: This file is damaged, or not the kind that its name says. Open the original, and save it again.',
      'Story-Kite.csv, sheet Story-Kite, cell G2: The picture "answers/zoé_sad.png" is missing, so a bundled face stands in.',
      'Story-Kite.csv, sheet Story-Kite, cell D3: The picture "scenes/Kite-a-b.png" is missing, so a card with its name stands in. Did you mean Kite_a-b?',
    ],
  });
});

test('missing sounds are warnings', async () => {
  const { errors, warnings } = await withSession(
    'OPAL SIDEKICK_SAY hello',
    'OPAL LOAD_OBJECT {"name": "cat", "audioFile": "chime"}',
  );
  expect([errors, warnings]).toEqual([
    [],
    [
      'scripts/session-4.txt, line 1: The sound "hello" is missing.',
      'scripts/session-4.txt, line 2: The sound "chime" is missing. Did you mean chimes?',
    ],
  ]);
});

test('a right answer that is not on the stage is one error, and a wrong one a warning', async () => {
  const flags = 'OPAL SET_CORRECT {"correct": ["maya_sda"], "incorrect": ["maya_mad", "cat"]}';
  expect(await withSession(ANSWERS, flags, 'WAIT CORRECT_INCORRECT 10')).toMatchObject({
    errors: ['scripts/session-4.txt, line 2: The right answer "maya_sda" is not on the stage. Did you mean maya_sad?'],
    warnings: ['scripts/session-4.txt, line 2: The wrong answer "cat" is not on the stage.'],
  });
});

test.each([
  [['PAUSE 1', 'WAIT START 10'], /line 2: .*no start_button/],
  [[ANSWERS, 'WAIT CORRECT_INCORRECT 10'], /line 2: .*nothing on the stage is marked/],
  [
    ['OPAL LOAD_OBJECT {"name": "buttons/start_button_square"}', 'OPAL DISABLE_TOUCH', 'WAIT START 9'],
    /line 3: .*touch is disabled/,
  ],
  [['OPAL MOVE_OBJECT {"name": "cat", "moveTo": [0, 0]}'], /line 1: MOVE_OBJECT is refused/],
  [['OPAL STORY_SELECTION nowhere'], /line 1: .*no folder of pictures/],
  [['PAUSE 1', 'ROBOT SAY Hello'], /line 2: "SAY" is not a ROBOT command/],
  [['REPEAT 1 session-4.txt'], /line 1: .*for ever/],
])('%j is an error', async (lines, message) => {
  expect((await withSession(...lines)).errors).toEqual([expect.stringMatching(message)]);
});

test('a story is played at a level that no session would reach', async () => {
  const { errors } = await checkOf({ 'scripts/story-a-9.txt': 'OPAL HIGHLIGHT scene0\nWAIT CORRECT_INCORRECT 10' });
  expect(errors).toEqual([expect.stringMatching(/^scripts\/story-a-9.txt, line 2: A child cannot answer/)]);
});

test('an empty session script is a warning', async () => {
  expect((await withSession('')).warnings).toEqual([
    expect.stringMatching(/^scripts\/session-4.txt: .*no line to play/),
  ]);
});

test('a script with no end in sight is given up on', async () => {
  const { warnings } = await withSession('REPEAT 999999999 goodbye.txt');
  expect(warnings).toEqual([expect.stringContaining('had still not ended')]);
}, 30_000);

test('a script that nothing plays is still read, and a note is not', async () => {
  const report = await checkOf({
    ...STORY,
    'scripts/session_2.txt': 'PAUSE 1\nPAUSE',
    'notes.txt': 'Ask about level 3',
  });
  expect(report).toMatchObject({
    errors: [expect.stringMatching(/^scripts\/session_2.txt, line 2/)],
    warnings: ['scripts/session_2.txt: Nothing plays this script. Did you mean session-2.txt?'],
  });
});

test('the original’s settings and database are read too', async () => {
  const { errors } = await checkOf({ ...STORY, 'opal_config.txt': '{', 'socialstories.db': 'x'.repeat(999) });
  expect(errors).toEqual([
    expect.stringMatching(/^opal_config.txt: .*JSON/),
    expect.stringMatching(/^socialstories.db: /),
  ]);
});
