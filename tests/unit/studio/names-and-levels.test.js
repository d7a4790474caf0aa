import { describe, expect, it } from 'vitest';
import { levelOfAudience } from '../../../src/apps/studio/child-levels.ts';
import { withNameChoices } from '../../../src/apps/studio/model/draft-names.ts';
import { changedLevels, describeLevels } from '../../../src/apps/studio/model/levels.ts';
import { searchFor, usesIn } from '../../../src/apps/studio/model/name-uses.ts';
import { withPerson } from '../../../src/apps/studio/model/people-edits.ts';
import { withQuestion, withQuestionAdded } from '../../../src/apps/studio/model/question-edits.ts';
import { questionsNeeding, withDrawingChanged, withoutScene } from '../../../src/apps/studio/model/scene-edits.ts';
import { fillStory, makeFor, saidIn, studioRig } from '../../support/studio-rig.js';

const CHILDREN = { p3: { name: 'Will' }, p4: { name: 'Hope' }, p5: { name: 'Inés', language: 'es' }, p6: {} };

async function storyFor(participant, texts) {
  const rig = await studioRig(undefined, { children: CHILDREN });
  const saver = await rig.open();
  if (participant) makeFor(saver, rig, participant);
  fillStory(saver, 'Day', texts);
  return { rig, saver, problems: async () => (await saver.story.check()).problems };
}

describe('a name that is also a word', () => {
  it.each([
    ['Will', 'Will it rain? Will will see. We saw Will.', ['word', 'name', 'word', 'name']],
    ['Will', 'Will Will come? “Will you?” Will’s dog is in. Will is too.', ['doubt', 'name', 'word', 'name', 'name']],
    ['May', 'May I go? It was in May. How did May feel? May is warm.', ['word', 'doubt', 'name', 'doubt']],
    ['Hope', 'Hope you like it. Hope felt sad. Hope is good. I hope so.', ['word', 'name', 'doubt', 'word']],
    ['Hope', 'A Day of Hope', ['doubt']],
    ['Mark', 'Mark the spot. Mark jumped. MARK!', ['doubt', 'name', 'doubt']],
    ['Sol', 'Sol y luna. Mira el sol con Sol.', ['doubt', 'word', 'name']],
    ['Zoë', 'Zoë ran. Zoe and zoë too.', ['name', 'doubt', 'doubt']],
    ['Anna', 'Annas Hund.', ['doubt']],
    ['明', '明天下雨。', ['doubt']],
  ])('%s in “%s”', (name, text, verdicts) => {
    expect(usesIn(text, searchFor({ 'child-name': name })).map(({ verdict }) => verdict)).toEqual(verdicts);
  });

  it('keeps its word in the files and for the next child', async () => {
    const { rig, saver, problems } = await storyFor('p3', ['Will it rain? Will went out.']);
    await saver.save();
    expect(await problems()).toEqual([]);
    expect(saidIn((await rig.game({ participant: 'p3' })).stories[0])[0]).toBe('Will it rain? [child-name] went out.');
    makeFor(saver, rig, 'p2');
    expect([saver.story.draft.levels[0].scenes[0].text, await problems()]).toEqual(['Will it rain? Ana went out.', []]);
  });

  it('in doubt, nothing is saved until the author has said, and they are asked once', async () => {
    const { rig, saver, problems } = await storyFor('p4', ['Hope is good.', 'Hope is here.']);
    await saver.save();
    expect([saver.state.kind, rig.folder.files.size]).toEqual(['has errors', 0]);
    const [first, second] = await problems();
    expect([first.name, first.scene, second.scene]).toEqual(['words', 0, 1]);
    saver.story.edit((draft) => withNameChoices(draft, { [first.doubt.id]: false, [second.doubt.id]: true }));
    await saver.save();
    const again = await (await studioRig(rig.folder, { children: CHILDREN })).open('story-day');
    await again.save();
    expect([again.state.kind, again.story.problems]).toEqual(['saved', []]);
    expect(rig.folder.text('studio/Story-Day.csv')).toContain('Hope is good. // [child-name] is here.');
  });

  it('stays when a person of that name is renamed', async () => {
    const { saver } = await storyFor(undefined, ['May I play? May smiled.']);
    const person = { key: 'person-1', name: 'May', isOwn: true, look: {} };
    const renamed = withPerson(withPerson(saver.story.draft, person), { ...person, name: 'Jo' });
    expect(renamed.levels[0].scenes[0].text).toBe('May I play? Jo smiled.');
  });
});

