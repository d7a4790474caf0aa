import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { topic } from '../../../src/core/messages/topics.ts';
import { start as startForce } from '../../../src/ros-nodes/force/index.ts';
import { measure } from '../../../src/ros-nodes/light/measure.ts';
import { nodeRig } from '../../support/node-rig.js';
import { pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

const LIGHT = { name: '/light_sensor_plugin/lightSensor' };
const values = ({ heard }, name) => heard({ name }).map(({ data }) => data);

it('microphone gives 0 to 5, evenly, once a second', async () => {
  const rig = await runNodes('microphone');
  await pass(1_200_000);
  const levels = values(rig, '/robot/mic_channel');
  expect(levels).toHaveLength(1200);
  expect([...new Set(levels)].sort()).toEqual([0, 1, 2, 3, 4, 5]);
  for (let level = 0; level < 6; level += 1)
    expect(levels.filter((each) => each === level).length).toBeGreaterThan(160);
});

it('force fills its range, ten times a second', async () => {
  const rig = await runNodes('force', { options: { 'force.max': '20' } });
  await pass(60_000);
  const forces = values(rig, '/robot/force');
  expect(forces).toHaveLength(600);
  expect([Math.floor(Math.min(...forces)), Math.ceil(Math.max(...forces))]).toEqual([0, 20]);
});

it.each(['microphone', 'force', 'light'])('%s repeats itself for the same seed alone', async (name) => {
  const run = async (seed) => {
    const { messages } = await runNodes(name, { seed });
    await pass(10_000);
    return messages.map(({ message }) => message.data ?? message.illuminance);
  };
  expect(await run('1')).toEqual(await run('1'));
  expect(await run('1')).not.toEqual(await run('2'));
});

it('a rate holds when every timer is late, and skips what a suspension missed', async () => {
  const rig = nodeRig();
  let asleepMs = 0;
  const clock = {
    now: () => performance.now() + asleepMs,
    after: (ms, callback) => rig.context.clock.after(ms + 7, callback),
  };
  startForce({ ...rig.context, clock });
  await pass(60_010);
  expect(rig.messages).toHaveLength(600);
  asleepMs = 30_000;
  await pass(1000);
  expect(rig.messages).toHaveLength(610);
  expect(vi.getTimerCount()).toBe(1);
});

describe('light', () => {
  const CAMERA = topic('/camera', 'sensor_msgs/Image');
  const camera = () => runNodes('light', { options: { 'light.image_topic': '/camera' } });

  /** 10×8, with two spare bytes a row. It is white but for the central 6×6. */
  function frame(encoding, centre) {
    const channels = encoding === 'mono8' ? 1 : 3;
    const pixel = (x, y) => (x >= 2 && x < 8 && y >= 1 && y < 7 ? centre(x, y) : Array(channels).fill(255));
    const row = (y) => [...Array.from({ length: 10 }, (_, x) => pixel(x, y)).flat(), 9, 9];
    const data = Buffer.from(Array.from({ length: 8 }, (_, y) => row(y)).flat()).toString('base64');
    return { width: 10, height: 8, encoding, step: 10 * channels + 2, data };
  }

  it('gives the mean and variance of each frame’s centre, with the frame’s header', async () => {
    const { bus, heard } = await camera();
    const header = { stamp: { secs: 5, nsecs: 6 }, frame_id: 'eye' };
    bus.publish(CAMERA, { header, ...frame('mono8', (x) => [x % 2 ? 10 : 30]) });
    bus.publish(
      CAMERA,
      frame('rgb8', () => [100, 0, 0]),
    );
    bus.publish(
      CAMERA,
      frame('bgr8', () => [100, 0, 0]),
    );
    await pass(5000);
    expect(heard(LIGHT)).toMatchObject([
      { header, illuminance: 20, variance: 100 },
      { illuminance: expect.closeTo(29.9), variance: expect.closeTo(0) },
      { illuminance: expect.closeTo(11.4) },
    ]);
  });

  it.each([
    [{ encoding: '16UC1' }, 'not "16UC1"'],
    [{ data: 'AAAA' }, 'it has 3 bytes, and needs 96'],
    [{ data: '?'.repeat(128) }, 'not base64'],
    [{ width: 4 }, '4×8, smaller than 6×6'],
    [{ step: 3 }, 'step of 3'],
    [{ width: 4e9, height: 4e9, step: 0 }, 'it has 96 bytes'],
  ])('skips a frame with %o, and measures the next', async (damage, cause) => {
    const { bus, heard, logs } = await camera();
    const good = frame('mono8', () => [7]);
    bus.publish(CAMERA, { ...good, ...damage });
    bus.publish(CAMERA, good);
    expect(logs).toEqual([expect.stringContaining(cause)]);
    expect(heard(LIGHT)).toMatchObject([{ illuminance: 7 }]);
  });

  it('reads base64 as it reads a list of bytes, at any size', () => {
    const side = fc.integer({ min: 6, max: 13 });
    const bytes = fc.uint8Array({ minLength: 13 * 13 * 3, maxLength: 13 * 13 * 3 });
    fc.assert(
      fc.property(side, side, fc.constantFrom('mono8', 'rgb8'), bytes, (width, height, encoding, all) => {
        const data = all.slice(0, width * height * (encoding === 'mono8' ? 1 : 3));
        const read = (given) => measure({ width, height, encoding, step: 0, data: given }, 6);
        expect(read(Buffer.from(data).toString('base64'))).toEqual(read([...data]));
      }),
      { seed: 7 },
    );
  });

  it('has a synthetic camera whose light rises and falls', async () => {
    const { heard } = await runNodes('light');
    await pass(20_000);
    const levels = heard(LIGHT).map(({ illuminance }) => illuminance);
    expect(levels).toHaveLength(100);
    expect(Math.max(...levels) - Math.min(...levels)).toBeGreaterThan(150);
  });
});
