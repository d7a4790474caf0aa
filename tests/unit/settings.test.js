import { expect, it } from 'vitest';
import { Bus } from '../../src/core/bus/bus.ts';
import { topicFamily } from '../../src/core/messages/topics.ts';
import { dialableUrl, readSettings } from '../../src/platform/client/settings.ts';
import { TabletTopics } from '../../src/platform/runtime/tablet-topics.ts';

it('runs the game on its own, and no node with a rosbridge', () => {
  expect(readSettings({}).settings.nodes).toEqual(expect.arrayContaining(['stories', 'manager', 'robot']));
  expect(readSettings({ rosbridge: 'robot' }).settings.nodes).toEqual([]);
  expect(readSettings({ rosbridge: 'robot', nodes: 'Stories, ' }).settings.nodes).toEqual(['stories']);
});

it('names each bad value, and goes on with the default', () => {
  const { settings, problems } = readSettings({
    profile: 'SAR',
    ros: '3',
    speed: '0',
    nodes: 'storie',
    action_topic: 'a b',
  });
  expect(settings).toMatchObject({ profile: 'sar', ros: 1, speed: 1, nodes: [] });
  expect(problems.join('\n')).toMatch(
    /Did you mean stories.*action_topic must be a ROS name.*ros must be one of 1, 2.*speed must be/s,
  );
});

it('spots ws:// from an https page before dialling, and names the fix', () => {
  const page = new URL('https://laptop:8080/');
  expect(() => dialableUrl('robot', page)).toThrow('opal serve --lan --https --rosbridge ws://robot:9090/');
  expect(dialableUrl('/rosbridge', page)).toBe('wss://laptop:8080/rosbridge');
});

function answersAfter(parameters, commandTopics) {
  const bus = new Bus();
  const topics = new TabletTopics(bus, readSettings({ rosbridge: 'robot', ...parameters }).settings, () => undefined);
  for (const command of commandTopics) bus.publish(command, {});
  const names = [];
  bus.observe(({ topic }) => names.push(topic.name));
  topics.publish('action', {});
  return names;
}

it('answers on each family that has sent a command, and on opal until one has', () => {
  const [sar, rr] = [topicFamily('sar').command, topicFamily('rr').command];
  expect(answersAfter({}, [])).toEqual(['/opal_tablet_action']);
  expect(answersAfter({}, [sar, rr, sar])).toEqual(['/sar/opal_action', '/rr/opal_action']);
  expect(answersAfter({ profile: 'rr' }, [sar])).toEqual(['/rr/opal_action']);
  expect(answersAfter({ profile: 'rr', nodes: 'stories' }, [sar])).toEqual(['/sar/opal_action']);
  expect(answersAfter({ action_topic: 'touches' }, [])).toEqual(['/touches']);
});
