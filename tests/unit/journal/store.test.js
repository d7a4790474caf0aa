import { restore } from '../../../src/core/journal/restore.ts';
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { beforeEach, expect, test } from 'vitest';
import { DataFolder } from '../../../src/apps/server/data-folder.ts';
import { collect } from '../../../src/core/journal/archive.ts';
import { Journal } from '../../../src/core/journal/journal.ts';
import { BrowserStore } from '../../../src/core/journal/store.ts';
import { systemClock } from '../../../src/core/util/clock.ts';
import { Backup } from '../../../src/platform/sync/backup.ts';
import { tempFolder } from '../../support/files.js';
import { logs, runOf, story } from '../../support/records.js';

const RUN = runOf([story('a'), ...logs(1200)]);

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
});

test('records written out of order and again are read in order, once', async () => {
  const store = new BrowserStore();
  expect(await store.write(RUN.slice(600), [])).toEqual({ added: 601, deleted: 0 });
  expect(await store.write([...RUN, ...RUN], [])).toEqual({ added: 600, deleted: 0 });
  expect(await store.runs()).toMatchObject([{ start: RUN[0].time, held: [[1, 1201]] }]);
  expect(await collect(store.read(RUN[0]))).toEqual(RUN);
});

test('deletion takes one participant, even out of a shared run, and refuses them afterwards', async () => {
  const store = new BrowserStore();
  const mixed = runOf(['p1', 'p10', 'p1'].map((participant) => ({ ...story('a'), participant })));
  const checkpoints = mixed.map(({ participant }) => ({ participant, session: 1, value: 'here' }));
  await store.write(mixed, checkpoints);
  await store.delete('p1');
  expect(await store.write(mixed, checkpoints)).toEqual({ added: 0, deleted: 2 });
  expect([await store.history('p1'), await store.checkpoint('p1', 1)]).toEqual([[], undefined]);
  expect([await store.history('p10'), await store.checkpoint('p10', 1)]).toEqual([[restore(mixed[1])], 'here']);
});

test('a version 1 database keeps its records, and gains their runs', async () => {
  const old = await openDB('opal-journal', 1, {
    upgrade(database) {
      const records = database.createObjectStore('records', { keyPath: ['run', 'seq'] });
      records.createIndex('byParticipant', ['participant', 'kind']);
      for (const record of RUN.slice(0, 5)) records.put(record);
      database.createObjectStore('checkpoints', { keyPath: ['participant', 'session'] });
    },
  });
  old.close();
  const store = new BrowserStore();
  expect(await collect(store.read((await store.runs())[0]))).toEqual(RUN.slice(0, 5));
});

test('the backup sends only what the server lacks, after a cut upload and for a new data folder', async () => {
  const store = new BrowserStore();
  const rig = { folder: new DataFolder(tempFolder()), sent: 0, now: 0, cutAt: 300 };
  const server = {
    sync: async (deleted, runs) => ({ deleted, held: await Promise.all(runs.map((run) => rig.folder.held(run))) }),
    async upload(records) {
      await rig.folder.append(records.slice(0, rig.cutAt));
      if (rig.cutAt) throw new Error('cut');
      rig.sent += records.length;
      return '';
    },
  };
  const backup = new Backup({
    store,
    server,
    clock: { now: () => rig.now, after: () => () => undefined },
    journal: new Journal(store, systemClock()),
  });
  await store.write(RUN, []);
  await backup.now();
  expect(backup.problem).toBe('cut');
  rig.cutAt = undefined;
  await Promise.all([backup.now(), backup.now()]);
  expect([backup.problem, rig.sent, await collect(rig.folder.read(RUN[0]))]).toEqual([undefined, 901, RUN]);
  Object.assign(rig, { folder: new DataFolder(tempFolder()), now: 60_000 });
  await backup.now();
  expect(await collect(rig.folder.read(RUN[0]))).toEqual(RUN);
});
