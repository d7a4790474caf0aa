import { cpSync, mkdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { digest } from '../../../src/apps/server/data-folder.ts';
import { StudyFolder } from '../../../src/apps/server/study-folder.ts';
import { runKey } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { opalCli, opalServe } from '../../support/cli.js';
import { enrol, OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder, writeFiles } from '../../support/files.js';
import { childrenIn, rosterFile, smallStudy } from '../../support/folder-files.js';
import { logs, runOf } from '../../support/records.js';

test('imports lose nobody and stay balanced, while the server enrols and deletes', async () => {
  const data = tempFolder();
  await opalCli('roster', '--conditions', 'warm,plain', '--data', data);
  const server = await serveData({ data });
  const imports = ['a', 'b', 'c', 'd'].map((prefix) => opalCli('roster', rosterFile(5, prefix), '--data', data));
  let isDone = false;
  const results = Promise.all(imports).finally(() => {
    isDone = true;
  });
  for (let round = 0; !isDone; round += 1) {
    await server.roster(OPERATOR, { changes: enrol(`gone${round}`) });
    await server.json(OPERATOR, 'sync', { deleted: [`gone${round}`], runs: [] });
  }
  expect((await results).map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  const study = new StudyFolder(data);
  const draws = (await study.changes()).flatMap(({ draw }) => draw ?? []);
  const warm = [...(await study.roster()).children.values()].filter(({ cells }) => cells.condition === 'warm');
  expect([(await childrenIn(data)).length, new Set(draws).size, warm.length]).toEqual([20, 20, 10]);
});

test.each([
  ['a moment ago', -4000],
  ['before the clock was set back', 3_600_000],
])('a lock that a killed process left %s does not block for long', async (_when, offset) => {
  const study = await smallStudy();
  const [lock, date] = [join(study.root, '.write-lock'), new Date(Date.now() + offset)];
  mkdirSync(lock);
  utimesSync(lock, date, date);
  await study.add(enrol('p3'));
  expect(await childrenIn(study.root)).toContain('p3');
});

test('a second server on a folder is refused, but not on a copy of it, or after a crash', async () => {
  const [{ root }, copy] = [await smallStudy(), tempFolder()];
  const first = await opalServe('--data', root);
  onTestFinished(() => first.stop());
  expect(await opalCli('serve', '--port', '0', '--data', root)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`in use by another opal serve, at ${first.url}`),
  });
  cpSync(root, copy, { recursive: true });
  await (await opalServe('--data', copy)).stop();
  await first.stop('SIGKILL');
  await (await opalServe('--data', root)).stop();
});

test('a first check-in with 1,200 runs lets another tablet’s uploads through', async () => {
  const { root: data } = await smallStudy();
  const server = await serveData({ data });
  const runs = Array.from({ length: 1200 }, (_, at) => ({ participant: 'p1', session: 1, run: `r${at}` }));
  const pathOf = (run) => `records/${digest('p1')}/${digest(runKey(run))}.jsonl`;
  writeFiles(data, Object.fromEntries(runs.map((run) => [pathOf(run), toLines(runOf(logs(5), run))])));
  const order = [];
  const checkIn = server.json(OPERATOR, 'sync', { deleted: [], runs }).finally(() => order.push('check-in'));
  for (const participant of ['p3', 'p4', 'p5']) {
    await server.json(OPERATOR, 'records', played(participant));
    order.push(participant);
  }
  expect((await checkIn).held.at(-1)).toEqual([[1, 5]]);
  expect(order).toEqual(['p3', 'p4', 'p5', 'check-in']);
});
