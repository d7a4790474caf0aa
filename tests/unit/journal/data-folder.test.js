import { existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataFolder } from '../../../src/apps/server/data-folder.ts';
import { collect } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { opalCli, opalServe } from '../../support/cli.js';
import { tempFolder } from '../../support/files.js';
import { answer, busyRun, logs, rowsOf, runOf, story } from '../../support/records.js';

const RUN = runOf(logs(12));
const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.jsonl'));
const post = (url, path, body, headers) => fetch(`${url}data/v1/${path}`, { method: 'POST', body, headers });

test('batches in any order, with any repeats, are stored once and read in order', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.shuffledSubarray(RUN), { maxLength: 4 }), async (batches) => {
      const root = tempFolder();
      const folder = new DataFolder(root);
      await Promise.all([...batches, RUN].map((batch) => folder.append(batch)));
      expect(await collect(new DataFolder(root).read(RUN[0]))).toEqual(RUN);
      expect(
        filesIn(root)
          .map((name) => readFileSync(join(root, name), 'utf8'))
          .join(''),
      ).toHaveLength(toLines(RUN).length);
    }),
    { seed: 6, numRuns: 25 },
  ));

test('a file cut at any byte stays readable, and the next upload mends it', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(toLines(RUN).length), async (length) => {
      const root = tempFolder();
      const folder = new DataFolder(root);
      await folder.append(RUN);
      truncateSync(join(root, filesIn(root)[0]), length);
      const left = await collect(folder.read(RUN[0]));
      expect(left).toEqual(RUN.slice(0, left.length));
      expect(await folder.append(RUN)).toBe(RUN.length - left.length);
      expect([await collect(folder.read(RUN[0])), (await folder.runs()).length]).toEqual([RUN, 1]);
    }),
    { seed: 6, numRuns: 25 },
  ));

test('the folder is made by the first record, names are never paths, and deletion lasts', async () => {
  const root = join(tempFolder(), 'data');
  const folder = new DataFolder(root);
  await Promise.all([folder.append([]), folder.delete([]), folder.runs(), folder.held(RUN[0])]);
  expect(existsSync(root)).toBe(false);
  const odd = runOf(logs(1), { participant: '../CON/p:1', run: '../r' });
  await folder.append([...odd, ...RUN]);
  expect(filesIn(root)).toEqual([1, 2].map(() => expect.stringMatching(/^records.\w{24}.\w{24}\.jsonl$/)));
  await folder.delete(['p1']);
  expect([await new DataFolder(root).append(RUN), await folder.runs()]).toMatchObject([
    0,
    [{ participant: '../CON/p:1' }],
  ]);
  expect(filesIn(join(root, 'records'))).toHaveLength(1);
});

test('a server killed in mid-upload keeps all that it acknowledged, and the rest is sent again', async () => {
  const [data, output] = [tempFolder(), tempFolder()];
  const records = busyRun(20_000);
  const first = await opalServe('--data', data);
  expect(first.output.stdout).toContain(`${first.url}console.html`);
  await post(first.url, 'records', toLines(records.slice(0, 100)));
  const cut = post(first.url, 'records', toLines(records)).catch(() => undefined);
  await expect
    .poll(async () => (await new DataFolder(data).held(records[0]))[0][1], { interval: 1, timeout: 30_000 })
    .toBeGreaterThan(100);
  await Promise.all([first.stop('SIGKILL'), cut]);
  const left = await collect(new DataFolder(data).read(records[0]));
  expect(toLines(left)).toBe(toLines(records.slice(0, left.length)));

  const second = await opalServe('--data', data);
  const reply = await post(second.url, 'records', `${toLines(records)}{"version":1}\n`)
    .then((response) => response.json())
    .finally(second.stop);
  expect(reply).toEqual({
    added: records.length - left.length,
    problem: expect.stringContaining('line 20001: run is required'),
  });
  expect((await opalCli('export', '--data', data, '-o', output)).stdout).toContain('20,000 records of 1 session');
  expect(readFileSync(join(output, 'journal.jsonl'), 'utf8')).toBe(toLines(records));
});

test('the data routes refuse another site, and a request that is not understood', async () => {
  const server = await opalServe('--data', tempFolder());
  const deletion = JSON.stringify({ deleted: ['p1'], runs: [] });
  const asked = [
    post(server.url, 'sync', deletion, { origin: 'http://elsewhere.test' }),
    post(server.url, 'sync', '{"deleted"'),
    post(server.url, 'other', ''),
  ];
  const responses = await Promise.all(asked).finally(server.stop);
  expect(responses.map(({ status }) => status)).toEqual([403, 400, 404]);
});

test('opal export joins journal files, for one participant', async () => {
  const lines = toLines([
    ...runOf([story('a'), answer('sad', 'sad')]),
    ...runOf([answer('mad', 'mad')], { participant: 'p2', run: 'r2' }),
  ]);
  const folder = tempFolder({ 'a.jsonl': lines.slice(0, -9), 'b.jsonl': lines });
  const journals = ['a', 'b'].flatMap((name) => ['--journal', join(folder, `${name}.jsonl`)]);
  const { code, stderr } = await opalCli('export', ...journals, '--participant', 'p1', '-o', folder);
  expect([code, stderr]).toEqual([0, expect.stringContaining('a.jsonl line 3: it is cut short')]);
  expect(rowsOf(readFileSync(join(folder, 'answers.csv'), 'utf8'))).toMatchObject([
    { participant: 'p1', target: 'sad' },
  ]);
});

test.each([
  [[], 'with -o DIR'],
  [['-o', 'out'], 'There is no data in opal-data'],
  [['-o', 'out', '--data', tempFolder({ 'format.json': '{"format":"opal-data","version":2}' })], 'not version 1'],
  [['-o', 'out', '--journal', 'missing.jsonl'], 'Cannot read missing.jsonl'],
])('opal export names what is wrong (%#)', async (args, cause) => {
  expect(await opalCli('export', ...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
});
