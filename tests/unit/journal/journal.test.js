import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Journal } from '../../../src/core/journal/journal.ts';
import { UnwrittenStore } from '../../../src/core/journal/unwritten-store.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { runOf, story } from '../../support/records.js';

const WHO = { participant: 'p1', session: 1, device: 'tablet_a', build: 'test' };
const line = (text) => ({ kind: 'log', text });

function fakeStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

function rig(spare = fakeStorage()) {
  const store = {
    writes: [],
    fault: undefined,
    write: async (records, checkpoints) => store.fault?.() ?? store.writes.push({ records, checkpoints }),
    history: async () => [],
    checkpoint: async () => undefined,
  };
  const journal = new Journal(store, systemClock(), spare);
  const troubles = [];
  journal.trouble.listen((cause) => troubles.push(cause));
  return {
    store,
    spare,
    journal,
    troubles,
    runWriter: journal.begin(WHO),
    stored: () => store.writes.flatMap(({ records }) => records),
  };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('records are numbered without gaps, and share a transaction with the latest checkpoint', async () => {
  const { store, journal, runWriter } = rig();
  for (const text of ['a', 'b']) {
    runWriter.append(line(text));
    runWriter.checkpoint(text);
  }
  await vi.advanceTimersByTimeAsync(50);
  expect(store.writes).toMatchObject([
    { records: [{ seq: 1, version: 1, ...WHO }, { seq: 2 }], checkpoints: [{ value: 'b' }] },
  ]);
  expect(journal.unwritten).toEqual([]);
  expect(journal.begin(WHO).run).not.toBe(runWriter.run);
});

test.each([
  ['the storage is full', () => Promise.reject(new DOMException('', 'QuotaExceededError'))],
  ['the database does not answer', () => new Promise((_, reject) => setTimeout(reject, 4000))],
])('when %s, records are stashed, and written once when it mends', async (cause, fault) => {
  const { store, spare, troubles, runWriter, stored } = rig();
  store.fault = fault;
  runWriter.append(line('a'));
  await vi.advanceTimersByTimeAsync(1600);
  expect([troubles, spare.length]).toEqual([[cause], 1]);
  store.fault = undefined;
  runWriter.append(line('b'));
  await vi.advanceTimersByTimeAsync(5000);
  expect([stored().map(({ text }) => text), troubles, spare.length]).toEqual([['a', 'b'], [cause, undefined], 0]);
});

test('the next page stores what a closing page stashed, less anyone deleted since', async () => {
  const closing = rig();
  closing.runWriter.append(line('kept'));
  const doomed = closing.journal.begin({ ...WHO, participant: 'p2' });
  doomed.append(line('deleted'));
  doomed.checkpoint('deleted');
  closing.journal.saveUnwritten();
  vi.clearAllTimers();
  closing.spare.setItem('opal.unwritten.1.damaged', '{');
  UnwrittenStore.forget(closing.spare, '', 'p2');
  const next = rig(closing.spare);
  await vi.advanceTimersByTimeAsync(10);
  expect(next.store.writes).toMatchObject([{ records: [{ text: 'kept' }], checkpoints: [] }]);
});

test('history has what is stored, unwritten and recalled, once each', async () => {
  const { store, journal, runWriter } = rig();
  const [first, second] = runOf([story('a'), story('b')]);
  store.fault = () => Promise.reject(new Error('broken'));
  store.history = async () => [first];
  journal.fetchHistory = async () => [first, second];
  runWriter.append(story('c'));
  expect((await journal.history('p1')).map((record) => record.story)).toEqual(['a', 'b', 'c']);
  journal.forget('p1');
  expect(journal.unwritten).toEqual([]);
});
