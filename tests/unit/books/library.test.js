import { describe, expect, it, vi } from 'vitest';
import { opalCommand } from '../../../src/core/messages/parse-command.ts';
import { listBooks } from '../../../src/formats/books/find-books.ts';
import { bookNamed } from '../../../src/formats/books/open-book.ts';
import { findPage } from '../../../src/formats/books/page-names.ts';
import { openArchive } from '../../../src/formats/files/archive.ts';
import { Content } from '../../../src/formats/files/content.ts';
import { asBookIfOne, refuseLargeBooks } from '../../../src/platform/library/picked-books.ts';
import { CommandQueue } from '../../../src/platform/play/command-queue.ts';
import { pngOf, zipOf } from '../../support/content-files.js';
import { checkOf, contentOf } from '../../support/content-rig.js';
import { epubOf, img, kiteBook } from '../../support/epub.js';
import { layerOf } from '../../support/node-rig.js';

const [KITE, PNG] = [kiteBook(), pngOf([1, 2, 3])];
const pagesOf = async (content, name) => (await bookNamed(content, name)).pages;
const pictures = (...names) => Object.fromEntries(names.map((name) => [`${name}.png`, PNG]));

describe('finding a book', () => {
  it.each(['Red-Kite', 'red kite', 'red-kite.EPUB', 'books/red_kite'])('%s names the EPUB', async (name) => {
    expect(await pagesOf(contentOf({ 'books/Red-Kite.epub': KITE }), name)).toEqual(
      [1, 2, 3, 4].map((page) => `books/Red-Kite.epub/page${page}`),
    );
  });

  it('prefers the exact name, and then the higher layer', async () => {
    const first = async (layers, name) => (await pagesOf(new Content(layers.map(layerOf)), name))[0];
    const [epub, folder] = [{ 'a-b.epub': KITE }, pictures('a-b/1')];
    expect(await first([epub, folder], 'a-b')).toBe('a-b.epub/page1');
    expect(await first([folder, epub], 'a-b')).toBe('a-b/1.png');
    expect(await first([folder, epub], 'a-b.epub')).toBe('a-b.epub/page1');
    expect(await first([epub, pictures('ab/1')], 'ab')).toBe('ab/1.png');
  });

  it('finds a recorded page after its book has moved', () => {
    expect(findPage(contentOf({ 'new/kite.epub': KITE }), 'old/kite.epub/page3')).toMatchObject({
      file: { path: 'new/kite.epub' },
      number: 3,
    });
  });

  it('lists EPUBs and folders that are plainly books, each by a name that opens it', () => {
    const content = contentOf({
      'en/kite.epub': KITE,
      'hindi/kite.epub': KITE,
      ...pictures('graphics/books/zoo/lion', 'frog/frog_01', 'frog/frog_02', 'tale/cover', 'tale/Page 1'),
      ...pictures('toys/ball1', 'toys/ball2', 'scenes/1', 'scenes/2', 'photos/IMG_1', 'photos/IMG_2'),
    });
    expect(listBooks(content).map(({ name }) => name)).toEqual([
      'frog',
      'hindi/kite',
      'kite',
      'tale',
      'zoo',
      'toucans-day',
    ]);
  });
});

describe('importing', () => {
  it('keeps a book in a zip whole', async () => {
    const files = await openArchive(new Blob([zipOf({ 'study/kite.epub': KITE })]));
    expect(files.map(({ path }) => path)).toEqual(['kite.epub']);
  });

  it('takes a book for a book when it is named as a zip', async () => {
    const nameOf = async (bytes, name) => (await asBookIfOne(new File([bytes], name))).name;
    expect(await nameOf(KITE, 'kite.epub.zip')).toBe('kite.epub');
    expect(await nameOf(zipOf({ 'kite.epub': KITE }), 'books.zip')).toBe('books.zip');
  });

  it('refuses a book past the limit by its name', () => {
    expect(() => refuseLargeBooks([{ path: 'big.epub', size: 2e8 }])).toThrow('big.epub: This book is 200 MB');
  });
});

it('commands wait behind a book that is being read, good or bad', async () => {
  const content = contentOf({ 'kite.epub': KITE, 'bad.epub': 'x' });
  const ran = [];
  const queue = new CommandQueue(
    () => content,
    ({ command, pages }, problem) => ran.push([command, pages?.length, problem]),
  );
  const commands = [['STORY_SELECTION', 'kite'], ['NEXT_PAGE'], ['STORY_SELECTION', 'bad'], ['PREV_PAGE']];
  for (const command of commands) queue.add(opalCommand(...command));
  await vi.waitFor(() => expect(ran).toHaveLength(4), { timeout: 20_000 });
  expect(ran).toEqual([
    [19, 4, undefined],
    [12, undefined, undefined],
    [19, 0, expect.stringMatching(/^bad.epub: This book cannot be opened/)],
    [13, undefined, undefined],
  ]);
}, 30_000);

describe('the check', () => {
  it('plays a script that opens an EPUB', async () => {
    const script = 'OPAL STORY_SELECTION kite\nOPAL STORY_GO_TO_PAGE 4\nOPAL STORY_GO_TO_PAGE 5';
    const { errors, warnings } = await checkOf({ 'kite.epub': KITE, 'scripts/demo.txt': script });
    expect([errors, warnings]).toEqual([[expect.stringMatching(/line 3: .*has 4 pages/)], []]);
  }, 30_000);

  it('passes on what a book asks for and cannot be given', async () => {
    const { errors, warnings } = await checkOf({ 'a.epub': epubOf(['<p><ruby>山<rt>やま</rt></ruby></p>']) });
    expect([errors, warnings]).toEqual([[], [expect.stringMatching(/^a.epub: .*furigana.*left out/)]]);
  }, 30_000);

  it('names each bad book, picture and twin', async () => {
    const { errors, warnings } = await checkOf({
      'a.epub': KITE.subarray(0, 500),
      'b.epub': epubOf([img('lost'), img('red')], { files: { 'OEBPS/images/red.png': 'not a picture' } }),
      'c.epub': KITE,
      'more/c.epub': KITE,
      'unpacked.epub/OEBPS/1.png': PNG,
    });
    expect(errors).toEqual([expect.stringMatching(/^a.epub: .*cut short.*Download it again/)]);
    expect(warnings).toEqual(
      [
        /^b.epub: .*lost.png" on page 1 is missing/,
        /^b.epub: .*red.png" on page 2 is damaged/,
        /^more\/c.epub: c.epub has the same name.*"more\/c"/,
        /^unpacked.epub: This book is a folder/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  }, 30_000);
});
