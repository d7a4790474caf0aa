import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { restore } from '../../../src/core/journal/restore.ts';
import { fold, showingOf } from '../../../src/core/journal/showing.ts';
import { recordProblem } from '../../../src/core/journal/validate.ts';
import { SAR } from '../../../src/core/messages/topics.ts';
import { apply } from '../../../src/core/stage/apply.ts';
import { overlaps, STAGE_WIDTH } from '../../../src/core/stage/geometry.ts';
import { keyframe } from '../../../src/core/stage/keyframe.ts';
import { screenHeightFor } from '../../../src/core/stage/screen-layout.ts';
import { framingAt } from '../../../src/core/stage/shown.ts';
import { steadyNow } from '../../../src/core/util/steady-time.ts';
import { displayList, isMoving } from '../../../src/platform/view/display-list.ts';
import { anyCommand, anyTouch } from '../../support/random-input.js';
import { SHAPES, tabletRig } from '../../support/tablet-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const BOOK = { telling: 'book' };
const WITH_BUTTONS = { ...BOOK, say_again: 'yes', break_button: 'yes' };
const SCREENS = [
  [1280, 720],
  [1280, 800],
  [1024, 768],
].map(([width, height]) => screenHeightFor(width, height));
const moment = () => ({ ...SHAPES, time: steadyNow(), hasPicture: () => false, reducedMotion: false });
const sprites = ({ tablet }, pattern = /./) =>
  displayList(tablet.stage, moment()).filter(({ picture }) => pattern.test(picture));
const inOrder = (count) => Array.from({ length: count }, (_, index) => index + 1);
const isOnScreen = ({ x, y, width, height }, screenHeight) =>
  Math.abs(x) + width / 2 <= STAGE_WIDTH / 2 + 0.01 && Math.abs(y) + height / 2 <= screenHeight / 2 + 0.01;
const overlapping = (boxes) =>
  boxes.flatMap((a, index) =>
    boxes
      .slice(index + 1)
      .filter((b) => overlaps(a, b))
      .map((b) => [a, b]),
  );
const layouts = SCREENS.flatMap((screenHeight) => [BOOK, WITH_BUTTONS].map((parameters) => [screenHeight, parameters]));

it.each(layouts)(
  'on a screen %i high with %j, a scene is told at two thirds of it, and settles into its slot',
  async (screenHeight, parameters) => {
    for (const count of [1, 2, 4, 7]) {
      const rig = tabletRig(parameters, { screenHeight });
      await rig.showScenes(inOrder(count));
      await rig.wait(1000);
      const inSlot = sprites(rig, /s1$/)[0];
      rig.send('HIGHLIGHT_OBJECT', 'scene0');
      await rig.wait(1000);
      const { toucan, caption } = framingAt(rig.tablet.stage);
      const cards = sprites(rig, /^scenes|again|break/);
      expect(sprites(rig, /s1$/)[0].height / screenHeight).toBeGreaterThan(2 / 3);
      expect([...cards, caption, ...sprites(rig, /glow/)].filter((box) => !isOnScreen(box, screenHeight))).toEqual([]);
      expect(overlapping([...cards, toucan, caption])).toEqual([]);
      const large = sprites(rig, /s1$/)[0];
      rig.send('HIGHLIGHT_OBJECT', '');
      await rig.wait(300);
      expect(sprites(rig, /s1$/)[0].height).toSatisfy((height) => height < large.height && height > inSlot.height);
      expect(isMoving(rig.tablet.stage, moment())).toBe(true);
      await rig.wait(400);
      expect([sprites(rig, /s1$/)[0], isMoving(rig.tablet.stage, moment())]).toEqual([inSlot, false]);
    }
  },
);

it.each(layouts)(
  'on a screen %i high with %j, a question has a toucan of some size, a whole glow, and centred answers',
  async (screenHeight, parameters) => {
    for (const [scenes, slots, used] of [
      [1, 3, 3],
      [2, 3, 2],
      [4, 4, 3],
      [4, 4, 4],
      [4, 5, 5],
      [3, 5, 2],
    ]) {
      const rig = tabletRig(parameters, { screenHeight });
      await rig.showScenes(inOrder(scenes), slots);
      await rig.showFaces(inOrder(used).map((number) => `face${number}`));
      rig.send('HIGHLIGHT_OBJECT', 'scene0');
      await rig.wait(1000);
      const { toucan, caption } = framingAt(rig.tablet.stage);
      const cards = sprites(rig, /^scenes|^answers|again|break/);
      const [answers, glows] = [sprites(rig, /^answers/), sprites(rig, /glow/)];
      expect(toucan.width).toBeGreaterThan(199);
      expect([glows.length, [...cards, ...glows].filter((box) => !isOnScreen(box, screenHeight))]).toEqual([1, []]);
      expect(overlapping([...cards, caption])).toEqual([]);
      expect(answers[0].x + answers.at(-1).x).toBeCloseTo(
        sprites(rig, /^scenes/)[0].x + sprites(rig, /^scenes/).at(-1).x,
      );
    }
  },
);

