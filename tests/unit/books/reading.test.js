import { describe, expect, it } from 'vitest';
import { spokenLines } from '../../../src/formats/books/passages.ts';
import { readEpub } from '../../../src/formats/books/read-epub.ts';
import { pngOf, zipOf } from '../../support/content-files.js';
import { epubFiles, epubOf, img, xhtml } from '../../support/epub.js';

const OPF = 'OEBPS/content.opf';
const PICTURES = {
  'OEBPS/images/small.png': pngOf([0, 0, 0], 24),
  'OEBPS/images/large.png': pngOf([0, 0, 0], 200),
  'OEBPS/images/small.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1em" height="1em"/>',
  'OEBPS/images/small.gif': Buffer.from('GIF89a\x10\0\x10\0\0\0\0;', 'latin1'),
  'OEBPS/images/small.jpg': Buffer.from('ffd8ffe000040000ffc0000b080010001001011100ffd9', 'hex'),
};
const picture = (file, attributes = '') => `<img src="../images/${file}" ${attributes}/>`;
const namesOf = ({ pictures }) => pictures.map(({ path }) => path.replace(/^.*\/|\.\w+$/g, ''));

/** `pages` has each page's pictures and paragraphs, and `said` each line that is read aloud. */
async function read(bytes) {
  const book = await readEpub(bytes);
  const lines = book.pages.flatMap(({ paragraphs }) =>
    paragraphs.filter(({ isCredit }) => !isCredit).flatMap(spokenLines),
  );
  return {
    book,
    warnings: book.warnings,
    pages: book.pages.map((page) => [...namesOf(page), ...page.paragraphs.map(({ text }) => text)]),
    said: lines.map(({ text }) => text),
    voiced: lines.map(({ text, language }) => `${language}: ${text}`),
  };
}
const readPage = (body, options) =>
  read(epubOf([img('large') + body], { ...options, files: { ...PICTURES, ...options?.files } }));

function withPackage(files, from, to) {
  return zipOf({ ...files, [OPF]: files[OPF].replace(from, to) });
}

describe('languages', () => {
  const inDocument = (language, body, options) =>
    read(
      epubOf([''], {
        ...options,
        files: { 'OEBPS/text/p0.xhtml': xhtml(body).replace('<html ', `<html xml:lang="${language}" `) },
      }),
    );

  it('are the nearest element’s, then the document’s, then the book’s first', async () => {
    const body = '<p>One.</p><div lang="es"><p>Dos, <b lang="de">drei</b> y cuatro.</p><p lang="und">Cinco.</p></div>';
    expect((await inDocument('en-GB', body, { language: 'ar' })).voiced).toEqual([
      'en-GB: One.',
      'es: Dos,',
      'de: drei',
      'es: y cuatro.',
      'es: Cinco.',
    ]);
    expect(
      (await readPage('<p>Un.</p>', { language: 'fr', metadata: '<dc:language>en</dc:language>' })).voiced,
    ).toEqual(['fr: Un.']);
  });

  it('keep quotation marks with their words', async () => {
    expect((await readPage('<p>“<i lang="es">¡Hola!</i>” said Mia.</p>')).voiced).toEqual([
      'es: “¡Hola!”',
      'en: said Mia.',
    ]);
  });

  it('are not English for Hindi words on a page whose template says so', async () => {
    expect((await inDocument('en', '<p>पतंग उड़ी।</p><p>It flew.</p>', { language: 'hi' })).voiced).toEqual([
      'hi: पतंग उड़ी।',
      'en: It flew.',
    ]);
  });

  it('stay with their words when a paragraph goes on over pages', async () => {
    const { voiced, pages } = await readPage(
      `<p>${'The kite flew up. <i lang="es">La cometa subió.</i> '.repeat(20)}</p>`,
    );
    expect(pages.length).toBeGreaterThan(2);
    expect(voiced).toEqual(Array(20).fill(['en: The kite flew up.', 'es: La cometa subió.']).flat());
  });

  it('that are not known get a warning', async () => {
    expect((await readPage('<p lang="qqq">Ulo.</p>')).warnings).toEqual([
      expect.stringMatching(/language that is not known/),
    ]);
  });
});

