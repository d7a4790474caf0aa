import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const findPack = vi.hoisted(() => vi.fn());
vi.mock('../../src/platform/library/packs.ts', () => ({ findPack, packFiles: () => [] }));
vi.mock('../../src/platform/library/bundled.ts', () => ({ BUNDLED: [] }));
vi.mock('../../src/platform/client/server.ts', () => ({ APP_URL: 'http://localhost/' }));

const never = () => new Promise(() => undefined);

beforeEach(() => {
  const saved = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => saved.get(key) ?? null,
    setItem: (key, value) => saved.set(key, value),
    removeItem: (key) => saved.delete(key),
  });
  vi.stubGlobal('window', Object.assign(new EventTarget(), { localStorage }));
  vi.stubGlobal('document', new EventTarget());
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a wake lock that is never answered is asked for again at the next touch', async () => {
  const request = vi.fn().mockImplementationOnce(never).mockResolvedValue(new EventTarget());
  vi.stubGlobal('navigator', { userAgent: '', wakeLock: { request } });
  const { WakeLock } = await import('../../src/apps/tablet/kiosk/wake-lock.ts');
  const lock = new WakeLock(() => undefined);
  void lock.request();
  await vi.advanceTimersByTimeAsync(5000);
  expect(lock.state).toBe('refused');
  window.dispatchEvent(new Event('pointerup'));
  await vi.advanceTimersByTimeAsync(0);
  expect(lock.state).toBe('held');
});

test.each([
  ['is never answered', never],
  ['is refused', () => Promise.reject(new Error('offline'))],
  ['loses its download', async () => ({})],
])('a service worker that %s is reported, and registered again', async (_, firstTry) => {
  const register = vi.fn().mockImplementationOnce(firstTry).mockResolvedValue({ active: {} });
  vi.stubGlobal('navigator', { serviceWorker: Object.assign(new EventTarget(), { register, controller: null }) });
  const { OfflineCopy } = await import('../../src/apps/tablet/kiosk/offline.ts');
  const states = [];
  const copy = new OfflineCopy(
    () => true,
    () => states.push('restarted'),
    () => states.push(copy.state),
  );
  void copy.start();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(states).toEqual(['failed', 'saved']);
});

test('a pack whose storage fails at the start is reported, and opened again until it works', async () => {
  const { Library } = await import('../../src/platform/library/library.ts');
  findPack.mockResolvedValue({ id: 'mine' });
  await new Library().usePack('mine');
  const lost = new DOMException('The connection was lost.', 'UnknownError');
  findPack.mockRejectedValueOnce(lost).mockRejectedValueOnce(lost);

  const library = new Library();
  await library.open({}, { storage: '' });
  expect(library.problem).toContain('The connection was lost');
  const waitForNextTry = async () => {
    await vi.advanceTimersByTimeAsync(10_000);
    await vi.dynamicImportSettled();
  };
  await waitForNextTry();
  expect(library.pack).toBeUndefined();
  await waitForNextTry();
  expect([library.pack.id, library.problem]).toEqual(['mine', undefined]);
});

test('a pack whose storage never answers does not keep the page from starting', async () => {
  const { Library } = await import('../../src/platform/library/library.ts');
  findPack.mockResolvedValue({ id: 'mine' });
  await new Library().usePack('mine');
  findPack.mockImplementation(never);
  const library = new Library();
  const opened = library.open({}, { storage: '' });
  await vi.advanceTimersByTimeAsync(8000);
  await opened;
  expect(library.problem).toContain('storage does not answer');
});
