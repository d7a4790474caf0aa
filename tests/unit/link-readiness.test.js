import { expect, it } from 'vitest';
import { commandCheck, linkCheck } from '../../src/apps/tablet/screen/checks.ts';
import { SAR } from '../../src/core/messages/topics.ts';
import { Signal } from '../../src/core/util/signal.ts';
import { Alerts } from '../../src/platform/client/alerts.ts';
import { alertOnTypes } from '../../src/platform/runtime/link-types.ts';

const sessionWith = (types) => ({
  link: { state: 'connected', types, typesChanged: new Signal() },
  settings: { rosbridge: 'robot', package: 'opal_msgs', ros: 1 },
  tablet: { topics: { heard: new Map(), families: [SAR] } },
});

it('ticks the link only once the bridge has carried a message of the package', () => {
  expect(['unknown', 'carried'].map((types) => linkCheck(sessionWith(types)).level)).toEqual(['note', 'good']);
  expect(commandCheck(sessionWith('carried'), 0).fix).toContain('controller');
});

it('names a missing package, and does not blame the controller', () => {
  const session = sessionWith('no package');
  expect(linkCheck(session)).toMatchObject({ level: 'problem', text: expect.stringContaining('no opal_msgs package') });
  expect(commandCheck(session, 0).fix).toBeUndefined();
});

it('points to the ROS version when the fields differ', () => {
  expect(linkCheck(sessionWith('other fields'))).toMatchObject({
    level: 'problem',
    fix: expect.stringContaining('ros=2'),
  });
});

it('raises an alert, and withdraws it when the messages get through', () => {
  const [{ link, settings }, alerts] = [sessionWith('unknown'), new Alerts()];
  alertOnTypes(link, settings, alerts);
  const keysAfter = (types) => {
    link.types = types;
    link.typesChanged.emit(types);
    return alerts.all.map(({ key }) => key);
  };
  expect(['no package', 'carried'].map(keysAfter)).toEqual([['link types'], []]);
});
