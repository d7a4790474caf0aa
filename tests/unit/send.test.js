import { expect, test } from 'vitest';
import { RosClient } from '../../src/apps/testing/ros-client.ts';
import { topicFamily } from '../../src/core/messages/topics.ts';
import { OPERATOR, serveData } from '../support/data-server.js';
import { runCommand } from '../support/full-disk.js';

const { command } = topicFamily('opal');
const bridge = async () => (await serveData()).socketUrl(OPERATOR, 'rosbridge');
const send = (address, name) => runCommand('send', name, '--package', 'wrong_msgs', '--rosbridge', address);

test.each(['CLEAR', 'REQUEST_KEYFRAME'])('opal send fails, with the cause, when the hub drops %s', async (name) => {
  expect(await send(await bridge(), name)).toEqual({
    code: 1,
    printed: expect.stringMatching(/"wrong_msgs\/OpalCommand".*--package.*dropped the command/s),
  });
});

test('opal send names a package that the hub refuses, though a tablet that listens gets the command', async () => {
  const address = await bridge();
  const tablet = await RosClient.connect(address);
  const inbox = tablet.inbox(command);
  tablet.publish(command, { properties: 'subscribed' });
  await inbox.next();
  expect(await send(address, 'CLEAR')).toEqual({ code: 0, printed: expect.stringMatching(/wrong_msgs.*--package/) });
  expect(await inbox.next()).toMatchObject({ command: 6 });
});
