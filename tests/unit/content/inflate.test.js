import { expect, test } from 'vitest';
import { listZip, readEntry } from '../../../src/formats/files/zip.ts';
import { zipOf } from '../../support/content-files.js';

const TEXT = Array.from({ length: 30_000 }, (_, index) => `Kite ${index}.`).join(' ');

const firstEntry = async (zip) => (await listZip(new Blob([zip])))[0];
const unpacked = async (zip) => Buffer.from(await readEntry(await firstEntry(zip))).toString();

/** Changes a field of the last file's entry in the zip's directory. */
function patched(zip, offset, value) {
  zip.writeUInt32LE(value, zip.lastIndexOf('PK\x01\x02') + offset);
  return zip;
}

test.each([
  ['long', TEXT],
  ['empty', ''],
])('a zip’s file comes back whole when %s', async (_, text) => {
  expect(await unpacked(zipOf({ 'a.txt': text }))).toBe(text);
});

test.each([
  ['checksum', 16, 6],
  ['size', 24, 6],
  ['checksum', 16, 0],
  ['size', 24, 0],
])('a file that belies its %s (at %i) is damaged, at level %i', async (_, offset, level) => {
  const zip = patched(zipOf({ 'a.txt': TEXT }, { level }), offset, 100);
  await expect(unpacked(zip)).rejects.toThrow('"a.txt" in it is damaged.');
});

test('a file never gives more than its stated size', async () => {
  const entry = await firstEntry(patched(zipOf({ 'a.txt': TEXT }), 24, 100_000));
  let length = 0;
  await expect(entry.unpack((chunk) => (length += chunk.length))).rejects.toThrow('damaged');
  expect(length).toBeLessThanOrEqual(100_000);
});

test('a reader’s own error stops the unpacking, and is not taken for damage', async () => {
  const entry = await firstEntry(zipOf({ 'a.txt': TEXT }));
  let calls = 0;
  const take = () => {
    throw new Error(`Too many cells (${++calls}).`);
  };
  await expect(entry.unpack(take)).rejects.toThrow('Too many cells (1).');
});

test('another way of packing is named', async () => {
  await expect(firstEntry(patched(zipOf({ 'a.txt': TEXT }), 10, 14))).rejects.toThrow('not packed with Deflate');
});

test('a list of files past its limit is refused', async () => {
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt32LE(65e6, 12);
  await expect(listZip(new Blob([new Uint8Array(65e6), end]))).rejects.toThrow('limit of 64 MB');
});

test('too many entries are refused by their stated number, before they are listed', async () => {
  const zip = zipOf({ 'a.txt': '' });
  const end = zip.lastIndexOf('PK\x05\x06');
  const zip64 = Buffer.alloc(76);
  zip64.write('PK\x06\x06,');
  for (const at of [24, 32]) zip64.writeUInt32LE(100_001, at);
  zip.copy(zip64, 40, end + 12, end + 16);
  zip.copy(zip64, 48, end + 16, end + 20);
  zip64.write('PK\x06\x07', 56);
  zip64.writeUInt32LE(end, 64);
  zip.fill(0xff, end + 8, end + 12);
  await expect(listZip(new Blob([zip.subarray(0, end), zip64, zip.subarray(end)]))).rejects.toThrow('limit of 20,000');
});