describe('a picture in the text', () => {
  it.each([
    ['a first letter', `<p>${picture('large.png', 'alt="O" style="height:2em"')}nce it flew.</p>`],
    ['a first letter of no given size', `<p>${picture('large.png', 'alt="O"')}nce it flew.</p>`],
    ['a described letter', `<p>${picture('small.png', 'alt="Decorative letter O"')}nce it flew.</p>`],
    ['a letter that the text has too', `<p class="drop-cap">${picture('large.png', 'alt="O"')}Once it flew.</p>`],
    ['a letter in its own box', `<div class="initial">${picture('large.png', 'alt="O"')}</div>\n<p>\nnce it flew.</p>`],
    ['a typed letter in its own box', '<div class="dropcap">O</div> <p>nce it flew.</p>'],
    ['a typed letter', '<p><span class="dropcap">O</span>nce it flew.</p>'],
  ])('%s joins its word', async (_, body) => {
    expect(await readPage(body)).toMatchObject({ pages: [['large', 'Once it flew.']], warnings: [] });
  });

  it.each(['small.png', 'small.svg', 'small.gif', 'small.jpg'])(
    '%s is read as its words, with a warning',
    async (file) => {
      const { pages, warnings } = await readPage(`<p>The ${picture(file, 'alt="red kite"')} flew.</p>`);
      expect([pages, warnings]).toEqual([
        [['large', 'The red kite flew.']],
        [expect.stringMatching(/replaced by the words/)],
      ]);
    },
  );

  it.each(['', 'alt=""', 'alt="img_04.png"'])('with %j it is left out, with a warning', async (alt) => {
    const body = `<p>The kite ${picture('large.png', `class="icon" ${alt}`)} flew.</p>`;
    const { pages, warnings } = await readPage(body, { head: '<style>.icon { height: 1.2em }</style>' });
    expect([pages, warnings]).toEqual([[['large', 'The kite flew.']], [expect.stringMatching(/gives no words/)]]);
  });

  it('that is large stays a picture, and leaves its sentence whole', async () => {
    const book = epubOf([`<p>The kite ${picture('large.png', 'alt="a hill"')}flew.</p>`], { files: PICTURES });
    expect(await read(book)).toMatchObject({ pages: [['large', 'The kite flew.']], warnings: [] });
  });

  it.each([
    ['before its paragraph', `<p>${picture('small.png', 'alt="A kite"')}It flew.</p>`, 'It flew.'],
    ['after a line with no full stop', `Kite Press\n${picture('small.png')}`, 'Kite Press'],
    ['of an alphabet book', `${picture('small.png', 'alt="A"')}<p>is for apple.</p>`, 'is for apple.'],
  ])('%s is an illustration', async (_, body, text) => {
    expect(await read(epubOf([body], { files: PICTURES }))).toMatchObject({ pages: [['small', text]], warnings: [] });
  });
});

describe('notes', () => {
  it.each([
    [
      'epub:type',
      '<a epub:type="noteref" href="#n">1</a>',
      '<aside id="n" epub:type="footnote"><p>In May.</p></aside>',
    ],
    [
      'a role',
      '<a role="doc-noteref" href="#n">a</a>',
      '<section role="doc-endnotes"><p>In May.<a role="doc-backlink">Back</a></p></section>',
    ],
    [
      'a class',
      '<span class="footnote-ref">[12]</span>',
      '<div class="footnotes"><p>In May. <a href="#r">↩</a></p></div>',
    ],
    ['a raised link', '<sup><a href="#n">1</a></sup>', '<p id="n">In May.</p>'],
    ['a starred link', '<a href="p0.xhtml#n">*</a>', '<p><a id="n"/>In May.</p>'],
    ['a span in the sentence', '<span class="footnote">In May.</span>', ''],
  ])('marked by %s are shown and not said', async (_, mark, note) => {
    expect(await readPage(`<p>Bo saw 3${mark} owls.</p>${note}`)).toMatchObject({
      pages: [['large', 'Bo saw 3 owls.', 'In May.']],
      said: ['Bo saw 3 owls.'],
      warnings: [],
    });
  });

  it('are found by a raised number alone, and in a later part', async () => {
    expect((await readPage('<p>Bo saw 3<sup>1</sup> owls.</p><p><sup>1</sup> In May.</p>')).said).toEqual([
      'Bo saw 3 owls.',
    ]);
    const book = epubOf(['<p>Bo saw owls <a href="p1.xhtml#n">[1]</a>.</p>', '<p id="n">See www.owls.example.</p>']);
    expect((await read(book)).said).toEqual(['Bo saw owls.']);
  });

  it.each([
    ['<p>Bo saw <a epub:type="noteref" href="#n">owls</a>.</p>', 'Bo saw owls.'],
    ['<p>Go to page <a href="#n">3</a>.</p>', 'Go to page 3.'],
    ['<p>The 2<sup>nd</sup> pond is 9 m<sup>2</sup>.</p>', 'The 2nd pond is 9 m².'],
    ['<p>Bo saw 3<sup>1</sup> owls.</p>', 'Bo saw 3 owls.'],
    ['<p class="note">Gone fishing.</p>', 'Gone fishing.'],
  ])('%s is said as “%s”', async (body, line) => {
    expect((await readPage(body)).said).toEqual([line]);
  });
});

