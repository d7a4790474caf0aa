import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addToCrc } from '../../../src/core/util/crc32.ts';
import { openArchive } from '../../../src/formats/files/archive.ts';
import { isUsable } from '../../../src/formats/files/file-kinds.ts';
import { encode, PICTURE_NAMES } from '../../support/code-pages.js';
import { zipNamed, zipOf } from '../../support/content-files.js';
import { checkOf } from '../../support/content-rig.js';

const open = (zip) => openArchive(new Blob([zip]));
const pathsOf = async (zip) => (await open(zip)).map(({ path }) => path);

test.each(PICTURE_NAMES)('names in %s are read, and each keeps its own picture', async (codec, names) => {
  const files = await open(zipNamed(names.map((name) => encode(name, codec))));
  const read = files.map(async ({ path, read }) => [path, Buffer.from(await read()).toString()]);
  expect(await Promise.all(read)).toEqual(names.map((name, index) => [`graphics/${name}.png`, `picture ${index}`]));
  expect(files.flatMap(({ doubt }) => doubt ?? [])).toEqual([expect.stringContaining(`which gives "${names[0]}.png"`)]);
});

test('UTF-8 needs no flag, and has no warning', async () => {
  const [{ path, doubt }] = await open(zipNamed([Buffer.from('ねこ')]));
  expect([path, doubt]).toEqual(['graphics/ねこ.png', undefined]);
});

test('a name that is marked as UTF-8 stays so beside names in a code page', async () => {
  expect(await pathsOf(zipNamed([encode('größe', 'cp850')], { 'graphics/ねこ.png': 'cat' }))).toEqual([
    'graphics/größe.png',
    'graphics/ねこ.png',
  ]);
});

test('the Unicode Path field wins, unless the entry was renamed since', async () => {
  const zipWith = (name) => {
    const field = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), Buffer.from('graphics/मेला.png')]);
    field.writeUInt32LE(addToCrc(0, Buffer.from(name)), 1);
    return zipNamed([Buffer.from('____')], {}, { extra: { 28789: field } });
  };
  expect(await pathsOf(zipWith('graphics/____.png'))).toEqual(['graphics/मेला.png']);
  expect(await pathsOf(zipWith('graphics/old.png'))).toEqual(['graphics/____.png']);
});

test('a guess is a warning of the check', async () => {
  const files = await open(zipNamed([encode('čaša', 'cp852').subarray(0, 2)]));
  const { warnings } = await checkOf(files.map((file) => ({ ...file, version: '1' })));
  expect(warnings).toContainEqual(expect.stringMatching(/^graphics\/.*in the encoding .*import the folder itself/));
});

test.each([
  ['Cat.png', 'cat.png', /"Cat.png" and "cat.png" would be taken for one file/],
  ['zoé.png', 'zoe\u0301.png', /two files named "zoé.png"/],
  ['graphics/a.png', 'graphics\\a.png', /two files named/],
])('%s and %s are never merged', async (first, second, message) => {
  await expect(open(zipOf({ [first]: 'one', [second]: 'two' }))).rejects.toThrow(message);
});

test('the same picture under both forms of a name is one file', async () => {
  expect(await pathsOf(zipOf({ 'zoé.png': 'one', 'zoe\u0301.png': 'one' }))).toEqual(['zoé.png']);
});

test('whatever bytes its names are, a zip gives every picture or says why not', async () => {
  const name = fc.uint8Array({ min: 0x80, minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 5 }), async (names) => {
    const result = await pathsOf(zipNamed(names)).catch((error) => error);
    if (result instanceof Error) expect(result.message).toMatch(/encoding|taken for one/);
    else expect(new Set(result).size).toBe(names.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a zip with any byte changed gives the same bytes, or a message of ours', async () => {
  const text = 'A kite. '.repeat(20);
  const zip = zipOf({ 'a.txt': text }, { mtime: new Date(2020, 0) });
  const property = fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (at, byte) => {
    const read = async () =>
      Promise.all(
        (await open(Buffer.from(zip).fill(byte, at, at + 1)))
          .filter(({ path }) => isUsable(path))
          .map((file) => file.read()),
      );
    const result = await read().catch((error) => error);
    if (result instanceof Error) expect(result.message).toMatch(/damaged|password|Deflate|limit|leaves|encoding/);
    else for (const bytes of result) expect(Buffer.from(bytes).toString()).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
