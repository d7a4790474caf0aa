import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { COMING_LINES } from '../../../src/core/messages/topics.ts';
import { start as startRobot } from '../../../src/ros-nodes/robot/index.ts';
import { gameRig } from '../../support/game-rig.js';
import { fakeSpeaker } from '../../support/node-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function played(options, choose) {
  const speaker = fakeSpeaker(500);
  const [prepared, unprepared] = [new Set(), []];
  const { play } = speaker;
  speaker.play = (request) => {
    if (!prepared.has(request.text)) unprepared.push(request.text);
    return play(request);
  };
  // What the toucan asks for only as the line arrives is too late to count.
  speaker.prepare = (texts) => setTimeout(() => texts.map((text) => prepared.add(text)), 1);
  const game = await gameRig({ hasRobot: false, speaker, ...options });
  startRobot(game.context);
  await game.control('START');
  await game.playThrough(choose);
  return { game, spoken: speaker.played.map(({ text }) => text), unprepared };
}

test('a session prepares each line before its turn, as it is then spoken, names left open', async () => {
  let presses = 0;
  const child = { level: 10, sessionLevel: 10, privateKeys: ['child-name'], values: {} };
  const everyOther = (right, wrong) => (presses++ % 2 ? right : wrong);
  const { spoken, unprepared } = await played({ participant: 'p1', session: 2, child }, everyOther);
  expect(spoken.length).toBeGreaterThan(25);
  // Nothing comes before the greeting.
  expect(unprepared).toEqual(['Hello, [child-name]! It is story time.']);
});

test('at speed nothing is announced', async () => {
  const { game, spoken, unprepared } = await played({ speed: 2 });
  expect(game.heard(COMING_LINES)).toEqual([]);
  expect(unprepared).toEqual(spoken);
});
