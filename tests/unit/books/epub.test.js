import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BadBook } from '../../../src/formats/books/book.ts';
import { readBook } from '../../../src/formats/books/open-book.ts';
import { readEpub } from '../../../src/formats/books/read-epub.ts';
import { pngOf, zipOf } from '../../support/content-files.js';
import { CREDITS, epubFiles, epubOf, img, kiteBook, xhtml } from '../../support/epub.js';
import { SAMPLES } from '../../support/files.js';

const PNG = pngOf([1, 2, 3]);
const PART = 'OEBPS/text/p0.xhtml';
const textsOf = ({ paragraphs }) => paragraphs.map(({ text }) => text);
const namesOf = ({ pictures }) => pictures.map(({ path, read }) => (read ? path.replace(/^.*\/|\.\w+$/g, '') : '?'));
/** Each page as its pictures' names and then its paragraphs. */
const outline = async (bytes) => (await readEpub(bytes)).pages.map((page) => [...namesOf(page), ...textsOf(page)]);
const spoken = async (bytes) =>
  (await readEpub(bytes)).pages.flatMap(({ paragraphs }) =>
    paragraphs.filter(({ isCredit }) => !isCredit).map(({ text }) => text),
  );

describe('pages', () => {
  it('come in the order of the spine, with the title and the language', async () => {
    const book = await readEpub(kiteBook({ title: 'Zoë &amp;\n the kite', language: 'pt_br' }));
    expect(book).toMatchObject({ title: 'Zoë & the kite', language: 'pt-BR', warnings: [] });
    expect(book.pages.map((page) => [...namesOf(page), textsOf(page)[0], page.isCredits])).toEqual([
      ['red', 'The kite flew.', false],
      ['blue', 'It stuck.', false],
      ['red', 'It fell.', false],
      ['Written by Ana Kite.', true],
    ]);
    expect(Buffer.from(await book.cover.read())).toEqual(pngOf([255, 0, 0]));
  });

  it.each([
    ['eng', 'en'],
    ['UND', undefined],
    ['English (UK)', 'en'],
    ['', undefined],
  ])('the language %j is %j', async (language, tag) => {
    expect((await readEpub(kiteBook({ language }))).language).toBe(tag);
  });

  it.each([
    ['entities', '<p>caf&eacute;&nbsp;&#x4e2d;&#146;s &amp;lt; &hellip;</p>', ['café\u00a0中’s &lt; …']],
    ['bare signs', '<p>Tom & Jo: 1 < 2; 3 > 2 &what</p>', ['Tom & Jo: 1 < 2; 3 > 2 &what']],
    ['unclosed tags', '<P>one<BR>two<p>three<hr>four', ['one\ntwo', 'three', 'four']],
    ['stray and crossed tags', '<p>a</span> <b><i>b</b></i></div> c</p></p><p>d</p>', ['a b c', 'd']],
    ['loose attributes', '<img alt="a > b" ismap SRC=../images/red.png><p class="x>a</p>', ['red', 'a']],
    ['text in no paragraph', 'a<div>b</div>\n  c\n d', ['a', 'b', 'c d']],
    ['words in spans', '<p><span>Ti</span><b>ger</b> <span>run</span>\u00ads</p>', ['Tiger runs']],
    ['CDATA and comments', '<p><![CDATA[a <b>]]><!-- <p>no</p> --></p>', ['a <b>']],
    ['scripts', '<script src="a.js"/><p onclick="x()">a</p><script>if (a<b) "<p>no</p>"</script>', ['a']],
    ['hidden text', '<p hidden="">no</p><p style="display: none">no</p><p>a</p>', ['a']],
    ['page numbers', '<p>a</p><div class="page_number">2/12</div><p>3</p>', ['a', '3']],
    ['ruby', '<p><ruby>猫<rp>(</rp><rt>māo</rt><rp>)</rp></ruby>来\n  了</p>', ['猫来了']],
    ['tables', '<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>', ['a b', 'c']],
    ['deep nesting', `${'<div>'.repeat(5000)}a`, ['a']],
    ['an SVG around a cover', '<svg><title>no</title><image xlink:href="../images/red.png"/></svg>', ['red']],
    ['a background', '<div style="background:#fff url(&quot;../images/red.png&quot;)">a</div>', ['red', 'a']],
    ['a picture in the text', `<img src="data:image/png;base64,${PNG.toString('base64')}"/>`, ['embedded']],
    ['several pictures', `${img('red')}${img('blue')}${img('red')}<p>a</p>`, ['red', 'blue', 'a']],
  ])('reads %s', async (_, body, page) => {
    expect(await outline(epubOf([body]))).toEqual([page]);
  });

  it.each([
    ['../images/my%20caf%C3%A9.png', 'OEBPS/images/my cafe\u0301.png'],
    ['./../images/../a.png?v=2#x', 'OEBPS/a.png'],
    ['/top.png', 'top.png'],
    ['..\\Images\\A.PNG', 'OEBPS/images/a.png'],
    ['100%25 #1.png', 'OEBPS/text/100%25 #1.png'],
    ['a&amp;b.png', 'OEBPS/text/a&b.png'],
  ])('finds the picture %s', async (href, path) => {
    const { pages } = await readEpub(epubOf([`<img src="${href}"/>`], { files: { [path]: PNG } }));
    expect(Buffer.from(await pages[0].pictures[0].read())).toEqual(PNG);
  });

  it.each([
    ['UTF-16', Buffer.from(`\ufeff${xhtml('<p>Zoë’s</p>')}`, 'utf16le'), 'Zoë’s'],
    ['Windows-1252', Buffer.from('<?xml version="1.0" encoding="iso-8859-1"?><p>Zo\xeb\x92s</p>', 'latin1'), 'Zoë’s'],
    ['Windows-1251', Buffer.from('<meta charset=windows-1251><p>\xea\xee\xf2</p>', 'latin1'), 'кот'],
  ])('reads %s', async (_, bytes, text) => {
    expect(await outline(epubOf([''], { files: { [PART]: bytes } }))).toEqual([[text]]);
  });

  it('cuts flowing text at its pictures, whether they lead or follow', async () => {
    const [red, blue] = [img('red'), img('blue')];
    const pages = [
      ['red', 'a'],
      ['blue', 'b'],
    ];
    expect(await outline(epubOf([`${red}<p>a</p>${blue}<p>b</p>`]))).toEqual(pages);
    expect(await outline(epubOf([`<p>a</p>${red}<p>b</p>${blue}`]))).toEqual(pages);
  });

  it('keeps a fixed page whole, with the background that its style sheet gives', async () => {
    const book = epubOf([`<div id="one"><div class="bg"/><p>a</p>${img('blue')}<p>b</p><p class="off">no</p></div>`], {
      metadata: '<meta property="rendition:layout">pre-paginated</meta>',
      head: '<link rel="stylesheet" href="../book.css"/>',
      files: {
        'OEBPS/book.css': `#one > .bg { background-image: url('images/red.png') } #two .bg { background: url(no.png) }
          p.off { display: none } @media print { p { display: none } }`,
      },
    });
    expect(await outline(book)).toEqual([['red', 'blue', 'a', 'b']]);
  });

  it('opens on a cover that no part shows, and leaves out the list of contents', async () => {
    const book = epubOf(['<p>a</p>'], {
      metadata: '<meta name="cover" content="c"/>',
      manifest: '<item id="c" href="c.svg" media-type="image/svg+xml"/><item id="n" href="n.xhtml" properties="nav"/>',
      spine: '<itemref idref="n"/>',
      files: { 'OEBPS/c.svg': '<svg><image href="images/blue.png"/></svg>', 'OEBPS/n.xhtml': xhtml('<p>no</p>') },
    });
    expect(await outline(book)).toEqual([['blue'], ['a']]);
  });

  it('carries long text on under the same picture, in pages that journals count on', async () => {
    const sentences = Array.from({ length: 12 }, (_, index) => `The kite flew over roof number ${index + 1}.`);
    expect(await outline(epubOf([`${img('red')}<p>${sentences.join(' ')}</p>`]))).toEqual([
      ['red', sentences.slice(0, 6).join(' ')],
      ['red', sentences.slice(6).join(' ')],
    ]);
  });

  it('reads a book that was zipped with its folder', async () => {
    const files = Object.entries(epubFiles(['<p>a</p>'])).map(([path, data]) => [`Kite.epub/${path}`, data]);
    expect(await outline(zipOf(Object.fromEntries(files)))).toEqual([['a']]);
  });
});

