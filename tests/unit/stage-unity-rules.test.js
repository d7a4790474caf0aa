import { describe, expect, it } from 'vitest';
import { afterInterruption } from '../../src/core/stage/recover.ts';
import { readSettings } from '../../src/platform/client/settings.ts';
import { displayList } from '../../src/platform/view/display-list.ts';
import { stageRig } from '../support/stage-rig.js';

/** The differences of `stage=unity`. */

const unityRig = (options) => stageRig({ rules: 'unity', ...options });
const sizeOf = () => ({ width: 400, height: 200 });
const sprites = ({ stage, time }) =>
  displayList(stage, { time, sizeOf, hasPicture: () => false, reducedMotion: false });
const spriteOf = (rig, name) => sprites(rig).find(({ picture }) => picture === name);
const [FIRST_SLOT, SECOND_SLOT] = [-334, 334].map((x) => [x, 188]);

it('is a setting that names a bad value, and that the story game ignores', () => {
  expect(readSettings({ rosbridge: 'robot', stage: 'Unity' }).settings.stage).toBe('unity');
  expect(readSettings({ rosbridge: 'robot', stage: 'unty' })).toMatchObject({
    settings: { stage: 'opal' },
    problems: ['The setting stage must be one of opal, unity, not "unty".'],
  });
  expect(readSettings({ stage: 'unity', book: 'tale' }).settings).toMatchObject({ stage: 'opal', book: '' });
});

it('draws backgrounds and foregrounds at scale 100, where they were put', () => {
  const rig = unityRig();
  rig.load('park', { tag: 'Background' });
  rig.load('bush', { tag: 'Foreground', position: [50, -200, 0] });
  expect(spriteOf(rig, 'park')).toMatchObject({ x: 0, y: 0, width: 400, height: 200 });
  expect(spriteOf(rig, 'bush')).toMatchObject({ x: 50, y: -200, width: 400, height: 200 });
});

it.each([
  ['unity', 0, ['far', 'park', 'near']],
  ['unity', 5, ['park', 'far', 'near']],
  ['opal', 0, ['park', 'far', 'near']],
])('stage=%s with a background at z = %i draws %j', (rules, z, order) => {
  const rig = stageRig({ rules });
  rig.load('park', { tag: 'Background', position: [0, 0, z] });
  rig.load('near', { position: [0, 0, 3] });
  rig.load('far', { position: [0, 0, 4] });
  expect(sprites(rig).map(({ picture }) => picture)).toEqual(order);
});

describe('while touch is disabled', () => {
  it('publishes press, tap and release, with no sound, glow or drag', () => {
    const rig = unityRig();
    rig.load('ball', { audioFile: 'chimes', isCorrect: true });
    rig.send('DISABLE_TOUCH');
    rig.down([0, 0]);
    expect(sprites(rig)).toHaveLength(1);
    rig.up([0, 0]);
    rig.drag([0, 0], [200, 0]);
    expect(rig.said()).toEqual([
      'press ball CORRECT',
      'tap ball',
      'release ball',
      'press ball CORRECT',
      'release ball',
    ]);
    expect([rig.take('sound'), rig.object('ball').position]).toEqual([[], [0, 0, 0]]);
  });

  it('lets a press that is under way become a tap', () => {
    const rig = unityRig();
    rig.load('ball');
    rig.down([0, 0]);
    rig.send('DISABLE_TOUCH');
    rig.up([0, 0]);
    expect(rig.said()).toEqual(['press ball', 'tap ball', 'release ball']);
  });

  it('turns no page', () => {
    const rig = unityRig();
    rig.send('STORY_SELECTION', 'tale', ['1.png', '2.png', '3.png']);
    rig.send('STORY_SHOW_BUTTONS');
    rig.send('DISABLE_TOUCH');
    rig.drag([200, 0], [-200, 0]);
    rig.tap([180, 330]);
    expect(rig.stage.book.page).toBe(1);
    expect(rig.said()).toContain('tap next_page');
  });
});

describe('scenes', () => {
  function withScenes(scenesInOrder) {
    const rig = unityRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 2, scenesInOrder });
    rig.load('b', { slot: 1, correctSlot: 2 });
    rig.load('a', { slot: 2, correctSlot: 1 });
    return rig;
  }

  it('are stretched to their slots', () => {
    expect(spriteOf(withScenes(true), 'a')).toMatchObject({ width: 357.2, height: 357.2 });
  });

  it('stay where they are dropped, and where a reload finds them', () => {
    const rig = withScenes(true);
    rig.drag(FIRST_SLOT, [-334, -100]);
    rig.wait(1000);
    expect(rig.object('b').position[1]).toBe(-100);
    rig.down(SECOND_SLOT);
    rig.move([334, -50]);
    rig.feed({ kind: 'snapshot', stage: afterInterruption(rig.stage) });
    expect(rig.object('a').position[1]).toBe(-50);
  });

  it.each([
    [true, 150, true],
    [false, 188, false],
  ])('dropped on their own slot with scenesInOrder %s end at y = %i, and move no other', (inOrder, y, draggable) => {
    const rig = withScenes(inOrder);
    const other = rig.object('a');
    rig.drag(FIRST_SLOT, [334, 150]);
    rig.wait(1000);
    expect([rig.object('b').position[1], rig.object('b').draggable]).toEqual([y, draggable]);
    expect(rig.object('a')).toEqual(other);
  });
});

it('presses empty slots, and lists scene slots in keyframes', () => {
  const rig = unityRig();
  rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 2 });
  rig.load('a', { slot: 1 });
  rig.down(FIRST_SLOT);
  rig.tap(SECOND_SLOT);
  rig.down([-334, -188]);
  expect(rig.said().filter((line) => !line.startsWith('release'))).toEqual([
    'press a',
    'press scene-slot1',
    'tap scene-slot1',
    'press answer-slot0',
  ]);
  expect(rig.names()).toEqual(['a', 'scene-slot0', 'scene-slot1']);
  expect(rig.object('scene-slot1')).toMatchObject({
    tag: 'PlayObject',
    draggable: false,
    position: [expect.closeTo(334.2, 1), 188, 1],
  });
});

it('clears the highlight at a touch on anything, unless touch is disabled', () => {
  const rig = unityRig();
  rig.load('ball');
  rig.load('cat', { position: [300, 0] });
  const isLitAfter = (act) => {
    rig.send('HIGHLIGHT_OBJECT', 'cat');
    act();
    return rig.stage.highlight !== null;
  };
  expect(isLitAfter(() => rig.tap([-300, 0]))).toBe(true);
  expect(isLitAfter(() => rig.down([0, 0]))).toBe(false);
  expect(isLitAfter(() => rig.up([0, 0]))).toBe(false);
  rig.send('DISABLE_TOUCH');
  expect(isLitAfter(() => rig.tap([0, 0]))).toBe(true);
});

it('has the toucan and the arrows in the Unity app’s places', () => {
  const rig = unityRig({ sidekick: 'on' });
  rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 4 });
  rig.load('face', { slot: 1, isAnswerSlot: true });
  expect(spriteOf(rig, 'toucan/perch')).toMatchObject({ x: -409, y: -224 });
  rig.send('STORY_SELECTION', 'tale', ['1.png', '2.png']);
  rig.send('STORY_SHOW_BUTTONS');
  rig.down([180, 330], 1);
  rig.down([-180, 330], 2);
  expect(rig.said()).toEqual(['press next_page', 'press previous_page']);
  expect(spriteOf(rig, 'ui/arrow')).toMatchObject({ x: -180, y: 330 });
});
