import { describe, expect, it, vi } from 'vitest';
import { removalOf, removeListed } from '../../../src/apps/studio/library-page/removal.ts';
import { withScene } from '../../../src/apps/studio/model/scene-edits.ts';
import { findRecording } from '../../../src/platform/content/recordings.ts';
import { wav } from '../../support/media.js';
import { addPhoto, fillStory, makeFor, record, retell, savedStory, studioRig } from '../../support/studio-rig.js';

const ATE = 'studio/speech/we-ate.wav';
const told = ({ story }) => story.draft.levels[0].scenes[0].text;
const keptTexts = ({ kept }) => [...kept.all().values()].map(({ draft }) => draft.levels[0].scenes[0].text).sort();
const sheetsIn = ({ folder }) => [...folder.files.keys()].filter((path) => path.endsWith('.csv'));
const otherTab = (rig) => studioRig(rig.folder, { kept: rig.kept });
const deleteStory = ({ studio }, key) => removeListed({ key, entry: studio.stories.get(key) }, studio);

async function reload(rig, saver) {
  const { key, wanted } = saver;
  saver.close();
  const again = await (await otherTab(rig)).open(key, wanted);
  again.resume();
  return again;
}

describe('two tabs', () => {
  it('each keeps its own draft, and taking the saved story in one leaves the other’s', async () => {
    const rig = await studioRig();
    const first = await savedStory(rig, 'Zoo');
    const second = await (await otherTab(rig)).open('story-zoo');
    retell(second, 'Second.');
    retell(first, 'Saved.');
    await first.save();
    retell(first, 'Typed on.');
    expect(keptTexts(rig)).toEqual(['Second.', 'Typed on.']);
    await second.takeTheirs();
    expect(keptTexts(rig)).toEqual(['Typed on.']);
    expect([told(await reload(rig, second)), told(await reload(rig, first))]).toEqual(['Saved.', 'Typed on.']);
    expect(keptTexts(rig)).toEqual(['Typed on.']);
  });

  it('a draft is taken over from a closed tab, and copied from an open one', async () => {
    const rig = await studioRig();
    const first = await savedStory(rig, 'Zoo');
    retell(first, 'First.');
    const second = await (await otherTab(rig)).open('story-zoo');
    expect([told(second), keptTexts(rig)]).toEqual(['First.', ['First.']]);
    retell(second, 'Second.');
    await vi.waitFor(() => expect(keptTexts(rig)).toEqual(['First.', 'Second.']));
    const { own } = first.wanted;
    first.close();
    retell(await rig.open('story-zoo', { chosen: own }), 'Third.');
    await Promise.resolve();
    expect(keptTexts(rig)).toEqual(['Second.', 'Third.']);
  });

  it('a draft from before tabs had their own opens, and is gone once saved', async () => {
    const rig = await studioRig();
    const first = await savedStory(rig, 'Zoo');
    retell(first, 'Old.');
    const [{ basedOn }] = rig.kept.all().values();
    const { draft } = first.story;
    first.story.step(-1);
    rig.kept.at('story-zoo').write({ draft, basedOn, name: 'Story-Zoo' });
    const opened = await rig.open('story-zoo');
    await opened.save();
    expect([told(opened), opened.state, keptTexts(rig)]).toEqual(['Old.', { kind: 'saved' }, []]);
  });

  it.each([
    ['one after the other', async (first, second) => [await first.save(), await second.save()]],
    [
      'with its own title',
      async (first, second) => [await first.save(), fillStory(second, 'Farm'), await second.save()],
    ],
  ])('a new story saved from both is one story: %s', async (_, saveBoth) => {
    const rig = await studioRig();
    const first = await rig.open();
    fillStory(first, 'Zoo');
    const second = await (await otherTab(rig)).open();
    await saveBoth(first, second);
    expect([sheetsIn(rig), second.key]).toEqual([['studio/Story-Zoo.csv'], 'story-zoo']);
    expect(second.state.kind).toBe(second.story.draft.title === 'Zoo' ? 'saved' : 'changed');
  });

  it('a new story whose first save had no reply is not saved twice', async () => {
    const rig = await studioRig();
    const saver = await rig.open();
    fillStory(saver, 'Zoo');
    const { destination } = rig.studio.folders;
    destination.save = (request) => rig.folder.save(request).then(() => Promise.reject(new Error('No answer.')));
    await saver.save();
    destination.save = rig.folder.save;
    retell(saver, 'More.');
    await saver.save();
    expect([sheetsIn(rig), saver.state.kind]).toEqual([['studio/Story-Zoo.csv'], 'saved']);
  });
});

