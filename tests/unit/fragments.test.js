import { once } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { dialWithRoslib } from '../../src/core/bus/socket.ts';

/** As rosbridge on Python 3 cuts a message: the id is 0, and the total is not a whole number. */
function fragmentsOf(data, id = 0) {
  const text = JSON.stringify({ op: 'publish', topic: '/long', msg: { data } });
  const total = (text.length - 1) / 20 + 1;
  return text.match(/.{1,20}/g).map((part, num) => ({ op: 'fragment', id, data: part, num, total }));
}

async function heardFrom(operations) {
  const bridge = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(bridge, 'listening');
  bridge.on('connection', (client) => {
    for (const each of [...operations, { op: 'publish', topic: '/long', msg: { data: 'the last fragment' } }])
      client.send(JSON.stringify(each));
  });
  const socket = dialWithRoslib(`ws://127.0.0.1:${bridge.address().port}`, { opened: vi.fn(), closed: vi.fn() });
  onTestFinished(() => {
    socket.close();
    bridge.close();
  });
  const heard = [];
  socket.listen('/long', ({ data }) => heard.push(data));
  await vi.waitFor(() => expect(heard.at(-1)).toBe('the last fragment'), 4000);
  return heard.slice(0, -1);
}

const [A, B, LONGER] = ['a'.repeat(50), 'b'.repeat(50), 'c'.repeat(100)];

it('joins one message after another, with id 0 or any other', async () => {
  expect(await heardFrom([...fragmentsOf(A), ...fragmentsOf(B), ...fragmentsOf(LONGER, 'x')])).toEqual([A, B, LONGER]);
});

it('keeps apart messages that share id 0 and arrive mixed', async () => {
  const [longer, a, b] = [LONGER, A, B].map((data) => fragmentsOf(data));
  const mixed = longer.flatMap((fragment, index) => [fragment, a[index], b[index]]).filter(Boolean);
  expect(await heardFrom(mixed)).toEqual([A, B, LONGER]);
});

it('goes on after fragments that make no message', async () => {
  const bad = [
    { num: 3, total: 4, data: 'x' },
    { num: 0, total: 1, data: '{' },
    { num: 0, total: 'many' },
  ];
  expect(await heardFrom([...bad.map((each) => ({ op: 'fragment', id: 0, ...each })), ...fragmentsOf(A)])).toEqual([A]);
});
