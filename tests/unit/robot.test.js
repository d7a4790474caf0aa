import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { GAME_TOPICS } from '../../src/core/messages/topics.ts';
import { parseRobotText } from '../../src/platform/nodes/robot-text.ts';
import { start } from '../../src/ros-nodes/robot/index.ts';
import { fakeSpeaker, nodeRig } from '../support/node-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const words = (text) => parseRobotText(text, { 'child-name': 'Sam' }).map((beat) => beat.words);

it.each([
  ['"Hi [child-name] <wave,b> there"\n', ['Hi Sam', 'there']],
  ['"Hi <smile>, I am a robot!"', ['Hi, I am a robot!']],
  ['Bo felt sad <sad>.', ['Bo felt sad.']],
  ['"She said "no" to me"', ['She said "no" to me']],
  ['"Wow," said Bo. "Look!"', ['"Wow," said Bo. "Look!"']],
  ['Bye [constructor] <moonwalk,nb>!', ['Bye!']],
])('%j is spoken as %j', (text, expected) => {
  expect(words(text)).toEqual(expected);
});

it('never speaks a bracket', () => {
  const text = fc
    .array(fc.constantFrom('<', '>', '[', ']', 'wave', ',b', ' ', 'child-name', '"', '.'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (line) => !/[<>[\]]/.test(words(line).join(''))),
    { seed: 3, numRuns: 1000 },
  );
});

function robot() {
  const rig = nodeRig({ speaker: fakeSpeaker(1000) });
  start(rig.context);
  const send = (command, properties = '', interrupt = false) =>
    rig.bus.publish(GAME_TOPICS.robotCommand, { command, properties, interrupt });
  const spoken = () => rig.speaker.played.map(({ text, outcome }) => `${text} ${outcome}`);
  const isBusy = () => Object.values(rig.heard(GAME_TOPICS.robotState).at(-1)).includes(true);
  return { ...rig, send, spoken, isBusy };
}

it('waits for a blocking action, speaks lines in turn, and is busy until the last ends', async () => {
  const { send, spoken, isBusy, cues } = robot();
  send(2, '<wave,b> one');
  send(2, '<nod> two');
  await vi.advanceTimersByTimeAsync(1100);
  expect([spoken(), isBusy()]).toEqual([[], true]);
  await vi.advanceTimersByTimeAsync(2050);
  expect([spoken(), isBusy()]).toEqual([['one finished', 'two undefined'], true]);
  await vi.advanceTimersByTimeAsync(100);
  expect(isBusy()).toBe(false);
  expect(cues.map(({ gesture }) => gesture).filter(Boolean)).toEqual(['wave', 'nod']);
});

it('drops what it was saying on an interrupt, and says nothing while asleep', async () => {
  const { send, spoken, isBusy } = robot();
  send(2, 'one');
  send(2, 'two');
  send(2, 'urgent', true);
  await vi.advanceTimersByTimeAsync(2000);
  send(0);
  send(2, 'unheard');
  expect(isBusy()).toBe(false);
  send(1);
  send(2, 'awake');
  await vi.advanceTimersByTimeAsync(2000);
  expect(spoken()).toEqual(['one stopped', 'urgent finished', 'awake finished']);
});
