import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { opalServe } from '../tests/support/cli.js';
import { ms, percentile } from './lib/stats.js';

const TABLETS = 30;
const PANS = 300;

const BARE_RELAY = `
  const server = new (require('ws').WebSocketServer)({ host: '127.0.0.1', port: 0 }, () => console.log(server.address().port));
  let listener;
  server.on('connection', (socket) => {
    listener ??= socket;
    socket.on('message', (data) => listener.send(String(data)));
  });`;

/** Thirty sockets each pan 30 times a second, as a dragging tablet does, while one more listens to them all. */
async function drag(url) {
  const open = async (op) => {
    const socket = new WebSocket(url);
    await once(socket, 'open');
    socket.send(JSON.stringify({ op, topic: '/opal_tablet_action', type: 'sar_opal_msgs/OpalAction' }));
    return socket;
  };
  const listener = await open('subscribe');
  const delays = [];
  listener.on('message', (data) => {
    const { msg } = JSON.parse(data);
    if (msg) delays.push(performance.now() - Number(msg.message));
  });
  const tablet = async (index) => {
    const socket = await open('advertise');
    await sleep(200 + index);
    for (let pan = 0; pan < PANS; pan += 1) {
      const msg = {
        action: 'pan',
        objectName: `ball${index}`,
        position: [pan, pan, 0],
        message: String(performance.now()),
      };
      socket.send(JSON.stringify({ op: 'publish', topic: '/opal_tablet_action', msg }));
      await sleep(33);
    }
    socket.close();
  };
  await Promise.all(Array.from({ length: TABLETS }, (_, index) => tablet(index)));
  await sleep(500);
  listener.close();
  return { lost: TABLETS * PANS - delays.length, p99: percentile(delays, 0.99) };
}

export default async () => {
  const server = await opalServe();
  const hub = await drag(`${server.url.replace('http', 'ws')}rosbridge`);
  await server.stop();
  const relay = spawn(process.execPath, ['-e', BARE_RELAY]);
  const bare = await drag(`ws://127.0.0.1:${Number.parseInt((await once(relay.stdout, 'data'))[0], 10)}`);
  relay.kill();
  return [
    {
      measure: 'The hub with 30 tablets dragging, p99',
      figure: `${ms(hub.p99)}, ${hub.lost} lost`,
      baseline: `${ms(bare.p99)}, bare relay`,
      target: '20 ms, none lost',
      met: hub.p99 < 20 && hub.lost === 0,
    },
  ];
};
