import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { GAME_TOPICS, SAR, STAGE_HIDDEN } from '../../../src/core/messages/topics.ts';
import { tabletRig } from '../../support/tablet-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const ONE = { access: 'switch' };
const TWO = { access: 'switch', switches: '2' };
const robotIs = (rig, isBusy) => rig.bus.publish(GAME_TOPICS.robotState, { is_playing_sound: isBusy });
const said = (rig) => rig.spoken().map(({ text }) => text);

async function choose(rig, name) {
  await rig.wait(1000);
  for (let moves = 0; rig.lit() !== name; moves += 1) {
    if (moves > 20) throw new Error(`${name} never lit.`);
    await rig.key(' ');
  }
  await rig.key('Enter');
}

it('options light in turn at 2 s steps, each spoken, from when the question ends', async () => {
  const rig = tabletRig(ONE);
  await rig.showFaces();
  robotIs(rig, true);
  await rig.wait(5000);
  expect(rig.lit()).toBe(null);
  robotIs(rig, false);
  await rig.wait(500);
  const lit = [];
  for (let step = 0; step < 4; step += 1) {
    lit.push(rig.lit());
    await rig.wait(1800);
    expect(rig.lit()).toBe(lit.at(-1));
    await rig.wait(200);
  }
  expect(lit).toEqual(['bo_happy', 'bo_sad', 'bo_mad', 'bo_happy']);
  expect(said(rig)).toEqual(['happy', 'sad', 'mad', 'happy', 'sad']);
});

it('waits out a line of a robot that never reports, and speaks the child’s language', async () => {
  const rig = tabletRig(ONE, { language: 'es' });
  await rig.showFaces();
  rig.bus.publish(GAME_TOPICS.robotCommand, { command: 2, properties: '¿Cómo se sintió Bo cuando perdió el juego?' });
  await rig.wait(1500);
  expect(rig.lit()).toBe(null);
  await rig.wait(6000);
  expect(rig.spoken().slice(0, 2)).toMatchObject([{ text: 'alegría', language: 'es' }, { text: 'tristeza' }]);
});

it.each([' ', 'Enter'])('one switch chooses with %j, and publishes what a tap on that card would', async (key) => {
  const rig = tabletRig({ ...ONE, telling: 'book' });
  await rig.showFaces();
  await rig.wait(2500);
  await rig.key(key);
  await rig.key(key, { repeat: true });
  const finger = tabletRig();
  await finger.showFaces();
  await finger.tap('bo_sad');
  const wire = (each) => each.heard(SAR.action).map(({ header: _, ...action }) => action);
  expect([wire(rig), wire(rig).length]).toEqual([wire(finger), 3]);
  expect(rig.records.find(({ phase }) => phase === 'down').input).toBe('switch');
});

it('with two, nothing moves by itself: Space moves and Enter chooses', async () => {
  const rig = tabletRig(TWO);
  await rig.showFaces();
  await rig.wait(60_000);
  expect(rig.lit()).toBe('bo_happy');
  await rig.key(' ');
  expect([rig.lit(), rig.actions()]).toEqual(['bo_sad', []]);
  await rig.key('Enter');
  expect(rig.actions()[0]).toBe('press bo_sad CORRECT');
});

it('puts scenes in order by a scene and then a place, and offers no place that is settled', async () => {
  const rig = tabletRig(TWO);
  await rig.showScenes([2, 3, 1]);
  await choose(rig, 's1');
  await choose(rig, 'scene-slot0');
  await choose(rig, 's3');
  await rig.wait(1000);
  expect(rig.lit()).toBe('scene-slot2');
  await rig.key('Enter');
  await rig.wait(1000);
  expect(rig.actions().filter((action) => action.startsWith('pancomplete'))).toEqual([
    'pancomplete s1 CORRECT',
    'pancomplete s3 CORRECT',
  ]);
  expect([rig.tablet.stage.objects.map(({ slot, correctSlot }) => slot === correctSlot), rig.lit()]).toEqual([
    [true, true, true],
    null,
  ]);
  expect(said(rig)).toEqual(['Picture 1', 'Picture 2', 'Picture 3', 'Place 1', 'Picture 2', 'Place 3']);
});

it('taps a toy, drags one onto another, and turns a book’s pages', async () => {
  const rig = tabletRig(TWO);
  rig.send('LOAD_OBJECT', { name: 'ball', position: [-300, 0, 0], draggable: true });
  rig.send('LOAD_OBJECT', { name: 'cat', position: [300, 0, 0], draggable: false });
  for (const name of ['ball', 'ball', 'ball', 'cat']) await choose(rig, name);
  expect(rig.actions()).toEqual([
    'press ball',
    'tap ball',
    'release ball',
    'press ball',
    'pan ball',
    'pancomplete ball',
    'release ball',
  ]);
  expect(rig.heard(SAR.action).find(({ action }) => action === 'collide').objectTwoName).toBe('cat');
  rig.tablet.replaceStage({
    ...rig.tablet.stage,
    objects: [],
    book: { name: 'b', pages: ['1', '2'], page: 1 },
    arrowsShown: true,
  });
  await choose(rig, 'next');
  expect(rig.tablet.stage.book.page).toBe(2);
});

it('reaches the break button while the robot talks, but never an answer', async () => {
  const rig = tabletRig({ ...TWO, break_button: 'yes' });
  await rig.showFaces();
  robotIs(rig, true);
  const lit = [];
  for (let count = 0; count < 3; count += 1) {
    await rig.key(' ');
    lit.push(rig.lit());
  }
  expect([lit, said(rig)]).toEqual([['break', 'sidekick', 'break'], []]);
  await rig.key('Enter');
  expect(rig.look().isOnBreak).toBe(true);
  rig.bus.publish(STAGE_HIDDEN, { data: true });
  await choose(rig, 'back');
  expect([rig.look().isOnBreak, rig.actions()]).toEqual([false, []]);
});

it.each([
  ['the answer has been shown', (rig) => ['SHOW_CORRECT', 'HIDE_CORRECT'].map((name) => rig.send(name))],
  ['touch is disabled', (rig) => rig.send('DISABLE_TOUCH')],
  ['the adult’s screen is up', (rig) => rig.bus.publish(STAGE_HIDDEN, { data: true })],
  ['the next child’s session has begun', (rig) => rig.stop()],
])('gives no answer once %s', async (_, change) => {
  const rig = tabletRig(ONE);
  await rig.showFaces();
  await rig.wait(500);
  change(rig);
  await rig.wait(5000);
  await rig.key('Enter');
  expect([rig.actions(), said(rig)]).toEqual([[], ['happy']]);
});

it('rests after ten rounds, and a press starts it again without choosing', async () => {
  const rig = tabletRig(ONE);
  await rig.showFaces();
  await rig.wait(600_000);
  expect([rig.lit(), said(rig).length]).toEqual([null, 30]);
  await rig.key(' ');
  expect([rig.lit(), rig.actions()]).toEqual(['bo_happy', []]);
});
