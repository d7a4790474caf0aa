import { describe, expect, test } from 'vitest';
import { GESTURE_MS } from '../../src/core/stage/sidekick-gestures.ts';
import { displayList } from '../../src/platform/view/display-list.ts';
import { stageRig } from '../support/stage-rig.js';

const FRAME_MS = 10;
const PLAINLY_DEGREES = 10;

/** What is drawn after a SIDEKICK_DO, a frame at a time until just past its end: whether beak and wing are out. */
function framesOf(name, reducedMotion) {
  const rig = stageRig();
  rig.send('SIDEKICK_DO', name);
  return Array.from({ length: GESTURE_MS[name] / FRAME_MS + 2 }, (_, index) => {
    const moment = { time: rig.time + index * FRAME_MS, sizeOf: () => undefined, reducedMotion };
    const sprites = displayList(rig.stage, moment);
    const angle = (part) => (sprites.find(({ picture }) => picture === `toucan/${part}`).rotation * 180) / Math.PI;
    return { beak: angle('jaw') - angle('head') > PLAINLY_DEGREES, wing: angle('wing') > PLAINLY_DEGREES };
  });
}

const timesOut = (frames, part) => frames.filter((frame, index) => frame[part] && !frames[index - 1]?.[part]).length;

describe.each([
  { name: 'BeakOpenClose', openings: 1, flaps: 0 },
  { name: 'FlapWings', openings: 0, flaps: 3 },
  { name: 'FlapBeakOpen', openings: 1, flaps: 3 },
])('SIDEKICK_DO $name', ({ name, openings, flaps }) => {
  test(`opens the beak ${openings} and flaps ${flaps} times, and ends at rest`, () => {
    const frames = framesOf(name, false);
    expect([timesOut(frames, 'beak'), timesOut(frames, 'wing')]).toEqual([openings, flaps]);
    expect(frames.at(-1)).toEqual({ beak: false, wing: false });
  });

  test('holds a pose of its own with reduced motion', () => {
    const frames = framesOf(name, true);
    expect(frames[0]).toEqual({ beak: openings > 0, wing: flaps > 0 });
    expect(frames.at(-3)).toEqual(frames[0]);
    expect(frames.at(-1)).toEqual({ beak: false, wing: false });
  });
});
