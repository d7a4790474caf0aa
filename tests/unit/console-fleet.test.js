import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Fleet } from '../../src/apps/console/live/fleet.ts';
import { Bus } from '../../src/core/bus/bus.ts';
import { CONSOLE_TOPICS } from '../../src/core/messages/console-topics.ts';
import { systemClock } from '../../src/core/util/clock.ts';
import { CONTROL_MESSAGE, decode, encode } from '../../src/platform/remote/protocol.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const FIRST_RELEASE_STATUS = {
  build: 'test',
  participant: 'p1',
  session: 1,
  rosbridge: '',
  namespace: '',
  link: 'none',
  hasHeardCommands: false,
  screen: 'stage',
  sound: 'running',
  nodes: {},
  alerts: [],
  streamed: 0,
  now: 0,
};

function consoleWanting(wanted) {
  const bus = new Bus();
  const fleet = new Fleet(bus, systemClock(), { wanted });
  const sent = [];
  bus.subscribe(CONSOLE_TOPICS.control, (message) => sent.push(decode(CONTROL_MESSAGE, message)));
  const hear = (message) => bus.publish(CONSOLE_TOPICS.status, encode(message));
  const announce = (id, name, rest) =>
    hear({ kind: 'status', status: { ...FIRST_RELEASE_STATUS, id, name, device: name, ...rest } });
  return { bus, fleet, sent, announce, leave: (id) => hear({ kind: 'gone', id }) };
}
const endRollCall = () => vi.advanceTimersByTime(1000);

test('a lone tablet is chosen, and stays chosen when another comes', () => {
  const { fleet, announce } = consoleWanting({});
  announce('b', 'Blue');
  endRollCall();
  announce('a', 'Amber');
  endRollCall();
  expect(fleet.chosen.id).toBe('b');
});

test.each([
  ['no tablet', {}, 'Amber'],
  ['a name that two have', { name: 'Blue' }, 'Blue'],
])('when the URL gives %s, neither of two is chosen, even after one leaves', (_, wanted, otherName) => {
  const { fleet, announce, leave } = consoleWanting(wanted);
  announce('b', 'Blue');
  vi.advanceTimersByTime(300);
  announce('a', otherName, { device: 'other' });
  endRollCall();
  leave('a');
  announce('b', 'Blue');
  endRollCall();
  expect(fleet.chosen).toBeUndefined();
});

test('the page in the URL is chosen, though another tab of its browser answers first', () => {
  const { fleet, announce } = consoleWanting({ name: 'Blue', device: 'Blue', id: 'b2' });
  announce('b1', 'Blue');
  announce('b2', 'Blue');
  endRollCall();
  expect(fleet.chosen.id).toBe('b2');
});

test('the tablet in the URL is waited for, and is found again after it has reloaded', () => {
  const { fleet, announce } = consoleWanting({ name: 'Blue', device: 'Blue', id: 'b1' });
  announce('x', 'Blue', { device: 'other' });
  endRollCall();
  expect([fleet.chosen, fleet.missingName]).toEqual([undefined, 'Blue']);
  announce('b2', 'Blue');
  endRollCall();
  expect(fleet.chosen.id).toBe('b2');
});

test('a control never goes to another tablet when the chosen one leaves, and follows it through a reload', async () => {
  const { bus, fleet, sent, announce, leave } = consoleWanting({ name: 'Blue' });
  for (const data of ['{', 'null', '{"version":2,"kind":"gone"}', '{"version":1,"kind":"status"}'])
    bus.publish(CONSOLE_TOPICS.status, { data });
  announce('a', 'Amber');
  announce('b1', 'Blue');
  endRollCall();
  announce('b2', 'Blue');
  leave('b1');
  // A page that is being left is hidden only afterwards, and says so.
  announce('b1', 'Blue');
  announce('a', 'Amber');
  await expect(fleet.send('uncover', {})).rejects.toThrow('out of reach');
  announce('b2', 'Blue');
  const unanswered = fleet.send('uncover', {});
  vi.advanceTimersByTime(4000);
  await expect(unanswered).rejects.toThrow('Blue did not answer');
  expect(sent.map(({ to }) => to)).toEqual(['b2']);
});

test('another tab of the same browser is not taken for the chosen one after a reload', () => {
  const { fleet, announce, leave } = consoleWanting({ id: 'b1' });
  announce('twin', 'Blue', { participant: 'p2' });
  announce('b1', 'Blue');
  announce('b1', 'Blue');
  leave('b1');
  announce('twin', 'Blue', { participant: 'p2' });
  announce('twin reloaded', 'Blue', { participant: 'p2' });
  expect(fleet.chosen.id).toBe('b1');
  announce('b2', 'Blue');
  expect(fleet.chosen.id).toBe('b2');
});

test('a control names its session, and a tablet of an earlier release is sent none for the last child', async () => {
  const { fleet, sent, announce } = consoleWanting({ id: 'b' });
  announce('b', 'Blue');
  const shown = fleet.chosen;
  fleet.send('stop', {}, shown).catch(() => undefined);
  announce('b', 'Blue', { participant: 'p2' });
  for (const name of ['stop', 'note'])
    await expect(fleet.send(name, {}, shown)).rejects.toThrow(
      'meant for p1, session 1, and the tablet has moved on to p2',
    );
  expect(sent).toMatchObject([{ name: 'stop', meantFor: { participant: 'p1', session: 1 } }]);
});

test('a status that is not whole is passed over, and the tablets that are listed stay as they were', () => {
  const { fleet, announce } = consoleWanting({});
  announce('b', 'Blue');
  announce('b', 'Blue', { alerts: null });
  announce('a', 7);
  expect(fleet.tablets).toMatchObject([{ id: 'b', alerts: [], takesLateNotes: false }]);
});
