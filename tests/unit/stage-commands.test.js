import { describe, expect, it } from 'vitest';
import { STAGE_HEIGHT as H, STAGE_WIDTH as W } from '../../src/core/stage/geometry.ts';
import { backgroundSize, slotBox } from '../../src/core/stage/layout.ts';
import { stageRig } from '../support/stage-rig.js';

describe('objects', () => {
  it('are named by their stem, found by stem or path, and the newer of two is meant', () => {
    const rig = stageRig();
    rig.load('a/Ball.png');
    rig.load('b\\Ball.svg');
    rig.send('MOVE_OBJECT', { name: 'Ball', moveTo: [10, 0] });
    rig.send('MOVE_OBJECT', { name: 'A/ball.png', moveTo: [-10, 0] });
    rig.wait(2000);
    expect(rig.scene().map(({ name, position }) => [name, position[0]])).toEqual([
      ['Ball', -10],
      ['Ball', 10],
    ]);
  });

  it('keep in their names an extension that the first release did not know, and are found without it too', () => {
    const rig = stageRig();
    rig.load('toys/a.gif');
    rig.send('SET_CORRECT', { correct: ['a'] });
    rig.tap([0, 0]);
    expect(rig.names()).toEqual(['a.gif']);
    expect(rig.actions()[0]).toMatchObject({ action: 'press', objectName: 'a.gif', message: 'CORRECT' });
  });

  it('glide for two seconds, easing out, and a new move takes over from where they are', () => {
    const rig = stageRig();
    rig.load('ball', { position: [0, 0, 5] });
    rig.send('MOVE_OBJECT', { name: 'ball', moveTo: [100, 0] });
    rig.wait(1000);
    expect(rig.object('ball').position).toEqual([expect.closeTo(70.71, 1), 0, 5]);
    rig.send('MOVE_OBJECT', { name: 'ball', moveTo: [0, 200] });
    expect(rig.object('ball').position[0]).toBeCloseTo(70.71, 1);
    rig.wait(2000);
    expect(rig.object('ball').position).toEqual([0, 200, 5]);
  });

  it('go back on RESET, which also stops moves and turns the marks off', () => {
    const rig = stageRig();
    rig.load('ball', { position: [5, 6, 0] });
    rig.send('MOVE_OBJECT', { name: 'ball', moveTo: [300, 0] });
    rig.send('HIGHLIGHT_OBJECT', 'ball');
    rig.send('SHOW_CORRECT');
    rig.wait(500);
    rig.send('RESET');
    rig.wait(500);
    expect(rig.object('ball').position).toEqual([5, 6, 0]);
    expect(rig.stage).toMatchObject({ highlight: null, feedbackShown: false });
  });

  it('come before the one background and the one foreground in a keyframe', () => {
    const rig = stageRig();
    for (const [name, tag] of [
      ['f1', 'Foreground'],
      ['b1', 'Background'],
      ['b2', 'Background'],
      ['toy', 'PlayObject'],
      ['f2', 'Foreground'],
    ])
      rig.load(name, { tag });
    expect(rig.names()).toEqual(['toy', 'b2', 'f2']);
  });

  it('stop at 2,000', () => {
    const rig = stageRig();
    for (let count = 0; count < 2000; count += 1) rig.load('ball');
    const full = rig.stage;
    expect(rig.load('one-more').refusal.cause).toMatch(/limit of 2000/);
    expect(rig.stage).toBe(full);
  });
});

describe('CLEAR', () => {
  const filled = () => {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 2, numAnswers: 3 });
    rig.load('sky', { tag: 'Background' });
    rig.load('scene', { slot: 1, isCorrect: true });
    rig.load('answer', { slot: 1, isAnswerSlot: true });
    rig.load('flagged', { isIncorrect: true });
    rig.load('toy');
    rig.send('HIGHLIGHT_OBJECT', 'toy');
    rig.send('SHOW_CORRECT');
    return rig;
  };

  it.each([
    ['', [], 0],
    ['Background', ['scene', 'answer', 'flagged', 'toy'], 2],
    ['PlayObject', ['sky'], 2],
    ['ANSWERS', ['scene', 'toy', 'sky'], 2],
  ])('%j leaves %j', (what, left, sceneSlots) => {
    const rig = filled();
    rig.send('CLEAR', what);
    expect(rig.names()).toEqual(left);
    expect(rig.stage).toMatchObject({ highlight: null, feedbackShown: false, rows: { scenes: sceneSlots } });
  });

  it('ANSWERS takes the flags off scenes', () => {
    const rig = filled();
    rig.send('CLEAR', 'ANSWERS');
    expect(rig.object('scene').isCorrect).toBe(false);
  });

  it('is not needed before a new setup, which replaces slots and what they held', () => {
    const rig = filled();
    rig.send('SETUP_STORY_SCENE', { numScenes: 1 });
    expect(rig.names()).toEqual(['flagged', 'toy', 'sky']);
  });
});

