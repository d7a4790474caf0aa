import { expect, it, vi } from 'vitest';
import { CONSOLE_TOPICS } from '../../../src/core/messages/console-topics.ts';
import { decode, encode, SAMPLES_MESSAGE } from '../../../src/platform/remote/protocol.ts';
import { shareSamples } from '../../../src/platform/remote/samples.ts';
import { pass, runNodes, useNodeClock } from '../../support/run-nodes.js';

useNodeClock();

it('a tablet sends samples only while its own are plotted, and a bounded number of them', async () => {
  const { bus, context, heard } = await runNodes('force,microphone', { options: { 'force.rate': '200' } });
  const sent = () => heard(CONSOLE_TOPICS.samples).map((message) => decode(SAMPLES_MESSAGE, message));
  shareSamples(bus, context.clock, 'mine', () => true);
  bus.publish(CONSOLE_TOPICS.control, encode({ kind: 'plotting', to: 'another' }));
  await pass(1500);
  expect(sent()).toEqual([]);

  for (let count = 0; count < 2; count += 1)
    bus.publish(CONSOLE_TOPICS.control, encode({ kind: 'plotting', to: 'mine' }));
  await pass(6000);
  expect(sent().map(({ samples }) => samples.force.length)).toEqual(Array(15).fill(10));
  const levels = heard({ name: '/robot/mic_channel' }).map(({ data }) => data);
  expect(sent().flatMap(({ samples }) => samples.microphone?.[0][1] ?? [])).toEqual(levels.slice(1, 4));
  expect(vi.getTimerCount()).toBe(2);
});
