import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { editsFor } from '../../../src/platform/study/roster-edits.ts';
import { OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';
import { childrenIn, filesOf, rosterFile, smallStudy, textOf } from '../../support/folder-files.js';
import { disk, runCommand } from '../../support/full-disk.js';
import { rosterDevice } from '../../support/roster-device.js';

vi.mock('node:fs/promises', async (original) =>
  (await import('../../support/full-disk.js')).withFaults(await original()),
);

afterEach(() => {
  disk.fault = undefined;
  vi.unstubAllGlobals();
});

const fillDisk = (matching = /./) => {
  disk.fault = ({ call, path }) => call === 'write' && matching.test(path) && 'ENOSPC';
};
const entrants = (count, cells = {}) =>
  Array.from({ length: count }, (_, at) => ({ participant: `c${at + 1}`, cells }));
const DELETE_P1 = { deleted: ['p1'], runs: [] };

describe('on a full disk', () => {
  test.skipIf(process.platform === 'win32')('opal roster adds nobody, and names the cause', async () => {
    const { root } = await smallStudy();
    const before = filesOf(root);
    const command = ['bin/opal.js', 'roster', rosterFile(200), '--data', root];
    const limited = spawnSync('sh', ['-c', 'ulimit -f 16; exec "$@"', 'sh', process.execPath, ...command]);
    expect([limited.status, String(limited.stderr)]).toEqual([
      1,
      expect.stringMatching(/not changed\. The disk is full.*roster\.jsonl/),
    ]);
    expect(filesOf(root)).toEqual(before);
  });

  test('an import in the console is refused whole, and syncs and a restart still work', async () => {
    const { root: data } = await smallStudy();
    const lab = { server: await serveData({ data }) };
    const device = await rosterDevice(lab, OPERATOR, { role: 'operator' });
    const importing = () => device.roster.edit((roster) => editsFor(roster, entrants(200)));
    fillDisk();
    await expect(importing()).rejects.toThrow(/disk is full.*roster\.jsonl/);
    expect([device.roster.roster.children.size, await childrenIn(data)]).toEqual([2, ['p1', 'p2']]);
    expect(lab.server.printed.join()).toContain('disk is full');
    expect((await lab.server.json(OPERATOR, 'folder')).notices).toEqual([expect.stringContaining('disk is full')]);

    await lab.server.close();
    lab.server = await serveData({ data });
    const sync = { deleted: [], runs: [], tablet: { device: 'amber', name: 'amber' } };
    expect((await lab.server.ask(OPERATOR, 'sync', sync)).status).toBe(200);
    await device.roster.refresh();
    expect(device.roster.problem).toBeUndefined();
    disk.fault = undefined;
    await importing();
    expect([(await childrenIn(data)).length, (await lab.server.json(OPERATOR, 'folder')).notices]).toEqual([202, []]);
  });

  test('one child who is added waits on the device, and reaches the server when there is room', async () => {
    const { root: data } = await smallStudy();
    const lab = { server: await serveData({ data }) };
    const device = await rosterDevice(lab, await lab.server.pair('amber'));
    fillDisk();
    await device.roster.edit((roster) => editsFor(roster, entrants(1)));
    expect([device.roster.pending.length, device.roster.problem]).toEqual([1, expect.stringContaining('disk is full')]);
    disk.fault = undefined;
    await device.roster.refresh();
    expect(await childrenIn(data)).toContain('c1');
  });

  test.each([/deleted/, /spare.deleted/, /roster/, /spare.roster/])(
    'a deletion that fails at %s changes nothing',
    async (file) => {
      const { root: data } = await smallStudy();
      const [server, before] = [await serveData({ data }), filesOf(data)];
      fillDisk(file);
      const refusal = await server.ask(OPERATOR, 'sync', DELETE_P1);
      expect([refusal.status, await refusal.text()]).toEqual([507, expect.stringContaining('disk is full')]);
      expect(server.printed.join()).toContain('disk is full');
      expect(filesOf(data)).toEqual(before);
      expect(await server.json(OPERATOR, 'sync', { deleted: [], runs: [] })).toMatchObject({ deleted: [] });
      disk.fault = undefined;
      await server.json(OPERATOR, 'sync', DELETE_P1);
      expect(textOf(data)).not.toContain('Sam');
    },
  );

  test('an upload leaves no cut line, and is taken later', async () => {
    const server = await serveData({ data: (await smallStudy()).root });
    fillDisk();
    expect((await server.ask(OPERATOR, 'records', played('p3'))).status).toBe(507);
    disk.fault = undefined;
    expect(await server.json(OPERATOR, 'records', played('p3'))).toMatchObject({ added: 3 });
    expect((await runCommand('export', '--data', server.data, '-o', tempFolder())).printed).toMatch(/^Wrote 9 records/);
  });
});

test('a deletion that another program holds up says so, and is finished later', async () => {
  const { root: data } = await smallStudy();
  const server = await serveData({ data });
  disk.fault = ({ call, path }) => call === 'rename' && path === join(data, 'roster.jsonl') && 'EBUSY';
  expect(await (await server.ask(OPERATOR, 'sync', DELETE_P1)).text()).toMatch(/recorded.*roster\.jsonl is open in/);
  expect(await childrenIn(data)).toEqual(['p2']);
  disk.fault = undefined;
  await server.json(OPERATOR, 'folder');
  expect(textOf(data)).not.toContain('Sam');
});

test('a read-only folder is named at the start, in the console and to an upload, and can still be read', async () => {
  const { root: data } = await smallStudy();
  rmSync(join(data, 'spare'), { recursive: true });
  disk.fault = ({ path }) => path.startsWith(data) && 'EROFS';
  const server = await serveData({ data });
  const warning = expect.stringMatching(/opal-test.* is read-only.*Allow reading and writing/);
  expect(server.printed).toEqual([warning]);
  expect(await server.json(OPERATOR, 'folder')).toMatchObject({ problem: warning });
  expect(await (await server.ask(OPERATOR, 'records', played('p3'))).text()).toEqual(warning);
  expect((await runCommand('export', '--data', data, '-o', tempFolder())).code).toBe(0);
});

test.each([
  ['sessions.csv', 'rename', 'EPERM', /sessions\.csv is open in another program, such as Excel/],
  ['study.xlsx', 'rename', 'EBUSY', /study\.xlsx is open in another program/],
  ['journal.jsonl', 'write', 'ENOSPC', /disk is full, so .*journal\.jsonl could not/],
])('an export that fails at %s leaves the earlier one as it was', async (file, failing, code, message) => {
  const [study, output] = [await smallStudy(), tempFolder()];
  const exporting = () => runCommand('export', '--data', study.root, '-o', output);
  await exporting();
  rmSync(join(output, 'answers.csv'));
  const before = filesOf(output);
  await study.delete(['p1']);
  disk.fault = ({ call, path }) => call === failing && path.includes(file) && code;
  expect(await exporting()).toEqual({ code: 1, printed: expect.stringMatching(message) });
  expect(filesOf(output)).toEqual(before);
});

describe('a roster', () => {
  const wide = Object.fromEntries(Array.from({ length: 45 }, (_, at) => [`q${at}`, 'x'.repeat(200)]));

  test('that would not fit on a tablet is refused, and one of 2,000 ordinary children fits', async () => {
    const lab = { server: await serveData() };
    const device = await rosterDevice(lab, OPERATOR, { role: 'operator' });
    const enrolling = (count, cells) => () => entrants(count, cells).map((each) => ({ kind: 'enrol', ...each }));
    await expect(device.roster.edit(enrolling(200, wide))).rejects.toThrow('The limit is 1.5 million');
    await device.roster.edit(enrolling(2000, { name: 'Alexandria', condition: 'warm', school: 'x'.repeat(200) }));
    await device.roster.refresh();
    expect(device.stored.length).toBeLessThan(2_000_000);

    const rows = entrants(200).map(({ participant }) => [participant, ...Object.values(wide)]);
    const folder = tempFolder({ 'wide.csv': [['participant', ...Object.keys(wide)], ...rows].join('\n') });
    const { code, printed } = await runCommand('roster', join(folder, 'wide.csv'), '--data', join(folder, 'data'));
    expect([code, printed]).toEqual([1, expect.stringContaining('The limit is 1.5 million')]);
  });

  test('that a browser has no room for is not called saved, until there is room', async () => {
    const lab = { server: await serveData({ data: (await smallStudy()).root }) };
    const items = new Map();
    const full = vi.spyOn(items, 'set').mockImplementation(() => {
      throw new Error('QuotaExceededError');
    });
    const device = await rosterDevice(lab, OPERATOR, { items });
    await device.roster.refresh();
    expect([device.roster.roster.children.size, device.roster.isSaved]).toEqual([2, false]);
    full.mockRestore();
    await device.roster.refresh();
    expect([device.roster.isSaved, device.stored]).toEqual([true, expect.stringContaining('Ida')]);
  });
});
