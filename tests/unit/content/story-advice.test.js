import { expect, it } from 'vitest';
import { describeProblem } from '../../../src/formats/problems.ts';
import { checkContent } from '../../../src/platform/check/check.ts';
import { rosterFacts } from '../../../src/platform/check/roster-facts.ts';
import { previewNames } from '../../../src/platform/runtime/preview.ts';
import { csvOf } from '../../support/content-files.js';
import { contentOf, gameOf } from '../../support/content-rig.js';
import { rosterLog } from '../../support/roster.js';

const { roster } = rosterLog().put('p1', { name: 'Sam', favourite_toy: 'a kite' }).put('p2', {});

function sheet(cells) {
  const all = { Level: '1', 'Scene 1 graphic': 'a', 'Scene 2 graphic': 'b', Story: 'One. // Two.', ...cells };
  return csvOf([Object.keys(all), Object.values(all)]);
}

async function advice(files, facts) {
  const { problems } = await checkContent(contentOf(files), undefined, undefined, undefined, facts);
  return problems.map(describeProblem).filter((text) => !/picture/.test(text));
}

it.each([
  ['It was <very> big. // Two.', /cell D2: <very> is not said/],
  ['She said <look at me>. // Two.', /<look at me> is not said/],
  ['We saw [a dog]. // Two.', /\[a dog\] is not said.*no column/],
  ['Hello [child-nmae]. // Two.', /Did you mean child-name/],
  ['So 3 < 5. // Two.', /The sign < is not said/],
  ['One. // ', /cell D2: Scene 2 has no words/],
])('the check warns of “%s”', async (Story, message) => {
  expect(await advice({ 'Story-A.csv': sheet({ Story }) }, rosterFacts(roster))).toEqual([
    expect.stringMatching(message),
  ]);
});

it('actions, names and the roster’s columns pass, as do a robot’s own actions in a script', async () => {
  const files = {
    'Story-A.csv': sheet({ Story: 'Hi [child-name] <wave,b>. // Here is [Favourite toy].' }),
    'scripts/story-b-1.txt': 'ROBOT\tDO\tHello <spin_left,nb> there.',
  };
  expect((await advice(files, rosterFacts(roster))).filter((text) => /is not said/.test(text))).toEqual([]);
});

it('with no roster, a placeholder is said to need a column', async () => {
  expect(await advice({ 'Story-A.csv': sheet({ Story: 'We saw [a dog]. // Two.' }) })).toEqual([
    expect.stringMatching(/\[a dog\] is not said, unless the roster has a column/),
  ]);
});

it('a story that no child on the roster would hear is warned of', async () => {
  const files = {
    'Story-A.csv': sheet({ 'Only for': 'p1, p22' }),
    'Story-B.csv': sheet({ Language: 'es' }),
    'Story-C.csv': sheet({}),
  };
  expect(await advice(files, rosterFacts(roster))).toEqual([
    expect.stringMatching(/Story-A.*only for "p22", who is not on the roster/),
    expect.stringMatching(/Story-B.*No child on the roster has Spanish/),
  ]);
});

it('a child with no language, or none that has a story, hears only English unless the lab has none', async () => {
  const told = async (files, language) => [
    ...new Set((await gameOf(files, 2, { language })).stories.map(({ name }) => name)),
  ];
  const [english, spanish] = [sheet({}), sheet({ Language: 'es' })];
  for (const language of [undefined, 'fr']) {
    expect(await told({ 'studio/Story-B.csv': spanish }, language)).not.toContain('story-b');
    expect(await told({ 'Story-A.csv': english, 'studio/Story-B.csv': spanish }, language)).toEqual(['story-a']);
    expect(await told({ 'Story-A.csv': spanish, 'studio/Story-B.csv': english }, language)).toEqual([
      'story-b',
      'story-a',
    ]);
  }
  expect(await told({ 'studio/Story-B.csv': spanish }, 'es')).toEqual(['story-b', 'story-hola']);
});

it('a preview has the name of the story’s child, or else a stand-in', () => {
  expect([['p1'], ['p2'], []].map((onlyFor) => previewNames(roster, onlyFor)['child-name'])).toEqual([
    'Sam',
    'Alex',
    'Alex',
  ]);
});