describe('credits are kept and not spoken', () => {
  const story = ['a', 'b', 'c'].map((text) => `${img('red')}<p>${text}</p>`);
  it.each([
    ['at the front', [story[0], CREDITS, story[1], story[2]]],
    ['with a blurb after them', [...story, CREDITS, '<p>A book for new readers.</p>']],
    ['marked, in any language', [...story, '<section epub:type="colophon"><p>Kirjoittanut Ana</p></section>']],
    ['under a story’s text', [story[0], `${story[1]}<p>© Ana Kite</p>`, story[2]]],
    ['on the cover', [story[0] + CREDITS.replace(/<p>.*?<\/p>/, ''), story[1], story[2]]],
  ])('%s', async (_, bodies) => {
    expect(await spoken(epubOf(bodies))).toEqual(['a', 'b', 'c']);
    expect((await outline(epubOf(bodies))).flat().join()).toMatch(/Ana|Kite Press/);
  });

  it.each([
    '<p>Author: Ana Kite</p><p>Illustrator : Bo</p>',
    '<p>Written and illustrated by Ana Kite<br/>Translated by Bo</p>',
    '<p>Autora: Ana Kite</p><p>Ilustraciones de Bo</p>',
    '<p>作者：Ana Kite</p>',
    '<p>تأليف: Ana Kite</p>',
  ])('the makers on a cover: %s', async (makers) => {
    const book = epubOf([`${img('blue')}<h1>The Kite</h1>${makers}`, ...story]);
    expect(await spoken(book)).toEqual(['The Kite', 'a', 'b', 'c']);
    expect((await outline(book))[0].join()).toContain('Ana Kite');
  });

  it('a title is spoken though it shares its paragraph with them, and so is a story that sounds like them', async () => {
    const lines = ['Sam: Hello!', 'Pictures by the door fell down.', 'Author: that is my job.'];
    const book = epubOf([`${img('blue')}<p>Up<br/>Author: Ana</p>`, ...lines.map((line) => `<p>${line}</p>`)]);
    expect(await spoken(book)).toEqual(['Up', ...lines]);
  });
});