describe('page labels', () => {
  it.each([
    '<span epub:type="pagebreak">Page 4</span>',
    '<span role="doc-pagebreak"><b>Seite vier</b></span>',
    '<span class="pagenum"><a id="p4">[Pg 4]</a></span>',
    '<span class="x-ebookmaker-pageno">p. iv</span>',
    '<span class="page-number">第4页</span>',
  ])('%s is left out', async (label) => {
    expect((await readPage(`<p>Bo ran ${label} home.</p>`)).pages).toEqual([['large', 'Bo ran home.']]);
  });

  it('are not the words of a paragraph that starts a page', async () => {
    const body = '<h2 class="pagebreak">Chapter 2</h2><p epub:type="pagebreak">Bo ran.</p>';
    expect((await readPage(body)).said).toEqual(['Chapter 2', 'Bo ran.']);
  });
});

describe('a funder’s notice', () => {
  const story = ['One.', 'Two.', 'Three.'].map((text) => `${img('red')}<p>${text}</p>`);

  it.each([
    '<p>This publication was funded by a grant from the Kite Trust.</p><p>The Trust works in nine towns.</p>',
    '<h2>Thanks</h2><p>Its contents do not necessarily represent the views of the Kite Trust.</p>',
    '<p>Este libro fue posible gracias al apoyo del Fondo Cometa.</p>',
    '<p>Cet ouvrage a été publié avec le soutien du Fonds Cerf-volant.</p>',
    '<div class="sponsors"><p>Kiitos, Leija-säätiö</p></div>',
  ])('is not said, and the story goes on after it: %s', async (notice) => {
    const { said } = await read(epubOf([story[0], story[1], img('blue') + notice, story[2]]));
    expect(said).toEqual(['One.', 'Two.', 'Three.']);
  });

  it('makes a credit page, unless it is under the story’s text', async () => {
    const notice = '<p>This book was made possible by the Kite Trust.</p>';
    const { book, said } = await read(epubOf([story[0], img('blue') + notice, story[1] + notice]));
    expect([book.pages.map(({ isCredits }) => isCredits), said]).toEqual([
      [false, true, false],
      ['One.', 'Two.'],
    ]);
  });

  it('is not a story’s own talk of help', async () => {
    const lines = [
      'The picnic was made possible by Gran.',
      'The roof was supported by a pole.',
      'This book is about Bo.',
    ];
    expect((await read(epubOf(lines.map((line) => `<p>${line}</p>`)))).said).toEqual(lines);
  });

  it('nor are the makers said at the back', async () => {
    const { said } = await read(epubOf([...story, '<p>Written by Ana Kite</p><p>Pictures by Bo</p>']));
    expect(said).toEqual(['One.', 'Two.', 'Three.']);
  });
});

describe('readings and narration', () => {
  it.each([
    ['<ruby>上手<rp>(</rp><rt>かみて</rt><rp>)</rp></ruby>へ', '上手へ', 'かみてへ'],
    [
      '<ruby>\n <rb>大</rb><rb>空</rb>\n <rt>おお</rt><rt>ぞら</rt></ruby>と<ruby>山<rt>やま</rt>道<rt>みち</rt></ruby>',
      '大空と山道',
      'おおぞらとやまみち',
    ],
    ['<ruby>猫<rt>māo</rt></ruby>来了', '猫来了', '猫来了'],
  ])('%s is shown as %s and said as %s', async (body, shown, line) => {
    expect(await readPage(`<p>${body}</p>`)).toMatchObject({
      pages: [['large', shown]],
      said: [line],
      warnings: [expect.stringMatching(/furigana/)],
    });
  });

  it('a media overlay gets a warning', async () => {
    const { warnings } = await read(withPackage(epubFiles(['<p>a</p>']), 'id="p0"', 'id="p0" media-overlay="s"'));
    expect(warnings).toEqual([expect.stringMatching(/narration is left out/)]);
  });
});

