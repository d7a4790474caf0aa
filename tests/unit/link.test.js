import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bridgeUrl } from '../../src/core/bus/address.ts';
import { Bus } from '../../src/core/bus/bus.ts';
import { Link } from '../../src/core/bus/link.ts';
import { GAME_TOPICS, SAR, topic } from '../../src/core/messages/topics.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A bridge that echoes as the real one does, and that can be down, silent, or given what it `drops`. */
function linked(options = {}) {
  const bridge = { isUp: options.isUp ?? true, isSilent: false, sockets: [], received: [] };
  const dial = (_url, events) => {
    const listeners = new Map();
    const socket = {
      ...events,
      operations: [],
      deliver: (name, message) => listeners.get(name)?.(JSON.parse(JSON.stringify(message))),
      send(operation) {
        socket.operations.push(operation);
        if (bridge.isSilent || operation.op !== 'publish') return;
        if (options.drops?.(operation)) return;
        if (!operation.topic.startsWith('/opal/')) bridge.received.push(operation);
        setTimeout(() => socket.deliver(operation.topic, operation.msg), 5);
      },
      listen: (name, callback) => listeners.set(name, callback),
      forget: (name) => listeners.delete(name),
      close: () => listeners.clear(),
    };
    bridge.sockets.push(socket);
    if (!bridge.isSilent) setTimeout(() => (bridge.isUp ? events.opened() : events.closed()), 5);
    return socket;
  };
  const bus = new Bus();
  for (const kept of [SAR.audio, SAR.scene, SAR.storybook]) bus.advertise(kept);
  const problems = [];
  const link = new Link(bus, 'ws://robot', { dial, onProblem: (text) => problems.push(text), ...options });
  vi.advanceTimersByTime(500);
  const cut = () => {
    bridge.isUp = false;
    bridge.sockets.at(-1).closed();
  };
  const heardOn = (subscribed) => {
    const heard = [];
    bus.subscribe(subscribed, (message) => heard.push(message));
    return heard;
  };
  return { bus, link, bridge, problems, cut, heardOn };
}

