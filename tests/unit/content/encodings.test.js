import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mendUtf8 } from '../../../src/formats/files/encodings/stray-bytes.ts';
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

test.each(SENTENCES)('a story and a script in %s read as they were written', async (_, codec, text) => {
  const game = await gameOf({
    'Story-A.csv': encode(csvWith(text), codec),
    'scripts/session-2.txt': encode(`ROBOT\tDO\t${text}\r\n`, codec),
  });
  expect(said(game.stories[0].lines).replaceAll(' ', '')).toContain(text.replaceAll(' ', ''));
  expect(said(game.scripts.get(game.main))).toBe(text);
  expect([...game.errors, ...game.warnings].filter((problem) => problem.includes('UTF-8'))).toEqual([]);
});

test.each(['Sam didn\x92t run.', 'Zo\xeb ran.', 'It costs \xa35.'])(
  '%j in Windows-1252 raises no doubt',
  async (text) => {
    expect((await readText(Buffer.from(text, 'latin1'))).doubts).toEqual([]);
  },
);

test('Vietnamese in Windows-1258 has its tone marks joined', async () => {
  const bytes = Buffer.from('Be\xec la\xccm m\xe2\xect qua\xd2 bo\xecng \xf0o\xd2 r\xf4\xcci', 'latin1');
  expect(await readText(bytes)).toEqual({ text: 'Bé làm mất quả bóng đỏ rồi', doubts: [] });
});

test('a doubtful guess names the cell, the encoding, the other reading and the cure', async () => {
  const { warnings } = await gameOf({ 'Story-A.csv': encode(csvWith('Rūta ran.'), 'cp1257') });
  expect(warnings).toEqual([
    expect.stringMatching(
      /^Story-A.csv, .*cell C2: .*in the encoding .*"R.ta", which could also be "R.ta".*“CSV UTF-8”/,
    ),
  ]);
});

test.each([
  ['after a BOM', `\ufeff${csvWith('Sam ran.', 'La~')}`, 'Sam ran.'],
  ['beside one accent', csvWith('Zoé ran.', 'La~'), 'Zoé ran.'],
  ['in Hindi', csvWith('राम दौड़ा', 'La~'), 'राम दौड़ा'.normalize()],
])('UTF-8 with a stray byte %s is read, with a warning at its cell', async (_, text, story) => {
  const { stories, errors, warnings } = await gameOf({ 'Story-A.csv': withStray(text, 0xeb) });
  expect(said(stories[0].lines)).toContain(story);
  expect(errors).toEqual([]);
  expect(warnings).toContainEqual(expect.stringMatching(/cell D2: .*not UTF-8.*"Laë"/));
});

test('a stray byte in a script or a list is a warning at its line', async () => {
  const { lists, warnings } = await gameOf({
    'scripts/session-2.txt': withStray('# Zoé’s\r\nADD STORY_INTROS hello.txt\r\nROBOT DO caf~', 0xe9),
    'scripts/hello.txt': withStray('¡Qué día!\nIt~s time.', 0x92),
  });
  expect(lists.get('hello.txt')).toEqual(['¡Qué día!', 'It’s time.']);
  expect(warnings.map((text) => text.split(':')[0])).toEqual([
    'scripts/session-2.txt, line 3',
    'scripts/hello.txt, line 2',
  ]);
});

test.each(['ZoÃ© ran.', 'Zo\ufffd ran.'])('%s, which another program garbled, is pointed out', async (story) => {
  const { warnings } = await gameOf({ 'Story-A.csv': csvWith(story) });
  expect(warnings).toEqual([expect.stringMatching(/cell C2: "Zo.+" looks garbled/)]);
});

test('any UTF-8 keeps every character, wherever a stray byte falls', () => {
  const text = fc.string({ unit: 'binary' });
  const property = fc.property(text, text, fc.integer({ min: 0xa0, max: 0xff }), (before, after, byte) => {
    const mended = mendUtf8(Buffer.concat([Buffer.from(before), Buffer.of(byte), Buffer.from(after)]));
    expect(mended).toMatchObject({ text: before + String.fromCharCode(byte) + after, offsets: [before.length] });
  });
  fc.assert(property, { seed: 1 });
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
