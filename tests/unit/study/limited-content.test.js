import { describe, expect, test } from 'vitest';
import { readOriginalHistory } from '../../../src/activities/stories/original/history.ts';
import { csvOf, databaseOf, pngOf, xlsxOf } from '../../support/content-files.js';
import { enrol, OPERATOR, serveData } from '../../support/data-server.js';
import { tempFolder, writeFiles } from '../../support/files.js';

const HEADER = ['Level', 'Only for', 'Scene 1 graphic', 'Story', 'Question 1', 'Question 1 correct,incorrect'];
const rowsOf = (onlyFor, picture, text, answers = 'sad, happy') => [
  HEADER,
  ['1', onlyFor, picture, text, 'How did it feel?', answers],
];
const storyOf = (...cells) => csvOf(rowsOf(...cells));
const PHOTO = pngOf([1, 2, 3], 4);

/** A study of ada, bob and will, and a tablet that is at home with ada. */
async function homeTablet(files) {
  const content = tempFolder(files);
  const server = await serveData({ content });
  const changes = [
    ...enrol('ada', { name: 'Adaline', guardian: 'Mum' }),
    ...enrol('bob', { name: 'Robert', guardian: 'Mum' }),
    ...enrol('will', { name: 'Will' }),
  ];
  await server.roster(OPERATOR, { changes });
  const token = await server.pair('amber', { home: 'ada' });
  const file = (path) => server.get(token, `content/files/${path}`);
  const list = async (as = token) => Object.keys(await (await server.get(as, 'content/index.json')).json()).sort();
  return { server, content, file, list, text: async (path) => (await file(path)).text() };
}

describe('a limited tablet’s content', () => {
  test('lacks other children’s stories, photos and recordings, and has all that its own child needs', async () => {
    const given = {
      'stories/Story-All.csv': storyOf('', 'park.png', 'Will it rain? We ran.'),
      'studio/Story-Mine.csv': storyOf('ada', 'mine.png', '[child-name] swam.'),
      'studio/pictures/mine.png': PHOTO,
      'graphics/park.png': PHOTO,
      'graphics/probe/robert_sad.png': PHOTO,
      'graphics/answers/logo.png': PHOTO,
      'scripts/show.txt': 'OPAL LOAD_OBJECT {"name": "answers/logo.png"}',
      'speech/will-it-rain.wav': '',
      'studio/speech/we-ran.wav': '',
      'studio/speech/names/hello-adaline.wav': '',
      'studio/speech/names/ask-mum.wav': '',
    };
    const withheld = {
      'studio/Story-Dentist.csv': storyOf(
        'bob',
        'chair.png',
        'The drill was loud. We ran.',
        'robert_sad.png, logo.png',
      ),
      'studio/Story-Dentist.scenes.json': '{}',
      'studio/Story-Held.csv': storyOf('ada (of another study)', 'park.png', 'Held.'),
      'studio/pictures/chair.png': PHOTO,
      'studio/pictures/spare.png': PHOTO,
      'studio/written.json': JSON.stringify({ version: 1, files: { 'studio/pictures/spare.png': ['story-dentist'] } }),
      'graphics/answers/robert_sad.png': PHOTO,
      'graphics/answers/robert_angry.png': PHOTO,
      'graphics/Dentist-c-b.png': PHOTO,
      'speech/Well done, Robert!.mp3': '',
      'studio/speech/the-drill-was-loud.wav': '',
      'studio/speech/names/hello-robert.wav': '',
      'studio/speech/names/robert-hugged-mum.wav': '',
      'studio/speech/names/hello-someone-deleted.wav': '',
      'studio/speech/names/held/hello-adaline.wav': '',
      'roster.csv': 'participant,name\nbob,Robert\n',
      'notes on Robert.docx': 'x',
    };
    const { file, list } = await homeTablet({ ...given, ...withheld });
    expect(await list()).toEqual(Object.keys(given).sort());
    for (const path of Object.keys(withheld)) expect((await file(path)).status, path).toBe(404);
    for (const path of Object.keys(given)) expect((await file(path)).status, path).toBe(200);
    expect(await list(OPERATOR)).toEqual(Object.keys({ ...given, ...withheld }).sort());
  });

  test('has only its own sheets of a workbook, which still count as imported', async () => {
    const sheets = {
      'Story-All': rowsOf('', 'a', 'For all.'),
      'Story-Twins': rowsOf('ada, bob', 'a', 'For two.'),
      'Story-Dentist': rowsOf('bob', 'a', 'The drill.'),
    };
    const imports = [{ name: 'Robert’s stories', files: ['stories/book.xlsx'] }];
    const { list, text } = await homeTablet({
      'stories/book.xlsx': xlsxOf(sheets),
      'opal-imports.json': JSON.stringify({ version: 1, imports, held: {} }),
    });
    const stories = ['stories/Story-All.csv', 'stories/Story-Twins.csv'];
    expect(await list()).toEqual(['opal-imports.json', ...stories]);
    expect(await text(stories[1])).toContain('1,ada,a,For two.');
    expect(JSON.parse(await text('opal-imports.json'))).toEqual({
      version: 1,
      imports: [{ name: 'Import 1', files: stories }],
      held: {},
    });
  });

  test('does not gain the bundled stories because a lab’s own is withheld', async () => {
    const { text } = await homeTablet({ 'stories/Story-Dentist.csv': storyOf('bob', 'a', 'The drill.') });
    expect(JSON.parse(await text('opal-imports.json')).tellsBundled).toBe(false);
  });

  test('has only its own child’s history in the original’s database', async () => {
    const database = await databaseOf(`
      INSERT INTO stories_played VALUES (2, '2017-03-05', '2017-03-05 10:00:00', 'ada', 1, 6, '1');
      INSERT INTO responses VALUES (5, 2, 1, 'sad');`);
    const { file } = await homeTablet({ 'socialstories.db': database });
    const bytes = Buffer.from(await (await file('socialstories.db')).arrayBuffer());
    const whole = await readOriginalHistory(database);
    expect(await readOriginalHistory(bytes)).toEqual(whole.filter(({ participant }) => participant === 'ada'));
    expect(bytes.includes('2017-03-04')).toBe(false);
  });

  test('follows an edit of a story, and a change of the limit', async () => {
    const path = 'studio/Story-Kite.csv';
    const { server, content, list, text } = await homeTablet({ [path]: storyOf('', 'a', 'For all.') });
    expect(await list()).toEqual([path]);
    writeFiles(content, { [path]: storyOf('bob', 'a', 'Now it is private.') });
    expect(await text(path)).not.toContain('private');
    expect(await list()).toEqual([]);
    await server.ask(OPERATOR, 'limit', { device: 'amber', children: ['ada', 'bob'] });
    expect(await list()).toEqual([path]);
  });

  test('shows that a damaged spreadsheet is damaged, and nothing of what it holds', async () => {
    const { list, text } = await homeTablet({ 'stories/Story-Cut.xlsx': 'PK\x03\x04 Robert' });
    expect(await list()).toEqual(['stories/Story-Cut.xlsx']);
    expect(await text('stories/Story-Cut.xlsx')).not.toContain('Robert');
  });
});
