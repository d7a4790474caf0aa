import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BadBook } from '../../../src/content/books/book.ts';
import { listBooks } from '../../../src/content/books/find-books.ts';
import { parseMarkup, textOf } from '../../../src/content/books/markup.ts';
import { pagesOf } from '../../../src/content/books/open-book.ts';
import { readEpub } from '../../../src/content/books/read-epub.ts';
import { STAGE_HIDDEN } from '../../../src/messages/topics.ts';
import { start as startReader } from '../../../src/nodes/reader/index.ts';
import { PAGE_SHOWN, TURN_PAGE } from '../../../src/nodes/reader/topics.ts';
import { wordsOf, wrap } from '../../../src/view/wrap.ts';
import { zipOf } from '../../support/content-files.js';
import { checkOf, contentOf } from '../../support/content-rig.js';
import { CREDITS, epubOf, PICTURES, picture } from '../../support/epub.js';
import { fakeSpeaker, nodeRig } from '../../support/node-rig.js';

const RED = picture('red.png');
const KITE = epubOf([`${RED}<p>Up it goes.</p>`, `${picture('blue.png')}<p>Down it comes.</p>`, CREDITS]);
const textsOf = ({ pages }) => pages.map(({ paragraphs }) => paragraphs.map(({ text }) => text).join(' / '));
const picturesOf = ({ pages }) =>
  pages.map(({ pictures }) => pictures.map(({ path }) => path.split('/').at(-1)).join());

test('a book has its pages in reading order, and keeps its credits', async () => {
  const book = await readEpub(KITE);
  expect(book).toMatchObject({ title: 'The Kite', language: 'en', warnings: [] });
  expect(textsOf(book)).toEqual(['Up it goes.', 'Down it comes.', expect.stringContaining('CC BY 4.0')]);
  expect(picturesOf(book)).toEqual(['red.png', 'blue.png', '']);
  expect(book.pages.map(({ isCredits }) => isCredits)).toEqual([false, false, true]);
});

test.skipIf(!process.env.OPAL_SAMPLES)('a book from the Global Digital Library is read whole', async () => {
  const book = await readEpub(readFileSync(join(process.env.OPAL_SAMPLES, 'books/wild-cat.epub')));
  const story = book.pages.filter(({ isCredits }) => !isCredits);
  expect(book).toMatchObject({ title: 'Wild Cat! Wild Cat!', language: 'en', warnings: [] });
  expect(story.length).toBeGreaterThan(9);
  expect(story.filter(({ pictures }) => pictures.length === 0)).toEqual([]);
  expect(textsOf({ pages: book.pages.filter(({ isCredits }) => isCredits) }).join()).toContain('Pratham Books');
});

test.each([
  ['entities and unclosed tags', '<p>Zo&euml; &amp; Bo<br>ran<p>1 < 2 & so on', 'Zoë & Bo\nran / 1 < 2 & so on', ''],
  [
    'scripts, styles and comments',
    '<script>alert("<p>x</p>")</script><style>p{}</style><!-- no --><p>Yes</p>',
    'Yes',
    '',
  ],
  ['a cover wrapped in SVG', '<svg><image xlink:href="../art/blue.png"/></svg>', '', 'blue.png'],
  ['a picture as a background', '<div style="background: url(../art/RED.png)"><p>Hi</p></div>', 'Hi', 'RED.png'],
  [
    'hidden text and page numbers',
    '<p style="display:none">x</p><span class="page-number">3</span><p>Hi</p>',
    'Hi',
    '',
  ],
])('a page with %s shows what a reader would see', async (_, body, text, shown) => {
  const book = await readEpub(epubOf([body]));
  expect([textsOf(book), picturesOf(book)]).toEqual([[text], [shown]]);
});

