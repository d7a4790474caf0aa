import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkMessage } from '../../src/core/messages/check-message.ts';
import { apply } from '../../src/core/stage/apply.ts';
import { overlaps } from '../../src/core/stage/geometry.ts';
import { keyframe } from '../../src/core/stage/keyframe.ts';
import { sceneSlotBoxes, slotBox } from '../../src/core/stage/layout.ts';
import { captionBox, sidekickBox } from '../../src/core/stage/sidekick-layout.ts';
import { emptyStage, RULES_NAMES } from '../../src/core/stage/state.ts';
import { anyCommand, anyTouch } from '../support/random-input.js';
import { stageRig } from '../support/stage-rig.js';

const anyHistory = fc.array(fc.tuple(fc.oneof(anyCommand, anyTouch), fc.nat(120)), { minLength: 40, maxLength: 200 });

function played(rules, history, afterEach = () => undefined) {
  const rig = stageRig({ rules });
  for (const [step, ms] of history) {
    const before = rig.stage;
    const outcome = step.phase
      ? rig[step.phase](step.point, step.pointer)
      : rig.feed({ kind: 'command', ...step, pages: ['1.png', '2.png'] });
    afterEach(before, outcome);
    rig.wait(ms);
  }
  return rig;
}

const forAnyHistory = (check) => fc.assert(fc.property(anyHistory, check), { seed: 7, numRuns: 120 });

it.each(RULES_NAMES)('stage=%s: a refused command changes nothing and logs one line', (rules) => {
  let refusals = 0;
  forAnyHistory((history) => {
    played(rules, history, (before, { stage, effects, refusal }) => {
      if (!refusal) return;
      refusals += 1;
      expect(stage).toBe(before);
      expect(effects.filter(({ kind }) => kind === 'log')).toHaveLength(1);
    });
  });
  expect(refusals).toBeGreaterThan(100);
});

it.each(RULES_NAMES)('stage=%s: a keyframe rebuilds its scene', (rules) => {
  forAnyHistory((history) => {
    const rig = played(rules, history);
    const { setup } = rig.stage;
    const [{ objects }] = rig.send('REQUEST_KEYFRAME').effects;
    rig.send('CLEAR');
    if (setup) rig.send('SETUP_STORY_SCENE', { numScenes: setup.scenes, numAnswers: setup.answers });
    for (const object of objects) rig.send('LOAD_OBJECT', object);
    expect(rig.send('REQUEST_KEYFRAME').effects[0].objects).toEqual(objects);
  });
});

it.each(RULES_NAMES)('stage=%s: every press gets one release, and every action is a valid message', (rules) => {
  let presses = 0;
  forAnyHistory((history) => {
    const rig = played(rules, history);
    rig.send('DISABLE_TOUCH');
    // Only the Unity app's rules leave fingers down.
    if (rules === 'unity') for (const { point, pointer } of rig.stage.touches) rig.up(point, pointer);
    const actions = rig.actions();
    const count = (name) => actions.filter(({ action }) => action === name).length;
    presses += count('press');
    expect(count('release')).toBe(count('press'));
    expect(actions.map((action) => checkMessage('sar_opal_msgs/OpalAction', action)).filter(Boolean)).toEqual([]);
  });
  expect(presses).toBeGreaterThan(100);
});

it.each(RULES_NAMES)(
  'stage=%s: a replay through JSON, with no ticks and no picture sizes, ends on the same scene',
  (rules) => {
    forAnyHistory((history) => {
      const rig = played(rules, history);
      const inputs = JSON.parse(JSON.stringify(rig.inputs.filter(({ kind }) => kind !== 'tick')));
      const replayed = inputs.reduce((stage, input) => apply(stage, input).stage, emptyStage('auto', rules));
      expect(JSON.stringify(keyframe(replayed, rig.time))).toBe(JSON.stringify(rig.scene()));
    });
  },
);

it('the toucan and the caption cover no slot in use, nor each other, in any layout', () => {
  for (let scenes = 1; scenes <= 12; scenes += 1) {
    for (let answers = 0; answers <= 12; answers += 1) {
      const rig = stageRig({ sidekick: 'on' });
      rig.send('SETUP_STORY_SCENE', { numScenes: scenes, numAnswers: answers });
      for (let slot = 1; slot <= answers; slot += 1) rig.load('face', { slot, isAnswerSlot: true });
      const { stage } = rig;
      const slots = [...sceneSlotBoxes(stage), ...stage.objects.map(({ slot }) => slotBox(stage, slot, true))];
      const [toucan, caption] = [sidekickBox(stage), captionBox(stage)];
      expect(slots.filter((slot) => overlaps(slot, toucan) || overlaps(slot, caption))).toEqual([]);
      expect(overlaps(toucan, caption)).toBe(false);
      expect(caption.height).toBeGreaterThan(44);
    }
  }
});
