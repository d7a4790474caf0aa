import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';
import { childrenIn, filesOf, smallStudy } from '../../support/folder-files.js';
import { runCommand } from '../../support/full-disk.js';
import { releaseAt } from '../../support/releases/releases.js';

const rewrite = (change) => (path) => writeFileSync(path, change(readFileSync(path, 'utf8')));
const HARMS = {
  cut: rewrite((text) => text.slice(0, -12)),
  'without its last line': rewrite((text) => text.replace(/.*\n$/, '')),
  empty: rewrite(() => ''),
  missing: rmSync,
};
const FILES = ['format.json', 'study.json', 'roster.jsonl', 'deleted.jsonl', 'tablets.json'];

/** A served study with two deleted children, and with one of two tablets unpaired. */
async function usedStudy() {
  const study = await smallStudy();
  const server = await serveData({ data: study.root });
  const tokens = [await server.pair('amber'), await server.pair('blue')];
  await server.json(OPERATOR, 'unpair', { device: 'amber' });
  await server.json(OPERATOR, 'sync', { deleted: ['p8', 'p9'], runs: [] });
  return { server, tokens, data: study.root, id: (await study.identity()).id };
}

async function factsOf(server, tokens) {
  return {
    id: (await (await server.get(OPERATOR, 'server.json')).json()).study.id,
    statuses: await Promise.all(tokens.map(server.statusOf)),
    added: (await server.json(OPERATOR, 'records', played('p9'))).added,
    children: await childrenIn(server.data),
  };
}

describe.each(FILES)('%s', (file) => {
  test.each(Object.keys(HARMS))('%s is named and restored at the start, with nothing lost', async (harm) => {
    const { server, tokens, data, id } = await usedStudy();
    await server.close();
    const before = filesOf(data);
    HARMS[harm](join(data, file));
    const again = await serveData({ data });
    const notice = expect.stringMatching(new RegExp(`${file} was .* restored`));
    expect([again.printed, (await again.json(OPERATOR, 'folder')).notices]).toEqual([[notice], [notice]]);
    expect(filesOf(data)).toEqual(before);
    expect(await factsOf(again, tokens)).toEqual({ id, statuses: [401, 200], added: 0, children: ['p1', 'p2'] });
    expect((await again.json(OPERATOR, 'folder/seen', {})).notices).toEqual([]);
  });

  test('cut while the server runs costs nothing, and is named', async () => {
    const { server, tokens, data, id } = await usedStudy();
    HARMS.cut(join(data, file));
    expect(await factsOf(server, tokens)).toEqual({ id, statuses: [401, 200], added: 0, children: ['p1', 'p2'] });
    expect((await server.json(OPERATOR, 'folder')).notices.join()).toContain(file);
    expect(server.printed.join()).toContain(file);
  });
});

test('an export names a cut roster, has every child, and changes nothing', async () => {
  const [{ root }, output] = [await smallStudy(), tempFolder()];
  HARMS.cut(join(root, 'roster.jsonl'));
  const before = filesOf(root);
  expect((await runCommand('export', '--data', root, '-o', output)).printed).toMatch(/roster\.jsonl was cut.*repair/);
  expect([filesOf(output)['participants.csv'], filesOf(root)]).toEqual([expect.stringContaining('p2'), before]);
});

describe('with no spare', () => {
  async function damaged(file, harm) {
    const used = await usedStudy();
    await used.server.close();
    rmSync(join(used.data, 'spare'), { recursive: true });
    HARMS[harm](join(used.data, file));
    return used;
  }

  test.each([
    ['study.json', 'cut', { statuses: [401, 200], added: 0 }],
    ['tablets.json', 'cut', { statuses: [401, 401], added: 0 }],
    ['tablets.json', 'empty', { statuses: [401, 401], added: 0 }],
    ['deleted.jsonl', 'cut', { statuses: [401, 200], added: 0 }],
    ['deleted.jsonl', 'empty', { statuses: [401, 200] }],
  ])('%s %s stops the server with the way out, and opal repair is that', async (file, harm, facts) => {
    const { data, tokens, id } = await damaged(file, harm);
    const before = filesOf(data);
    await expect(serveData({ data })).rejects.toThrow(new RegExp(`${file} is cut.*backup.*npx opal repair --data`));
    expect(filesOf(data)).toEqual(before);
    expect(await runCommand('repair', '--data', data)).toEqual({ code: 0, printed: expect.stringContaining(file) });
    const server = await serveData({ data });
    expect(await factsOf(server, tokens)).toMatchObject({ id, ...facts });
    expect(await server.statusOf(await server.pair('blue'))).toBe(200);
  });

  test('a cut roster is named, and the rest of it is used', async () => {
    const { data } = await damaged('roster.jsonl', 'cut');
    expect((await serveData({ data })).printed).toEqual([expect.stringMatching(/roster\.jsonl was cut.*backup/)]);
    expect(await childrenIn(data)).toEqual(['p1']);
  });

  test('a missing study.json gives no new id, and the old one is found in the records', async () => {
    const release = releaseAt('2c62908');
    const data = release.copy('study/data');
    rmSync(join(data, 'study.json'));
    await expect(serveData({ data })).rejects.toThrow(/study\.json is missing/);
    expect((await runCommand('roster', '--name', 'Other', '--data', data)).code).toBe(1);
    await runCommand('repair', '--data', data);
    expect(JSON.parse(filesOf(data)['study.json']).id).toBe(release.json('study/data/study.json').id);
  });
});

test.each([
  ['7d982e7', 'data'],
  ['2c62908', 'study/data'],
])('a folder of release %s is served with no warning', async (name, path) => {
  const data = releaseAt(name).copy(path);
  expect((await serveData({ data })).printed).toEqual([]);
  expect((await runCommand('repair', '--data', data)).printed).toMatch(/^Nothing in .* needs repair/);
});

test('a roster that a deletion has emptied is not taken for a cut one', async () => {
  const study = await smallStudy();
  await study.delete(['p1', 'p2']);
  expect((await serveData({ data: study.root })).printed).toEqual([]);
});
