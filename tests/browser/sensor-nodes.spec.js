import { GOAL_STATUS, topic } from 'opal-tablet';
import { expect, test } from 'opal-tablet/testing';
import { actionTopics } from '../support/action-client.js';

const MOVE_BASE = actionTopics('/move_base', 'move_base_msgs/MoveBaseAction');
const POSE = topic('/pose2d', 'geometry_msgs/Pose2D');
const CMD_VEL = topic('/cmd_vel', 'geometry_msgs/Twist');
const NODES = 'base,pose2d,goto,announce,sound';
const GOAL = { goal: { target_pose: { pose: { position: { x: 0.5, y: 0.3 }, orientation: { w: 1 } } } } };

function expectArrival({ status }, { x, y, theta }) {
  expect(status.status).toBe(GOAL_STATUS.SUCCEEDED);
  expect(Math.hypot(x - 0.5, y - 0.3)).toBeLessThanOrEqual(0.05);
  expect(Math.abs(theta)).toBeLessThanOrEqual(0.05);
}

test('over the socket, a goal moves the base to its pose, and reversing is announced', async ({ opal, page }) => {
  const [results, poses] = [opal.ros.inbox(MOVE_BASE.result), opal.ros.inbox(POSE)];
  const sounds = opal.ros.inbox(topic('/robotsound', 'sound_play/SoundRequest'));
  await opal.open({ nodes: NODES });
  opal.ros.publish(MOVE_BASE.goal, GOAL);
  expectArrival(await results.next({}, 60_000), poses.all.at(-1));
  expect(sounds.all).toEqual([]);

  opal.ros.publish(CMD_VEL, { linear: { x: -1 } });
  await expect(page.locator('.stage-caption')).toHaveText('BACKING UP!');
  await poses.next(({ x }) => x < 0.1);
  expect(sounds.all).toHaveLength(1);
});

test('the same works in the page, with no socket', async ({ opal, page }) => {
  await opal.open({ rosbridge: '', nodes: NODES, speed: 2 });
  const arrival = await page.evaluate(
    (goal) =>
      new Promise((resolve) => {
        let pose;
        window.opal.subscribe('/pose2d', (latest) => {
          pose = latest;
        });
        window.opal.subscribe('/move_base/result', (result) => resolve([result, pose]));
        window.opal.publish('/move_base/goal', goal);
      }),
    GOAL,
  );
  expectArrival(...arrival);
  await page.evaluate(() => window.opal.publish('/cmd_vel', { linear: { x: -1 } }));
  await expect(page.locator('.stage-caption')).toHaveText('BACKING UP!');
});

test('sensors publish as they are set to, and a bad setting or frame is named', async ({ opal }) => {
  const camera = topic('/eye', 'sensor_msgs/Image');
  const forces = opal.ros.inbox(topic('/nao/force', 'std_msgs/Float32'));
  const light = opal.ros.inbox(topic('/light_sensor_plugin/lightSensor', 'sensor_msgs/Illuminance'));
  const options = { 'force.max': 1000, 'light.image_topic': camera.name, 'microphone.rate': 'fast' };
  await opal.open({ nodes: 'force,light,microphone', robot: 'nao', seed: 1, ...options });
  await opal.logs.next(({ data }) => data.includes('microphone.rate must be a number from 0.01 to 200, not "fast"'));
  await forces.next(({ data }) => data > 10);
  const frame = { width: 640, height: 480, encoding: 'rgb8', step: 1920 };
  opal.ros.publish(camera, { ...frame, data: 'AAAA' });
  opal.ros.publish(camera, { ...frame, data: Buffer.alloc(1920 * 480, 90).toString('base64') });
  await opal.logs.next(({ data }) => data.includes('it has 3 bytes, and needs 921600'));
  expect(await light.next()).toMatchObject({ illuminance: 90, variance: 0 });
});
