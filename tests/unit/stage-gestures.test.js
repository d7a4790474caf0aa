import { describe, expect, it } from 'vitest';
import { STAGE_WIDTH } from '../../src/core/stage/geometry.ts';
import { slotBox } from '../../src/core/stage/layout.ts';
import { stageRig } from '../support/stage-rig.js';

function withBall(rest) {
  const rig = stageRig();
  rig.load('ball', rest);
  return rig;
}

describe('a finger', () => {
  it('taps: press, tap, release, at the finger', () => {
    const rig = withBall();
    rig.tap([10, 20]);
    const common = { objectName: 'ball', objectTwoName: '', position: [10, 20, 0], positionTwo: [], message: '' };
    expect(rig.actions()).toEqual(['press', 'tap', 'release'].map((action) => ({ action, ...common })));
  });

  it('drags by the point that it holds, and pancomplete gives the object', () => {
    const rig = withBall();
    rig.drag([10, 0], [210, 100]);
    expect(rig.actions().map(({ action, position }) => [action, ...position])).toEqual([
      ['press', 10, 0, 0],
      ['pan', 210, 100, 0],
      ['pancomplete', 200, 100, 0],
      ['release', 210, 100, 0],
    ]);
  });

  it('pans at most 30 times a second', () => {
    const rig = withBall();
    rig.down([0, 0]);
    for (let step = 0; step < 250; step += 1) {
      rig.move([20 + step, 0]);
      rig.time += 4;
    }
    const pans = rig.said().filter((line) => line === 'pan ball').length;
    expect(pans).toBeLessThanOrEqual(30);
    expect(pans).toBeGreaterThan(25);
  });

  it('cannot take a centre off the stage', () => {
    const rig = withBall();
    rig.drag([0, 0], [5000, -5000]);
    expect(rig.object('ball').position).toEqual([STAGE_WIDTH / 2, -376, 0]);
  });

  it('may roll a little and still tap what it cannot drag', () => {
    const rig = withBall({ draggable: false });
    rig.drag([0, 0], [25, 0]);
    rig.drag([0, 0], [200, 0]);
    expect(rig.said()).toEqual(['press ball', 'tap ball', 'release ball', 'press ball', 'release ball']);
  });

  it.each([
    ['buttons/start_button_square', { isIncorrect: true }, 'START'],
    ['no_button', { isCorrect: true }, 'NO'],
    ['a', { isCorrect: true }, 'CORRECT'],
    ['a', { isIncorrect: true }, 'INCORRECT'],
  ])('pressing %s %j says %s', (name, flags, message) => {
    const rig = stageRig();
    rig.load(name, flags);
    rig.tap([0, 0]);
    expect(rig.actions().map((action) => action.message)).toEqual([message, '', '']);
  });
});

describe('what takes a touch', () => {
  it('is the nearest object, then the later, and never a background, foreground or empty slot', () => {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 1 });
    rig.load('sky', { tag: 'Background' });
    rig.load('veil', { tag: 'Foreground' });
    rig.tap([0, 188]);
    for (const [name, z] of [
      ['near', -1],
      ['later', -1],
      ['far', 3],
    ])
      rig.load(name, { position: [0, 0, z] });
    rig.down([0, 0]);
    expect(rig.said()).toEqual(['press later']);
  });

  it('goes by opaque pixels, mirrored with the picture, but by the whole square in a slot', () => {
    const rig = stageRig({ shapes: { isOpaque: (_name, across) => across < 0.5 } });
    rig.load('plain', { position: [-300, 0] });
    rig.load('mirrored', { position: [300, 0], scale: [-100, 100] });
    rig.load('slotted', { slot: 1 });
    for (const [pointer, point] of [
      [-320, 0],
      [-280, 0],
      [280, 0],
      [320, 0],
      [170, 188],
    ].entries())
      rig.down(point, pointer);
    expect(rig.actions().map(({ objectName, position }) => `${objectName} ${position[0]}`)).toEqual([
      'plain -320',
      'mirrored 320',
      'slotted 170',
    ]);
  });
});

it('an object has one owner, and a hand resting on it blocks nothing', () => {
  const rig = withBall();
  rig.down([-10, 0], 1);
  rig.down([10, 0], 2);
  rig.move([110, 0], 2);
  rig.move([-10, 300], 1);
  expect(rig.object('ball').position).toEqual([100, 0, 0]);
});