it('the greeting is in a garden that covers the screen, and only an upright screen is asked to turn', () => {
  for (const screenHeight of SCREENS) {
    const rig = tabletRig(BOOK, { screenHeight });
    const [garden] = sprites(rig, /garden/);
    expect([garden.width, garden.y - garden.height / 2, garden.height + 1 >= screenHeight]).toEqual([
      STAGE_WIDTH,
      expect.closeTo(-screenHeight / 2),
      true,
    ]);
    expect(sprites(rig, /turn/)).toEqual([]);
  }
  const screenHeight = screenHeightFor(800, 1280);
  expect(sprites(tabletRig(BOOK, { screenHeight }), /turn/).map((box) => isOnScreen(box, screenHeight))).toEqual([
    true,
  ]);
});

it('taps and drags reach the wire at the positions that a plain stage gives them', async () => {
  const play = async (rig) => {
    await rig.showScenes([2, 1, 3]);
    await rig.wait(1000);
    rig.finger('down', 's1');
    rig.finger('up', 'scene-slot0');
    rig.send('HIGHLIGHT_OBJECT', 'scene2');
    await rig.wait(1000);
    await rig.tap('s3');
    await rig.showFaces();
    await rig.wait(1000);
    await rig.tap('bo_mad');
    const rounded = (key, value) =>
      key === 'header' ? undefined : typeof value === 'number' ? Math.round(value) : value;
    return JSON.parse(JSON.stringify([rig.heard(SAR.action), keyframe(rig.tablet.stage, steadyNow())], rounded));
  };
  const plain = await play(tabletRig());
  expect(plain[0].filter(({ message }) => message !== '')).toHaveLength(2);
  for (const screenHeight of [...SCREENS, 2139])
    expect(await play(tabletRig(WITH_BUTTONS, { screenHeight }))).toEqual(plain);
});

it('what a controller places by position is shown there', async () => {
  const [book, plain] = [tabletRig(BOOK), tabletRig()];
  for (const rig of [book, plain]) {
    await rig.showScenes([1, 2]);
    rig.send('LOAD_OBJECT', { name: 'ball', position: [100, -200, 0] });
    await rig.wait(1000);
  }
  expect(sprites(book, /ball|^scenes/)).toEqual(sprites(plain, /ball|^scenes/));
});

it('whatever happens, the journal alone draws what the tablet drew, and the stage comes to rest', async () => {
  const steps = fc.array(fc.tuple(fc.oneof(anyCommand, anyTouch, fc.constantFrom(' ', 'Enter')), fc.nat(400)), {
    minLength: 30,
    maxLength: 80,
  });
  const helps = fc.constantFrom(
    {},
    { access: 'switch', switches: '2' },
    { hold_seconds: '0.2', tap_to_place: 'yes' },
    { choose_on_release: 'yes' },
  );
  const stamp = { version: 1, run: 'r', seq: 1, participant: '', session: 0, device: '', build: '' };
  const check = async (history, help) => {
    const rig = tabletRig({ ...WITH_BUTTONS, ...help });
    await rig.showScenes([2, 1, 3]);
    for (const [step, ms] of history) {
      if (typeof step === 'string') await rig.key(step);
      else if (step.phase) rig.finger(step.phase, step.point, step.pointer);
      else rig.bus.publish(SAR.command, step);
      await rig.wait(ms);
    }
    await rig.wait(30_000);
    const { stage } = apply(rig.records.map(restore).reduce(fold, showingOf()).stage, {
      kind: 'tick',
      time: steadyNow(),
    });
    const drawn = (each) => JSON.stringify(displayList(each, moment()));
    expect(drawn(stage)).toBe(drawn(rig.tablet.stage));
    expect(drawn(stage)).not.toContain('null');
    expect(rig.records.map((record) => recordProblem({ ...stamp, ...record })).filter(Boolean)).toEqual([]);
    expect(isMoving(stage, moment())).toBe(false);
    rig.stop();
  };
  await fc.assert(fc.asyncProperty(steps, helps, check), { seed: 15, numRuns: 40 });
});

it('a stage that is cleared and set up again at once does not lurch', async () => {
  const rig = tabletRig(BOOK);
  async function showItem() {
    rig.send('CLEAR');
    await rig.wait(5);
    rig.send('SETUP_STORY_SCENE', { numScenes: 3, scenesInOrder: false, numAnswers: 3 });
    await rig.wait(5);
    rig.send('LOAD_OBJECT', { name: 'cat', slot: 1, isAnswerSlot: true });
    await rig.wait(5);
  }
  await showItem();
  await rig.wait(1000);
  const atRest = sprites(rig, /ui\/slot/);
  await showItem();
  expect([atRest.length, sprites(rig, /ui\/slot/)]).toEqual([3, atRest]);
});
