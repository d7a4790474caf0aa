import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveStudy } from '../../../src/apps/server/served-study.ts';
import { RosClient } from '../../../src/apps/testing/ros-client.ts';
import { CONSOLE_TOPICS } from '../../../src/core/messages/console-topics.ts';
import { encode } from '../../../src/platform/remote/protocol.ts';
import { change, enrol, OPERATOR, played, serveData } from '../../support/data-server.js';
import { tempFolder } from '../../support/files.js';

const checkIn = (server, token, device, more) =>
  server.json(token, 'sync', { deleted: [], runs: [], tablet: { device, name: device, ...more } });

describe('unpairing', () => {
  test('ends every token that the tablet has had, and their sockets', async () => {
    const server = await serveData();
    const tokens = [await server.pair('amber'), await server.pair('amber'), await server.pair('blue')];
    const sockets = tokens.slice(0, 2).map((token) => new WebSocket(server.socketUrl(token)));
    await Promise.all(sockets.map((socket) => once(socket, 'open')));
    const closed = sockets.map((socket) => once(socket, 'close'));
    await Promise.all([server.ask(OPERATOR, 'unpair', { device: 'amber' }), ...closed]);
    expect(await Promise.all(tokens.map(server.statusOf))).toEqual([401, 401, 200]);
    expect(await server.statusOf(await server.pair('amber'))).toBe(200);
    expect((await server.json(OPERATOR, 'tablets')).filter(({ isUnpaired }) => isUnpaired)).toEqual([]);
  });

  test('reaches a tablet’s installed app, and a token that it had before the operator’s', async () => {
    const server = await serveData();
    const first = await server.pair('safari');
    await checkIn(server, first, 'app');
    const second = await server.pair('safari');
    await checkIn(server, OPERATOR, 'app');
    await server.ask(OPERATOR, 'unpair', { device: 'app' });
    expect(await Promise.all([first, second].map(server.statusOf))).toEqual([401, 401]);
  });

  test('spares a tablet whose device id another has reported', async () => {
    const server = await serveData();
    const [amber, blue] = [await server.pair('amber'), await server.pair('blue')];
    await checkIn(server, amber, 'blue');
    await server.ask(OPERATOR, 'unpair', { device: 'amber' });
    expect(await Promise.all([amber, blue].map(server.statusOf))).toEqual([401, 200]);
  });

  test('ends a first token that an earlier release lost track of', async () => {
    const data = tempFolder();
    const { tablets } = await serveStudy(data, { token: OPERATOR });
    const ids = ['aaaaaaaaaaaa', 'bbbbbbbbbbbb', 'cccccccccccc'];
    const tokens = await Promise.all(ids.map((id) => tablets.tokenFor(id)));
    const listed = (device, tokenId) => ({ device, name: device, lastSeen: 1, recordsWaiting: 0, tokenId });
    const saved = { version: 1, tablets: [listed('amber', ids[1]), listed('blue', ids[2])], withdrawn: [] };
    writeFileSync(join(data, 'tablets.json'), JSON.stringify(saved));
    const server = await serveData({ data });
    expect(await Promise.all(tokens.map(server.statusOf))).toEqual([200, 200, 200]);
    await server.ask(OPERATOR, 'unpair', { device: 'amber' });
    expect(await Promise.all(tokens.map(server.statusOf))).toEqual([401, 401, 200]);
    expect(JSON.parse(readFileSync(join(data, 'tablets.json'), 'utf8')).withdrawn).toEqual([ids[1]]);
  });
});

