import { expect, test } from 'opal-tablet/testing';
import { opalCliWith } from '../support/cli.js';
import { csvOf, pngOf, storyRows } from '../support/content-files.js';
import { epubOf, img } from '../support/epub.js';
import { tempFolder } from '../support/files.js';

const STORY = csvOf(storyRows([1]));
const MEGABYTE = 1024 ** 2;
const filled = (row, megabytes) => STORY + row.repeat((megabytes * MEGABYTE) / Buffer.byteLength(row));

function fullBook() {
  const names = [...'abcdefgh'];
  const picture = Buffer.concat([pngOf([0, 0, 0])], 24e6);
  const files = Object.fromEntries(names.map((name) => [`OEBPS/images/${name}.png`, picture]));
  const page = (name) => `${img(name)}<p>${'<b></b>'.repeat(12_000)}A kite.</p><!--${' '.repeat(1e6)}-->`;
  return epubOf(names.map(page), { files });
}

const CASES = [
  ['a 90 MB CSV', 'Story-A.csv', () => filled('\n,,,,', 90), /past the limit of 20 MB/],
  ['a CSV full of empty cells', 'Story-A.csv', () => filled('\n,,,,', 19.9), /Found 1 story/],
  ['a CSV full of tiny cells', 'Story-A.csv', () => filled('\n#,é,é,é,é,é', 19.9), /limit of 2 million cells/],
  ['a CSV full of long notes', 'Story-A.csv', () => filled(`\n#${'a'.repeat(30_000)}’`, 19.9), /Found 1 story/],
  ['an EPUB near its limits', 'a.epub', fullBook, /No problems/],
];

for (const [what, name, make, outcome] of CASES) {
  test(`${what} is read or refused on a heap of 512 MB`, async () => {
    const folder = tempFolder({ [name]: make() });
    const { stdout } = await opalCliWith({ NODE_OPTIONS: '--max-old-space-size=512' }, 'check', folder);
    expect(stdout).toMatch(outcome);
  });
}
