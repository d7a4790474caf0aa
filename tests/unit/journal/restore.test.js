import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { archiveOf, collect, readSession, sessionsOf } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { isHistory } from '../../../src/core/journal/records.ts';
import { restore } from '../../../src/core/journal/restore.ts';
import { BrowserStore } from '../../../src/core/journal/store.ts';
import { USUAL_LOOK } from '../../../src/core/stage/look.ts';
import { emptyStage } from '../../../src/core/stage/state.ts';
import { restoreHistory } from '../../../src/platform/client/restore.ts';
import { exportArchive } from '../../../src/platform/tables/export/tables.ts';
import { runOf, snapshot } from '../../support/records.js';

const linesOf = (text) => text.trimEnd().split('\n').sort();
const hasTodaysStamp = ({ runNumber, steady }) => Number.isFinite(runNumber) && Number.isFinite(steady);

describe.each(['7d982e7', '2c62908'])('the journal of release %s', (release) => {
  const text = readFileSync(new URL(`../../releases/${release}/export/journal.jsonl`, import.meta.url), 'utf8');
  const stored = () => text.trimEnd().split('\n').map(JSON.parse);

  async function inBrowser() {
    const store = new BrowserStore(release);
    await store.write(stored(), []);
    return store;
  }

  test.each([
    ['a file', () => archiveOf(stored())],
    ['the browser', inBrowser],
  ])('is read from %s in today’s shape, and exported as it was stored', async (_, open) => {
    const archive = await open();
    const runs = await archive.runs();
    const records = (await Promise.all(sessionsOf(runs).map((info) => collect(readSession(archive, info))))).flat();
    expect([records.length, records.every(hasTodaysStamp)]).toEqual([stored().length, true]);
    expect(runs.map(({ runNumber }) => typeof runNumber)).toEqual(runs.map(() => 'number'));
    let exported = '';
    await exportArchive(archive, { 'journal.jsonl': (part) => (exported += part) });
    expect(linesOf(exported)).toEqual(linesOf(text));
  });

  test('is read for a backup as it was stored', async () => {
    const store = await inBrowser();
    const batches = await Promise.all((await store.runs()).map((run) => collect(store.read(run))));
    expect(linesOf(toLines(batches.flat()))).toEqual(linesOf(text));
  });

  test('gives a child’s history in today’s shape, from the browser and from a server', async () => {
    const history = stored().filter(isHistory);
    const { records, sessionRecords } = restoreHistory({ records: history, sessionRecords: history, visits: [] });
    for (const restored of [await (await inBrowser()).history(history[0].participant), records, sessionRecords])
      expect([restored.length > 0, restored.every(hasTodaysStamp)]).toEqual([true, true]);
  });
});

test('an old snapshot gains its rules and a whole look, and the stored record is left as it is', () => {
  const { rules: _, ...stage } = emptyStage();
  const [record] = runOf([snapshot({ ...stage, look: { isBook: true } })]);
  const before = structuredClone(record);
  expect(restore(record)).toMatchObject({
    runNumber: 0,
    steady: record.time,
    stage: { rules: 'first-release', look: { ...USUAL_LOOK, isBook: true } },
  });
  expect(record).toEqual(before);
});

test('a record of today is not changed', () => {
  const [record] = runOf([snapshot(emptyStage('auto', 'unity'))], { runNumber: 7, steady: 0 });
  expect(restore(record)).toEqual(record);
});
