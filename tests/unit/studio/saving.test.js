import { describe, expect, it, vi } from 'vitest';
import { chooseStory } from '../../../src/activities/stories/play/choose-story.ts';
import { withPerson } from '../../../src/apps/studio/model/people-edits.ts';
import { withQuestionAdded } from '../../../src/apps/studio/model/question-edits.ts';
import { sumOf } from '../../../src/apps/studio/storage/story-list.ts';
import { asContentFolder } from '../../../src/formats/files/archive.ts';
import { checkContent } from '../../../src/platform/check/check.ts';
import { findRecording } from '../../../src/platform/content/recordings.ts';
import { csvOf, storyRows } from '../../support/content-files.js';
import {
  addPhoto,
  fillStory,
  makeFor,
  memoryFolder,
  record,
  retell,
  saidIn,
  savedStory,
  studioRig,
} from '../../support/studio-rig.js';

const namesIn = ({ stories }) => [...new Set(stories.map(({ name }) => name))];

describe('who hears a saved story', () => {
  it('it joins the bundled stories, or a lab’s, and comes first', async () => {
    const [plain, lab] = [await studioRig(), await studioRig(memoryFolder({ 'Story-Kite.csv': csvOf(storyRows()) }))];
    const before = namesIn(await plain.game());
    for (const rig of [plain, lab]) await savedStory(rig, 'The zoo');
    expect(namesIn(await plain.game())).toEqual(['story-the-zoo', ...before]);
    expect(namesIn(await lab.game())).toEqual(['story-the-zoo', 'story-kite']);
    expect(await checkContent((await plain.game()).content)).toMatchObject({ problems: [], studioStories: 1 });
  });

  it('a story with only some lines recorded gets no warning', async () => {
    const rig = await studioRig();
    const saver = await savedStory(rig, 'The zoo', ['We went in. We saw a lion.']);
    record(saver, 'studio/speech/we-went-in.wav');
    await saver.save();
    const { content } = await rig.game();
    expect(findRecording(content, 'We went in.')).toBeDefined();
    expect((await checkContent(content)).problems).toEqual([]);
  });

  it('one child’s story is their next, in any language, and reaches no other child and no demo', async () => {
    const rig = await studioRig();
    const saver = await rig.open();
    fillStory(saver, 'Zoo');
    makeFor(saver, rig, 'p1');
    await saver.save();
    const progress = { level: 4, practice: ['sad'], heard: [] };
    for (const language of [undefined, 'es'])
      expect(chooseStory((await rig.game({ participant: 'p1', language })).stories, progress, 3).name).toBe(
        'story-zoo',
      );
    for (const participant of ['p2', 'p10', ''])
      expect(namesIn(await rig.game({ participant }))).not.toContain('story-zoo');
  });

  it('a bundled story that is made one child’s stays as it was for the others', async () => {
    const rig = await studioRig();
    const saver = await rig.open('story-sorry');
    makeFor(saver, rig, 'p1');
    await saver.save();
    const files = async (participant) =>
      [...new Set((await rig.game({ participant })).stories.map(({ source }) => source.file))].filter((file) =>
        file.includes('Sorry'),
      );
    expect(await files('p1')).toEqual(['studio/Story-Sorry-2.csv', 'stories/Story-Sorry.csv']);
    expect(await files('p2')).toEqual(['stories/Story-Sorry.csv']);
  });

  it('a zip that holds only the studio’s folder is not unwrapped', () => {
    const paths = ['studio/Story-A.csv', 'studio/pictures/photo-1.jpg'];
    expect(asContentFolder(paths.map((path) => ({ path: `My zip/${path}`, size: 1 }))).map(({ path }) => path)).toEqual(
      paths,
    );
  });
});