describe('a story that was deleted somewhere else', () => {
  async function openedElsewhere(prepare = () => undefined) {
    const rig = await studioRig();
    const maker = await savedStory(rig, 'Lunch', ['We ate.']);
    addPhoto(maker, 'photo-1.jpg');
    record(maker, ATE);
    await maker.save();
    maker.close();
    prepare(rig.folder);
    const other = await studioRig(rig.folder);
    const saver = await other.open('story-lunch');
    saver.story.edit((draft) => ({ ...draft, title: 'Dinner' }));
    await vi.waitFor(() => expect([...other.kept.all().values()][0].sounds).toHaveProperty([ATE]));
    await deleteStory(rig, 'story-lunch');
    return { rig, other, saver };
  }

  it.each([false, true])('is saved with its photo and its sound (after a reload: %s)', async (reloads) => {
    const { rig, other, saver } = await openedElsewhere();
    const open = reloads ? await reload(other, saver) : saver;
    await open.save();
    expect([open.state, rig.folder.files.has('studio/pictures/photo-1.jpg')]).toEqual([{ kind: 'saved' }, true]);
    expect([...rig.folder.files.get(ATE)]).toEqual([...wav(0.1)]);
  });

  it('says what is gone where there was no copy', async () => {
    const { saver } = await openedElsewhere(({ layer }) => {
      layer.find(({ path }) => path === ATE).read = () => Promise.reject(new Error('Away.'));
    });
    await saver.save();
    expect(saver.state).toEqual({ kind: 'saved', lost: ['the recording of “we ate”'] });
  });
});

it('a save waits for a recording that is being made, and leaving the story keeps it', async () => {
  const rig = await studioRig();
  const saver = await savedStory(rig, 'Lunch', ['We ate.']);
  saver.story.takes.add(() => Promise.resolve().then(() => record(saver, ATE)));
  await saver.save();
  expect([rig.folder.files.has(ATE), saver.hasChanges]).toEqual([true, false]);
  saver.story.takes.clear();
  saver.story.takes.add(() => record(saver, ATE, 0.2));
  saver.close();
  expect([...rig.kept.all().values()][0].draft.recordings).toEqual({ [ATE]: 'sound-0.2' });
});

describe('a recording that two stories play', () => {
  /** The other story was saved before there was a recording. */
  async function shared() {
    const rig = await studioRig();
    await savedStory(rig, 'Picnic', ['We ate.'], 'new 2');
    const saver = await savedStory(rig, 'Lunch', ['We ate.']);
    record(saver, ATE);
    await saver.save();
    const heard = async () => (await findRecording((await rig.game()).content, 'We ate.')?.read())?.length;
    return { rig, saver, heard };
  }
  const erase = ({ story }) => story.edit((draft) => ({ ...draft, recordings: { [ATE]: null } }));

  it.each([
    ['deleted', erase, undefined],
    ['replaced', (saver) => record(saver, ATE, 0.2), wav(0.2).length],
  ])('is %s only when the author agrees', async (_, change, after) => {
    const { saver, heard } = await shared();
    change(saver);
    await saver.save();
    expect(saver.state).toMatchObject({ kind: 'shared', changes: [{ text: 'We ate.', stories: ['story-picnic'] }] });
    await saver.answerShared('keep old');
    expect([saver.state.kind, await heard()]).toEqual(['saved', wav(0.1).length]);
    change(saver);
    await saver.save();
    await saver.answerShared('change all');
    expect([saver.state.kind, await heard()]).toEqual(['saved', after]);
  });

  it('stays when one story drops the sentence, and goes with the last story', async () => {
    const { rig, saver, heard } = await shared();
    saver.story.edit((draft) => withScene(draft, 1, 0, { text: 'We drank.' }));
    await saver.save();
    expect(await heard()).toBe(wav(0.1).length);
    await deleteStory(rig, 'story-picnic');
    expect(await heard()).toBeUndefined();
  });

  it('stays when the story that made it is deleted', async () => {
    const { rig, heard } = await shared();
    await deleteStory(rig, 'story-lunch');
    expect(await heard()).toBe(wav(0.1).length);
  });
});

it('the way back to a bundled story says so', async () => {
  const rig = await studioRig();
  const saver = await rig.open('story-sorry');
  retell(saver, 'Mine.');
  await saver.save();
  expect(removalOf({ entry: saver.entry }, 'Sorry')).toMatchObject({
    icon: 'revert',
    label: 'Go back to the original of Sorry',
  });
});

it.each([false, true])('a recording stays when a word of it becomes the child’s name (saved: %s)', async (isSaved) => {
  const rig = await studioRig();
  const saver = await savedStory(rig, 'Lunch', ['Sam ate.']);
  record(saver, 'studio/speech/sam-ate.wav');
  if (isSaved) await saver.save();
  const again = isSaved ? await reload(rig, saver) : saver;
  makeFor(again, rig, 'p1');
  await again.save();
  expect([...rig.folder.files.keys()].filter((path) => path.endsWith('.wav'))).toEqual([
    'studio/speech/names/sam-ate.wav',
  ]);
});
