import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { readFolder } from '../../../src/apps/server/content-folder.ts';
import { listEpubs } from '../../../src/formats/books/find-books.ts';
import { removeImport, setTellsBundled } from '../../../src/platform/library/home-content.ts';
import { csvOf, pngOf, storyRows, xlsxOf, zipOf } from '../../support/content-files.js';
import { checkOf } from '../../support/content-rig.js';
import { kiteBook } from '../../support/epub.js';
import { memoryHome } from '../../support/import-rig.js';

const example = await readFolder(fileURLToPath(new URL('../../../examples/study/content', import.meta.url)));
const STUDY = zipOf(Object.fromEntries(await Promise.all(example.map(async ({ path, read }) => [path, await read()]))));
const STORY = csvOf(storyRows([1]));
const OTHER_WORDS = STORY.replace('flew up', 'sank');
const [RED, BLUE] = [pngOf([255, 0, 0], 4), pngOf([0, 0, 255], 4)];
const say = (text) => `ROBOT\tDO\t${text}`;
const wordsOf = ({ stories }, name) => JSON.stringify(stories.find((story) => story.name === name).lines);

describe('an import only adds', () => {
  it('assent, probes, earlier books and the bundled stories all play after further imports', async () => {
    const home = memoryHome();
    expect(await home.pick({ 'study.zip': STUDY })).toContain('in place of the bundled scripts/session-general.txt');
    await home.pick({ 'one.epub': kiteBook() });
    await home.pick({ 'two.epub': kiteBook({ title: 'Two' }) });
    await home.pick({ 'Story-Kite.csv': STORY });
    const { scripts, main, calls, told, content, errors } = await home.game('p01', 1);
    expect(scripts.get(main).filter(({ op }) => op === 'probeFaces')).toHaveLength(2);
    expect([...calls.values()].flatMap(({ options }) => options.file ?? [])).toEqual(['assent', 'rating']);
    expect(listEpubs(content).map(({ name }) => name)).toEqual(['one', 'two']);
    expect([told.slice(0, 2), errors, home.asked]).toEqual([['story-kite', 'story-hello'], [], []]);
    expect(await checkOf(home.folder.layer)).toMatchObject({ importedStories: 1, usesBundledStories: true });
  });

  it('a lab’s folder goes on telling only its own, also when one of them is replaced', async () => {
    const home = memoryHome({ 'stories/Story-Lab.csv': STORY });
    await home.pick({ 'Story-Kite.csv': STORY });
    await home.pick({ 'Story-Lab.csv': OTHER_WORDS }, 'replace');
    const game = await home.game();
    expect([game.told, wordsOf(game, 'story-lab')]).toEqual([
      ['story-kite', 'story-lab'],
      expect.stringContaining('sank'),
    ]);
  });

  it('an import into a browser hides none of the served folder’s stories', async () => {
    const home = memoryHome({}, { under: { 'stories/Story-Lab.csv': STORY } });
    await home.pick({ 'Story-Kite.csv': STORY });
    expect((await home.game()).told).toEqual(['story-kite', 'story-lab']);
  });

  it('a script adds its level to a story, and a spreadsheet of that story is asked about', async () => {
    const home = memoryHome({ 'scripts/story-kite-1.txt': say('One.') });
    await home.pick({ 'story-kite-3.txt': say('Three.') });
    await home.pick({ 'story-kite-2.txt': say('Two.') });
    expect([(await home.game()).stories.map(({ level }) => level), home.asked]).toEqual([[1, 2, 3], []]);
    await home.pick({ 'Story-Kite.csv': STORY });
    expect(home.asked).toMatchObject([[{ story: 'Story-Kite' }]]);
  });

  it('an English story does not silence a lab’s Spanish ones', async () => {
    const spanish = csvOf(storyRows([1]).map((row, at) => [...row, at ? 'Spanish' : 'Language']));
    const home = memoryHome({ 'Story-Cometa.csv': spanish });
    await home.pick({ 'Story-Kite.csv': STORY });
    expect((await home.game()).told).toContain('story-cometa');
  });

  it('the adult can have only their own stories told, and the bundled ones again', async () => {
    const home = memoryHome();
    await home.pick({ 'Story-Kite.csv': STORY });
    await setTellsBundled(home, false);
    await home.pick({ 'one.epub': kiteBook() });
    expect((await home.game()).told).toEqual(['story-kite']);
    await setTellsBundled(home, true);
    expect((await home.game()).told).toContain('story-hello');
  });

  it('the same thing again changes nothing, under any name', async () => {
    const home = memoryHome();
    await home.pick({ 'study.zip': STUDY, 'Story-Kite.csv': STORY });
    const before = home.snapshot();
    for (const again of [{ 'study.zip': STUDY }, { 'study (1).zip': STUDY }, { 'Story-Kite (1).csv': STORY }])
      expect(await home.pick(again)).toMatch(/is here already, so nothing has changed/);
    expect([home.snapshot(), home.asked]).toEqual([before, []]);
  });
});

