import { expect, test } from 'vitest';
import { answer, runOf, state, story, tablesOf } from '../../support/records.js';

test('the tables give the level of the version that was told, beside the child’s', async () => {
  const about = (name, more) => answer('sad', 'sad', 1, { story: name, level: 6, ...more });
  const tables = await tablesOf(
    runOf([
      state('START'),
      { ...story('story-a'), level: 6 },
      about('story-a'),
      { ...story('story-b'), level: 6, toldAtLevel: 1 },
      about('story-b'),
      about('', { questionType: 'probe' }),
    ]),
  );
  const levelsIn = (rows) => rows.map(({ level, told_level }) => `${level} ${told_level}`);
  expect([tables.answers, tables.questions, tables.sessions].map(levelsIn)).toEqual([
    ['6 6', '6 1', '6 '],
    ['6 6', '6 1', '6 '],
    ['6 1'],
  ]);
});
