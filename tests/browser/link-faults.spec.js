import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from 'opal-tablet';
import { Inbox, RosClient } from 'opal-tablet/testing';
import { WebSocketServer } from 'ws';
import { expect, linkState, test, untilHeard } from '../support/fixtures.js';
import { flakyNetwork } from '../support/flaky-network.js';
import { storedRecords } from '../support/journal.js';

const until = (page, state) =>
  page.waitForFunction((wanted) => window.opal.stats().link === wanted, state, { polling: 10 });

// The page is served by one server and dials another, so that the bridge can fail while the app's host does not.
const withBridge = test.extend({
  bridge: async ({ opal }, use) => {
    const server = await startServer({ port: 0, origins: [opal.appUrl.slice(0, -1)] });
    const network = await flakyNetwork(server.port);
    const ros = await RosClient.connect(`ws://localhost:${server.port}`);
    const { command, action, audio, scene } = opal.topics;
    const [actions, audioDone, scenes] = [ros.inbox(action), ros.inbox(audio), ros.inbox(scene)];
    const send = (number, properties = '') => ros.publish(command, { command: number, properties });
    const sync = () => untilHeard(() => send(9), scenes);
    await use({ network, address: `localhost:${network.port}`, send, sync, actions, audioDone });
    network.close();
    await server.close();
  },
});

withBridge('the page may start before the bridge', async ({ opal, page, bridge }) => {
  bridge.network.down();
  await page.goto(`${opal.appUrl}?rosbridge=${bridge.address}`);
  await page.evaluate(() => window.opal.ready);
  expect(await linkState(page)).toBe('retrying');
  bridge.network.up();
  await bridge.sync();
  expect(await linkState(page)).toBe('connected');
});

withBridge('50 bridge restarts run no command twice and send no stale press', async ({ opal, page, bridge }) => {
  await opal.open({ rosbridge: bridge.address });
  for (let restart = 1; restart <= 50; restart += 1) {
    await bridge.sync();
    bridge.send(5, JSON.stringify({ name: `toy${restart}`, graphic: 'ball' }));
    await page.waitForFunction((name) => window.opal.locate(name), `toy${restart}`, { polling: 10 });
    bridge.network.down();
    await until(page, 'retrying');
    if (restart % 25 === 0) {
      await opal.tap(`toy${restart}`);
      await page.evaluate(() => window.opal.publish('/opal_tablet_command', { command: 4, properties: 'missing' }));
      await sleep(2100);
    }
    bridge.network.up();
  }
  await bridge.sync();
  await opal.tap('toy50');
  await bridge.actions.next({ action: 'release' });
  expect(await page.evaluate(() => window.opal.scene().length)).toBe(50);
  expect(bridge.actions.all.map(({ action }) => action)).toEqual(['press', 'tap', 'release']);
  expect(bridge.audioDone.all).toHaveLength(2);
  const presses = async () => (await storedRecords(page)).filter(({ action }) => action === 'press').length;
  await expect.poll(presses).toBe(3);
});

withBridge(
  'a socket gone silent is replaced, and the audio-done that it swallowed still arrives',
  async ({ opal, page, bridge }) => {
    await opal.open({ rosbridge: bridge.address });
    await bridge.sync();
    bridge.send(5, '{"name": "cat"}');
    await opal.tap('cat');
    await bridge.actions.next({ action: 'release' });
    bridge.network.stall();
    await opal.tap('cat');
    await page.evaluate(() => window.opal.publish('/opal_tablet_command', { command: 4, properties: 'missing' }));
    expect(await linkState(page)).toBe('connected');
    await bridge.audioDone.next({}, 30_000);
    await bridge.sync();
    expect([bridge.audioDone.all.length, bridge.actions.all.length]).toEqual([1, 3]);
  },
);

test('a bridge that lacks the message package is named as the cause', async ({ opal, page }) => {
  await page.goto(`${opal.appUrl}?rosbridge=/rosbridge&package=absent_msgs`);
  await expect(page.locator('.badge-attention')).toBeVisible({ timeout: 20_000 });
  await page.keyboard.press('Escape');
  const robot = page.getByRole('region', { name: 'Robot', exact: true });
  await expect(robot).toContainText('has no absent_msgs package');
  await expect(robot).not.toContainText('Is the controller running?');
});

test('under ros=2 fields are snake_case, and a ROS 2 stamp is read', async ({ opal, page }) => {
  const bridge = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(bridge, 'listening');
  const operations = new Inbox('the bridge');
  bridge.on('connection', (socket) => socket.on('message', (data) => operations.add(JSON.parse(data))));
  await page.goto(`${opal.appUrl}?rosbridge=127.0.0.1:${bridge.address().port}&ros=2&profile=sar`);
  await operations.next({ op: 'subscribe', topic: '/sar/opal_command', type: 'sar_opal_msgs/OpalCommand' });
  const msg = { header: { stamp: { sec: 1, nanosec: 2 }, frame_id: '' }, command: 5, properties: '{"name": "cat"}' };
  for (const socket of bridge.clients) socket.send(JSON.stringify({ op: 'publish', topic: '/sar/opal_command', msg }));
  await opal.tap('cat');
  expect((await operations.next({ op: 'publish', topic: '/sar/opal_action' })).msg).toEqual({
    header: { stamp: { secs: expect.any(Number), nsecs: expect.any(Number) }, frame_id: '' },
    action: 'press',
    object_name: 'cat',
    object_two_name: '',
    position: [expect.any(Number), expect.any(Number), 0],
    position_two: [],
    message: '',
  });
  await page.close();
  bridge.close();
});