describe('a message at its field', () => {
  it.each([
    ['p1', ['One.', 'It was <very> big.'], { name: 'words', scene: 1 }, /<very> is not said/],
    ['p1', ['One.', 'Sam was <happy>.'], { name: 'words', scene: 1 }, /the toucan acts it/],
    ['p1', ['We saw [a dog].'], { name: 'words', scene: 0 }, /\[a dog\] is not said/],
    ['p1', ['One.', '', 'Three.'], { name: 'words', scene: 1, isUnfinished: false }, /has no words/],
    ['p9', ['One.'], { name: 'audience' }, /"p9", who is not on the roster/],
    ['p6', ['[child-name] ran.'], { name: 'audience' }, /p6 has no name in the roster/],
    ['p5', ['One.'], { name: 'language' }, /Inés’s language is Spanish, and this story is told in English/],
  ])('for %s, %j', async (participant, texts, field, message) => {
    const { problems } = await storyFor(participant, texts);
    expect(await problems()).toMatchObject([
      { ...field, severity: 'warning', message: expect.stringMatching(message) },
    ]);
  });

  it('for a language that no child has', async () => {
    const { saver, problems } = await storyFor(undefined, ['Bonjour.']);
    saver.story.edit((draft) => ({ ...draft, language: 'fr' }));
    expect(await problems()).toMatchObject([{ name: 'language', message: expect.stringMatching(/No child.*French/) }]);
  });

  it('for the child’s name on an answer, which stops the save', async () => {
    const { saver, problems } = await storyFor('p1', ['One.']);
    const answers = ['Sam', 'Dad'].map((text, index) => ({ text, isRight: index === 0 }));
    saver.editLevel((level) =>
      withQuestion(withQuestionAdded(level, { kind: 'cards' }, saver.story.wording), 0, { text: 'Who?', answers }),
    );
    expect(await problems()).toContainEqual(expect.objectContaining({ name: 'answers', severity: 'error' }));
  });

  it('for the questions of a removed scene', async () => {
    const { saver, problems } = await storyFor(undefined, ['One.', 'Two.', 'Three.']);
    for (const [index, kind] of ['yes or no', 'scenes'].entries())
      saver.editLevel((level) =>
        withQuestion(withQuestionAdded(level, { kind, scene: 1 }, saver.story.wording), index, { text: `${kind}?` }),
      );
    expect(questionsNeeding(saver.story.draft.levels[0], 1)).toMatchObject({
      removed: [{ text: 'yes or no?' }],
      unanswered: [{ text: 'scenes?' }],
    });
    saver.editLevel((level) => withoutScene(level, 1));
    expect(await problems()).toContainEqual(
      expect.objectContaining({ name: 'answers', message: expect.stringMatching(/No scene is ticked/) }),
    );
  });
});

describe('levels', () => {
  it('a story’s level is that of its child’s next session, or of most children', async () => {
    const past = { run: 'a', session: 1, time: 1, level: 5 };
    const history = [
      { ...past, seq: 1, kind: 'story', story: 'story-hello' },
      { ...past, seq: 2, kind: 'answer', questionType: 'emotion', outcome: 'correct', target: 'sad' },
    ];
    const children = Object.fromEntries(['p3', 'p4', 'p5'].map((participant) => [participant, { level: '4' }]));
    const [played, fresh] = [await studioRig(undefined, { history }), await studioRig(undefined, { children })];
    expect([
      await levelOfAudience(['p1'], played.studio),
      await levelOfAudience(['p3'], fresh.studio),
      await levelOfAudience(['p1'], fresh.studio),
      await levelOfAudience([], fresh.studio),
    ]).toEqual([6, 4, 1, 4]);
  });

  it('a session of probes alone does not take most children back to level 1', async () => {
    const history = [{ run: 'a', session: 1, time: 1, level: 5, seq: 1, kind: 'story', story: 'story-hello' }];
    const { studio } = await studioRig(undefined, { history });
    for (const participant of ['p1', 'p2']) studio.roster.lastVisits.set(participant, { session: 2, level: null });
    expect(await levelOfAudience([], studio)).toBe(5);
  });

  it('a drawing is changed at one level, unless the author asks for all', async () => {
    const rig = await studioRig();
    const saver = await rig.open('story-sorry');
    const before = saver.story.draft;
    const crying = (drawing) => ({ ...drawing, items: [{ person: 'maya', at: [300, 575], feeling: 'sad' }] });
    const changed = (isForAll) => withDrawingChanged(before, [1, 0], crying, { isForAll, isTaken: () => false });
    expect([false, true].map((isForAll) => describeLevels(changedLevels(before, changed(isForAll))))).toEqual([
      'level 1',
      expect.stringMatching(/^levels 1/),
    ]);
    const picturesAt = async (level) => {
      const { stories, content } = await rig.game();
      const { scenes } = stories.find((story) => story.name === 'story-sorry' && story.level === level);
      return Promise.all(scenes.map(async (scene) => Buffer.from(await content.picture(`scenes/${scene}`).read())));
    };
    const [low, high] = [await picturesAt(1), await picturesAt(6)];
    saver.story.edit(() => changed(false));
    await saver.save();
    expect([
      (await picturesAt(1))[0].equals(low[0]),
      Buffer.concat(await picturesAt(6)).equals(Buffer.concat(high)),
    ]).toEqual([false, true]);
  });
});
