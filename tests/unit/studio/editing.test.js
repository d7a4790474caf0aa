import { afterEach, expect, it, vi } from 'vitest';
import { flagsSetBy } from '../../../src/activities/stories/model/story-script.ts';
import { writeScript } from '../../../src/activities/stories/model/write-script.ts';
import { withItemAt, withItemFields, withoutItem } from '../../../src/apps/studio/model/drawing-edits.ts';
import { History } from '../../../src/apps/studio/model/history.ts';
import { nameProblem, withAudience, withPerson } from '../../../src/apps/studio/model/people-edits.ts';
import { withQuestion, withQuestionAdded, withQuestionPlaced } from '../../../src/apps/studio/model/question-edits.ts';
import { withLevelCopied, withoutScene, withSceneMoved } from '../../../src/apps/studio/model/scene-edits.ts';
import { lineAt, stillStage } from '../../../src/apps/studio/preview/still-stage.ts';
import { Problems } from '../../../src/formats/problems.ts';
import { fillStory, saidIn, studioRig } from '../../support/studio-rig.js';

afterEach(() => vi.useRealTimers());

const scriptOf = async ({ story }, level = 1) =>
  writeScript(
    (await story.check()).built.levels.find((each) => each.level === level),
    new Problems(),
  );

/** Three scenes, a question in the middle of the first and of the last, and one that is answered by the second. */
async function threeScenes() {
  const saver = await (await studioRig()).open();
  fillStory(saver, 'Day', ['One.', 'Two.', 'Three.']);
  const add = (kind, scene, text) =>
    saver.editLevel((level) =>
      withQuestion(withQuestionAdded(level, { kind, scene }, saver.story.wording), level.questions.length, { text }),
    );
  add('yes or no', 2, 'After three?');
  add('yes or no', 0, 'After one?');
  add('scenes', 1, 'Which is two?');
  saver.editLevel((level) => withQuestionPlaced(withQuestionPlaced(level, 0, 2, true), 1, 0, true));
  return saver;
}

it('questions and their answers follow a scene that is moved, and go with one that is removed', async () => {
  const saver = await threeScenes();
  const rightScene = (script) => script.lines.flatMap((line) => flagsSetBy(line) ?? []).at(-1).correct;
  expect(saidIn(await scriptOf(saver))).toEqual([
    'One.',
    'After one?',
    'Two.',
    'Three.',
    'After three?',
    'The end.',
    'Which is two?',
  ]);
  saver.editLevel((level) => withSceneMoved(level, 2, 0));
  const moved = await scriptOf(saver);
  expect([saidIn(moved), rightScene(moved)]).toEqual([
    ['Three.', 'After three?', 'One.', 'After one?', 'Two.', 'The end.', 'Which is two?'],
    ['Unsaved-b-b'],
  ]);
  saver.editLevel((level) => withoutScene(level, 0));
  const shorter = await scriptOf(saver);
  expect([saidIn(shorter), rightScene(shorter), saver.story.problems]).toEqual([
    ['One.', 'After one?', 'Two.', 'The end.', 'Which is two?'],
    ['Unsaved-b-b'],
    [],
  ]);
});

it('a further level starts as a copy, and is then edited apart', async () => {
  const saver = await threeScenes();
  saver.story.edit((draft) => withLevelCopied(draft, draft.levels[0], 6));
  expect((await scriptOf(saver, 6)).text).toBe((await scriptOf(saver, 1)).text);
  saver.editLevel((level) => withoutScene(level, 0), 6);
  expect([(await scriptOf(saver, 1)).scenes.length, (await scriptOf(saver, 6)).scenes.length]).toEqual([3, 2]);
});

it('the still stage shows a scene with its words, a question with its answers, and the ending', async () => {
  const saver = await threeScenes();
  const script = await scriptOf(saver);
  const [questionCell] = [...saver.story.built.fields].find(
    ([, { name, question }]) => name === 'question' && question === 0,
  );
  const seen = (point) => {
    const { stage, sentences } = stillStage(script, point, {});
    return [
      sentences,
      stage.objects
        .map(({ name }) => name)
        .slice(3)
        .sort(),
    ];
  };
  expect([seen({ scene: 1 }), seen({ scene: 2, questionCell }), seen({})]).toEqual([
    [['Two.'], []],
    [['After three?'], ['no', 'yes']],
    [['The end.'], []],
  ]);
  expect(saidIn({ lines: script.lines.slice(lineAt(script, { scene: 2 })) })[0]).toBe('Three.');
  fillStory(saver, 'Day', ['']);
  saver.editLevel((level) => ({ ...level, questions: [] }));
  expect(stillStage(await scriptOf(saver), { scene: 0 }, {}).sentences).toEqual([]);
});

it('a renamed person is renamed all through the story, and keeps their faces', async () => {
  const saver = await (await studioRig()).open('story-sorry');
  const { story } = saver;
  const [hero] = story.draft.people;
  expect(nameProblem(story.draft, story.draft.people[1].name.toUpperCase(), hero.key)).toContain(
    'already has someone called',
  );
  story.edit((draft) =>
    withPerson(draft, { ...hero, name: 'Jo Ann', isOwn: true, look: { like: hero.key, hair: 'afro' } }),
  );
  const { text } = await scriptOf(saver, 10);
  expect([
    text.includes(hero.name),
    text.includes('Jo Ann'),
    text.includes('answers/sorry-jo_ann_'),
    story.problems,
  ]).toEqual([false, true, true, []]);
});

it('choosing another child changes the name, but not a word that is only spelt like it', () => {
  const draft = {
    title: 'Will',
    onlyFor: ['p1'],
    people: [],
    levels: [{ characters: [], questions: [], scenes: [{ text: 'Will will go.' }] }],
  };
  const next = withAudience(draft, ['p2'], { 'child-name': 'Will' }, { 'child-name': 'Ana' });
  expect([next.title, next.levels[0].scenes[0].text, next.people.map(({ name }) => name)]).toEqual([
    'Ana',
    'Ana will go.',
    ['Ana'],
  ]);
});

it('an edit of the plain picture leaves what the full one has for itself, a hand moves with its owner, and a bubble goes with them', () => {
  const person = {
    person: 'maya',
    at: [100, 500],
    feeling: 'frustrated',
    arms: { front: [200, 400] },
    plain: { feeling: 'mad' },
  };
  const drawing = { items: [person, { bubble: 'thought', from: 'maya', at: [0, 0] }] };
  expect(withItemFields(drawing, 0, { feeling: 'sad', size: 2 }, true).items[0]).toMatchObject({
    feeling: 'frustrated',
    size: 2,
    plain: { feeling: 'sad' },
  });
  expect(withItemAt(drawing, 0, person, [900, 520], false).items[0]).toMatchObject({
    at: [600, 520],
    arms: { front: [700, 420] },
  });
  expect(withoutItem(drawing, 0).items).toEqual([]);
});

it('quick typing is one step of undo, and an edit after an undo drops the redo', () => {
  vi.useFakeTimers();
  const history = new History('');
  for (const text of ['a', 'ab']) history.add(text, 'title');
  vi.advanceTimersByTime(2000);
  history.add('abc', 'title');
  const back = [-1, -1, -1, 1].map((by) => history.step(by) ?? history.state);
  expect(back).toEqual(['ab', '', '', 'ab']);
  history.add('abd', 'title');
  history.step(-1);
  expect(history.state).toBe('ab');
  history.step(1);
  expect([history.state, history.canRedo]).toEqual(['abd', false]);
});
