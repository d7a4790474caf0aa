import { once } from 'node:events';
import { get } from 'node:http';
import { afterEach, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../src/apps/server/server.ts';
import { RosClient } from '../../src/apps/testing/ros-client.ts';
import { SAR, topic } from '../../src/core/messages/topics.ts';
import { tempFolder } from '../support/files.js';

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

async function serve(options) {
  const dropped = [];
  const app = tempFolder({ 'index.html': 'the app' });
  const server = await startServer({ port: 0, app, log: (text) => dropped.push(text), ...options });
  servers.push(server);
  const status = async (path, headers) =>
    (await once(get({ host: '127.0.0.1', port: server.port, path, headers }), 'response'))[0].resume().statusCode;
  return { ...server, dropped, status, bridge: `ws://127.0.0.1:${server.port}/rosbridge` };
}

describe('the hub', () => {
  it('fills in what is missing, echoes to the sender, and spells a topic as it was subscribed', async () => {
    const ros = await RosClient.connect((await serve()).bridge);
    const inbox = ros.inbox({ ...SAR.command, name: 'sar/opal_command' });
    ros.send({ op: 'publish', topic: SAR.command.name, msg: { command: 6 } });
    expect(await inbox.next()).toEqual({
      header: { seq: 1, stamp: { secs: 0, nsecs: 0 }, frame_id: '' },
      command: 6,
      properties: '',
    });
    ros.send({ op: 'publish', topic: SAR.command.name, msg: { header: { stamp: { sec: 1, nanosec: 2 } } } });
    expect((await inbox.next()).header.stamp.secs).toBeCloseTo(Date.now() / 1000, -3);
  });

  it('gives the time now to a header with no stamp, and to any time that is "now"', async () => {
    const { bridge, dropped } = await serve();
    const ros = await RosClient.connect(bridge);
    const goals = topic('/move_base/goal', 'move_base_msgs/MoveBaseActionGoal');
    const inbox = ros.inbox(goals);
    const stampsOf = async (msg) => {
      ros.send({ op: 'publish', topic: goals.name, msg });
      const { header, goal_id, goal } = await inbox.next(undefined, 1000);
      return [header, goal_id, goal.target_pose.header].map(({ stamp: { secs } }) =>
        Math.abs(secs - Date.now() / 1000) < 60 ? 'now' : secs,
      );
    };
    expect(await stampsOf({ header: { frame_id: 'map' }, goal_id: {} })).toEqual(['now', 0, 0]);
    expect(await stampsOf({ header: { stamp: 'now' }, goal_id: { stamp: 'now' } })).toEqual(['now', 'now', 0]);
    const nested = { header: { stamp: { secs: 7, nsecs: 0 } }, goal: { target_pose: { header: { stamp: {} } } } };
    expect(await stampsOf(nested)).toEqual([7, 0, 'now']);
    expect(dropped).toEqual([]);
  });

  it('drops what real rosbridge drops, tells only its own log, and goes on', async () => {
    const { bridge, dropped } = await serve();
    const ros = await RosClient.connect(bridge);
    const inbox = ros.inbox(SAR.action);
    const bad = [
      { extra: 1 },
      { message: null },
      { position: ['1'] },
      { position: '' },
      { header: { stamp: { secs: 1.5 } } },
    ];
    for (const msg of bad) ros.send({ op: 'publish', topic: SAR.action.name, msg });
    ros.send({ op: 'advertise', topic: '/a', type: 'std_msgs/msg/String' });
    ros.send({ op: 'advertise', topic: SAR.action.name, type: 'std_msgs/String' });
    ros.send([]);
    ros.publish(SAR.action, { action: 'good' });
    expect(await inbox.next()).toMatchObject({ action: 'good' });
    expect(dropped).toHaveLength(8);
    expect(dropped[0]).toBe('Dropped a message on "/sar/opal_action": there is no field "extra"');
  });

  it('fails a service call, and closes a socket that sends over 4 MB', async () => {
    const { bridge, dropped } = await serve();
    const socket = new WebSocket(bridge);
    await once(socket, 'open');
    socket.send(JSON.stringify({ op: 'call_service', service: '/rosapi/topics', id: 'x' }));
    expect(JSON.parse((await once(socket, 'message'))[0])).toMatchObject({
      op: 'service_response',
      id: 'x',
      result: false,
    });
    socket.send('x'.repeat(4 * 1024 * 1024 + 1));
    expect((await once(socket, 'close'))[0]).toBe(1009);
    expect(dropped).toEqual([expect.stringContaining('limit of 4 MB')]);
  });
});

it('the proxy opens only when the robot answers, and closes when the robot goes', async () => {
  const robot = await serve();
  const { bridge } = await serve({ rosbridge: robot.bridge });
  const socket = new WebSocket(bridge);
  await once(socket, 'open');
  await Promise.all([servers.shift().close(), once(socket, 'close')]);
  await expect(RosClient.connect(bridge)).rejects.toThrow('502');
});

describe('access', () => {
  const content = tempFolder({ 'graphics/a.png': 'x' });

  it.each([
    [{ origin: 'https://elsewhere.example' }],
    [{ origin: 'http://127.0.0.1:1' }],
    [{ origin: 'null' }],
    [{ host: 'rebound.example', origin: 'http://rebound.example' }],
  ])('%j gets the app, but no socket or content', async (headers) => {
    const { bridge, status } = await serve({ content });
    await expect(RosClient.connect(bridge, { headers })).rejects.toThrow('403');
    expect([await status('/', headers), await status('/content/index.json', headers)]).toEqual([200, 403]);
  });

  it('on the LAN needs the token, by query or header', async () => {
    const { bridge, status } = await serve({ content, token: 'secret' });
    for (const query of ['', '?token=', '?token=wrong'])
      await expect(RosClient.connect(bridge + query)).rejects.toThrow('401');
    await RosClient.connect(`${bridge}?token=secret`);
    const file = '/content/files/graphics/a.png';
    const statuses = [
      status('/'),
      status(file),
      status(`${file}?token=secret`),
      status(file, { authorization: 'Bearer secret' }),
    ];
    expect(await Promise.all(statuses)).toEqual([200, 401, 200, 200]);
  });

  it('no path leaves the app or the content, and a malformed one is refused', async () => {
    const { status } = await serve({ content });
    const paths = [
      '/../package.json',
      '/content/files/../../etc/hostname',
      '/content/files/%2e%2e%2f%2e%2e%2fetc/hostname',
      '/%',
    ];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([404, 404, 404, 400]);
  });
});