describe('dialling', () => {
  it('goes on for ever, and is back within two seconds of the bridge', () => {
    const { link, bridge } = linked({ isUp: false });
    vi.advanceTimersByTime(3_600_000);
    expect(link.state).toBe('retrying');
    bridge.isUp = true;
    vi.advanceTimersByTime(2000);
    expect(link.state).toBe('connected');
  });

  it('notices a silent socket within ten seconds, and leaves a quiet but live one alone', () => {
    const { link, bridge } = linked();
    vi.advanceTimersByTime(600_000);
    expect(bridge.sockets).toHaveLength(1);
    bridge.isSilent = true;
    vi.advanceTimersByTime(10_000);
    expect(link.state).toBe('retrying');
  });

  it('knows that it is listening only once the bridge has answered on this socket', () => {
    const { link, bridge, cut } = linked();
    expect(link.isListening).toBe(true);
    cut();
    bridge.isUp = true;
    while (link.state !== 'connected') vi.advanceTimersByTime(1);
    expect(link.isListening).toBe(false);
    vi.advanceTimersByTime(10);
    expect(link.isListening).toBe(true);
  });

  it('notices sooner when probed', () => {
    const { link, bridge } = linked();
    bridge.isSilent = true;
    link.probe();
    vi.advanceTimersByTime(1600);
    expect(link.state).toBe('retrying');
  });

  it('declares each topic once on each socket, and stops when closed', () => {
    const { bus, link, bridge, cut, heardOn } = linked();
    heardOn(SAR.command);
    heardOn(SAR.command);
    bus.advertise(SAR.action);
    cut();
    bridge.isUp = true;
    vi.advanceTimersByTime(1000);
    for (const { operations } of bridge.sockets) {
      const declared = operations
        .filter(({ topic: name }) => /command|action/.test(name))
        .map(({ op, type }) => `${op} ${type}`);
      expect(declared).toEqual(['subscribe sar_opal_msgs/OpalCommand', 'advertise sar_opal_msgs/OpalAction']);
    }
    link.close();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('the outbox', () => {
  const summary = ({ topic: name, msg }) => `${name} ${msg.objectName ?? msg.state ?? msg.data}`;

  it('expires presses, drops drags and samples, and keeps audio-done and game states, in order', () => {
    const { bus, bridge, cut } = linked();
    cut();
    bus.publish(SAR.action, { action: 'press', objectName: 'stale' });
    bus.publish(SAR.audio, { data: true });
    bus.publish(GAME_TOPICS.state, { state: 4 });
    vi.advanceTimersByTime(60_000);
    bus.publish(SAR.action, { action: 'press', objectName: 'fresh' });
    bus.publish(SAR.action, { action: 'pan', objectName: 'drag' });
    bus.publish(topic('/force', 'std_msgs/Float32'), { data: 1 });
    bridge.isUp = true;
    vi.advanceTimersByTime(2000);
    expect(bridge.received.map(summary)).toEqual([
      '/sar/opal_audio true',
      '/sar/game_state 4',
      '/sar/opal_action fresh',
    ]);
  });

  it('holds what must arrive on a topic just advertised until ROS has found it, and keeps the order', () => {
    const { bus, bridge } = linked();
    bus.publish(GAME_TOPICS.state, { state: 5 });
    bus.publish(SAR.action, { action: 'pan', objectName: 'drag' });
    vi.advanceTimersByTime(300);
    expect(bridge.received).toEqual([]);
    vi.advanceTimersByTime(200);
    expect(bridge.received.map(summary)).toEqual(['/sar/game_state 5', '/sar/opal_action drag']);
  });

  it('is bounded, and gives up presses before what must arrive', () => {
    const { bus, bridge, cut } = linked();
    cut();
    bus.publish(SAR.audio, { data: true });
    for (let count = 0; count < 5000; count += 1) bus.publish(SAR.action, { action: 'press' });
    bridge.isUp = true;
    vi.advanceTimersByTime(2000);
    expect(bridge.received).toHaveLength(500);
    expect(bridge.received[0].topic).toBe(SAR.audio.name);
  });

  it('sends again an audio-done that went into a dead socket, but not one that arrived', () => {
    const { bus, bridge } = linked();
    bus.publish(SAR.audio, { data: false });
    vi.advanceTimersByTime(20);
    bridge.isSilent = true;
    bus.publish(SAR.audio, { data: true });
    bus.publish(SAR.action, { action: 'press', objectName: 'stale' });
    vi.advanceTimersByTime(8000);
    bridge.isSilent = false;
    vi.advanceTimersByTime(3000);
    expect(bridge.received.map(summary)).toEqual(['/sar/opal_audio false', '/sar/opal_audio true']);
  });
});

describe.each(['closes', 'goes silent'])('a socket that %s', (way) => {
  function lose({ bridge, cut }) {
    bridge.isSilent = true;
    if (way === 'closes') cut();
    vi.advanceTimersByTime(way === 'closes' ? 10 : 8000);
    Object.assign(bridge, { isUp: true, isSilent: false });
    vi.advanceTimersByTime(3000);
    expect(bridge.sockets.length).toBeGreaterThan(1);
    return bridge.received.map(({ topic: name, msg }) => `${name} ${msg.state ?? msg.data}`);
  }

  it('loses nothing that must arrive, and repeats no press, command or confirmed message', () => {
    const rig = linked();
    rig.bus.publish(SAR.audio, { data: false });
    vi.advanceTimersByTime(20);
    rig.bridge.isSilent = true;
    rig.bus.publish(SAR.audio, { data: true });
    rig.bus.publish(SAR.action, { action: 'press' });
    rig.bus.publish(GAME_TOPICS.robotCommand, { command: 2 });
    // This one is still in the outbox, and must stay behind.
    rig.bus.publish(GAME_TOPICS.state, { state: 4 });
    expect(lose(rig)).toEqual(['/sar/opal_audio false', '/sar/opal_audio true', '/sar/game_state 4']);
  });

  it('does not repeat a message whose own echo came back, though no heartbeat did', () => {
    let dropsBeats = false;
    const rig = linked({ drops: (operation) => dropsBeats && operation.topic === '/opal/heartbeat' });
    rig.heardOn(GAME_TOPICS.state);
    rig.bus.advertise(GAME_TOPICS.state);
    vi.advanceTimersByTime(500);
    dropsBeats = true;
    rig.bus.publish(GAME_TOPICS.state, { state: 3 });
    vi.advanceTimersByTime(20);
    dropsBeats = false;
    expect(lose(rig)).toEqual(['/sar/game_state 3']);
  });
});

describe('the check of the message package', () => {
  const isCheck = ({ topic: name }) => name.startsWith('/opal/type_check/');

  it('passes at once on a bridge that has it, and then sends no more', () => {
    const { link, bridge } = linked({ checksTypes: true });
    expect(link.types).toBe('carried');
    const checks = () => bridge.sockets[0].operations.filter(isCheck).length;
    const sent = checks();
    vi.advanceTimersByTime(60_000);
    expect([checks(), bridge.received]).toEqual([sent, []]);
  });

  it.each([
    ['no package', isCheck],
    ['other fields', (operation) => 'objectName' in operation.msg],
  ])('finds %s with nothing sent on a real topic, and starts afresh on a new socket', (verdict, refuses) => {
    let isMended = false;
    const { link, bridge, cut } = linked({ checksTypes: true, drops: (each) => !isMended && refuses(each) });
    const changes = [];
    link.typesChanged.listen((types) => changes.push(types));
    vi.advanceTimersByTime(5000);
    expect([link.state, link.types, bridge.received]).toEqual(['connected', verdict, []]);
    cut();
    [isMended, bridge.isUp] = [true, true];
    vi.advanceTimersByTime(2000);
    expect(changes).toEqual([verdict, 'unknown', 'carried']);
  });

  it('takes back its verdict when the bridge was only slow to find the topic', () => {
    let isSlow = true;
    const { link } = linked({ checksTypes: true, drops: (operation) => isSlow && isCheck(operation) });
    vi.advanceTimersByTime(5000);
    expect(link.types).toBe('no package');
    isSlow = false;
    vi.advanceTimersByTime(15_000);
    expect(link.types).toBe('carried');
  });

  it('does not blame the package for a dead socket', () => {
    const { link, bridge } = linked({ checksTypes: true, drops: isCheck });
    const changes = [];
    link.typesChanged.listen((types) => changes.push(types));
    bridge.isSilent = true;
    vi.advanceTimersByTime(60_000);
    expect([link.types, changes]).toEqual(['unknown', []]);
  });
});

describe('under ROS 2', () => {
  const operationsOn = (bridge, { name }) => bridge.sockets[0].operations.filter((each) => each.topic === name);

  it('asks for every command, and for a camera in the way that matches any publisher', () => {
    const camera = topic('/camera', 'sensor_msgs/Image');
    const [one, two] = [linked(), linked({ ros: 2 })];
    for (const { heardOn } of [one, two]) for (const each of [SAR.command, camera]) heardOn(each);
    expect([SAR.command, camera].map((each) => operationsOn(two.bridge, each)[0].qos)).toEqual([
      { history: 'keep_last', depth: 5000, reliability: 'reliable', durability: 'volatile' },
      { history: 'keep_last', depth: 10, reliability: 'best_effort', durability: 'volatile' },
    ]);
    expect(operationsOn(one.bridge, SAR.command)[0]).not.toHaveProperty('qos');
  });

  it('never subscribes to a topic after advertising it, whatever order the page’s nodes take', () => {
    const { bus, bridge, heardOn } = linked({ ros: 2 });
    bus.advertise(SAR.command);
    bus.subscribe(SAR.command, () => undefined)();
    const heard = heardOn(SAR.command);
    bridge.sockets[0].deliver(SAR.command.name, { command: 6 });
    expect(operationsOn(bridge, SAR.command).map(({ op }) => op)).toEqual(['subscribe', 'advertise']);
    expect(heard).toMatchObject([{ command: 6 }]);
  });

  it('lets in neither others’ messages nor its own echo on a topic that it had only advertised', () => {
    const { bus, bridge, heardOn } = linked({ ros: 2 });
    const seen = [];
    bus.observe(({ message }) => seen.push(message.command));
    bus.publish(SAR.command, { command: 1 });
    bridge.sockets[0].deliver(SAR.command.name, { command: 2 });
    heardOn(SAR.command);
    vi.advanceTimersByTime(100);
    expect(seen).toEqual([1]);
  });
});

describe('a topic with an end in the page and an end on the robot', () => {
  it('gives each message once, even identical ones with no header, and shows the page’s on ROS', () => {
    const { bus, bridge, heardOn } = linked();
    const heard = heardOn(SAR.audio);
    bus.publish(SAR.audio, { data: true });
    bus.publish(SAR.audio, { data: true });
    bridge.sockets[0].deliver(SAR.audio.name, { data: true });
    vi.advanceTimersByTime(100);
    expect(heard).toHaveLength(3);
    expect(bridge.received).toHaveLength(2);
  });

  it('knows its echo after ROS has added a seq and rounded its floats', () => {
    const { bus, bridge, heardOn } = linked();
    const heard = heardOn(SAR.action);
    bridge.isSilent = true;
    bus.publish(SAR.action, { action: 'press', position: [0.1, 2, 0] });
    const [sent] = heard;
    bridge.sockets[0].deliver(SAR.action.name, {
      ...sent,
      header: { seq: 9, ...sent.header },
      position: sent.position.map(Math.fround),
    });
    expect(heard).toHaveLength(1);
  });
});

describe('the wire', () => {
  it('carries whole messages with an integer stamp and no seq', () => {
    const { bus, bridge } = linked();
    bus.publish(SAR.scene, { header: { seq: 4 }, extra: 1 });
    const { secs, nsecs } = bridge.received[0].msg.header.stamp;
    expect(bridge.received[0].msg).toEqual({ header: { stamp: { secs, nsecs }, frame_id: '' }, objects: [] });
    expect([secs, Number.isInteger(nsecs)]).toEqual([Math.floor(Date.now() / 1000), true]);
  });

  it('refuses, with a reason, what rosbridge would drop in silence or should not have sent', () => {
    const { bus, bridge, problems, heardOn } = linked();
    const heard = heardOn(SAR.command);
    bus.publish(SAR.action, { position: [Number.NaN] });
    bridge.sockets[0].deliver(SAR.command.name, { command: 'five' });
    expect([bridge.received, heard]).toEqual([[], []]);
    expect(problems).toEqual([
      expect.stringMatching(/not sent: position\[0\]/),
      expect.stringMatching(/ignored: command must be a whole number/),
    ]);
  });

  it('is snake_case under ROS 2, with any package and namespace', () => {
    const { bus, bridge, heardOn } = linked({ ros: 2, package: 'opal_msgs', namespace: 'left' });
    const heard = heardOn(SAR.action);
    bus.publish(SAR.storybook, { bookName: 'tale' });
    expect(bridge.received[0]).toMatchObject({
      topic: '/left/sar/opal_storybook',
      msg: { book_name: 'tale', total_num_pages: 0 },
    });
    expect(bridge.sockets[0].operations).toContainEqual(
      expect.objectContaining({ op: 'advertise', type: 'opal_msgs/OpalStorybook' }),
    );
    bridge.sockets[0].deliver('/left/sar/opal_action', {
      header: { stamp: { sec: 5, nanosec: 6 } },
      object_name: 'cat',
    });
    expect(heard).toMatchObject([{ header: { stamp: { secs: 5, nsecs: 6 } }, objectName: 'cat' }]);
  });
});

it.each([
  ['robot', 'ws://robot:9090/'],
  [' 10.0.0.2:80 ', 'ws://10.0.0.2/'],
  ['[::1]', 'ws://[::1]:9090/'],
  ['wss://robot/bridge', 'wss://robot/bridge'],
  ['http://robot:9091', 'ws://robot:9091/'],
  ['/rosbridge', 'wss://laptop:8443/rosbridge'],
])('the address %j is %s', (address, url) => {
  expect(bridgeUrl(address, 'https://laptop:8443/app/?x=1')).toBe(url);
});

it.each(['', 'two words', 'ftp://robot', 'robot:port'])('%j is no address', (address) => {
  expect(() => bridgeUrl(address)).toThrow(/not a rosbridge address/);
});
