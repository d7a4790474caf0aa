import { describe, expect, it } from 'vitest';
import { restore } from '../../src/core/journal/restore.ts';
import { opalCommand } from '../../src/core/messages/parse-command.ts';
import { afterInterruption } from '../../src/core/stage/recover.ts';
import { sidekickBox } from '../../src/core/stage/sidekick-layout.ts';
import { displayList, isMoving } from '../../src/platform/view/display-list.ts';
import { stageRig } from '../support/stage-rig.js';

/** What the Unity app's clients send, on the usual stage. */

const PAGES = ['tale/1.png', 'tale/2.png'];
const COVERS = [
  ['LOAD_OBJECT', { name: 'park', tag: 'Background' }],
  ['CLEAR', 'Background'],
  ['SETUP_STORY_SCENE', { numScenes: 2 }],
];
const momentOf = (rig, own = []) => ({
  time: rig.time,
  sizeOf: () => ({ width: 200, height: 100 }),
  hasPicture: (name) => own.includes(name),
  reducedMotion: false,
});

it.each(COVERS)('%s %j closes an open book, and releases a finger on its page', (command, properties) => {
  const rig = stageRig();
  rig.send('STORY_SELECTION', 'tale', PAGES);
  rig.down([0, 0]);
  rig.send(command, properties);
  expect(rig.stage.book).toBeNull();
  expect(rig.said()).toEqual(['press 1', 'release 1']);
});

describe('a journal of the first release replays as it was seen', () => {
  function earlier() {
    const rig = stageRig();
    const { rules: _, ...stage } = rig.stage;
    rig.feed(restore({ kind: 'snapshot', stage }));
    return rig;
  }

  it.each(COVERS)('with the book still open after %s %j', (command, properties) => {
    const rig = earlier();
    rig.send('STORY_SELECTION', 'tale', PAGES);
    rig.send(command, properties);
    expect(rig.stage.book.page).toBe(1);
  });

  it('with what it refused or did not know still left undone', () => {
    const rig = earlier();
    rig.send('SETUP_STORY_SCENE', { numScenes: 2 });
    rig.load('ball');
    rig.feed({ kind: 'command', ...opalCommand('CLEAR', 'PlayObjects'), refused: 'properties must be empty' });
    rig.send('HIGHLIGHT_OBJECT', 'scene-slot1');
    expect([rig.names(), rig.stage.highlight]).toEqual([['ball'], null]);
  });
});

it('a restart takes touches on an empty stage, and keeps them off in a scene', () => {
  const rig = stageRig();
  rig.load('ball');
  rig.send('DISABLE_TOUCH');
  expect(afterInterruption(rig.stage).touchEnabled).toBe(false);
  rig.send('CLEAR');
  rig.feed({ kind: 'snapshot', stage: afterInterruption(rig.stage) });
  rig.load('start_button');
  rig.down([0, 0]);
  expect(rig.said()).toEqual(['press start_button START']);
});

describe('collisions', () => {
  function collisionsAlong(isOpaque, second, points) {
    const rig = stageRig({ shapes: { isOpaque } });
    rig.load('ball', { position: [-300, 0] });
    rig.load('ball2', second);
    rig.down([-300, 0]);
    for (const point of points) rig.move(point);
    const collisions = rig.actions().filter(({ action }) => action.startsWith('collide'));
    return collisions.map(({ action, position }) => [action, position[0]]);
  }
  const across = (...xs) => xs.map((x) => [x, 0]);

  it('are between opaque outlines, and not clear margins', () => {
    const disc = (_, x, y) => Math.hypot(x - 0.5, y - 0.5) <= 0.25;
    expect(collisionsAlong(disc, {}, across(-95, -54, -46, 0, 46, 54, 120))).toEqual([
      ['collide', -46],
      ['collideEnd', 54],
    ]);
  });

  it('follow a mirrored picture', () => {
    const leftEdge = (graphic, x) => graphic === 'ball' || x < 0.2;
    expect(collisionsAlong(leftEdge, { scale: [-100, 100] }, across(-90, -30, -10))).toEqual([['collide', -10]]);
  });
});

describe('a lab’s own pictures', () => {
  function drawn(own, scenesInOrder = true) {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 2, scenesInOrder });
    rig.load('right', { slot: 1, isAnswerSlot: true, isCorrect: true });
    rig.load('wrong', { slot: 2, isAnswerSlot: true, isIncorrect: true });
    rig.send('SHOW_CORRECT');
    return displayList(rig.stage, momentOf(rig, own)).map(({ picture }) => picture);
  }

  it('take the place of the backdrop, the slots and the marks', () => {
    const own = ['SSBackground', 'scene-slots/slot', 'answer-slots/slot'];
    own.push('feedback/pos-feedback2', 'feedback/neg-feedback2');
    expect(new Set(drawn(own))).toEqual(new Set([...own, 'right', 'wrong']));
    expect(drawn([])).toEqual(expect.arrayContaining(['ui/backdrop', 'ui/slot', 'ui/answer-slot', 'ui/tick']));
  });

  it('number the slots of a story that is out of order, as far as they go', () => {
    const pictures = drawn(['scene-slots/slot1'], false);
    expect(pictures.slice(1, 3)).toEqual(['scene-slots/slot1', 'ui/slot']);
    expect(pictures.filter((name) => name.includes('number'))).toEqual(['\0number 2']);
  });
});

it.each([
  ['PlayObjects', ['park']],
  ['all Backgrounds', ['ball']],
])('CLEAR %s works', (what, left) => {
  const rig = stageRig();
  rig.load('ball');
  rig.load('park', { tag: 'Background' });
  rig.send('CLEAR', what);
  expect(rig.names()).toEqual(left);
});

it.each([
  ['scene-slot1', [334, 164]],
  ['answer-slot0', [-334, -188]],
  ['Toucan', [-543, -243]],
])('HIGHLIGHT_OBJECT %s glows there', (name, place) => {
  const rig = stageRig();
  rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 2 });
  rig.send('HIGHLIGHT_OBJECT', name);
  const glows = displayList(rig.stage, momentOf(rig)).filter(({ picture }) => picture.includes('glow'));
  // A glow beside the screen's edge is squeezed, which moves its centre a little.
  expect(glows.map(({ x, y }) => Math.hypot(x - place[0], y - place[1]) < 20)).toEqual([true]);
  expect(rig.logs()).toEqual([]);
});

describe('MOVE_OBJECT of Toucan', () => {
  const MOVE = { name: 'Toucan', destination: [300, 100, -3] };

  it('glides the sidekick, which takes touches where it is', () => {
    const rig = stageRig();
    expect(rig.send('MOVE_OBJECT', MOVE).refusal).toBeUndefined();
    rig.wait(1000);
    expect(isMoving(rig.stage, momentOf(rig))).toBe(true);
    expect(sidekickBox(rig.stage, rig.time).x).toBeCloseTo(53, 0);
    rig.wait(1000);
    expect(isMoving(rig.stage, momentOf(rig))).toBe(false);
    rig.down([300, 100]);
    expect(rig.said()).toEqual(['press toucan']);
  });

  it('means an object of that name first, and is refused with the sidekick off', () => {
    const rig = stageRig({ sidekick: 'off' });
    expect(rig.send('MOVE_OBJECT', MOVE).refusal.cause).toMatch(/sidekick is off/);
    rig.load('toucan');
    rig.send('MOVE_OBJECT', MOVE);
    rig.wait(2000);
    expect(rig.object('toucan').position).toEqual([300, 100, -3]);
  });
});
