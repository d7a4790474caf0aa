import { describe, expect, it, vi } from 'vitest';
import { existsIn } from '../../../src/core/bus/dialect.ts';
import { isPageTopic } from '../../../src/core/messages/topics.ts';
import { systemClock, throttle } from '../../../src/core/util/clock.ts';
import { serveAction } from '../../../src/platform/nodes/action.ts';
import { limitLog } from '../../../src/platform/nodes/limit-log.ts';
import { NODES } from '../../../src/ros-nodes/registry.ts';
import { actionClient, actionTopics } from '../../support/action-client.js';
import { nodeRig } from '../../support/node-rig.js';
import { flood, pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

describe('the action server', () => {
  const TYPE = 'move_base_msgs/MoveBaseAction';

  function serve() {
    const rig = nodeRig();
    const handles = [];
    serveAction(rig.context, 'go', TYPE, (_, handle) => {
      handles.push(handle);
      return () => handle.end('PREEMPTED');
    });
    return { ...rig, handles, client: actionClient(rig, '/go', TYPE) };
  }

  it('lists a goal while it is active and for a while after, and gives one result', async () => {
    const { client, handles } = serve();
    await pass(1000);
    expect(client.listed()).toEqual([]);
    client.send('a', {});
    client.send('a', {});
    await pass(200);
    expect(client.listed()).toMatchObject([{ goal_id: { id: 'a' }, status: 1 }]);
    handles[0].end('SUCCEEDED');
    handles[0].end('ABORTED');
    handles[0].feedback({});
    await pass(4000);
    expect(client.listed()).toMatchObject([{ status: 3 }]);
    await pass(2000);
    expect([client.listed(), client.feedback(), client.endings()]).toEqual([[], [], ['a SUCCEEDED']]);
    expect(handles).toHaveLength(1);
  });

  it('cancels by id, by stamp, or all', () => {
    const { client } = serve();
    for (const [index, id] of ['a', 'b', 'c', 'd'].entries()) client.send(id, {}, { secs: 100 + index });
    client.cancel('c');
    expect(client.endings()).toEqual(['c PREEMPTED']);
    client.cancel('', { secs: 101 });
    expect(client.endings().slice(1)).toEqual(['a PREEMPTED', 'b PREEMPTED']);
    client.cancel('');
    expect(client.endings().slice(3)).toEqual(['d PREEMPTED']);
  });

  it('recalls a goal whose cancel overtook it', () => {
    const { client, handles } = serve();
    client.cancel('late');
    client.send('late', {});
    client.cancel('', { secs: 100 });
    client.send('old', {}, { secs: 99 });
    expect(client.endings()).toEqual(['late RECALLED', 'old RECALLED']);
    expect(handles).toEqual([]);
  });

  it('names goals that have no id, as rostopic sends them', async () => {
    const { client } = serve();
    client.send('', {});
    client.send('', {});
    await pass(200);
    expect(new Set(client.listed().map(({ goal_id }) => goal_id.id)).size).toBe(2);
  });

  it('answers every goal of a flood, with a short status list that is seldom sent', async () => {
    const { client, handles, heard } = serve();
    await flood(2, (count) => {
      client.send(`goal ${count}`, {});
      handles.at(-1).end('SUCCEEDED');
    });
    expect(client.results()).toHaveLength(2000);
    expect(client.listed()).toHaveLength(32);
    expect(heard({ name: '/go/status' }).length).toBeLessThan(15);
  });

  it('keeps results through an outage, and stays off a ROS 2 link', () => {
    const { bus } = serve();
    expect(bus.find('/go/result').offline).toBe('keep');
    for (const each of Object.values(actionTopics('/go', TYPE)))
      expect([existsIn({ ros: 1 }, each), existsIn({ ros: 2 }, each)]).toEqual([true, false]);
  });
});

describe('options', () => {
  it('name the robot in topics', async () => {
    const { bus } = await runNodes('force,microphone', { robot: 'tega', options: { 'force.topic': '{robot}/grip' } });
    expect(bus.declarations.map(({ topic }) => topic.name)).toEqual(['/tega/grip', '/tega/mic_channel']);
  });

  it.each([
    ['force', { 'force.max': 'lots' }, 'The setting force.max must be a number from 0 to 1000000, not "lots".'],
    ['force', { 'force.rate': '0' }, 'force.rate must be a number from 0.01'],
    ['force', { 'force.mx': '3' }, 'There is no setting "force.mx". Did you mean force.max?'],
    ['microphone', { 'microphone.levels': '2.5' }, 'a whole number'],
    ['sound', { 'sound.topic': 'my sounds' }, 'sound.topic must be a ROS name'],
    ['goto', { 'goto.min_speed': '2' }, 'goto.min_speed must not be above goto.max_speed'],
  ])('of %s refuse %o', async (name, options, cause) => {
    await expect(runNodes(name, { options })).rejects.toThrow(cause);
  });

  it('can move every ROS topic of every node that has them', async () => {
    for (const [name, { worker, load }] of Object.entries(NODES)) {
      if (worker === 'stories') continue;
      const keys = Object.keys((await load()).OPTIONS).filter((key) => /topic$|^action$/.test(key));
      const options = Object.fromEntries(keys.map((key) => [`${name}.${key}`, `/moved/${key}`]));
      const topics = (await runNodes(name, { options })).bus.declarations.map(({ topic }) => topic);
      const names = topics.filter((topic) => !isPageTopic(topic)).map((topic) => topic.name);
      expect(new Set(names.map((each) => each.split('/').slice(0, 3).join('/')))).toEqual(
        new Set(Object.values(options)),
      );
    }
  });
});

it('a limited log counts a flood ever more rarely, loses no count, and then logs again', async () => {
  const lines = [];
  const log = limitLog(systemClock(), (text) => lines.push(text));
  for (let count = 0; count < 36_000; count += 1) {
    log(`line ${count}`);
    vi.advanceTimersByTime(100);
  }
  await pass(3000);
  const counts = lines.slice(20).map((line) => Number(/left out of the log: (\d+)/.exec(line)[1]));
  expect(counts).toHaveLength(10);
  expect(counts.reduce((sum, count) => sum + count)).toBe(36_000 - 20);
  log('calm again');
  expect(lines.at(-1)).toBe('calm again');
  expect(vi.getTimerCount()).toBe(0);
});

it('a throttle calls at once, and once more for all that came in its period', async () => {
  const callback = vi.fn();
  const call = throttle(systemClock(), 100, callback);
  for (let count = 0; count < 5; count += 1) call();
  expect(callback).toHaveBeenCalledTimes(1);
  await pass(1000);
  expect(callback).toHaveBeenCalledTimes(2);
});