describe('the order of reading', () => {
  const item = (id, type, fallback = '') =>
    `<item id="${id}" href="${id}.dat" media-type="${type}" fallback="${fallback}"/>`;
  const files = { 'OEBPS/a.dat': '{"a":1}', 'OEBPS/b.dat': '<data>no</data>' };

  it('follows a chain of fallbacks', async () => {
    const manifest = item('a', 'application/json', 'b') + item('b', 'application/xml', 'p0');
    const book = withPackage(epubFiles(['<p>Up.</p>'], { manifest, files }), 'idref="p0"', 'idref="a"');
    expect(await read(book)).toMatchObject({ pages: [['Up.']], warnings: [] });
  });

  it('leaves out a part whose chain leads nowhere, with a warning', async () => {
    const manifest = item('a', 'application/json', 'b') + item('b', 'application/pdf', 'a');
    expect(await read(epubOf(['<p>Up.</p>'], { manifest, files, spine: '<itemref idref="a"/>' }))).toMatchObject({
      pages: [['Up.']],
      warnings: [expect.stringMatching(/"OEBPS\/a.dat" is left out/)],
    });
  });

  it('shows a picture’s fallback', async () => {
    const manifest = `${item('a', 'image/tiff', 'r')}<item id="r" href="images/red.png" media-type="image/png"/>`;
    expect((await read(epubOf(['<img src="../a.dat"/>'], { manifest, files }))).pages).toEqual([['red']]);
  });

  it('puts a page that is outside it after the story, but keeps a cover in front', async () => {
    const bodies = [img('red'), '<p>a</p>', '<p>Answers</p>', '<p>b</p>'];
    const { pages, book } = await read(withPackage(epubFiles(bodies), /idref="p[02]"/g, '$& linear="no"'));
    expect(pages).toEqual([['red'], ['a'], ['b'], ['Answers']]);
    expect(book.pages.map(({ isExtra }) => isExtra)).toEqual([false, false, false, true]);
  });

  it('lets one page of a fixed book flow', async () => {
    const body = `${img('red')}<p>a</p>${img('blue')}<p>b</p>`;
    const fixed = epubFiles([body, body], { metadata: '<meta property="rendition:layout">pre-paginated</meta>' });
    const { pages } = await read(withPackage(fixed, 'idref="p1"', '$& properties="rendition:layout-reflowable"'));
    expect(pages).toEqual([
      ['red', 'blue', 'a', 'b'],
      ['red', 'a'],
      ['blue', 'b'],
    ]);
  });
});

it.each(['<link rel="stylesheet" href="../a.css"/>', '<style>@import "../a.css";</style>'])(
  'a picture comes from an imported style sheet, by %s',
  async (head) => {
    const files = {
      'OEBPS/a.css':
        '@import url(css/b.css) screen; @import "print.css" print; /* @import "print.css"; */ .x { background: none }',
      'OEBPS/css/b.css': `@import '../a.css'; @media screen { .page, .x { background: url(../images/red.png) } }`,
      'OEBPS/print.css': 'p { display: none }',
    };
    const { pages } = await read(epubOf(['<div class="page"><p>a</p></div>', '<p class="x">b</p>'], { head, files }));
    expect(pages).toEqual([['red', 'a'], ['b']]);
  },
);

it.each([
  ['<style>.page { background: url(../gone.png) }</style>', /picture "OEBPS\/gone.png" is missing/],
  ['<style>@import "../a.css";</style>', /picture "OEBPS\/gone.png" is missing/],
  ['<style>@import "../gone.css";</style>', /style sheet "OEBPS\/gone.css" is missing/],
  ['<link rel="stylesheet" href="../gone.css"/>', /style sheet "OEBPS\/gone.css" is missing/],
  ['<link rel="stylesheet" href="https://example.org/a.css"/>', /style sheet .* is on the web/],
  ['<link rel="pronunciation" href="../names.pls"/>', /own pronunciations are not used/],
  ['<style>@import "https://fonts.example.org/css"; .other { background: url(gone.png) }</style>', undefined],
])('what %s cannot give is warned of once, if a page would show it', async (head, warning) => {
  const page = `${img('red')}<div class="page"><p>a</p></div>`;
  const files = { 'OEBPS/a.css': '.page { background-image: url(gone.png) }' };
  const { warnings } = await read(epubOf([page, page], { head, files }));
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});
