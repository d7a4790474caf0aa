import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { editsFor } from '../../../src/platform/study/roster-edits.ts';
import { opalServe } from '../../support/cli.js';
import { change, copyOf, enrol, OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';
import { rosterDevice } from '../../support/roster-device.js';

afterEach(() => vi.unstubAllGlobals());

/** A study with two children who have played. `restart` stops its server, does something, and starts another. */
async function openLab(options) {
  const lab = { server: await serveData(options) };
  const { data } = lab.server;
  const plan = change({ kind: 'plan', plan: { conditions: ['warm', 'plain'] } });
  const children = [...enrol('ada', { name: 'Adaline', condition: 'warm' }), ...enrol('bob', { name: 'Robert' })];
  await lab.server.roster(OPERATOR, { changes: [...plan, ...children] });
  await lab.server.ask(OPERATOR, 'records', played('ada') + played('bob'));
  return Object.assign(lab, {
    data,
    async restart(meanwhile, changed) {
      await lab.server.close();
      meanwhile?.();
      lab.server = await serveData({ ...options, data, ...changed });
    },
    async tablet(name, more) {
      const report = { device: name, name, ...more };
      const token = await lab.server.pair(name, more);
      return Object.assign(await rosterDevice(lab, token, { report }), { token });
    },
    edit: (edit) => lab.server.roster(OPERATOR, { changes: change(edit) }),
    delete: (participant) => lab.server.ask(OPERATOR, 'sync', { deleted: [participant], runs: [] }),
    notices: () => lab.server.json(OPERATOR, 'notices'),
    async children() {
      const { roster } = await rosterDevice(lab, OPERATOR, { role: 'operator' });
      await roster.refresh();
      return Object.fromEntries([...roster.roster.children].map(([participant, { cells }]) => [participant, cells]));
    },
  });
}

describe('after a copy of the data folder is put back', () => {
  test('a tablet sends back its own enrolments and the operator’s edits, and the adult is told', async () => {
    const lab = await openLab();
    const putBack = copyOf(lab.data);
    const amber = await lab.tablet('amber');
    await amber.roster.edit(() => [{ kind: 'enrol', participant: 'cy', cells: { name: 'Cyrus', condition: 'plain' } }]);
    await lab.edit({ kind: 'edit', participant: 'ada', cells: { name: 'Ada' } });
    await amber.roster.refresh();
    const before = await lab.children();
    await lab.restart(putBack);
    expect(await lab.notices()).toEqual({ questions: [] });
    await amber.roster.refresh();
    expect(await lab.children()).toEqual(before);
    expect(amber.roster.roster.children.get('cy').cells.condition).toBe('plain');
    expect(lab.server.printed.join()).toMatch(/older copy.*2 roster changes/);
    await lab.restart();
    expect((await lab.notices()).restore).toContain('2 roster changes');
    expect(await lab.server.json(OPERATOR, 'notices', { hasSeenRestore: true })).toEqual({ questions: [] });
  });

  test('a late tablet does not undo what the operator has edited since', async () => {
    const lab = await openLab();
    const putBack = copyOf(lab.data);
    const [home, amber] = [await lab.tablet('home', { home: 'ada' }), await lab.tablet('amber')];
    await lab.edit({ kind: 'edit', participant: 'ada', cells: { name: 'Lost', guardian: 'Gran' } });
    await lab.edit({ kind: 'edit', participant: 'bob', cells: { name: 'Bobby' } });
    await home.roster.refresh();
    await amber.roster.refresh();
    await lab.restart(putBack);
    await lab.edit({ kind: 'edit', participant: 'ada', cells: { name: 'Newest' } });
    await home.roster.refresh();
    await amber.roster.refresh();
    expect(await lab.children()).toMatchObject({ ada: { name: 'Newest', guardian: 'Gran' }, bob: { name: 'Bobby' } });
    expect(home.roster.limit).toEqual(['ada']);
    expect(home.stored).not.toMatch(/bob/i);
  });

  test('a deletion and an unpairing are applied again from a tablet that has heard of them', async () => {
    const lab = await openLab();
    const [amber, lost] = [await lab.tablet('amber'), await lab.tablet('lost')];
    const putBack = copyOf(lab.data);
    await lab.delete('bob');
    await lab.server.ask(OPERATOR, 'unpair', { device: 'lost' });
    await amber.roster.refresh();
    await lab.restart(putBack);
    expect(await lab.server.whoHasRecords()).toEqual(['ada', 'bob']);
    await amber.roster.refresh();
    expect([await lab.server.whoHasRecords(), Object.keys(await lab.children())]).toEqual([['ada'], ['ada']]);
    expect(await Promise.all([amber.token, lost.token].map(lab.server.statusOf))).toEqual([200, 401]);
    expect((await lab.notices()).restore).toContain('1 deletion and 1 unpairing');
  });

  test('deletions, unpairings and limits are applied again at the start, from a log that holds no name', async () => {
    const home = tempFolder();
    const lab = await openLab({ home });
    const [amber, lost] = [await lab.tablet('amber'), await lab.tablet('lost')];
    const putBack = copyOf(lab.data);
    const again = await lab.server.pair('lost');
    await lab.delete('bob');
    await lab.server.ask(OPERATOR, 'unpair', { device: 'lost' });
    await lab.server.ask(OPERATOR, 'limit', { device: 'amber', children: [] });
    await lab.restart();
    expect(lab.server.printed).toEqual([]);
    await lab.restart(putBack);
    expect(lab.server.printed.join()).toContain('1 deletion, 1 unpairing and 1 tablet limit');
    expect(await lab.server.whoHasRecords()).toEqual(['ada']);
    expect(await Promise.all([lost.token, again].map(lab.server.statusOf))).toEqual([401, 401]);
    expect((await lab.server.ask(amber.token, 'history?participant=ada')).status).toBe(403);
    const [log] = readdirSync(join(home, 'decisions')).map((name) => join(home, 'decisions', name));
    expect(readFileSync(log, 'utf8')).not.toMatch(/Robert|Adaline|secret/);
    await lab.restart(() => writeFileSync(log, '{"version":1,"kind":"del'));
    expect(lab.server.printed.join()).toContain(log);
  });

  test('a deletion is applied again though the server was not stopped', async () => {
    const lab = await openLab();
    const putBack = copyOf(lab.data);
    await lab.delete('bob');
    putBack();
    expect(Object.keys(await lab.children())).toEqual(['ada']);
    expect(await lab.server.whoHasRecords()).toEqual(['ada']);
  });

  test('records that a tablet had backed up and the server lacks are reported', async () => {
    const lab = await openLab();
    const runs = [{ participant: 'cy', session: 1, run: 'r9', held: [[1, 5]], backedUp: [[1, 4]] }];
    await lab.server.ask(OPERATOR, 'sync', { deleted: [], runs, tablet: { device: 'amber', name: 'amber' } });
    expect((await lab.notices()).restore).toContain('4 records');
  });
});

test('a deletion in a second copy of the folder is only asked about in the first', async () => {
  const home = tempFolder();
  const lab = await openLab({ home });
  await lab.restart(undefined, { data: copyOf(lab.data).folder });
  await lab.delete('bob');
  await lab.restart();
  expect(await lab.server.whoHasRecords()).toEqual(['ada', 'bob']);
  expect(await lab.notices()).toEqual({
    questions: [{ participant: 'bob', cause: expect.stringContaining('another copy') }],
  });
  await lab.server.ask(OPERATOR, 'notices', { keep: 'bob' });
  await lab.restart();
  expect([await lab.notices(), lab.server.printed]).toEqual([{ questions: [] }, []]);
});

test('the server takes back no deletion, unpairing or edit that it did not sign', async () => {
  const lab = await openLab();
  const [amber, blue] = [await lab.tablet('amber'), await lab.tablet('blue')];
  await lab.delete('other');
  const { seals, changes } = await lab.server.roster(amber.token);
  const edit = { ...change({ kind: 'edit', participant: 'ada', cells: { name: 'Altered' } })[0] };
  const [someSeal] = seals.deletions;
  const sentBack = {
    order: [...changes, edit].map(({ id }) => id),
    changes: [edit],
    deleted: ['ada'],
    seals: { ...seals, changes: { [edit.id]: someSeal }, unpairings: { [blue.token.split('.')[1]]: someSeal } },
  };
  await lab.server.roster(amber.token, { sentBack, ordered: ['bob'] });
  expect(await lab.children()).toMatchObject({ ada: { name: 'Adaline' }, bob: {} });
  expect([await lab.server.whoHasRecords(), await lab.server.statusOf(blue.token)]).toEqual([['ada', 'bob'], 200]);
});

describe('a deletion keeps its scope', () => {
  const asOperator = (lab, { items }) => rosterDevice(lab, OPERATOR, { role: 'operator', items });

  test('one for this device never reaches the server, and can be undone', async () => {
    const lab = await openLab();
    const amber = await lab.tablet('amber');
    await amber.roster.refresh(true);
    amber.roster.removeHere('ada');
    await amber.roster.refresh(true);
    expect(amber.stored).not.toContain('Adaline');
    expect([...amber.roster.roster.children.keys()]).toEqual(['bob']);
    const newcomers = ['c1', 'c2', 'c3'].map((participant) => ({ participant, cells: {} }));
    const drawn = editsFor(amber.roster.roster, newcomers).map(({ cells }) => cells.condition);
    expect(drawn.sort()).toEqual(['plain', 'plain', 'warm']);
    const { roster } = await asOperator(lab, amber);
    await roster.refresh();
    expect(roster.roster.children.get('ada').cells.name).toBe('Adaline');
    expect([await lab.server.whoHasRecords(), await lab.notices()]).toEqual([['ada', 'bob'], { questions: [] }]);
    amber.roster.bringBack('ada');
    await amber.roster.refresh();
    expect(amber.roster.roster.children.get('ada').cells.name).toBe('Adaline');
    expect(amber.roster.refusalOf('ada')).toBeUndefined();
  });

  test('one for this device raises no question once the tablet is limited to another child', async () => {
    const lab = await openLab();
    const amber = await lab.tablet('amber');
    amber.roster.removeHere('bob');
    await lab.server.ask(OPERATOR, 'limit', { device: 'amber', children: ['ada'] });
    await amber.roster.refresh();
    amber.roster.noteUnscoped(['bob']);
    await amber.roster.refresh();
    expect(await lab.notices()).toEqual({ questions: [] });
  });

  test('one for the study, made offline, is carried out later', async () => {
    const lab = await openLab();
    const laptop = await asOperator(lab, {});
    await lab.server.close();
    laptop.roster.orderDeletion('bob');
    await laptop.roster.refresh();
    expect(laptop.roster.problem).toBeDefined();
    await lab.restart();
    await laptop.roster.refresh();
    expect([await lab.server.whoHasRecords(), await lab.notices()]).toEqual([['ada'], { questions: [] }]);
  });

  test('one that an earlier release stored is put to the operator', async () => {
    const lab = await openLab();
    const value = { changes: [], tag: 'old', pending: [], lastVisits: [], deleted: ['ada', 'stranger'] };
    const laptop = await asOperator(lab, { items: new Map([['opal.roster', JSON.stringify({ version: 1, value })]]) });
    await laptop.roster.refresh();
    laptop.roster.noteUnscoped(['bob']);
    await laptop.roster.refresh();
    expect(await lab.server.whoHasRecords()).toEqual(['ada', 'bob']);
    expect([...laptop.roster.roster.children.keys()]).toEqual(['ada', 'bob']);
    expect((await lab.notices()).questions.map(({ participant }) => participant)).toEqual(['ada', 'stranger', 'bob']);
  });

  test('one that an earlier release’s page sends is put to the operator', async () => {
    const lab = await openLab();
    await lab.server.ask(OPERATOR, 'sync', { deleted: ['ada'], runs: [], tablet: { device: 'a', name: 'Amber' } });
    expect(await lab.server.whoHasRecords()).toEqual(['ada', 'bob']);
    expect((await lab.notices()).questions).toEqual([{ participant: 'ada', cause: expect.stringContaining('Amber') }]);
  });
});

test('a limited tablet allocates nobody, as it cannot see the blocks', async () => {
  const lab = await openLab();
  const home = await lab.tablet('home', { home: 'ada' });
  await expect(home.roster.edit(() => [{ kind: 'enrol', participant: 'cy', cells: {} }])).rejects.toThrow('console');
  expect(home.roster.refusalOf('bob')).toContain('not for');
});

test('opal serve keeps the log in the opal home, and tells of a restore in the terminal', async () => {
  const lab = await openLab();
  await lab.server.close();
  const putBack = copyOf(lab.data);
  const first = await opalServe('--data', lab.data);
  await fetch(new URL('/data/v1/sync', first.url), { method: 'POST', body: '{"deleted":["bob"],"runs":[]}' }).finally(
    first.stop,
  );
  putBack();
  const { url, output, stop } = await opalServe('--data', lab.data);
  onTestFinished(() => stop());
  expect(await (await fetch(new URL('/data/v1/runs', url))).json()).toMatchObject([{ participant: 'ada' }]);
  expect(output.stderr).toContain('Applied again: 1 deletion.');
});