describe('a limited tablet', () => {
  async function study() {
    const server = await serveData();
    const changes = [
      ...change({ kind: 'plan', plan: { conditions: ['warm', 'plain'] } }),
      ...enrol('ada', { name: 'Adaline' }),
      ...enrol('bob', { name: 'Robert' }),
      ...enrol('gone'),
    ];
    await server.roster(OPERATOR, { changes });
    await server.ask(OPERATOR, 'records', played('ada') + played('bob'));
    await server.ask(OPERATOR, 'sync', { deleted: ['gone'], runs: [] });
    return server;
  }
  const childrenOf = async (server, token, request) =>
    (await server.roster(token, request)).changes.flatMap(({ participant }) => participant ?? []);

  test('is told nothing of other children', async () => {
    const server = await study();
    const token = await server.pair('amber');
    await server.ask(OPERATOR, 'limit', { device: 'amber', children: ['ada'] });
    const roster = await server.roster(token, { withVisits: true });
    expect(roster).toMatchObject({ changes: [{ kind: 'plan' }, { participant: 'ada' }], lastVisits: [['ada', {}]] });
    expect(JSON.stringify([roster, await checkIn(server, token, 'amber')])).not.toMatch(/bob|Robert|gone/);
    const statuses = ['ada', 'bob', 'gone', 'nobody', 'DEMO'].map(
      async (child) => (await server.ask(token, `history?participant=${child}`)).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 403, 403, 403, 200]);
  });

  test('still backs up what it holds of other children', async () => {
    const server = await study();
    const token = await server.pair('amber', { home: 'ada' });
    expect(await server.json(token, 'records', played('cy'))).toMatchObject({ added: 3 });
    const runs = ['cy', 'gone'].map((participant) => ({ participant, session: 1, run: 'run-cy', held: [[1, 3]] }));
    expect(await server.json(token, 'sync', { deleted: [], runs })).toEqual({
      deleted: [],
      held: [[[1, 3]], [[1, 3]]],
    });
  });

  test('is what a home tablet becomes, and only the operator widens it', async () => {
    const server = await study();
    const first = await server.pair('amber');
    const token = await server.pair('amber');
    const at = (home) => ({ tablet: { device: 'amber', name: 'amber', home } });
    expect(await childrenOf(server, token, at(''))).toEqual(['ada', 'bob']);
    expect(await childrenOf(server, token, at('ada'))).toEqual(['ada']);
    expect(await childrenOf(server, first)).toEqual(['ada']);
    expect(await childrenOf(server, token, at(''))).toEqual(['ada']);
    expect(await childrenOf(server, await server.pair('amber'))).toEqual(['ada']);
    const wider = { children: ['ada', 'bob'], home: '', time: Date.now() + 1e6 };
    expect(await childrenOf(server, token, { limit: wider, changes: enrol('bob') })).toEqual(['ada']);
    expect((await server.ask(token, 'limit', { device: 'amber' })).status).toBe(403);
    expect(await childrenOf(server, token, at('bob'))).toEqual([]);
    await server.ask(OPERATOR, 'limit', { device: 'amber' });
    expect(await childrenOf(server, token, at('bob'))).toEqual(expect.arrayContaining(['ada', 'bob']));
  });

  test('hears no other tablet on the hub, and no control that is meant for one', async () => {
    const server = await study();
    const tokens = [OPERATOR, await server.pair('amber', { home: 'ada' }), await server.pair('blue')];
    const clients = await Promise.all(tokens.map((token) => RosClient.connect(server.socketUrl(token))));
    onTestFinished(() => {
      for (const client of clients) client.close();
    });
    const [operator, amber, blue] = clients;
    const log = { name: '/sar/opal_tablet', type: 'std_msgs/String' };
    const [controls, heard, watched] = [amber.inbox(CONSOLE_TOPICS.control), amber.inbox(log), operator.inbox(log)];
    await Promise.all([amber.flush(), operator.flush()]);
    for (const [id, client] of Object.entries({ amber, blue, operator })) {
      client.publish(CONSOLE_TOPICS.status, encode({ kind: 'status', status: { id } }));
      client.publish(log, { data: id });
      await client.flush();
    }
    for (const to of ['amber', 'blue']) operator.publish(CONSOLE_TOPICS.control, encode({ kind: 'control', to }));
    operator.publish(CONSOLE_TOPICS.control, encode({ kind: 'changed' }));
    await operator.flush();
    await amber.flush();
    expect(controls.all.map(({ data }) => JSON.parse(data).to)).toEqual(['amber', undefined]);
    expect(heard.all.map(({ data }) => data)).toEqual(['amber', 'operator']);
    expect(watched.all).toHaveLength(3);
  });
});
