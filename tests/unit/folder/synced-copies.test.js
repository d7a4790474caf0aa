import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { asLines } from '../../../src/apps/server/disk.ts';
import { findCopies } from '../../../src/apps/server/find-copies.ts';
import { takeInCopies } from '../../../src/apps/server/take-in-copies.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { enrol, OPERATOR, serveData } from '../../support/data-server.js';
import { tempFolder, writeFiles } from '../../support/files.js';
import { childrenIn, filesOf, smallStudy, textOf } from '../../support/folder-files.js';
import { runCommand } from '../../support/full-disk.js';
import { logs, runOf } from '../../support/records.js';

const SUFFIXES = {
  Dropbox: " (Lab PC's conflicted copy 2025-03-04)",
  'Dropbox in German': ' (In Konflikt stehende Kopie von Labor 2025-03-04)',
  OneDrive: '-LAPTOP-7Q2',
  'Google Drive': ' (1)',
  iCloud: ' 2',
  Nextcloud: ' (conflicted copy 2025-03-04 101500)',
  Syncthing: '.sync-conflict-20250304-101500-ABCDEFG',
};
const RUN = runOf(logs(200), { participant: 'p3' });
const withSuffix = (path, suffix) => path.replace(/(\.jsonl?)?$/, `${suffix}$1`);
const runFileOf = (root, participant) =>
  Object.entries(filesOf(root)).find(([path, text]) => /^records/.test(path) && text.includes(`"${participant}"`))[0];
const exportOf = (root) => runCommand('export', '--data', root, '-o', tempFolder());

test.each(Object.entries(SUFFIXES))('what %s leaves is named, and taken in', async (_service, suffix) => {
  const study = await smallStudy();
  const { root } = study;
  await study.data.append(RUN.slice(0, 150));
  const copies = [withSuffix(runFileOf(root, 'p3'), suffix), withSuffix('roster.jsonl', suffix)];
  writeFiles(root, {
    [copies[0]]: `${toLines([...RUN.slice(0, 100), ...RUN.slice(150)])}{"version":1,"cu`,
    [copies[1]]: filesOf(root)['roster.jsonl'] + asLines(enrol('p3')),
  });
  const short = await exportOf(root);
  expect(short).toEqual({ code: 1, printed: expect.stringContaining('it lacks 50 records and 1 roster change') });
  for (const copy of copies) expect(short.printed).toContain(copy);

  expect(await runCommand('repair', '--data', root)).toEqual({
    code: 0,
    printed: expect.stringMatching(/^Took in 2 copies\. That added 50 records and 1 roster change\. .*copies-taken-in/),
  });
  expect(await exportOf(root)).toEqual({ code: 0, printed: expect.stringMatching(/^Wrote 206 records/) });
  expect(await childrenIn(root)).toEqual(['p1', 'p2', 'p3']);
});

test('the server names copies of folders, and takes them in for the console', async () => {
  const { root: data } = await smallStudy();
  const folderOf = (participant) => join(data, dirname(runFileOf(data, participant)));
  cpSync(join(data, 'records'), join(data, 'records (1)'), { recursive: true });
  renameSync(folderOf('p2'), `${folderOf('p2')} 2`);
  const server = await serveData({ data });
  expect(server.printed).toEqual([expect.stringMatching(/3 copies.*records \(1\).*opal repair/s)]);
  expect((await server.json(OPERATOR, 'folder')).copies).toHaveLength(3);
  expect((await server.ask(await server.pair('amber'), 'folder/copies', {})).status).toBe(403);
  expect((await server.json(OPERATOR, 'folder/copies', {})).done.join()).toContain('added 3 records');
  expect([await server.whoHasRecords(), await findCopies(data)]).toEqual([['p1', 'p2'], []]);
});