describe('names', () => {
  it('no file, file name or line has the child’s or the guardian’s, and the author sees them again', async () => {
    const rig = await studioRig();
    const saver = await rig.open();
    makeFor(saver, rig, 'p1');
    fillStory(saver, 'Sam’s day', ['Maria took Sam to the same park.']);
    saver.editLevel((level) =>
      withQuestionAdded(level, { kind: 'feelings', scene: 0, who: 'Sam', feeling: 'sad' }, saver.story.wording),
    );
    await saver.save();
    expect(saver.story.problems).toEqual([]);
    expect([...rig.folder.files.keys()].map((path) => path + rig.folder.text(path)).join()).not.toMatch(
      /\b(sam|maria)\b/i,
    );
    const { stories, content } = await rig.game({ participant: 'p1' });
    expect(saidIn(stories[0])).toEqual([
      '[guardian-name] took [child-name] to the same park.',
      'The end.',
      'How did [child-name] feel?',
      '[child-name] felt sad <sad>.',
    ]);
    expect(content.picture(stories[0].lines.find(({ answers }) => answers).answers[0]).path).toBe(
      'graphics/answers/child-name-s-day-child_name_sad.svg',
    );
    const { draft } = (await (await studioRig(rig.folder)).open(saver.key)).story;
    expect([draft.title, draft.people[0].name, draft.levels[0].scenes[0].text]).toEqual([
      'Sam’s day',
      'Sam',
      'Maria took Sam to the same park.',
    ]);
  });

  it('another child’s name is warned of at its field', async () => {
    const saver = await (await studioRig()).open();
    fillStory(saver, 'Park', ['It rained.', 'Ana came too.']);
    expect((await saver.story.check()).problems).toEqual([
      {
        name: 'words',
        level: 1,
        scene: 1,
        severity: 'warning',
        message: expect.stringMatching(/^Ana is on the roster/),
      },
    ]);
  });

  it('two stories each have a Mom of their own', async () => {
    const rig = await studioRig();
    for (const [title, like] of [
      ['One', 'mom'],
      ['Two', 'grandma'],
    ]) {
      const saver = await rig.open(`new ${title.length}`);
      fillStory(saver, title);
      saver.story.edit((draft) => withPerson(draft, { key: 'person-1', name: 'Mom', isOwn: true, look: { like } }));
      saver.editLevel((level) => withQuestionAdded(level, { kind: 'feelings', who: 'Mom' }, saver.story.wording));
      await saver.save();
    }
    const { stories, content } = await rig.game();
    const faces = await Promise.all(
      stories.slice(0, 2).map(({ lines }) => content.picture(lines.find(({ answers }) => answers).answers[0]).read()),
    );
    expect(faces).toEqual(
      await Promise.all(['mom', 'grandma'].map((look) => content.picture(`answers/${look}_happy`).read())),
    );
    expect((await checkContent(content)).problems).toEqual([]);
  });
});

describe('two people', () => {
  async function both() {
    const first = await studioRig();
    const mine = await savedStory(first, 'Zoo');
    const second = await studioRig(first.folder);
    return { first, second, mine, theirs: await second.open('story-zoo') };
  }

  it('the later save is refused, and as a copy it loses neither’s work', async () => {
    const { first, mine, theirs } = await both();
    retell(mine, 'Mine.');
    retell(theirs, 'Theirs.');
    await theirs.save();
    await mine.save();
    expect([mine.state.kind, mine.hasChanges]).toEqual(['changed', true]);
    await mine.save({ asCopy: true });
    expect((await first.game()).stories.slice(0, 2).map((story) => [story.name, saidIn(story)[0]])).toEqual([
      ['story-zoo', 'Theirs.'],
      ['story-zoo-copy', 'Mine.'],
    ]);
  });

  it('a change elsewhere is taken in, or if there are changes here, told of; and taking theirs can be undone', async () => {
    const { first, mine } = await both();
    const editByHand = async (from, to) => {
      first.folder.put('studio/Story-Zoo.csv', first.folder.text('studio/Story-Zoo.csv').replace(from, to));
      await first.lookAgain();
    };
    const told = () => mine.story.draft.levels[0].scenes[0].text;
    await editByHand('Hello there.', 'By hand.');
    await vi.waitFor(() => expect([told(), mine.hasChanges]).toEqual(['By hand.', false]));
    retell(mine, 'Mine.');
    await editByHand('By hand.', 'Again.');
    await vi.waitFor(() => expect(mine.state.kind).toBe('changed'));
    await mine.takeTheirs();
    expect(told()).toBe('Again.');
    mine.story.step(-1);
    expect(told()).toBe('Mine.');
  });

  it('two new stories with one title both stay', async () => {
    const folder = memoryFolder();
    const [first, second] = [await studioRig(folder), await studioRig(folder)];
    await savedStory(first, 'Zoo', ['First.']);
    await savedStory(second, 'zoo', ['Second.']);
    expect((await first.game()).stories.slice(0, 2).map((story) => [story.name, saidIn(story)[0]])).toEqual([
      ['story-zoo', 'First.'],
      ['story-zoo-2', 'Second.'],
    ]);
  });

  it('a file that the studio did not write is neither replaced nor deleted', async () => {
    const theirs = csvOf(storyRows([1]));
    const rig = await studioRig(memoryFolder({ 'studio/Story-Kite.csv': theirs }));
    const saver = await rig.open('story-kite');
    await saver.save();
    expect(saver.state).toEqual({
      kind: 'foreign',
      cause: 'studio/Story-Kite.csv was not made in the studio, so it is left as it is.',
    });
    const basedOn = await sumOf(saver.entry, []);
    await expect(rig.folder.save({ story: 'Story-Kite', basedOn, uses: [], files: [], remove: [] })).rejects.toThrow(
      'was not made in the studio',
    );
    expect([...rig.folder.files.keys(), rig.folder.text('studio/Story-Kite.csv')]).toEqual([
      'studio/Story-Kite.csv',
      theirs,
    ]);
  });
});