describe('a bad book', () => {
  const encryption = (algorithm, uri) => ({
    'META-INF/encryption.xml': `<encryption><enc:EncryptedData><enc:EncryptionMethod Algorithm="${algorithm}"/>
      <enc:CipherData><enc:CipherReference URI="${uri}"/></enc:CipherData></enc:EncryptedData></encryption>`,
  });
  const withFiles = (files) => () => kiteBook({ files });
  it.each([
    ['DRM', withFiles(encryption('xmlenc#aes128-cbc', PART)), /locked with DRM.*Use a copy without/],
    ['scrambled text', withFiles({ [PART]: Buffer.from([7, 0, 9, 200, 3, 4, 5, 6]) }), /p0.xhtml" is scrambled/],
    ['a cut download', () => kiteBook().subarray(0, 900), /cut short.*Download it again/],
    ['a web page', () => Buffer.from('<html>Sign in</html>'), /not the kind of file.*Download it again/],
    ['another zip', () => zipOf({ 'a.txt': 'a' }), /a zip but not a book/],
    ['a lost part', withFiles({ [PART]: null }), /lacks its part "OEBPS\/text\/p0.xhtml"/],
    ['nothing to show', () => epubOf([' ']), /no page with a picture or text/],
    ['too many parts', () => epubOf(Array(501).fill('a')), /limit of 500 pages/],
    ['a novel', () => epubOf([`<p>${'The kite flew. '.repeat(30_000)}</p>`]), /limit of 500 pages/],
    ['a huge part', withFiles({ [PART]: new Uint8Array(2e6 + 1) }), /is 3 MB, past the limit of 2 MB/],
    ['too much markup', () => epubOf(Array(6).fill(`a<!--${' '.repeat(19e5)}-->`)), /limit of 10 MB/],
    ['too many tags', () => epubOf(['<b>'.repeat(200_000)]), /limit of 200,000 tags/],
    ['a huge picture', withFiles({ 'OEBPS/images/red.png': new Uint8Array(25e6 + 1) }), /red.png" is 26 MB/],
  ])(
    'is refused for %s',
    async (_, make, message) => {
      await expect(readEpub(make())).rejects.toThrow(message);
    },
    30_000,
  );

  it('is refused unread when its size is past the limit', async () => {
    await expect(readBook({ size: 101e6, read: expect.unreachable })).rejects.toThrow('101 MB, past the limit of 100');
  });

  it('with one stray byte keeps its other letters, and says so', async () => {
    const bytes = Buffer.concat([Buffer.from('<p>Zoë’s</p><p>'), Buffer.from([0xe9])]);
    const { pages, warnings } = await readEpub(epubOf([''], { files: { [PART]: bytes } }));
    expect([textsOf(pages[0])[0], ...warnings]).toEqual(['Zoë’s', expect.stringMatching(/p0.xhtml" is not in UTF-8/)]);
  });

  it('is not one whose fonts alone are scrambled', async () => {
    const files = encryption('http://www.idpf.org/2008/embedding', 'a.otf');
    expect(await outline(kiteBook({ files }))).toHaveLength(4);
  });

  it.each([
    [img('lost'), /"OEBPS\/images\/lost.png" on page 2 is missing/],
    ['<img src="https://example.invalid/a.png"/>', /on page 2 is on the web/],
    ['<audio src="a.mp3">No sound.</audio>', /sound and video are not played/],
    ['<svg><path d="M0 0"/></svg>', /shapes .* are not shown/],
  ])('still opens with %s, and says so', async (body, warning) => {
    const { pages, warnings } = await readEpub(epubOf(['<p>a</p>', `${body}<p>b</p>`]));
    expect(pages.map(textsOf)).toEqual([['a'], ['b']]);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe('properties', () => {
  const SEEDED = { seed: 14, numRuns: 150 };
  const words = ['kite', 'Zoë', 'flew.', '“Up!”', 'a&b', '1<2', '风筝飞了。', 'पतंग।', 'طائرة؟', 'ว่าวบินสูง', '👩‍👧'];
  const longWords = ['x'.repeat(300), '风'.repeat(200), 'क्षि'.repeat(90)];
  const paragraph = fc
    .array(fc.oneof({ weight: 40, arbitrary: fc.constantFrom(...words) }, fc.constantFrom(...longWords)), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    })
    .map((list) => list.join(' '));
  const part = fc.record({ pictures: fc.nat(9), paragraphs: fc.array(paragraph, { minLength: 1, maxLength: 4 }) });
  const escaped = (text) => text.replace(/[&<ë]/g, (sign) => `&#${sign.codePointAt(0)};`);

  it('every character and picture is on a page, in order, and no page is overfull', async () => {
    const files = Object.fromEntries(Array.from({ length: 9 }, (_, index) => [`OEBPS/images/${index}.png`, PNG]));
    const check = async (parts) => {
      const names = parts.map(({ pictures }) => Array.from({ length: pictures }, (_, index) => String(index)));
      const bodies = parts.map(
        ({ paragraphs }, index) =>
          names[index].map(img).join('') + paragraphs.map((text) => `<p>${escaped(text)}</p>`).join(''),
      );
      const { pages } = await readEpub(epubOf(bodies, { files }));
      const squeezed = (texts) => texts.join('').replaceAll(' ', '');
      expect(squeezed(pages.flatMap(textsOf))).toBe(squeezed(parts.flatMap(({ paragraphs }) => paragraphs)));
      expect(new Set(pages.flatMap(namesOf))).toEqual(new Set(names.flat()));
      const isOverfull = (page) => page.pictures.length > 4 || textsOf(page).join('').length > 700;
      expect(pages.filter(isOverfull)).toEqual([]);
      expect(pages.flatMap(textsOf).filter((text) => /^[\p{M}\u200d]|\u200d$/u.test(text))).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 3 }), check), {
      ...SEEDED,
      numRuns: 40,
    });
  }, 60_000);

  it('no word is lost in any muddle of tags', async () => {
    const tags = [
      '<p>',
      '</p>',
      '<div>',
      '</div>',
      '<b>',
      '</i>',
      '<br>',
      '</br>',
      '</body>',
      '</html>',
      '<li>',
      '<p/>',
    ];
    const muddle = fc.constantFrom(
      ...tags,
      '<a href=x>',
      '<a b>',
      `<a b='">`,
      '<a b c="d" c="e">',
      '& ',
      '< ',
      '>',
      'kite',
    );
    const check = async (tokens) => {
      const text = (await outline(epubOf([`${tokens.join('')}kite`]))).join();
      expect(text.match(/kite/g)).toHaveLength(tokens.filter((token) => token === 'kite').length + 1);
      expect(text).not.toMatch(/<[a-z/]/);
    };
    await fc.assert(fc.asyncProperty(fc.array(muddle, { maxLength: 40, size: 'max' }), check), SEEDED);
  }, 60_000);

  it('a damaged file gives the same pages, or a message', async () => {
    const whole = kiteBook();
    const pages = await outline(whole);
    const check = async (at, byte) => {
      const bytes = Uint8Array.from(whole);
      bytes[at] = byte;
      const book = await readEpub(bytes).catch((error) => expect(error).toBeInstanceOf(BadBook) && undefined);
      if (book?.warnings.length === 0) expect(await outline(bytes)).toEqual(pages);
    };
    await fc.assert(fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), check), SEEDED);
  }, 60_000);
});

it.skipIf(!SAMPLES)('reads a book from the Global Digital Library', async () => {
  const bytes = readFileSync(join(SAMPLES, 'books/wild-cat.epub'));
  const { title, pages, warnings } = await readEpub(bytes);
  expect([title, warnings]).toEqual(['Wild Cat! Wild Cat!', []]);
  expect(pages.findIndex(({ isCredits }) => isCredits)).toBe(12);
  expect((await spoken(bytes)).slice(0, 2)).toEqual([title, 'Some wild cats have stripes.']);
  expect((await spoken(bytes)).at(-1)).toBe('But they are all wild cats!');
  expect(pages.flatMap(textsOf).join()).toContain('Released under CC BY 4.0');
});
