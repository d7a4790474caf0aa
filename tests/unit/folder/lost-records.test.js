import { createReadStream, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { describeLostRecords } from '../../../src/apps/server/lost-records.ts';
import { StudyFolder } from '../../../src/apps/server/study-folder.ts';
import { collect } from '../../../src/core/journal/archive.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { without } from '../../../src/core/journal/spans.ts';
import { enrol, OPERATOR, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';
import { filesOf, smallStudy } from '../../support/folder-files.js';
import { runCommand } from '../../support/full-disk.js';
import { logs, runOf } from '../../support/records.js';
import { releaseAt } from '../../support/releases/releases.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, createReadStream: vi.fn(real.createReadStream) };
});

const RUN = runOf(logs(20), { participant: 'p3' });
const NAME = { participant: 'p3', session: 1, run: 'r1' };
const withoutLines = (from, count) => (text) => text.split('\n').toSpliced(from, count).join('\n');
const HARMS = [
  ['filled with NULs', (text) => '\0'.repeat(Buffer.byteLength(text)), 'no record that can be read'],
  ['empty', () => '', 'no record that can be read'],
  ['without its middle', withoutLines(5, 6), 'lacks 6 records'],
  ['without its start', withoutLines(0, 2), 'lacks 2 records'],
  ['zeroed at its start', (text) => '\0'.repeat(110) + text.slice(110), 'lacks 1 record'],
  ['cut', (text) => text.slice(0, -12), 'is cut short'],
];

async function studyWithRun() {
  const study = await smallStudy();
  await study.data.append(RUN);
  const [file] = Object.entries(filesOf(study.root)).find(([, text]) => text.includes('"p3"'));
  const path = join(study.root, file);
  const harm = (change) => {
    writeFileSync(path, change(readFileSync(path, 'utf8')));
    utimesSync(path, 1, 1);
  };
  return { data: study.root, file, harm };
}

const exportOf = (data) => runCommand('export', '--data', data, '-o', tempFolder());
const noticesOf = async (server) => (await server.json(OPERATOR, 'folder')).notices;

describe.each(HARMS)('a run’s file that is %s', (_, change, fault) => {
  const warningOf = (file) => expect.stringMatching(new RegExp(`${file}.* ${fault}.*tablet.*backup`, 's'));

  test('is named by export, repair and serve, with the way out', async () => {
    const { data, file, harm } = await studyWithRun();
    harm(change);
    expect(await exportOf(data)).toEqual({ code: 0, printed: warningOf(file) });
    expect(await runCommand('repair', '--data', data)).toEqual({ code: 1, printed: warningOf(file) });
    const server = await serveData({ data });
    await vi.waitFor(() => expect(server.printed).toEqual([warningOf(file)]), 10_000);
    expect(await noticesOf(server)).toEqual([warningOf(file)]);
    await server.json(OPERATOR, 'folder/seen', {});
    expect(await noticesOf(server)).toEqual([]);
  });

  test('is made whole by a tablet, though the server had read it before', async () => {
    const { data, harm } = await studyWithRun();
    const server = await serveData({ data });
    const token = await server.pair('amber');
    const lacking = async () =>
      without([[1, 20]], (await server.json(token, 'sync', { deleted: [], runs: [NAME] })).held[0]);
    expect(await lacking()).toEqual([]);
    harm(change);
    await vi.waitFor(async () => expect(await noticesOf(server)).toHaveLength(1), 10_000);
    const [[first, last]] = await lacking();
    await server.json(token, 'records', toLines(RUN.slice(first - 1, last)));
    expect(await collect(new StudyFolder(data).data.read(NAME))).toEqual(RUN);
    await vi.waitFor(async () => expect(await noticesOf(server)).toEqual([]), 10_000);
    expect((await runCommand('repair', '--data', data)).printed).toMatch(/^Nothing in .* needs repair/);
  });
});

test('an export that fails still names the file that has lost records', async () => {
  const { data, file, harm } = await studyWithRun();
  harm(() => '');
  const { code, printed } = await runCommand('export', '--data', data, '--participant', 'p3', '-o', tempFolder());
  expect([code, printed]).toEqual([1, expect.stringMatching(new RegExp(`${file}.*There are no records of`, 's'))]);
});

test('a run that was just read whole is not read again to look for losses, until its file changes', async () => {
  const { data, harm } = await studyWithRun();
  const folder = new StudyFolder(data).data;
  for (const run of await folder.runs()) await collect(folder.read(run));
  createReadStream.mockClear();
  expect(await describeLostRecords(folder)).toBeUndefined();
  expect(createReadStream).not.toHaveBeenCalled();
  harm(withoutLines(5, 6));
  expect(await describeLostRecords(folder)).toContain('lacks 6 records');
});

describe('a roster that is gone with its spare', () => {
  const WARNING = expect.stringMatching(/roster\.jsonl and its spare are missing.*backup/);

  test('is named until it is written again, or repaired', async () => {
    const { root: data } = await smallStudy();
    const lose = () => ['roster.jsonl', 'spare/roster.jsonl'].map((file) => rmSync(join(data, file)));
    lose();
    const server = await serveData({ data });
    expect([server.printed, (await exportOf(data)).printed]).toEqual([[WARNING], WARNING]);
    await server.roster(OPERATOR, { changes: enrol('p1') });
    expect(await noticesOf(server)).toEqual([]);
    lose();
    expect((await runCommand('repair', '--data', data)).printed).toContain('goes on with an empty roster');
    expect((await exportOf(data)).printed).toMatch(/^Wrote/);
  });

  test('is named in a released folder that has been served', async () => {
    const data = releaseAt('2c62908').copy('study/data');
    await (await serveData({ data })).close();
    for (const lost of ['roster.jsonl', 'spare']) rmSync(join(data, lost), { recursive: true });
    expect((await exportOf(data)).printed).toEqual(WARNING);
  });

  test('is not seen in a study that never had one, whichever release began it', async () => {
    const fresh = new StudyFolder(tempFolder());
    await fresh.identity();
    const earlier = tempFolder({
      'format.json': filesOf(fresh.root)['format.json'],
      'study.json': filesOf(fresh.root)['study.json'],
    });
    for (const data of [fresh.root, earlier]) {
      expect((await exportOf(data)).printed).toMatch(/^Wrote/);
      expect((await serveData({ data })).printed).toEqual([]);
      expect((await exportOf(data)).printed).toMatch(/^Wrote/);
    }
  });
});