describe('nothing is lost', () => {
  it('a story with an error is not saved, and says where the error is', async () => {
    const rig = await studioRig();
    const saver = await rig.open();
    fillStory(saver, 'Zoo');
    saver.editLevel((level) => withQuestionAdded(level, { kind: 'feelings', who: 'Maya' }, saver.story.wording));
    saver.editLevel((level) => ({
      ...level,
      characters: ['Maya'],
      scenes: [...level.scenes, { text: 'More.' }],
      questions: [{ ...level.questions[0], seconds: 'soon' }],
    }));
    await saver.save();
    expect([saver.state.kind, rig.folder.files.size]).toEqual(['has errors', 0]);
    expect(saver.story.problems).toMatchObject([
      { name: 'picture', level: 1, scene: 1, message: 'This scene needs a picture.' },
      { name: 'details', level: 1, question: 0, message: expect.stringContaining('from 1 to 3600 seconds') },
    ]);
  });

  it('after a failed save and a reload, the work is there, and a save whose reply was lost is no conflict', async () => {
    const rig = await studioRig();
    const saver = await savedStory(rig, 'Zoo');
    addPhoto(saver, 'photo-1.jpg');
    record(saver, 'studio/speech/hello-there.wav');
    rig.studio.folders.destination.save = () => Promise.reject(new Error('The server does not answer.'));
    await saver.save();
    expect(saver.state).toEqual({ kind: 'failed', cause: 'The server does not answer.' });
    saver.close();

    const reloaded = await studioRig(rig.folder, { kept: rig.kept });
    const again = await reloaded.open('story-zoo');
    await again.save();
    await rig.folder.save(rig.folder.requests.at(-1));
    expect([...rig.folder.files.keys()]).toEqual(
      expect.arrayContaining(['studio/pictures/photo-1.jpg', 'studio/speech/hello-there.wav']),
    );
    expect(rig.kept.all().size).toBe(0);
  });

  it('a full browser says that a reload would lose the work', async () => {
    const rig = await studioRig();
    const saver = await rig.open();
    rig.kept.keepMedia = () => Promise.reject(new Error('full'));
    addPhoto(saver, 'photo-1.jpg');
    await vi.waitFor(() => expect(saver.keepProblem).toContain('a reload would lose these changes'));
  });
});

it('a photo or recording goes when no story uses it, comes back with an undo, and a greeting stays', async () => {
  const rig = await studioRig();
  const media = () =>
    [...rig.folder.files.keys()]
      .filter((path) => /\.(jpg|wav)$/.test(path))
      .map((path) => path.slice(7))
      .sort();
  const [one, two] = [await savedStory(rig, 'One'), await savedStory(rig, 'Two', ['Bye.'], 'new 2')];
  for (const saver of [one, two]) addPhoto(saver, 'photo-1.jpg');
  for (const name of ['hello-there', 'well-done', 'names/hello-ana', 'words-since-changed'])
    record(one, `studio/speech/${name}.wav`);
  for (const saver of [one, two]) await saver.save();
  const greetings = ['speech/names/hello-ana.wav', 'speech/well-done.wav'];
  expect(media()).toEqual(['pictures/photo-1.jpg', 'speech/hello-there.wav', ...greetings]);
  expect(findRecording((await rig.game()).content, 'Hello, Ana!').path).toBe('studio/speech/names/hello-ana.wav');

  fillStory(one, 'One', ['Other words.']);
  await one.save();
  expect(media()).toEqual(['pictures/photo-1.jpg', ...greetings]);
  await rig.folder.save({ story: 'Story-Two', basedOn: await sumOf(two.entry, []), uses: [], files: [], remove: [] });
  expect([media(), namesIn(await rig.game()).includes('story-two')]).toEqual([greetings, false]);
  await rig.lookAgain();
  one.story.step(-1);
  await one.save();
  expect(media()).toEqual(['pictures/photo-1.jpg', 'speech/hello-there.wav', ...greetings]);
});
