import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { zipContent } from '../../../src/apps/studio/storage/export-zip.ts';
import { readHeld } from '../../../src/platform/content/importing/held-content.ts';
import { findRecording } from '../../../src/platform/content/recordings.ts';
import { withBorrowedMedia } from '../../../src/platform/library/browser-copies.ts';
import { acceptHeldRecordings, giveHeldStory, removeImport } from '../../../src/platform/library/home-content.ts';
import { csvOf, storyRows, xlsxOf, zipOf } from '../../support/content-files.js';
import { memoryHome } from '../../support/import-rig.js';
import { fillStory, JPEG, memoryFolder, studioRig } from '../../support/studio-rig.js';

const rowsFor = (id) => storyRows([1, 2]).map((row, at) => [...row, ['Only for', id, ''][at]]);
const [PHOTO, NAMED, GREETING, PLAIN] = [
  'studio/pictures/abc.jpg',
  'studio/speech/names/sam-swam.wav',
  'studio/speech/names/hello-sam.wav',
  'studio/speech/it-was-cold.wav',
];
const SHEET = 'studio/Story-Swim.csv';
const USERS = { 'studio/story-swim.csv': ['story-swim'], [GREETING]: [''] };
for (const path of [PHOTO, NAMED, PLAIN]) USERS[path] = ['story-swim'];
const SOURCE = memoryFolder({
  [SHEET]: csvOf(rowsFor('p001')),
  [PHOTO]: JPEG,
  [NAMED]: 'a',
  [GREETING]: 'b',
  [PLAIN]: 'c',
  'studio/written.json': JSON.stringify({ version: 1, files: USERS }),
});

async function download(folder, options) {
  const { parts, notes } = await zipContent(folder.layer, { study: 'first study', ...options });
  return { zip: new Uint8Array(await new Blob(parts).arrayBuffer()), notes: notes.join(' ') };
}
const { zip: WITH_NAMES } = await download(SOURCE, { withNames: true });
const hears = async (home, participant, story = 'story-swim') => (await home.game(participant)).told.includes(story);
const recordingOf = async (home, text) => findRecording((await home.game()).content, text)?.path;

describe('a download', () => {
  it('says that it holds personal stories, and has recordings with a name only when asked', async () => {
    const [plain, full] = [await download(SOURCE), await download(SOURCE, { withNames: true })];
    expect(plain.notes).toMatch(/leaves out 2 recordings.*holds 1 personal story.*Story-Swim for p001/);
    expect(full.notes).toMatch(/holds 2 recordings with a name/);
    expect([NAMED in unzipSync(plain.zip), NAMED in unzipSync(full.zip)]).toEqual([false, true]);
  });

  it('without them has no name in its lists, also of what was imported and is held', async () => {
    const home = memoryHome();
    await home.pick({ 'stories.zip': WITH_NAMES });
    const files = Object.entries(unzipSync((await download(home.folder)).zip));
    expect(files.map(([path, bytes]) => path + Buffer.from(bytes)).join()).not.toMatch(/\bsam\b/i);
  });
});

