import { vi } from 'vitest';

const STUDY = { id: '', name: 'Study', isServed: true, storage: '' };

/**
 * A browser's storage and token, for a unit test of RosterCopy against a real server. `lab.server` is the one that is
 * running. Devices take turns, as they share the globals: each use of `device.roster` makes that device the current one.
 */
export async function rosterDevice(lab, token, { role = 'tablet', items = new Map(), report } = {}) {
  const localStorage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  vi.stubGlobal('location', new URL('http://localhost/'));
  const { RosterCopy } = await import('../../src/platform/client/roster-copy.ts');
  const takeTurn = () => {
    vi.stubGlobal('window', { localStorage });
    vi.stubGlobal('fetch', (url, options) => {
      const { host, pathname } = new URL(url);
      return realFetch(host === 'localhost' ? `${lab.server.url}${pathname.slice(1)}?token=${token}` : url, options);
    });
  };
  takeTurn();
  const copy = new RosterCopy(STUDY, role, report?.name ?? role, report && (() => report));
  return {
    items,
    get roster() {
      takeTurn();
      return copy;
    },
    get stored() {
      return [...items.values()].join('\n');
    },
  };
}

const realFetch = globalThis.fetch;