it.each([
  ['CLEAR', ''],
  ['DISABLE_TOUCH', ''],
  ['RESET', ''],
  ['MOVE_OBJECT', { name: 'ball', moveTo: [0, 0] }],
  ['EXIT', ''],
])('%s in mid-drag ends the drag, and the finger then does nothing', (name, properties) => {
  const rig = withBall();
  rig.down([0, 0]);
  rig.move([100, 0]);
  rig.said();
  rig.send(name, properties);
  expect(rig.said()).toEqual(['pancomplete ball', 'release ball']);
  rig.send('ENABLE_TOUCH');
  rig.move([300, 0]);
  rig.up([300, 0]);
  expect(rig.said()).toEqual([]);
});

describe('collisions', () => {
  it('start and stop as a dragged object crosses another and a scene slot', () => {
    const rig = withBall({ position: [-400, -200] });
    rig.load('cat', { position: [0, -200], draggable: false });
    rig.send('SETUP_STORY_SCENE', { numScenes: 1 });
    rig.down([-400, -200]);
    for (const point of [
      [-50, -200],
      [-40, -200],
      [0, 100],
    ])
      rig.move(point);
    const collisions = rig.actions().filter(({ action }) => action.startsWith('collide'));
    expect(
      collisions.map(({ action, position, objectTwoName, positionTwo }) => [
        action,
        position,
        objectTwoName,
        positionTwo,
      ]),
    ).toEqual([
      ['collide', [-50, -200, 0], 'cat', [0, -200, 0]],
      ['collideEnd', [0, 100, 0], 'cat', [0, -200, 0]],
      ['collide', [0, 100, 0], 'scene-slot0', [0, 188, 0]],
    ]);
  });

  it.each([
    [true, ['collide ball', 'collideEnd ball']],
    [false, []],
  ])('of a moved object with draggable %s', (draggable, expected) => {
    const rig = withBall({ position: [-400, 0], draggable });
    rig.load('cat');
    rig.send('MOVE_OBJECT', { name: 'ball', moveTo: [400, 0] });
    rig.wait(2100);
    expect(rig.said()).toEqual(expected);
  });
});

describe('scenes out of order', () => {
  function dealt() {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 3, scenesInOrder: false });
    for (const [index, [name, correctSlot]] of [
      ['b', 2],
      ['c', 3],
      ['a', 1],
    ].entries())
      rig.load(name, { slot: index + 1, correctSlot });
    const centre = (slot) => [slotBox(rig.stage, slot, false).x, 188];
    const drop = (from, to) => {
      rig.drag(centre(from), typeof to === 'number' ? centre(to) : to);
      rig.wait(600);
      return rig.actions().find(({ action }) => action === 'pancomplete')?.message;
    };
    const row = () =>
      rig
        .scene()
        .sort((x, y) => x.position[0] - y.position[0])
        .map(({ name, draggable, offSlot }) => name + (draggable ? '' : ' locked') + (offSlot ? ' adrift' : ''));
    return { rig, drop, row };
  }

  it('snap, swap and lock, and so does a scene that a swap puts right', () => {
    const { drop, row } = dealt();
    expect(drop(1, 2)).toBe('CORRECT');
    expect(row()).toEqual(['c', 'b locked', 'a']);
    expect(drop(2, 1)).toBeUndefined();
    expect(drop(3, 1)).toBe('CORRECT');
    expect(row()).toEqual(['a locked', 'b locked', 'c locked']);
  });

  it('glide home from a wrong slot, or from no slot', () => {
    const { drop, row } = dealt();
    expect([drop(1, 3), drop(1, [0, -200])]).toEqual(['INCORRECT', '']);
    expect(row()).toEqual(['b', 'c', 'a']);
  });

  it('are dealt as before by RESET', () => {
    const { rig, drop, row } = dealt();
    drop(1, 2);
    rig.send('RESET');
    expect(row()).toEqual(['b', 'c', 'a']);
  });
});

it('a book turns by a sideways flick, and by arrows only while they show', () => {
  const rig = stageRig();
  rig.send('STORY_SELECTION', 'tale', ['one.png', 'two.png', 'three.png']);
  rig.drag([200, 0], [0, 10]);
  expect(rig.said()).toEqual(['press one', 'flick one', 'release one']);
  rig.drag([0, 200], [70, -100]);
  rig.tap([595, 0]);
  expect(rig.stage.book.page).toBe(2);
  rig.send('STORY_SHOW_BUTTONS');
  rig.tap([595, 0]);
  expect(rig.stage.book.page).toBe(3);
  rig.drag([0, 0], [200, 0]);
  rig.tap([-595, 0]);
  expect(rig.stage.book.page).toBe(1);
});