describe('a story that is only for p001', () => {
  it('is told at once in the study that it was downloaded from', async () => {
    const home = memoryHome({}, { id: 'first study' });
    await home.pick({ 'stories.zip': WITH_NAMES });
    expect([await hears(home, 'p001'), await recordingOf(home, 'Sam swam.')]).toEqual([true, NAMED]);
  });

  it('is held in another study, with its named recordings, until the adult says whom it is for', async () => {
    const home = memoryHome();
    expect(await home.pick({ 'stories.zip': WITH_NAMES })).toContain('1 personal story and 2 recordings with a name');
    expect([await hears(home, 'p001'), await hears(home, ''), await recordingOf(home, 'Sam swam.')]).toEqual([
      false,
      false,
      undefined,
    ]);
    const { stories } = await readHeld(home.folder.layer);
    expect(stories).toMatchObject([{ name: 'Story-Swim', wasFor: ['p001'], recordings: [{}] }]);

    await giveHeldStory(home, stories[0], 'c07');
    expect([await hears(home, 'c07'), await hears(home, 'p001')]).toEqual([true, false]);
    expect([await recordingOf(home, 'Sam swam.'), await recordingOf(home, 'Hello, Sam!')]).toEqual([NAMED, undefined]);
    await acceptHeldRecordings(home);
    expect(await recordingOf(home, 'Hello, Sam!')).toBe(GREETING);
    expect(await readHeld(home.folder.layer)).toEqual({ stories: [], recordings: [] });

    const before = home.snapshot();
    await home.pick({ 'stories.zip': WITH_NAMES });
    expect([home.snapshot(), home.asked]).toEqual([before, []]);
    await removeImport(home, 'stories');
    expect(Object.keys(home.snapshot())).toEqual(['studio/written.json']);
  });

  it.each([
    ['a loose spreadsheet', { 'Story-Swim.csv': csvOf(rowsFor('p001'), { delimiter: ';' }) }],
    [
      'a workbook beside other stories',
      { 'all.xlsx': xlsxOf({ 'Story-Swim': rowsFor('p001'), 'Story-All': storyRows([1]) }) },
    ],
    ['a zip that names no study', { 'old.zip': zipOf({ [SHEET]: csvOf(rowsFor('p001, p002')) }) }],
  ])('is held when it comes as %s', async (_, files) => {
    const home = memoryHome();
    await home.pick(files);
    const { told, errors } = await home.game('p001');
    expect([told.includes('story-swim'), told.includes('story-all'), errors]).toEqual([false, 'all.xlsx' in files, []]);
    await giveHeldStory(home, (await readHeld(home.folder.layer)).stories[0], 'p001');
    expect([await hears(home, 'p001'), await hears(home, 'p002')]).toEqual([true, false]);
  });

  it('stays held through a download and an import in the same study', async () => {
    const [home, tablet] = [memoryHome(), memoryHome()];
    await home.pick({ 'stories.zip': WITH_NAMES });
    await tablet.pick({ 'again.zip': (await download(home.folder, { study: 'this study', withNames: true })).zip });
    expect(await hears(tablet, 'p001')).toBe(false);
    expect((await readHeld(tablet.folder.layer)).stories).toMatchObject([{ wasFor: ['p001'], recordings: [{}] }]);
  });
});

it('an imported story can be edited and deleted in the studio, and so can the ones that were there', async () => {
  const [theirs, home] = [await studioRig(), memoryHome()];
  const ours = await studioRig(home.folder);
  for (const [rig, title] of [
    [theirs, 'Zoo'],
    [ours, 'Bus'],
  ]) {
    const saver = await rig.open();
    fillStory(saver, title);
    await saver.save();
  }
  await home.pick({ 'stories.zip': (await download(theirs.folder)).zip });
  await ours.lookAgain();
  for (const name of ['story-zoo', 'story-bus']) {
    const saver = await ours.open(name);
    saver.editLevel((level) => ({ ...level, scenes: [{ ...level.scenes[0], text: `Edited ${name}.` }] }));
    await saver.save();
    expect(saver.state.kind).toBe('saved');
    expect(JSON.stringify((await home.game()).stories.find((story) => story.name === name).lines)).toContain('Edited');
  }
}, 60_000);

it('a story that is saved from a pack takes its photos and recordings along', async () => {
  const asked = { story: 'Story-Swim', basedOn: null, uses: [SHEET, PHOTO], files: [[SHEET, JPEG]], remove: [PLAIN] };
  const { uses, files } = await withBorrowedMedia(asked, [], [SOURCE.layer]);
  expect([uses, files.map(([path]) => path)]).toEqual([
    [SHEET, PHOTO, NAMED],
    [SHEET, PHOTO, NAMED],
  ]);
});
