import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { topic } from '../../../src/core/messages/topics.ts';
import { raise, wrapAngle } from '../../../src/platform/nodes/plane.ts';
import { actionClient } from '../../support/action-client.js';
import { pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

const CMD_VEL = topic('/cmd_vel', 'geometry_msgs/Twist');

async function robot(names, options = {}) {
  const rig = await runNodes(names, { options });
  const client = actionClient(rig, '/move_base', 'move_base_msgs/MoveBaseAction');
  return {
    ...rig,
    client,
    pose: () => rig.heard({ name: '/pose2d' }).at(-1),
    send: (id, [x, y, theta = 0], frame_id = 'map') =>
      client.send(id, { target_pose: { header: { frame_id }, pose: raise({ x, y, theta }) } }),
    async drive(x, z, ms) {
      for (let time = 0; time < ms; time += 100) {
        rig.bus.publish(CMD_VEL, { linear: { x }, angular: { z } });
        await pass(100);
      }
    },
  };
}

const near = (x, y, theta) => ({ x: expect.closeTo(x), y: expect.closeTo(y), theta: expect.closeTo(theta) });

describe('base and pose2d', () => {
  it('follow an arc exactly, and report its speeds', async () => {
    const { drive, pose, heard } = await robot('base,pose2d');
    await drive(Math.PI / 4, Math.PI / 4, 2000);
    expect(pose()).toEqual(near(1, 1, Math.PI / 2));
    expect(heard({ name: '/odom' })).toHaveLength(20);
    expect(heard({ name: '/odom' }).at(-1)).toMatchObject({
      header: { frame_id: 'odom' },
      child_frame_id: 'base_link',
      twist: { twist: { linear: { x: Math.PI / 4 }, angular: { z: Math.PI / 4 } } },
    });
  });

  it('stop half a second after the last command, and obey the speed limit', async () => {
    const { drive, pose, heard } = await robot('base,pose2d');
    await drive(-1e300, 0, 100);
    await pass(10_000);
    expect(pose()).toEqual(near(-1, 0, 0));
    expect(heard({ name: '/odom' }).at(-1).twist.twist.linear.x).toBe(0);
  });

  it('find the yaw of a tilted robot', async () => {
    const { bus, pose } = await robot('pose2d');
    // Yawed 90°, and then rolled 90°.
    const tilted = { position: { x: 3, y: 4, z: 5 }, orientation: { x: 0.5, y: 0.5, z: 0.5, w: 0.5 } };
    bus.publish(topic('/odom', 'nav_msgs/Odometry'), { pose: { pose: tilted } });
    expect(pose()).toEqual(near(3, 4, Math.PI / 2));
  });
});

describe('goto', () => {
  it('reaches any goal within its tolerances and speeds, and stops there', async () => {
    const { send, client, pose, heard } = await robot('base,pose2d,goto');
    const place = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);
    for (const [index, goal] of fc.sample(fc.tuple(place, place, place), { seed: 7, numRuns: 6 }).entries()) {
      send(`${index}`, goal);
      await pass(30_000);
      expect(client.endings().at(-1)).toBe(`${index} SUCCEEDED`);
      expect(Math.hypot(pose().x - goal[0], pose().y - goal[1])).toBeLessThanOrEqual(0.05);
      expect(Math.abs(wrapAngle(pose().theta - goal[2]))).toBeLessThanOrEqual(0.05);
    }
    const range = (speeds) => [Math.min(...speeds.filter(Boolean)), Math.max(...speeds)];
    expect(range(heard(CMD_VEL).map(({ linear }) => linear.x))).toEqual([expect.closeTo(0.05), 0.5]);
    expect(range(heard(CMD_VEL).map(({ angular }) => Math.abs(angular.z)))).toEqual([expect.closeTo(0.1), 1.5]);
    expect(client.feedback().at(-1).base_position.pose.position.x).toBe(pose().x);
  });

  it('turns before it drives, by its own gains and least speeds', async () => {
    const options = { 'goto.turn_gain': '0.5', 'goto.drive_gain': '0.01', 'goto.min_speed': '0.2' };
    const { send, heard } = await robot('base,goto', options);
    send('a', [0, 1]);
    await pass(5000);
    expect(heard(CMD_VEL)[0]).toMatchObject({ linear: { x: 0 }, angular: { z: Math.PI / 4 } });
    expect(heard(CMD_VEL).at(-1).linear.x).toBe(0.2);
  });

  it('measures a base_link goal from the robot, and keeps its heading for an empty orientation', async () => {
    const { send, client, pose } = await robot('base,pose2d,goto');
    client.send('a', { target_pose: { pose: { position: { y: 1 } } } });
    await pass(20_000);
    const { x, y, theta } = pose();
    expect(theta).toBeCloseTo(Math.PI / 2, 0);
    send('b', [1, 0], 'base_link');
    await pass(20_000);
    expect(Math.hypot(pose().x - x - Math.cos(theta), pose().y - y - Math.sin(theta))).toBeLessThanOrEqual(0.05);
  });

  it('is preempted by a new goal, and stops the base on a cancel', async () => {
    const { send, client, pose } = await robot('base,pose2d,goto');
    send('a', [5, 0]);
    await pass(1000);
    send('b', [9, 0]);
    await pass(1000);
    client.cancel('b');
    const stoppedAt = pose();
    await pass(5000);
    expect(client.endings()).toEqual(['a PREEMPTED', 'b PREEMPTED']);
    expect(stoppedAt.x).toBeGreaterThan(0.5);
    expect(pose()).toEqual(stoppedAt);
  });

  it('rejects a malformed goal, and goes on to the good one', async () => {
    const { send, client } = await robot('base,goto');
    send('good', [1, 0]);
    send('frame', [1, 0], 'camera');
    send('far', [1e300, 0]);
    send('NaN', [null, 0]);
    client.send('tilted', { target_pose: { pose: { orientation: { x: 1 } } } });
    await pass(20_000);
    expect(client.endings()).toEqual([
      'frame REJECTED',
      'far REJECTED',
      'NaN REJECTED',
      'tilted REJECTED',
      'good SUCCEEDED',
    ]);
    expect(client.results('frame')[0].status.text).toContain('not "camera"');
  });

  it.each([
    ['goto', {}, 3000, 'is a base running?'],
    ['base,goto', { 'base.max_speed': '0', 'goto.timeout': '20' }, 20_000, 'did not arrive within 20 s'],
  ])('with %s and %o, aborts after %i ms', async (names, options, ms, cause) => {
    const { send, client } = await robot(names, options);
    send('a', [1, 0]);
    await pass(ms - 1);
    expect(client.results()).toEqual([]);
    await pass(1);
    expect(client.results()).toMatchObject([{ status: { status: 4, text: expect.stringContaining(cause) } }]);
  });
});
