import { tempFolder } from '../files.js';

const STORIES = ['Kite', 'Pond', 'Cake'];
const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Three on emotions, so that one slip makes 3 right presses of 4: just enough to go up a level. */
export const QUESTIONS = [
  { type: 'emotion', number: 1, right: 'bo_happy', wrong: ['bo_sad', 'bo_calm'] },
  { type: 'ToM', number: 1, right: 'al_scared', wrong: ['al_bored', 'al_happy'] },
  { type: 'emotion', number: 2, right: 'cy_sad', wrong: ['cy_excited', 'cy_scared'] },
  { type: 'emotion', number: 3, right: 'di_calm', wrong: ['di_nervous', 'di_sad'] },
];

export const [PRAISE, TRY_AGAIN] = ['Yes.', 'Again.'];

export const storyOf = (scenePicture) => `story-${scenePicture.split('-')[0].toLowerCase()}`;
export const cueOf = ({ type, number }) => `Ask ${type}${number}`;
/** It names the level, so that the level which was played can be told from the one which was recorded. */
export const wordingOf = (question, level) => `${cueOf(question)} at ${level}, [child-name]?`;
export const greetingOf = (condition) => `A ${condition} hello, [child-name], [guardian-name] and [toy]!`;

function linesOf(question, level) {
  const { type, number, right, wrong } = question;
  return [
    `QUESTION ${type} ${number}`,
    `OPAL LOAD_ANSWERS ${[right, ...wrong].map((name) => `answers/${name}.png`).join(', ')}`,
    `OPAL SET_CORRECT ${JSON.stringify({ correct: [right], incorrect: wrong })}`,
    `ROBOT DO ${wordingOf(question, level)}`,
    'WAIT CORRECT_INCORRECT 200',
    'OPAL CLEAR ANSWERS',
  ];
}

/** A session is the greeting of the child's condition, and one story that is nothing but the questions. */
export function contentFor(conditions) {
  const told = STORIES.flatMap((story) =>
    LEVELS.map((level) => ({ name: `${storyOf(story)}-${level}`, story, level })),
  );
  const scenes = Object.fromEntries(told.map(({ name, story }) => [name, [`${story}-a-p.png`]]));
  const scriptAt = (level) => QUESTIONS.flatMap((question) => linesOf(question, level)).join('\n');
  return tempFolder({
    'scripts/session-general.txt': [
      'ADD CORRECT_RESPONSES praise.txt',
      'ADD INCORRECT_RESPONSES again.txt',
      'SET MAX_GAME_TIME 9999',
      ...conditions.map((condition) => `**${condition}\tROBOT DO ${greetingOf(condition)}`),
      'REPEAT MAX_STORIES tell.txt',
    ].join('\n'),
    'scripts/praise.txt': PRAISE,
    'scripts/again.txt': TRY_AGAIN,
    'scripts/tell.txt': 'OPAL CLEAR\nSTORY SETUP\nOPAL LOAD_STORY\nSTORY',
    'scripts/story-scenes.json': JSON.stringify({ version: 1, scenes }),
    ...Object.fromEntries(told.map(({ name, level }) => [`scripts/${name}.txt`, scriptAt(level)])),
  });
}
