import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { collect } from '../../../src/core/journal/archive.ts';
import { Journal } from '../../../src/core/journal/journal.ts';
import { BrowserStore } from '../../../src/core/journal/store.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { Backup } from '../../../src/platform/sync/backup.ts';
import { logs, runOf } from '../../support/records.js';

const WHO = { participant: 'p1', session: 1, device: 'tablet_a', build: 'test' };
const silentRequest = () => Object.assign(Object.create(IDBRequest.prototype), { addEventListener: () => undefined });

/** The fake database takes real turns of the event loop, between the fake clock's steps. */
async function pass(seconds) {
  for (let step = 0; step < seconds * 4; step += 1) {
    for (let turn = 0; turn < 40; turn += 1) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(250);
  }
}

function rig() {
  const store = new BrowserStore();
  const journal = new Journal(store, systemClock());
  const onServer = new Set();
  const server = {
    sync: async (deleted, runs) => ({
      deleted,
      held: runs.map(() => [...onServer].sort((a, b) => a - b).map((seq) => [seq, seq])),
    }),
    async upload(records) {
      for (const { seq } of records) onServer.add(seq);
      return '';
    },
  };
  const backup = new Backup({ store, journal, server, clock: systemClock() });
  return { store, journal, backup, onServer, runWriter: journal.begin(WHO) };
}

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('an opening that never answers is given up, and the records are stored on a new one', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(silentRequest);
  const { store, journal, runWriter } = rig();
  for (const entry of logs(3)) runWriter.append(entry);
  await pass(10);
  expect([journal.unwritten, await store.runs()]).toMatchObject([[], [{ held: [[1, 3]] }]]);
});

test('an opening that answers late does not put an older checkpoint over a newer one', async () => {
  const open = indexedDB.open.bind(indexedDB);
  vi.spyOn(indexedDB, 'open').mockImplementationOnce((...args) => {
    const request = open(...args);
    const listen = request.addEventListener.bind(request);
    request.addEventListener = (type, listener) =>
      listen(type, type === 'success' ? () => setTimeout(listener, 12_000) : listener);
    return request;
  });
  const { store, runWriter } = rig();
  runWriter.checkpoint('older');
  await pass(1);
  runWriter.checkpoint('newer');
  await pass(20);
  expect(await store.checkpoint('p1', 1)).toBe('newer');
});

test('a transaction that never ends is undone, so that it blocks no other', async () => {
  const store = new BrowserStore();
  vi.spyOn(IDBObjectStore.prototype, 'getAllKeys').mockImplementationOnce(function () {
    const spin = () => this.count().addEventListener('success', spin);
    spin();
    return silentRequest();
  });
  const records = runOf(logs(3));
  const writing = store.write(records, []);
  await pass(8);
  expect([await writing, await collect(store.read(records[0]))]).toEqual([{ added: 3, deleted: 0 }, records]);
});

test('while reads stall, the adult is told and the backup goes on from memory, until they answer again', async () => {
  const { store, backup, onServer, runWriter } = rig();
  for (const entry of logs(3)) runWriter.append(entry);
  await pass(3);
  const reading = vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(silentRequest);
  for (const entry of logs(300)) runWriter.append(entry);
  await pass(10);
  for (const entry of logs(297)) runWriter.append(entry);
  await pass(3);
  expect([onServer.size, store.health.isStalled]).toEqual([600, true]);
  await pass(26);
  expect(backup.problem).toBe('the database does not answer');
  reading.mockRestore();
  await pass(45);
  expect([backup.problem, store.health.isStalled]).toEqual([undefined, false]);
});