test('a deletion reaches every copy, and one that arrives later', async () => {
  const study = await smallStudy();
  const { root } = study;
  const [run, files] = [runFileOf(root, 'p1'), filesOf(root)];
  const copies = {
    [withSuffix(run, ' 2')]: files[run],
    [run.replace('records', 'records-LAPTOP')]: files[run],
    [run.replace(/\/(\w{24})\//, '/$1 (1)/')]: files[run],
    [`.stversions/${withSuffix(run, '~20250304-101500')}`]: files[run],
    'roster (1).jsonl': files['roster.jsonl'],
    'spare 2/roster.jsonl': files['roster.jsonl'],
    '.stversions/roster~20250304-101500.jsonl': files['roster.jsonl'].slice(0, -20),
  };
  writeFiles(root, copies);
  await study.delete(['p1']);
  expect(textOf(root)).not.toMatch(/Sam|run-p1/);
  expect(filesOf(root)['roster (1).jsonl']).toContain('Ida');
  writeFiles(root, copies);
  await serveData({ data: root });
  expect(textOf(root)).not.toMatch(/Sam|run-p1/);
});

/** A study with backups that its owner made by hand. */
async function backedUpStudy() {
  const study = await smallStudy();
  const [run, files] = [runFileOf(study.root, 'p1'), filesOf(study.root)];
  const backups = {
    'roster backup.jsonl': files['roster.jsonl'],
    'roster-before-changes.jsonl': files['roster.jsonl'],
    [run.replace('records', 'records-backup')]: files[run],
    [`old records/${basename(run)}`]: files[run],
  };
  writeFiles(study.root, backups);
  return { study, root: study.root, backups };
}

async function repairedInto(root) {
  const { code, printed } = await runCommand('repair', '--data', root);
  expect([code, printed]).toEqual([0, expect.stringContaining(`moved to ${join(root, 'copies-taken-in')}`)]);
  return /moved to (.*)\.$/.exec(printed)[1];
}

test('the lab’s own backups are set aside whole, over no earlier one, and give no more warnings', async () => {
  const { root, backups } = await backedUpStudy();
  const first = await repairedInto(root);
  const later = { 'roster backup.jsonl': asLines(enrol('p3')) };
  writeFiles(root, later);
  const second = await repairedInto(root);
  expect([filesOf(first), filesOf(second)]).toEqual([backups, later]);
  expect(await findCopies(root)).toEqual([]);
  expect((await runCommand('repair', '--data', root)).printed).toMatch(/^Nothing in .* needs repair/);
  expect((await serveData({ data: root })).printed).toEqual([]);
});

test('a deletion reaches the copies that were set aside, and leaves the other children in them', async () => {
  const { study, root } = await backedUpStudy();
  const folder = await repairedInto(root);
  cpSync(dirname(folder), `${dirname(folder)} (1)`, { recursive: true });
  expect(textOf(folder)).toMatch(/run-p1/);
  await study.delete(['p1']);
  expect(textOf(root)).not.toMatch(/Sam|run-p1/);
  expect(filesOf(folder)['roster backup.jsonl']).toContain('Ida');
});

test.each([
  ['taking it in', takeInCopies],
  ['a deletion', (study) => study.delete(['p1'])],
])('a stray copy of a cache of sessions is removed by %s', async (_, act) => {
  const study = await smallStudy();
  const stray = ['records/sessions.cache (1).json', 'old records/sessions.cache.json'];
  writeFiles(study.root, Object.fromEntries(stray.map((path) => [path, '{"participant":"p1"}'])));
  await act(study);
  expect(
    readdirSync(study.root, { recursive: true }).filter((path) => /cache \(|old records\/|taken-in/.test(path)),
  ).toEqual([]);
});

test('a backup that is taken in after a deletion keeps nothing of that child', async () => {
  const { study, root, backups } = await backedUpStudy();
  await study.delete(['p1']);
  writeFiles(root, backups);
  await takeInCopies(study);
  expect(textOf(root)).not.toMatch(/Sam|run-p1/);
  expect(textOf(join(root, 'copies-taken-in'))).toContain('Ida');
});

test('a deletion and an unpairing that only copies hold are carried out, while the server runs', async () => {
  const { root: data } = await smallStudy();
  const server = await serveData({ data });
  const token = await server.pair('amber');
  const tablets = JSON.parse(readFileSync(join(data, 'tablets.json'), 'utf8'));
  writeFileSync(join(data, 'tablets 2.json'), JSON.stringify({ ...tablets, withdrawn: [token.split('.')[1]] }));
  writeFileSync(join(data, 'deleted 2.jsonl'), asLines([{ participant: 'p1', time: 1 }]));
  expect((await exportOf(data)).printed).toContain('lacks 1 deletion');
  await runCommand('repair', '--data', data);
  expect([await server.statusOf(token), await server.whoHasRecords()]).toEqual([401, ['p2']]);
});

test('a copy that holds nothing new is named, and does not fail an export', async () => {
  const { root } = await smallStudy();
  cpSync(join(root, 'study.json'), join(root, 'study (1).json'));
  expect(await exportOf(root)).toEqual({ code: 0, printed: expect.stringContaining('study (1).json') });
});

test('what cannot be merged is left with a reason, and the lab’s own files are no copies', async () => {
  const { root } = await smallStudy();
  const left = {
    'study 2.json': '{"version":1,"id":"other","name":"Other"}',
    'roster 2.jsonl': '{"version":2}\n',
    'content/stories/Story-Bus (conflicted copy 2025-03-04).csv': 'b',
    [runFileOf(root, 'p1').replace(/(\w+\.jsonl)$/, '.$1.icloud')]: '',
  };
  const own = {
    'roster.csv': 'a',
    'study-notes.json': '{"site":"north"}',
    'tables/journal.jsonl': '',
    'content/stories/Story-Bus.csv': 'a',
    'content/stories/Story-Conflict.csv': 'a',
  };
  writeFiles(root, { ...left, ...own });
  expect((await findCopies(root)).map(({ path }) => path).sort()).toEqual(Object.keys(left).sort());
  expect(await exportOf(root)).toEqual({ code: 1, printed: expect.stringContaining('only in iCloud') });
  const { code, printed } = await runCommand('repair', '--data', root);
  expect([code, printed.match(/ was left\. /g).length]).toEqual([1, 4]);
  expect(filesOf(root)).toMatchObject({ ...left, ...own });
});
