import { afterEach, describe, expect, test, vi } from 'vitest';
import { zipOf } from '../../support/content-files.js';

const TEXT = Array.from({ length: 30_000 }, (_, index) => `Kite ${index}.`).join(' ');

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['Node', true],
  ['a browser', false],
])('in %s, a zip’s file', (_, hasZlib) => {
  async function unpacked(zip) {
    vi.resetModules();
    if (!hasZlib) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    const { listZip, readEntry } = await import('../../../src/formats/files/zip.ts');
    const [entry] = await listZip(new Blob([zip]));
    return Buffer.from(await readEntry(entry)).toString();
  }

  test.each([
    ['long', TEXT],
    ['empty', ''],
  ])('comes back whole when %s', async (_, text) => {
    expect(await unpacked(zipOf({ 'a.txt': text }))).toBe(text);
  });

  test.each([
    ['checksum', 16],
    ['size', 24],
  ])('is damaged when it belies its %s', async (_, offset) => {
    const zip = zipOf({ 'a.txt': TEXT });
    zip.writeUInt32LE(100, zip.lastIndexOf('PK\x01\x02') + offset);
    await expect(unpacked(zip)).rejects.toThrow('"a.txt" in it is damaged.');
  });
});
