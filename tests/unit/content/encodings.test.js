import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/files/read-text.ts';
import { encode, SENTENCES } from '../../support/code-pages.js';
import { csvOf } from '../../support/content-files.js';
import { gameOf } from '../../support/content-rig.js';

const csvWith = (story, note = '') =>
  csvOf([
    ['Level', 'Scene 1 graphic', 'Story', 'Notes'],
    ['1', 'a', story, note],
  ]);
const said = (lines) => lines.flatMap((line) => (line.op === 'say' ? line.text : [])).join(' ');
/** UTF-8, with this byte in place of each ~. */
const withStray = (text, byte) => Buffer.from(text).map((each) => (each === 0x7e ? byte : each));

test.each(SENTENCES)(
  'a story and a script in %s read as they were written, each with a warning',
  async (_, codec, text) => {
    const game = await gameOf({
      'Story-A.csv': encode(csvWith(text), codec),
      'scripts/session-2.txt': encode(`ROBOT\tDO\t${text}\r\n`, codec),
    });
    expect(said(game.stories[0].lines).replaceAll(' ', '')).toContain(text.replaceAll(' ', ''));
    expect(said(game.scripts.get(game.main))).toBe(text);
    const word = /[^\s,]*\P{ASCII}/u.exec(text.slice(0, 12))?.[0] ?? '';
    const warnings = game.warnings.filter((problem) => /not UTF-8, so it is read in the encoding \w/.test(problem));
    expect(warnings).toEqual([expect.stringContaining(word), expect.stringContaining(word)]);
  },
);

test.each([
  ['Sam didn\x92t run.', 'Sam didn’t run.'],
  ['Sam went to the park with Zo\xeb, and they played ball.', 'Sam went to the park with Zoë, and they played ball.'],
  ['Sam went to the shop. The ball costs \xa35.', 'Sam went to the shop. The ball costs £5.'],
])('English in Windows-1252 with one sign outside ASCII is read: %j', async (saved, story) => {
  expect((await readText(Buffer.from(csvWith(saved), 'latin1'))).text).toContain(story);
});

test.each(['Zo\xeb ran.', 'It costs \xa35.'])('%j, too short to be sure of, shows how it was read', async (saved) => {
  const { text, doubts } = await readText(Buffer.from(saved, 'latin1'));
  const word = text.split(' ').find((each) => /\P{ASCII}/u.test(each));
  expect(doubts).toMatchObject([{ message: expect.stringContaining(`which gives "${word}"`) }]);
});

test('Vietnamese in Windows-1258 has its tone marks joined', async () => {
  const bytes = Buffer.from('Be\xec la\xccm m\xe2\xect qua\xd2 bo\xecng \xf0o\xd2 r\xf4\xcci', 'latin1');
  expect((await readText(bytes)).text).toBe('Bé làm mất quả bóng đỏ rồi');
});

test('the warning names the cell, the encoding, three words and the cure', async () => {
  const { warnings } = await gameOf({ 'Story-A.csv': encode(csvWith('Маша потеряла мяч и заплакала.'), 'cp1251') });
  expect(warnings).toContainEqual(
    expect.stringMatching(
      /^Story-A.csv, .*cell C2: .*Windows-1251, which gives "Маша", "потеряла", "мяч"\. .*“CSV UTF-8”/,
    ),
  );
});

test('a BOM before text in a code page is no part of the text', async () => {
  const text = 'Маша потеряла мяч и заплакала.';
  expect((await readText(Buffer.concat([Buffer.from('\ufeff'), encode(text, 'cp1251')]))).text).toBe(text);
});

test.each([
  ['after a BOM', `\ufeff${csvWith('Sam ran.', 'La~')}`],
  ['beside one accent', csvWith('Zoé ran.', 'La~')],
])('UTF-8 with a stray byte %s has the warning', async (_, text) => {
  const { errors, warnings } = await gameOf({ 'Story-A.csv': withStray(text, 0xeb) });
  expect([errors, warnings]).toEqual([[], [expect.stringMatching(/not UTF-8.* in the encoding .*"La."/)]]);
});

test('one stray byte does not garble a story in Hindi, and its cell is named', async () => {
  const { stories, warnings } = await gameOf({ 'Story-A.csv': withStray(csvWith('राम दौड़ा', 'La~'), 0xeb) });
  expect(said(stories[0].lines)).toContain('राम दौड़ा'.normalize());
  expect(warnings).toContainEqual(expect.stringMatching(/cell D2: "La\ufffd" looks garbled.*UTF-8/));
});

test('a stray byte in a script or a list is a warning at its line', async () => {
  const { lists, warnings } = await gameOf({
    'scripts/session-2.txt': withStray('# Zoé’s\r\nADD STORY_INTROS hello.txt\r\nROBOT DO caf~', 0xe9),
    'scripts/hello.txt': withStray('¡Qué día!\nIt~s time.', 0x92),
  });
  expect(lists.get('hello.txt')).toEqual(['¡Qué día!', 'It\ufffds time.']);
  expect(warnings.map((text) => text.split(':')[0])).toEqual([
    'scripts/session-2.txt, line 3',
    'scripts/hello.txt, line 2',
  ]);
});

test.each(['ZoÃ© ran.', 'Zo\ufffd ran.'])('%s, which another program garbled, is pointed out', async (story) => {
  const { warnings } = await gameOf({ 'Story-A.csv': csvWith(story) });
  expect(warnings).toEqual([expect.stringMatching(/cell C2: "Zo.+" looks garbled/)]);
});

test('any bytes give plain text, and a lost letter is never left unsaid', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), async (bytes) => {
    const { text, doubts } = await readText(bytes);
    expect(text).not.toMatch(/[\r\ufeff]/);
    expect(doubts.length > 0 || !text.includes('\ufffd')).toBe(true);
    for (const { offset } of doubts) expect(offset).toBeLessThanOrEqual(text.length);
  });
  await fc.assert(property, { seed: 1 });
});
