import { afterEach, beforeEach, expect, vi } from 'vitest';
import { checkMessage } from '../../src/core/messages/check-message.ts';
import { NODES } from '../../src/ros-nodes/registry.ts';
import { nodeRig } from './node-rig.js';

let refused = [];

/** Fake timers for each test, and a check after it that rosbridge would have taken all that the nodes sent. */
export function useNodeClock() {
  beforeEach(() => {
    refused = [];
    vi.useFakeTimers();
  });
  afterEach(() => {
    vi.useRealTimers();
    expect(refused).toEqual([]);
  });
}

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Starts nodes by name on one rig. */
export async function runNodes(names, given) {
  const rig = nodeRig(given);
  rig.bus.observe(({ topic, message }) => {
    const problem = checkMessage(topic.type, message);
    if (problem) refused.push(`${topic.name}: ${problem}`);
  });
  for (const name of names.split(',')) await (await NODES[name].load()).start(rig.context);
  return rig;
}

/** Calls `send` a thousand times a second. */
export async function flood(seconds, send) {
  for (let count = 0; count < seconds * 1000; ) {
    for (let batch = 0; batch < 10; batch += 1) send(count++);
    await pass(10);
  }
}
