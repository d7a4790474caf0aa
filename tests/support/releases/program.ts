// A lab's program, as written for the first release. Add to it, and never change what is here.
// It holds what a release's types.ts cannot: generic calls, and objects that a program makes itself.
import { type OpalPage, type ServerOptions, startServer } from 'opal-tablet';
import { Bus, type Clock, type Dialect, type Envelope, every, Link, type Peer, type Publisher } from 'opal-tablet/bus';
import {
  type Draft,
  GAME_STATE,
  GAME_TOPICS,
  type Header,
  isRefusal,
  type Message,
  nameOf,
  type OpalAction,
  type OpalCommand,
  opalCommand,
  type PropertiesOf,
  parseCommand,
  SAR,
  type Topic,
  topic,
} from 'opal-tablet/messages';
import type { NodeSettings, Speaker, StartNode } from 'opal-tablet/nodes';
import { type ChildOptions, expect, Inbox, OpalDriver, RosClient, test } from 'opal-tablet/testing';

const force: Topic<'std_msgs/Float32'> = topic('/force', 'std_msgs/Float32');
const byHand: Topic<'std_msgs/Bool'> = { name: '/flag', type: 'std_msgs/Bool', offline: 'drop' };
const header: Header = { stamp: { secs: 0, nsecs: 0 }, frame_id: '' };
const command: OpalCommand = { header, command: 6, properties: '' };
const draft: Draft<'geometry_msgs/Twist'> = { linear: { x: 1 } };
const envelope: Envelope<'std_msgs/Bool'> = { topic: byHand, message: { data: true } };
const dialect: Dialect = { ros: 1, package: 'sar_opal_msgs', namespace: '' };
const clock: Clock = { now: () => 0, after: () => () => undefined };

export const settings: NodeSettings = { participant: 'p1', session: 1, speed: 1, robot: 'robot', options: {} };
export const speaker: Speaker = {
  play: () => ({ ended: Promise.resolve({ outcome: 'finished' }), stop: () => undefined }),
  state: async () => 'ready',
};
export const yaw = (pose: Message<'geometry_msgs/Pose2D'>): number => pose.theta;
export const move: PropertiesOf<'MOVE_OBJECT'> = { name: 'cat', moveTo: [0, 0] };

export const start: StartNode = async ({ bus, clock, random, speaker, memory, cue }) => {
  const send: Publisher<'std_msgs/Float32'> = bus.advertise(force);
  every(clock, 100, () => send({ data: random() }));
  bus.subscribe(GAME_TOPICS.state, ({ state }) => nameOf(GAME_STATE, state) === 'END');
  cue({ gesture: 'wave' });
  await speaker.play({ kind: 'speech', text: 'Hello' }).ended;
  await speaker.play({ kind: 'file', name: 'bell' }).ended;
  await memory.record({ kind: 'marker', name: 'started' });
  await memory.record({ kind: 'story', story: 'story-kite', level: 1 });
};

export async function control(options: ServerOptions = {}): Promise<void> {
  const server = await startServer({ ...options, port: 0 });
  const bus = new Bus();
  const peer: Peer = bus;
  new Link(bus, server.url, {}).close();
  new Link(bus, server.url, { ...dialect, clock }).changed.listen((state) => state === 'connected');
  bus.publish(SAR.command, opalCommand('LOAD_OBJECT', { name: 'cat' }));
  bus.publish(topic('/cmd_vel', 'geometry_msgs/Twist'), draft);
  bus.deliver(envelope);
  bus.listen(force, ({ message }) => message.data.toFixed());
  peer.subscribe(SAR.action, ({ objectName }) => objectName.length);
  const parsed = parseCommand(command.command, command.properties);
  if (!isRefusal(parsed) && parsed.name === 'LOAD_OBJECT') parsed.properties.name.trim();
  // @ts-expect-error A command is a number. This fails if the types decay to `any`.
  bus.publish(SAR.command, { command: 'CLEAR' });
}

test.use({ opalServerOptions: { content: 'study' }, opalProfile: 'sar' });

test('a quiz', async ({ opal, opalServer, page }) => {
  const ros = await RosClient.connect(opal.bridgeUrl);
  const other = new OpalDriver(page, { appUrl: opalServer.url, bridgeUrl: opal.bridgeUrl, ros, profile: 'rr' });
  const child: ChildOptions = {};
  await other.playChild(child);
  ros.publish(force, { data: 1 });
  expect((await ros.inbox(force).next()).data.toFixed()).toBe('1');
  const press: OpalAction = await opal.actions.next({ action: 'press' });
  new Inbox<OpalAction>('presses').add(press);
  await page.evaluate(() => {
    const tablet: OpalPage = window.opal;
    tablet.subscribe<OpalAction>('/opal_tablet_action', ({ action }) => action.length);
  });
});
