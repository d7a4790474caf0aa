import { describe, expect, it } from 'vitest';
import { findRecording } from '../../../src/platform/content/recordings.ts';
import { overviewOf, removeImport } from '../../../src/platform/library/home-content.ts';
import { pngOf, zipOf } from '../../support/content-files.js';
import { memoryHome } from '../../support/import-rig.js';
import { wav } from '../../support/media.js';
import { makeFor, retell, studioRig } from '../../support/studio-rig.js';

const [RED, BLUE] = [pngOf([255, 0, 0], 4), pngOf([0, 0, 255], 4)];
const sheetOf = (picture, words) => `Level,Scene 1 graphic,Story\n1,${picture},${words}\n`;
const KITE = {
  'Story-Kite.csv': sheetOf('a', 'Sam flew a kite.'),
  'Kite-a-p.png': RED,
  'Sam flew a kite.wav': wav(0.1),
  'Wow.wav': wav(0.1),
  'spare.png': BLUE,
};
const importsOf = async ({ folder }) =>
  (await overviewOf(folder)).imports.map(({ name, files }) => [name, files.map(({ path }) => path).sort()]);

async function editedKite({ asCopy = false, child } = {}) {
  const home = memoryHome();
  await home.pick({ 'kite.zip': zipOf(KITE) });
  const rig = await studioRig(home.folder);
  const saver = await rig.open('story-kite');
  retell(saver, 'Sam flew a kite. Wow!');
  if (child) makeFor(saver, rig, child);
  await saver.save({ asCopy });
  expect(saver.state.kind).toBe('saved');
  return home;
}

describe('removing an import', () => {
  it.each([
    ['its edited story', {}],
    ['a copy of its story', { asCopy: true }],
    ['a story that has become one child’s', { child: 'p1' }],
  ])('keeps the picture and recordings of %s', async (_, options) => {
    const home = await editedKite(options);
    const said = await removeImport(home, 'kite');
    const { stories, content } = await home.game('p1');
    expect([
      content.picture(`scenes/${stories[0].scenes[0]}`)?.path,
      findRecording(content, 'Sam flew a kite.')?.path,
      findRecording(content, 'Wow!')?.path,
    ]).toEqual(['Kite-a-p.png', 'Sam flew a kite.wav', 'speech/Wow.wav']);
    expect(said).toMatch(/Kept 3 files for Story-Kite.*kite \(kept\)/is);
    expect(['Story-Kite.csv', 'spare.png', 'Wow.wav'].filter((path) => home.folder.files.has(path))).toEqual([]);
  });

  it('lists what it kept, which can then be removed too', async () => {
    const home = await editedKite();
    await removeImport(home, 'kite');
    expect(await importsOf(home)).toEqual([['kite (kept)', ['Kite-a-p.png', 'Sam flew a kite.wav', 'speech/Wow.wav']]]);
    await removeImport(home, 'kite (kept)');
    expect([...home.folder.files.keys()].filter((path) => !path.startsWith('studio/'))).toEqual([]);
  });

  it('from a browser keeps what a story of the served folder shows, also from a studio’s zip', async () => {
    const home = memoryHome({}, { under: { 'Story-Lab.csv': sheetOf('pool.png', 'It was wet.') } });
    const files = { 'studio/Story-Swim.csv': sheetOf('pool.png', 'We swam.'), 'studio/pictures/pool.png': RED };
    await home.pick({ 'swim.zip': zipOf(files) });
    await removeImport(home, 'swim');
    expect(await importsOf(home)).toEqual([['swim (kept)', ['studio/pictures/pool.png']]]);
    await removeImport(home, 'swim (kept)');
    expect(home.folder.files.has('studio/pictures/pool.png')).toBe(false);
  });

  it('gives a story the bundled picture back', async () => {
    const home = memoryHome({ 'Story-Lab.csv': sheetOf('Sorry-a-p.png', 'It was big.') });
    await home.pick({ 'Sorry-a-p.png': RED });
    await removeImport(home, 'Sorry-a-p');
    expect([...home.folder.files.keys()]).toEqual(['Story-Lab.csv']);
  });
});

it('an import names the other stories whose picture or recording it would replace', async () => {
  const home = await editedKite({ asCopy: true });
  await home.pick({ 'kite.zip': zipOf({ ...KITE, 'Kite-a-p.png': BLUE, 'Wow.wav': wav(0.2), 'spare.png': RED }) });
  expect(home.asked[0].map(({ path, usedBy }) => [path, usedBy])).toEqual([
    ['Kite-a-p.png', ['story-kite-copy', 'story-kite']],
    ['Wow.wav', ['story-kite-copy']],
    ['spare.png', undefined],
  ]);
});
