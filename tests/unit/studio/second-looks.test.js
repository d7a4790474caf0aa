import { expect, it } from 'vitest';
import { searchFor, usesIn } from '../../../src/apps/studio/model/name-uses.ts';
import { questionsNeeding, withScene } from '../../../src/apps/studio/model/scene-edits.ts';
import { fillStory, makeFor, studioRig } from '../../support/studio-rig.js';

const children = { p3: { name: 'Will' }, p4: { name: 'Leo' } };

it('the questions that name no scene are to be looked at when a scene with words is removed', async () => {
  const level = (await (await studioRig()).open('story-sorry')).story.draft.levels[2];
  expect(questionsNeeding(level, 1).unplaced.map(({ text }) => text)).toContain(
    'How did Grandma feel when she saw her broken pot?',
  );
  expect(questionsNeeding({ ...level, scenes: [...level.scenes, { text: '' }] }, 3).unplaced).toEqual([]);
});

it('a roster name is warned of in what the author wrote, and not in a bundled story’s own words', async () => {
  const { story } = await (await studioRig(undefined, { children })).open('story-sorry');
  expect((await story.check()).problems).toEqual([]);
  const { text } = story.draft.levels[2].scenes[0];
  story.edit((draft) => withScene(draft, 3, 0, { text: `${text} It was tall.` }));
  story.edit((draft) => withScene(draft, 3, 1, { text: 'Leo lives at the farm.' }));
  expect((await story.check()).problems).toMatchObject([
    { level: 3, scene: 1, message: expect.stringContaining('Leo is on the roster') },
  ]);
});

it.each([
  ['Will', 'Then will ran. So will jumped. It is will’s. How did will feel? Now will is here.', 'doubt'],
  ['Hope', 'Then hope felt sad. Where did hope go? We saw hope’s dog.', 'doubt'],
  ['Will', 'It will rain. I will feel fine. We will need it. They will succeed. Yes I will, Sam.', 'word'],
  ['Rose', 'The sun rose. A rose is red.', 'word'],
  ['Mom', 'His mom said no.', 'word'],
])('%s without its capital, in “%s”', (name, text, verdict) => {
  const verdicts = usesIn(text, searchFor({ 'child-name': name })).map((use) => use.verdict);
  expect([...new Set(verdicts)]).toEqual([verdict]);
});

it('“Then will ran.” is not saved for Will until the author has said', async () => {
  const rig = await studioRig(undefined, { children });
  const saver = await rig.open();
  makeFor(saver, rig, 'p3');
  fillStory(saver, 'Day', ['Then will ran.']);
  await saver.save();
  expect([saver.state.kind, rig.folder.files.size]).toEqual(['has errors', 0]);
});