test('long text goes on to further pages, with nothing lost, in any script', async () => {
  const unit = fc.constantFrom('word ', 'Stop. ', '风筝飞走了。', '小', 'किताब ', 'كتاب، ', 'x'.repeat(90));
  const property = fc.asyncProperty(fc.string({ unit, minLength: 1, maxLength: 300, size: 'max' }), async (text) => {
    const book = await readEpub(epubOf([`${RED}<p>${text}</p>`]));
    expect(textsOf(book).join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    expect(Math.max(...textsOf(book).map(({ length }) => length))).toBeLessThan(420);
    expect(new Set(picturesOf(book))).toEqual(new Set(['red.png']));
  });
  await fc.assert(property, { seed: 14, numRuns: 40 });
});

test('any markup is read without an exception, and keeps the words after it', () => {
  const unit = fc.constantFrom(
    '<p>',
    '</p>',
    '<b',
    '>',
    '<',
    '&',
    '&amp;',
    '"',
    '=',
    '<br>',
    '</div>',
    '<img src="a">',
    ' ',
    'a',
  );
  const property = fc.property(fc.string({ unit, maxLength: 30 }), (markup) => {
    expect(textOf(parseMarkup(`${markup}<p>the end</p>`))).toContain('the end');
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a book with any byte changed opens, or gives a message of ours', async () => {
  const property = fc.asyncProperty(fc.nat(KITE.length - 1), fc.nat(255), async (at, byte) => {
    const result = await readEpub(Buffer.from(KITE).fill(byte, at, at + 1)).catch((error) => error);
    expect(result instanceof BadBook || result.pages.length > 0).toBe(true);
  });
  await fc.assert(property, { seed: 14, numRuns: 200 });
});

const LOCK = '<encryption><EncryptedData><CipherReference URI="book/text/a.xhtml"/></EncryptedData></encryption>';
test.each([
  ['a download cut short', KITE.subarray(0, 500), 'errors', /cannot be opened.*Download it again/],
  ['a zip of something else', zipOf({ 'a.txt': 'a' }), 'errors', /not a book/],
  ['DRM', epubOf([RED], { files: { 'META-INF/encryption.xml': LOCK } }), 'errors', /DRM/],
  ['too many pages', epubOf(Array(501).fill('<p>a</p>')), 'errors', /limit of 500 pages/],
  ['a part that unpacks to too much', epubOf(['a '.repeat(1_100_000)]), 'errors', /limit of 2 MB/],
  ['a missing picture', epubOf([picture('gone.png')]), 'warnings', /gone.png" on page 1 is missing/],
  ['a picture on the web', epubOf(['<img src="https://example.org/a.png"/>']), 'warnings', /may fetch nothing/],
  [
    'a damaged picture',
    epubOf([RED], { files: { 'book/art/red.png': 'oops' } }),
    'warnings',
    /red.png" on page 1 is damaged/,
  ],
  ['sound of its own', epubOf([`${RED}<audio src="a.mp3"/>`]), 'warnings', /sound and video are not played/],
])('the check names %s', async (_, bytes, severity, message) => {
  const found = (await checkOf({ 'books/kite.epub': bytes }))[severity];
  expect(found).toEqual([expect.stringMatching(/^books\/kite.epub: /)]);
  expect(found[0]).toMatch(message);
});

test('a book past the limit is refused unread', async () => {
  const file = { path: 'big.epub', version: '', size: 2e8, read: vi.fn() };
  await expect(pagesOf(contentOf([file]), 'big')).rejects.toThrow(/big.epub: .*limit of 100 MB/);
  expect(file.read).not.toHaveBeenCalled();
});

test('books are named by their files, and listed with folders of pages', async () => {
  const page = PICTURES['red.png'];
  const files = {
    'a/The Kite.epub': KITE,
    'graphics/boat/1.png': page,
    'graphics/boat/2.png': page,
    'graphics/toys/ball.png': page,
  };
  const content = contentOf(files);
  expect(listBooks(content).map(({ name }) => name)).toEqual(['boat', 'The Kite', 'toucans-day']);
  expect(await pagesOf(content, 'the_kite')).toEqual([1, 2, 3].map((number) => `a/The Kite.epub/page${number}`));
  const script = 'OPAL STORY_SELECTION the-kite\nOPAL STORY_GO_TO_PAGE 3';
  expect((await checkOf({ ...files, 'scripts/demo.txt': script })).problems).toEqual([]);
});

test('lines break between words, and never before a full stop', () => {
  const lines = (text, width) => wrap(wordsOf(text, undefined), width, ({ length }) => length);
  expect(lines('Où es-tu ? Ici !', 11)).toEqual(['Où es-tu ?', 'Ici !']);
  expect(lines('风筝飞走了。他哭了。', 5).filter((line) => line.startsWith('。') || line.length > 5)).toEqual([]);
});

describe('the reader', () => {
  afterEach(() => vi.useRealTimers());

  function readerRig() {
    vi.useFakeTimers();
    const rig = nodeRig({ speaker: fakeSpeaker(1000) });
    startReader(rig.context);
    const show = (name, lines, hasMore = true) =>
      rig.bus.publish(PAGE_SHOWN, { data: JSON.stringify({ name, lines, language: 'es', hasMore }) });
    const said = () => rig.context.speaker.played.map(({ text, outcome }) => `${text} ${outcome}`);
    return { ...rig, show, said, turned: () => rig.heard(TURN_PAGE).map(({ data }) => data) };
  }

  test('says a page in its language and turns it, but not the last', async () => {
    const { show, said, turned, context } = readerRig();
    show('one', ['Uno.', 'Dos.']);
    await vi.advanceTimersByTimeAsync(6000);
    show('two', ['Fin.'], false);
    await vi.advanceTimersByTimeAsync(60_000);
    expect([said(), turned()]).toEqual([['Uno. finished', 'Dos. finished', 'Fin. finished'], ['one']]);
    expect(context.speaker.played[0]).toMatchObject({ language: 'es', isOnPage: true });
  });

  test('stops when the child turns the page, and while the stage is hidden', async () => {
    const { show, said, turned, bus } = readerRig();
    show('one', ['Uno.', 'Dos.']);
    await vi.advanceTimersByTimeAsync(800);
    show('two', ['Tres.']);
    await vi.advanceTimersByTimeAsync(800);
    bus.publish(STAGE_HIDDEN, { data: true });
    await vi.advanceTimersByTimeAsync(60_000);
    expect([said(), turned()]).toEqual([['Uno. stopped', 'Tres. stopped'], []]);
  });
});