describe('what would replace or hide the study’s own is asked about', () => {
  const OWN = {
    'scripts/session-general.txt': say('Ours.'),
    'graphics/scenes/Kite-a-p.png': RED,
    'books/kite.epub': kiteBook(),
    'books/cat/page1.png': RED,
    'stories/all.xlsx': xlsxOf({ 'Story-Kite': storyRows([1]) }),
    'questionnaires/assent.csv': 'Item,Kind\nJoin in?,yes/no',
    'audio/speech/hello-there.wav': 'one take',
  };

  it.each([
    ['the same path', 'Scripts/Session-General.txt', say('Theirs.'), 'scripts/session-general.txt'],
    ['a script in another folder', 'game_scripts/session-general.txt', say('Theirs.'), 'scripts/session-general.txt'],
    ['one session’s script', 'scripts/session-2.txt', say('Theirs.'), 'scripts/session-general.txt'],
    ['a picture in another format', 'graphics/scenes/Kite-a-p.jpg', BLUE, 'graphics/scenes/Kite-a-p.png'],
    ['a book in another folder', 'kite.epub', kiteBook({ title: 'Other' }), 'books/kite.epub'],
    ['a book of a folder’s name', 'cat.epub', kiteBook({ title: 'Cat' }), 'books/cat/page1.png'],
    ['a story in another file', 'stories/Story-Kite.csv', OTHER_WORDS, 'stories/all.xlsx'],
    [
      'a questionnaire in another format',
      'questionnaires/assent.xlsx',
      xlsxOf({ A: [['x']] }),
      'questionnaires/assent.csv',
    ],
    ['a recording of the same words', 'studio/speech/hello-there.wav', 'another', 'audio/speech/hello-there.wav'],
  ])('%s', async (_, path, data, other) => {
    const home = memoryHome(OWN);
    const before = home.snapshot();
    const zip = { 'new.zip': zipOf({ [path]: data, 'ball9.png': BLUE }) };
    expect(await home.pick(zip, undefined)).toBe('Nothing was imported.');
    expect([home.asked, home.snapshot()]).toMatchObject([[[{ path, other }]], before]);
    expect(await home.pick(zip, 'keep')).toContain(`it left out ${path}`);
    expect(home.snapshot()).toEqual({
      ...before,
      'ball9.png': expect.anything(),
      'opal-imports.json': expect.anything(),
    });
  });

  it('and once replaced, the new one plays', async () => {
    const home = memoryHome(OWN);
    const files = { 'game_scripts/session-general.txt': say('Theirs.'), 'graphics/scenes/Kite-a-p.jpg': BLUE };
    const said = await home.pick({ 'new.zip': zipOf(files), 'Story-Kite.csv': OTHER_WORDS }, 'replace');
    expect(said).toContain('Replaced scripts/session-general.txt, graphics/scenes/Kite-a-p.png.');
    const game = await home.game();
    expect(game.scripts.get(game.main)).toMatchObject([{ text: 'Theirs.' }]);
    expect([game.content.picture('scenes/Kite-a-p.png').path, game.errors]).toEqual([
      'graphics/scenes/Kite-a-p.jpg',
      [],
    ]);
    expect(wordsOf(game, 'story-kite')).toContain('sank');
  });

  it('but not the pages of two books, which only share their file names', async () => {
    const home = memoryHome({ 'graphics/books/cat/page1.png': RED });
    await home.pick({ 'dog.zip': zipOf({ 'graphics/books/dog/page1.png': BLUE }) });
    expect([home.asked, (await home.game()).content.book('cat')]).toEqual([[], ['graphics/books/cat/page1.png']]);
  });
});

it.each([
  ['a cut EPUB', { 'torn.epub': kiteBook().subarray(0, 400) }, /^torn\.epub: /],
  ['an empty EPUB', { 'none.epub': '' }, /^none\.epub: /],
  ['a cut EPUB in a zip', { 'a.zip': zipOf({ 'books/torn.epub': 'x', 'a.png': RED }) }, /^books\/torn\.epub: /],
  ['a cut zip', { 'cut.zip': STUDY.subarray(0, 300), 'a.png': RED }, /^cut\.zip: /],
  ['a story with an error', { 'Story-Bad.csv': STORY.replace('\n1,', '\n99,') }, /from starting.*Story-Bad\.csv/s],
  ['a script that lacks its questionnaire', { 'session-3.txt': 'ASK\tmood' }, /no questionnaire named "mood"/],
])('%s is refused by name, and changes nothing', async (_, files, message) => {
  const home = memoryHome({ 'books/one.epub': kiteBook() });
  const before = home.snapshot();
  await expect(home.pick(files)).rejects.toThrow(message);
  expect(home.snapshot()).toEqual(before);
});

describe('removing an import', () => {
  it('leaves the lab’s own files, and those that another import brought too', async () => {
    const home = memoryHome({ 'lab.png': RED });
    const before = home.snapshot();
    await home.pick({ 'A.zip': zipOf({ 'lab.png': RED, 'both.png': RED, 'a.png': RED }) });
    await home.pick({ 'B.zip': zipOf({ 'both.png': RED, 'b.png': RED }) });
    await removeImport(home, 'A');
    expect(Object.keys(home.snapshot()).sort()).toEqual(['b.png', 'both.png', 'lab.png', 'opal-imports.json']);
    await removeImport(home, 'B');
    expect(home.snapshot()).toEqual(before);
  });

  it('is refused while a script needs it', async () => {
    const home = memoryHome();
    await home.pick({ 'part.txt': say('Hello.') });
    await home.pick({ 'session-2.txt': 'REPEAT\t1\tpart.txt' });
    await expect(removeImport(home, 'part')).rejects.toThrow(/no longer start.*session-2\.txt/s);
  });
});

it('a damaged list of imports stops play and imports, with its cure', async () => {
  const home = memoryHome({ 'opal-imports.json': '{"version": 1, "imp', 'Story-Kite.csv': STORY });
  expect((await home.game()).errors).toEqual([expect.stringMatching(/opal-imports\.json is damaged.*Restore it/)]);
  await expect(home.pick({ 'a.png': RED })).rejects.toThrow('opal-imports.json is damaged');
});
