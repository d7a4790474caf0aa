import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { GAME_TOPICS, SAR } from '../../src/core/messages/topics.ts';
import { apply } from '../../src/core/stage/apply.ts';
import { keyframe } from '../../src/core/stage/keyframe.ts';
import { emptyStage } from '../../src/core/stage/state.ts';
import { Content } from '../../src/formats/files/content.ts';
import { readSettings } from '../../src/platform/client/settings.ts';
import { SessionWriter } from '../../src/platform/runtime/session-writer.ts';
import { Tablet } from '../../src/platform/runtime/tablet.ts';
import { fakeSpeaker, layerOf, nodeRig } from '../support/node-rig.js';
import { anyCommand, anyTouch } from '../support/random-input.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function recordedTablet(options) {
  const { bus, context, heard } = nodeRig();
  const { clock } = context;
  const pictures = { sizeOf: () => ({ width: 400, height: 400 }), isOpaque: () => true, load: async () => undefined };
  const content = new Content([layerOf({ 'graphics/toucans-day/1.png': '', 'graphics/toucans-day/2.png': '' })]);
  const parts = { bus, clock, pictures, audio: fakeSpeaker(300), content: () => content };
  const tablet = new Tablet(parts, readSettings({}).settings, emptyStage());
  const records = [];
  const runWriter = {
    append: (entry, time = Date.now()) => records.push(JSON.parse(JSON.stringify({ ...entry, time }))),
  };
  return {
    bus,
    tablet,
    records,
    heard,
    writer: new SessionWriter(runWriter, tablet, bus, clock, { hearsGame: true, ...options }),
  };
}

it('the journal alone replays to the live scene, and every SIDEKICK_SAY has its audio-done', async () => {
  const history = fc.array(fc.tuple(fc.oneof(anyCommand, anyTouch, anyTouch), fc.nat(25)), {
    minLength: 100,
    maxLength: 250,
  });
  const check = async (steps) => {
    const { bus, tablet, records, heard, writer } = recordedTablet();
    for (const [step, ms] of steps) {
      if (step.phase) tablet.touch(step);
      else bus.publish(SAR.command, step);
      await vi.advanceTimersByTimeAsync(ms);
    }
    tablet.close();
    writer.stop();
    const inputs = records.filter(({ kind }) => ['snapshot', 'command', 'touch', 'cue'].includes(kind));
    const replayed = inputs.reduce((stage, input) => apply(stage, input).stage, emptyStage());
    expect(JSON.stringify(keyframe(replayed, Date.now()))).toBe(JSON.stringify(keyframe(tablet.stage, Date.now())));
    expect(heard(SAR.audio)).toHaveLength(steps.filter(([{ command }]) => command === 4).length);
  };
  await fc.assert(fc.asyncProperty(history, check), { seed: 11, numRuns: 60 });
});

it('a robot’s own controller is recorded too, and nothing is until something happens', () => {
  const { bus, records } = recordedTablet();
  expect(records).toEqual([]);
  bus.publish(GAME_TOPICS.state, { game: 3, state: 1 });
  bus.publish(GAME_TOPICS.state, { state: 1 });
  bus.publish(GAME_TOPICS.robotCommand, { command: 2, properties: 'Hello' });
  bus.publish(SAR.speech_result, { word: 'cat' });
  expect(records).toMatchObject([
    { kind: 'snapshot' },
    { kind: 'state', state: 'IN_PROGRESS', game: 3 },
    { kind: 'state', state: 'IN_PROGRESS' },
    { kind: 'robot', command: 'DO', text: 'Hello' },
    { kind: 'message', message: { word: 'cat' } },
  ]);
  expect(records[2]).not.toHaveProperty('game');
});

it('an attachment’s label loses the child’s name', () => {
  const { writer, records } = recordedTablet({ names: { 'child-name': 'Robert' }, isScripted: () => true });
  writer.add({ kind: 'attachment', label: 'Robert tells it' });
  expect(records.at(-1).label).toBe('[child-name] tells it');
});

it('the wording of a question that a lab’s node says loses the child’s name', () => {
  const { writer, records } = recordedTablet({ names: { 'child-name': 'Robert' }, isScripted: () => false });
  writer.add({ kind: 'question', event: 'said', text: 'Robert, is it OK to hit?' });
  expect(records.at(-1).text).toBe('[child-name], is it OK to hit?');
});
