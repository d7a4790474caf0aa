import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/util/random.ts';
import { asContentFolder, openArchive } from '../../../src/formats/files/archive.ts';
import { zipOf } from '../../support/content-files.js';

const open = (bytes) => openArchive(new Blob([bytes]));
const pathsOf = async (...names) =>
  (await open(zipOf(Object.fromEntries(names.map((name) => [name, 'x']))))).map(({ path }) => path);

/** Changes a field of the first file's entry in the zip's directory. */
function patched(zip, offset, value) {
  zip.writeUInt32LE(value, zip.indexOf('PK\x01\x02') + offset);
  return zip;
}

test('wrapping folders and clutter come off', async () => {
  const clutter = [
    '__MACOSX/Study/._a.png',
    '.DS_Store',
    'README.txt',
    'Study/v2/graphics/Thumbs.db',
    'Study/v2/desktop.ini',
  ];
  expect(await pathsOf(...clutter, 'Study/v2/graphics/a.png', 'Study\\v2\\stories\\b.csv')).toEqual([
    'graphics/a.png',
    'stories/b.csv',
  ]);
  expect(await pathsOf('graphics/tale/a.png')).toEqual(['graphics/tale/a.png']);
  expect(await pathsOf('Stories/graphics/a.png', 'Stories/b.csv')).toEqual(['graphics/a.png', 'b.csv']);
});

test('names from Windows Explorer and from a Mac read alike', async () => {
  const zip = zipOf({ 'zoX.png': 'x' });
  zip[zip.lastIndexOf('zoX') + 2] = 0x82;
  expect((await open(zip))[0].path).toBe('zoé.png');
  expect(await pathsOf('zoe\u0301.png')).toEqual(['zoé.png']);
});

test.each(['../a.png', 'graphics/../../a.png', '/a.png', 'C:\\a.png', '..\\a.png'])(
  '%s refuses the whole zip',
  async (name) => {
    await expect(pathsOf('fine.png', name)).rejects.toThrow('leaves the content folder');
  },
);

test('the limits are refused before anything is unpacked', async () => {
  await expect(open(patched(zipOf({ 'a.png': 'x' }), 24, 1024 ** 3 + 1))).rejects.toThrow('limit of 1 GB');
  const files = (length) => Array.from({ length }, (_, index) => ({ path: `${index}.png`, size: 1 }));
  expect(asContentFolder(files(20_000))).toHaveLength(20_000);
  expect(() => asContentFolder(files(20_001))).toThrow('limit of 20,000');
});

test('a file that is larger than it says, or altered, is damaged', async () => {
  for (const offset of [24, 16]) {
    const [file] = await open(patched(zipOf({ 'a.png': new Uint8Array(1e6) }), offset, 10));
    await expect(file.read()).rejects.toThrow('"a.png" in it is damaged');
  }
});

test('a password and a download cut short are named', async () => {
  await expect(open(patched(zipOf({ 'a.png': 'x' }), 8, 1))).rejects.toThrow('password');
  for (const length of [0, 60])
    await expect(open(zipOf({ 'a.png': 'x' }).subarray(0, length))).rejects.toThrow('cut short');
});

test('a file larger than one read comes back whole', async () => {
  const random = seededRandom('zip');
  const bytes = Uint8Array.from({ length: 2_500_000 }, () => random() * 256);
  const [file] = await open(zipOf({ 'a.wav': bytes }, { level: 1 }));
  expect(Buffer.from(await file.read()).equals(bytes)).toBe(true);
}, 30_000);

test('any bytes come back, stored or deflated', async () => {
  const property = fc.asyncProperty(
    fc.uint8Array({ maxLength: 50_000, size: 'max' }),
    fc.constantFrom(0, 6),
    async (bytes, level) => {
      const [file] = await open(zipOf({ 'a.png': bytes }, { level }));
      return Buffer.from(await file.read()).equals(bytes);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
