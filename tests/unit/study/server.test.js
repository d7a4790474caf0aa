import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../src/apps/server/server.ts';
import { StudyFolder } from '../../../src/apps/server/study-folder.ts';
import { RosClient } from '../../../src/apps/testing/ros-client.ts';
import { toLines } from '../../../src/core/journal/lines.ts';
import { CONSOLE_TOPICS } from '../../../src/core/messages/console-topics.ts';
import { readWorkbook } from '../../../src/formats/sheets/workbook/index.ts';
import { activityLevelsIn } from '../../../src/platform/study/levels.ts';
import { stampEdits } from '../../../src/platform/study/roster.ts';
import { opalCli } from '../../support/cli.js';
import { tempFolder } from '../../support/files.js';
import { answer, rowsOf, runOf, snapshot, story } from '../../support/records.js';

const OPERATOR = 'secret';
const enrol = (participant, cells) => stampEdits([{ kind: 'enrol', participant, cells }], 'test');
const played = (options) => toLines(runOf([snapshot(), story('story-hello'), answer('sad', 'sad')], options));

async function serve(data = tempFolder()) {
  const server = await startServer({ port: 0, data, token: OPERATOR });
  onTestFinished(() => server.close());
  const ask = (token, path, body) =>
    fetch(`${server.url}data/v1/${path}`, {
      headers: { Authorization: `Bearer ${token}` },
      ...(body && { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
  const json = async (...args) => (await ask(...args)).json();
  const pair = async (device) => (await json(server.tabletToken, 'pair', { device, name: device })).token;
  const socketUrl = (token, query = '') => `ws://localhost:${server.port}/console?token=${token}${query}`;
  return { ...server, data, ask, json, pair, socketUrl };
}

function textOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8')).join('\n');
}

test('a tablet can play, back up, enrol and read progress, and nothing more', async () => {
  const { ask, json, pair } = await serve();
  const tablet = await pair('amber');
  expect(await json(tablet, 'records', played())).toMatchObject({ added: 3 });
  expect((await json(tablet, 'history?participant=p1')).records).toHaveLength(2);
  const edit = stampEdits([{ kind: 'level', participant: 'p1', level: 9 }], 'amber');
  const reply = await json(tablet, 'roster', { changes: [...enrol('p1', { name: 'Sam' }), ...edit], withVisits: true });
  expect(reply).toMatchObject({ changes: [{ kind: 'enrol' }], lastVisits: [['p1', { session: 1, level: 1 }]] });
  expect(await json(tablet, 'sync', { deleted: ['p1'], runs: [] })).toMatchObject({ deleted: [] });
  for (const [path, body] of [
    ['runs'],
    ['sessions'],
    ['overview'],
    ['tablets'],
    ['records?participant=p1&session=1&run=r1'],
    ['unpair', { device: 'amber' }],
  ])
    expect((await ask(tablet, path, body)).status, path).toBe(403);
  expect((await ask(tablet, 'pair', { device: 'amber', name: 'again' })).status).toBe(400);
});

test('a child’s level in each activity follows them to another tablet', async () => {
  const { json, pair } = await serve();
  const ended = { kind: 'activity', event: 'ended', number: 1, level: 2, outcome: 'finished', metrics: {} };
  const playings = [
    { ...ended, activity: 'find-it', nextLevel: 3 },
    { ...ended, activity: 'train', nextLevel: 1 },
  ];
  await json(await pair('amber'), 'records', toLines(runOf([snapshot(), ...playings])));
  const { records, sessionRecords } = await json(await pair('blue'), 'history?participant=p1');
  expect(Object.fromEntries(activityLevelsIn([...records, ...sessionRecords]))).toEqual({ 'find-it': 3, train: 1 });
});

test('a tablet can neither control another nor watch one', async () => {
  const { pair, socketUrl } = await serve();
  const [operator, tablet] = await Promise.all(
    [OPERATOR, await pair('amber')].map((token) => RosClient.connect(socketUrl(token))),
  );
  const { control, status } = CONSOLE_TOPICS;
  const inboxes = [operator, tablet].flatMap((client) => [client.inbox(control), client.inbox(status)]);
  await Promise.all([operator.flush(), tablet.flush()]);
  for (const topic of [control, status]) tablet.publish(topic, { data: 'tablet' });
  await tablet.flush();
  operator.publish(control, { data: 'operator' });
  await operator.flush();
  await tablet.flush();
  expect(inboxes.map(({ all }) => all.map(({ data }) => data))).toEqual([['operator'], ['tablet'], ['operator'], []]);
});

test('unpairing cuts off one tablet at once and for good, and no token or request crosses to another study', async () => {
  const server = await serve();
  const [amber, blue] = [await server.pair('amber'), await server.pair('blue')];
  const socket = new WebSocket(server.socketUrl(amber));
  await once(socket, 'open');
  await Promise.all([once(socket, 'close'), server.ask(OPERATOR, 'unpair', { device: 'amber' })]);
  const statusesOn = ({ ask }) =>
    Promise.all([amber, blue, OPERATOR].map(async (token) => (await ask(token, 'history')).status));
  expect(await statusesOn(await serve(server.data))).toEqual([401, 200, 200]);
  expect(textOf(server.data)).not.toMatch(new RegExp(`${OPERATOR}|${blue.split('.')[2]}`));

  const other = await serve();
  expect(await statusesOn(other)).toEqual([401, 401, 200]);
  const { study } = await (await fetch(`${server.url}server.json?token=${blue}`)).json();
  expect((await other.ask(OPERATOR, `records?study=${study.id}`, played())).status).toBe(409);
  await expect(RosClient.connect(other.socketUrl(OPERATOR, `&study=${study.id}`))).rejects.toThrow('409');
  expect(await (await fetch(`${server.url}server.json`)).json()).not.toHaveProperty('study');
});

test('a deletion takes every name that the child had out of the folder, and a late change brings none back', async () => {
  const { json, data } = await serve();
  const rename = stampEdits([{ kind: 'edit', participant: 'p1', cells: { name: 'Samuel' } }], 'console');
  await json(OPERATOR, 'roster', {
    changes: [...enrol('p1', { name: 'Sam' }), ...enrol('p2', { name: 'Ida' }), ...rename],
  });
  await json(OPERATOR, 'records', played());
  await json(OPERATOR, 'sessions');
  await json(OPERATOR, 'sync', { deleted: ['p1'], runs: [] });
  await json(OPERATOR, 'roster', { changes: enrol('p1', { name: 'Sammy' }) });
  expect(textOf(data)).toContain('Ida');
  expect(textOf(data)).not.toMatch(/Sam|story-hello/);
  expect(await json(OPERATOR, 'sessions')).toEqual([]);
});

test('the list of sessions follows each upload, and a damaged cache is made again', async () => {
  const { json, data } = await serve();
  const askedIn = async (server) => (await server.json(OPERATOR, 'sessions')).map(({ id, asked }) => `${id} ${asked}`);
  await json(OPERATOR, 'records', played());
  expect(await askedIn({ json })).toEqual(['p1/1 1']);
  await json(OPERATOR, 'records', played({ run: 'r2' }) + played({ run: 'r3', session: 2 }));
  expect(await askedIn({ json })).toEqual(['p1/1 2', 'p1/2 1']);
  const cache = readdirSync(data, { recursive: true }).find((path) => path.endsWith('.cache.json'));
  writeFileSync(join(data, cache), '{"vers');
  expect(await askedIn(await serve(data))).toEqual(['p1/1 2', 'p1/2 1']);
});

test('the overview has a line for each participant and condition, and one child’s sessions come alone', async () => {
  const { json } = await serve();
  await json(OPERATOR, 'roster', { changes: [...enrol('p1', { condition: 'warm' }), ...enrol('p2', { name: 'Ida' })] });
  const wrong = toLines(runOf([snapshot(), story('story-hello', 2), answer('sad', 'mad')], { run: 'r2', session: 2 }));
  const soundTest = toLines(runOf([snapshot()], { run: 'r5', participant: '', sitting: 's5' }));
  const others = played({ run: 'r3', participant: 'p2' }) + played({ run: 'r4', participant: 'DEMO' });
  await json(OPERATOR, 'records', played() + wrong + others + soundTest);
  const { participants, conditions } = await json(OPERATOR, 'overview');
  expect(participants.map(({ participant, sessions, last }) => [participant, sessions, last?.level])).toEqual([
    ['DEMO', 1, undefined],
    ['p1', 2, 2],
    ['p2', 1, 1],
  ]);
  expect(conditions).toMatchObject([
    { condition: 'warm', children: 1, rightFirstTime: [{ mean: 1 }, { mean: 0 }], level: [{ mean: 1 }, { mean: 2 }] },
    { condition: '', children: 1, rightFirstTime: [{ session: 1, mean: 1 }] },
  ]);
  expect((await json(OPERATOR, 'sessions?participant=p1')).map(({ id }) => id)).toEqual(['p1/1', 'p1/2']);
});

test('an export has a workbook and a codebook that match its tables, no name, and a Psych-DS form', async () => {
  const { json, data } = await serve();
  await json(OPERATOR, 'roster', {
    changes: enrol('007', { name: 'Zelda', condition: 'warm', school: 'École <1>', surname: 'Hyrule' }),
  });
  await json(OPERATOR, 'records', played({ participant: '007' }));
  const [plain, psychDs] = [tempFolder(), tempFolder()];
  await opalCli('export', '--data', data, '-o', plain);
  await opalCli('export', '--data', data, '-o', psychDs, '--psych-ds');
  const read = (...path) => readFileSync(join(...path), 'utf8');
  const headerOf = (text) => text.split('\n')[0].split(',');
  expect(textOf(plain) + textOf(psychDs)).not.toMatch(/Zelda|Hyrule/);
  expect(read(plain, 'answers.csv')).toMatch(/^session_id,/);
  expect(rowsOf(read(plain, 'participants.csv'))).toMatchObject([
    { participant: '007', condition: 'warm', school: 'École <1>', sessions_played: '1' },
  ]);

  const sheets = await readWorkbook('study.xlsx', readFileSync(join(plain, 'study.xlsx')));
  expect(sheets.map(({ name, rows }) => [name, rows[0].cells])).toEqual(
    ['participants', 'sessions', 'questions', 'answers', 'codebook', 'activities', 'phases', 'effects'].map((name) => [
      name,
      headerOf(read(plain, `${name}.csv`)),
    ]),
  );
  expect(sheets[0].rows[1].cells).toEqual(expect.arrayContaining(['007', 'École <1>']));

  const codebook = rowsOf(read(plain, 'codebook.csv')).filter(({ column }) => column !== '');
  const tables = ['activities', 'answers', 'effects', 'events', 'participants', 'phases', 'questions', 'sessions'];
  for (const table of tables) {
    const header = headerOf(read(plain, `${table}.csv`));
    expect(codebook.filter((row) => row.table === `${table}.csv`).map(({ column }) => column)).toEqual(header);
    expect(header).toEqual(expect.arrayContaining(['condition', table === 'effects' ? 'phase_a' : 'phase']));
    expect(read(psychDs, 'data', `description-${table}_data.csv`)).toBe(read(plain, `${table}.csv`));
  }
  const description = JSON.parse(read(psychDs, 'dataset_description.json'));
  expect(description).toMatchObject({
    '@context': 'https://schema.org/',
    '@type': 'Dataset',
    name: expect.stringMatching(/^Study of/),
  });
  expect(description.variableMeasured.map(({ name }) => name).sort()).toEqual(
    [...new Set(codebook.map(({ column }) => column))].sort(),
  );
});

test('programs that open a new data folder at once agree on its study', async () => {
  const data = tempFolder();
  const identities = await Promise.all([1, 2, 3, 4].map(() => new StudyFolder(data).identity()));
  expect(new Set(identities.map(({ id }) => id)).size).toBe(1);
  expect(readdirSync(data).filter((name) => name.startsWith('study'))).toEqual(['study.json']);
});