describe('marks', () => {
  it('SET_CORRECT clears all flags, logs an unknown name once, and applies the rest', () => {
    const rig = stageRig();
    rig.load('a', { isCorrect: true });
    rig.load('b');
    rig.send('SET_CORRECT', { correct: ['b', 'ghost'], incorrect: ['phantom'] });
    expect(rig.scene().map(({ isCorrect }) => isCorrect)).toEqual([false, true]);
    expect(rig.logs()).toEqual([expect.stringMatching(/SET_CORRECT.*ghost.*phantom/)]);
  });

  it('scene0 is the first slot unless an object has that name, and an unknown name turns the highlight off', () => {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 2 });
    expect(rig.send('HIGHLIGHT_OBJECT', 'scene0').stage.highlight).toEqual({ sceneSlot: 1 });
    rig.load('scene0');
    expect(rig.send('HIGHLIGHT_OBJECT', 'scene0').stage.highlight).toEqual({ id: 1 });
    expect(rig.send('HIGHLIGHT_OBJECT', 'scene2').stage.highlight).toBeNull();
    expect(rig.logs()).toEqual([expect.stringContaining('"scene2"')]);
  });
});

describe('layout', () => {
  it('places slots by the formula, and a fifth answer lays the row out again', () => {
    const rig = stageRig();
    rig.send('SETUP_STORY_SCENE', { numScenes: 4, numAnswers: 4 });
    rig.load('first', { slot: 1, isAnswerSlot: true, position: [9, 9, 9] });
    expect(slotBox(rig.stage, 2, false)).toEqual({
      x: expect.closeTo(-W / 8),
      y: H / 4,
      width: (0.88 * W) / 4,
      height: (0.88 * W) / 4,
    });
    expect(rig.object('first').position).toEqual([expect.closeTo((-3 * W) / 8), -H / 4, 0]);
    rig.load('fifth', { slot: 5, isAnswerSlot: true });
    expect(rig.object('first').position[0]).toBeCloseTo(-0.4 * W);
    expect(rig.send('CLEAR', 'ANSWERS').stage.rows.answers).toBe(4);
  });

  it('keeps a stage-sized background at scale 100, and covers the stage with any other', () => {
    expect(backgroundSize({ width: 1280, height: 800 })).toEqual({ width: 1280, height: 800 });
    expect(backgroundSize({ width: 400, height: 400 })).toEqual({ width: W, height: W });
  });
});

describe('a book', () => {
  const opened = (count) => {
    const rig = stageRig();
    rig.send(
      'STORY_SELECTION',
      'tale',
      Array.from({ length: count }, (_, index) => `tale/${index + 1}.png`),
    );
    return rig;
  };
  const pages = (rig) => rig.take('storybook').map(({ state }) => state.currentPage);

  it('wraps forwards, stops backwards, and refuses a page out of range', () => {
    const rig = opened(2);
    for (const name of ['PREV_PAGE', 'NEXT_PAGE', 'SAME_PAGE', 'NEXT_PAGE']) rig.send(name);
    expect(rig.send('STORY_GO_TO_PAGE', '3').refusal.cause).toMatch(/page 3 is out of range/);
    expect(pages(rig)).toEqual([1, 1, 2, 2, 1]);
  });

  it('clamps its page numbers on the wire only', () => {
    const rig = opened(300);
    expect(rig.send('STORY_GO_TO_PAGE', '200').effects.at(-1).state).toMatchObject({
      currentPage: 127,
      totalNumPages: 127,
    });
    expect(rig.stage.book.page).toBe(200);
  });

  it('is published only while open, and remembers arrows shown before', () => {
    const rig = stageRig();
    rig.send('STORY_SHOW_BUTTONS');
    rig.send('DISABLE_TOUCH');
    expect(rig.effects).toEqual([]);
    expect(rig.send('NEXT_PAGE').refusal.cause).toMatch(/no book is open/);
    expect(rig.send('STORY_SELECTION', 'tale', []).refusal.cause).toMatch(/"tale"/);
    rig.send('STORY_SELECTION', 'tale', ['1.png']);
    expect(rig.take('storybook').map(({ state }) => state)).toEqual([
      { bookName: 'tale', currentPage: 1, totalNumPages: 1, touchEnabled: false, buttonsShown: true },
    ]);
  });
});

it.each([
  ['off', 'hello'],
  ['auto', ''],
  ['auto', 'x'.repeat(70_000)],
])('SIDEKICK_SAY that cannot play still ends once (%#)', (sidekick, name) => {
  const rig = stageRig({ sidekick });
  rig.send('SIDEKICK_SAY', name);
  expect(rig.take('say')).toEqual([{ kind: 'say', name: null }]);
  expect(rig.logs()).toHaveLength(1);
});
