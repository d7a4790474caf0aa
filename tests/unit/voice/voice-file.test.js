import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { loadVoice } from '../../../src/platform/audio/builtin/voice-file.ts';

const EMPTY_MODULE = gzipSync(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
const [OLD, NEW] = ['old', 'new'].map((name) => `http://localhost/assets/${name}.bin`);
let stored;
let cache;

beforeEach(() => {
  stored = new Map();
  cache = {
    match: async (url) => stored.get(url)?.clone(),
    put: async (url, response) => stored.set(url, response),
    keys: async () => [...stored.keys()].map((url) => ({ url })),
    delete: async ({ url }) => stored.delete(url),
  };
  vi.stubGlobal('caches', { open: async () => cache });
  vi.stubGlobal(
    'fetch',
    vi.fn(async () => new Response(EMPTY_MODULE)),
  );
});
afterEach(() => vi.unstubAllGlobals());

const isStoredAfterLoad = async (url) => (await loadVoice(url, () => undefined)).isStored;

test('a voice is fetched once, and a new one takes the place of the old', async () => {
  for (const url of [OLD, OLD, NEW, NEW]) expect(await isStoredAfterLoad(url)).toBe(true);
  expect([fetch.mock.calls.map(([url]) => url), [...stored.keys()]]).toEqual([[OLD, NEW], [NEW]]);
});

test('a damaged copy is fetched again', async () => {
  stored.set(NEW, new Response('damaged'));
  for (let load = 0; load < 2; load += 1) expect(await isStoredAfterLoad(NEW)).toBe(true);
  expect(fetch).toHaveBeenCalledTimes(1);
});

test('a network’s sign-in page is not stored as the voice', async () => {
  fetch.mockResolvedValue(new Response('<h1>Sign in</h1>'));
  await expect(isStoredAfterLoad(NEW)).rejects.toThrow();
  expect(stored.size).toBe(0);
});

test('it loads on a full disk, and on a page with no storage', async () => {
  cache.put = () => Promise.reject(new DOMException('', 'QuotaExceededError'));
  expect(await isStoredAfterLoad(NEW)).toBe(false);
  vi.stubGlobal('caches', undefined);
  expect(await isStoredAfterLoad(NEW)).toBe(false);
});
