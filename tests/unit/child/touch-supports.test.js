import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { eventFields, isEvent } from '../../../src/core/journal/events.ts';
import { GAME_COMMAND, GAME_STATE, nameOf } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS } from '../../../src/core/messages/topics.ts';
import { steadyNow } from '../../../src/core/util/steady-time.ts';
import { displayList } from '../../../src/platform/view/display-list.ts';
import { SHAPES, tabletRig } from '../../support/tablet-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const RIGHT = ['press bo_sad CORRECT', 'tap bo_sad', 'release bo_sad'];
const pictures = ({ tablet }) =>
  displayList(tablet.stage, { ...SHAPES, time: steadyNow(), hasPicture: () => false, reducedMotion: false }).map(
    ({ picture }) => picture,
  );
const ignored = ({ records }) =>
  records
    .filter(isEvent)
    .map(eventFields)
    .flatMap(({ name, detail }) => (name === 'ignored' ? detail : []));

async function question(parameters) {
  const rig = tabletRig(parameters);
  await rig.showFaces();
  return rig;
}

describe('a hold time', () => {
  it('passes over short taps however many, records them, and presses once the ring is full', async () => {
    const rig = await question({ hold_seconds: '1' });
    for (let count = 0; count < 5; count += 1) await rig.tap('bo_mad', 400);
    expect([rig.actions(), ignored(rig), rig.look().hold]).toEqual([[], Array(5).fill('too short'), null]);
    rig.finger('down', 'bo_sad');
    const dots = () => pictures(rig).filter((name) => name === 'ui/ring-dot').length;
    await rig.wait(250);
    const quarter = dots();
    await rig.wait(500);
    expect([quarter > 0, dots(), rig.actions()]).toEqual([true, quarter * 3, []]);
    await rig.wait(250);
    expect([rig.actions(), dots()]).toEqual([RIGHT.slice(0, 1), 0]);
    rig.finger('up', 'bo_sad');
    expect(rig.actions()).toEqual(RIGHT);
  });

  it('goes on through a tremor within one card, and begins again on another', async () => {
    const rig = await question({ hold_seconds: '1' });
    const [x, y] = rig.pointOf('bo_sad');
    rig.finger('down', 'bo_mad');
    await rig.wait(900);
    for (const shift of [0, 60, -60, 40, -50]) {
      rig.finger('move', [x + shift, y - shift]);
      await rig.wait(190);
    }
    expect(rig.actions()).toEqual([]);
    await rig.wait(50);
    expect(rig.actions()).toEqual(RIGHT.slice(0, 1));
  });

  it('gives one answer for a whole hand, and none for a card that has gone', async () => {
    const rig = await question({ hold_seconds: '1' });
    rig.finger('down', 'bo_sad', 1);
    await rig.wait(100);
    rig.finger('down', 'bo_mad', 2);
    await rig.wait(3000);
    rig.finger('down', 'bo_happy', 3);
    await rig.wait(900);
    rig.send('CLEAR', 'ANSWERS');
    await rig.showFaces(['al_happy', 'al_sad']);
    await rig.wait(500);
    expect(rig.actions().filter((action) => action.startsWith('press'))).toEqual(RIGHT.slice(0, 1));
  });
});

it('repeats are ignored for their time, on any card', async () => {
  const rig = await question({ ignore_repeats_seconds: '2' });
  for (const name of ['bo_sad', 'bo_sad', 'bo_mad']) await rig.tap(name, 600);
  expect([rig.actions(), ignored(rig)]).toEqual([RIGHT, ['too soon', 'too soon']]);
  await rig.wait(200);
  await rig.tap('bo_mad');
  expect(rig.actions()).toContain('press bo_mad INCORRECT');
});

it('choosing on release lights what is under the finger, and takes only where it lifts', async () => {
  const rig = await question({ choose_on_release: 'yes' });
  rig.finger('down', 'bo_mad');
  expect([rig.lit(), rig.actions()]).toEqual(['bo_mad', []]);
  rig.finger('up', [0, 300]);
  rig.finger('down', 'bo_happy');
  rig.finger('cancel', 'bo_happy');
  rig.finger('down', [0, 300]);
  rig.finger('move', 'bo_sad');
  expect([rig.lit(), rig.actions()]).toEqual(['bo_sad', []]);
  rig.finger('up', 'bo_sad');
  expect([rig.lit(), rig.actions()]).toEqual([null, RIGHT]);
});

describe.each([{ tap_to_place: 'yes' }, { choose_on_release: 'yes', telling: 'book' }])('with %j', (parameters) => {
  it('a tap on a scene and then on its place is a drag, and a second tap on it puts it back', async () => {
    const rig = tabletRig(parameters);
    await rig.showScenes([2, 3, 1]);
    await rig.wait(1000);
    for (const name of ['s2', 's2', 's1']) await rig.tap(name);
    expect([rig.actions(), pictures(rig).includes('ui/glow')]).toEqual([[], true]);
    await rig.tap('scene-slot1');
    await rig.wait(1000);
    for (const name of ['s1', 'scene-slot0']) await rig.tap(name);
    const dropped = (message) => ['press s1', 'pan s1', `pancomplete s1 ${message}`, 'release s1'];
    expect(rig.actions()).toEqual([...dropped('INCORRECT'), ...dropped('CORRECT')]);
  });
});

describe('under a controller on ROS', () => {
  const commands = (rig) => rig.heard(GAME_TOPICS.command).map(({ command }) => nameOf(GAME_COMMAND, command));
  const control = (rig, name) => rig.bus.publish(GAME_TOPICS.command, { command: GAME_COMMAND[name] });

  it('a break pauses it, hides the answers from fingers, and is ended by the child, with touch disabled too', async () => {
    const rig = await question({ break_button: 'yes' });
    const card = rig.pointOf('bo_sad');
    await rig.tap('break_button');
    await rig.tap(card);
    expect([commands(rig), rig.actions(), pictures(rig).includes('ui/rest')]).toEqual([['PAUSE'], [], true]);
    rig.send('DISABLE_TOUCH');
    await rig.tap('back_button');
    expect([commands(rig), rig.look().isOnBreak]).toEqual([['PAUSE', 'CONTINUE'], false]);
    expect(rig.records.filter(({ kind }) => kind === 'button').map(({ name }) => name)).toEqual(['break', 'back']);
  });

  it('the adult’s pause outlasts a break, and their Continue ends one', async () => {
    const rig = await question({ break_button: 'yes', telling: 'book' });
    await rig.tap('break_button');
    control(rig, 'PAUSE');
    await rig.tap('back_button');
    expect([commands(rig), pictures(rig).includes('ui/paused')]).toEqual([['PAUSE', 'PAUSE'], true]);
    await rig.tap('break_button');
    control(rig, 'CONTINUE');
    expect(rig.look()).toMatchObject({ isOnBreak: false, isPaused: false });
  });

  it('say it again gives the robot its last line once it is quiet, or plays the toucan’s last sound', async () => {
    const rig = await question({ say_again: 'yes' });
    rig.bus.publish(GAME_TOPICS.robotCommand, { command: 2, properties: 'How did Bo feel?' });
    await rig.tap('again_button');
    await rig.wait(5000);
    await rig.tap('again_button');
    expect(rig.heard(GAME_TOPICS.robotCommand).map(({ properties }) => properties)).toEqual(
      Array(2).fill('How did Bo feel?'),
    );
    rig.send('SIDEKICK_SAY', 'hello.wav');
    await rig.wait(5000);
    await rig.tap('again_button');
    await rig.wait(5000);
    expect(rig.spoken().map(({ name }) => name)).toEqual(['hello.wav', 'hello.wav']);
    expect(rig.heard({ name: '/sar/opal_audio' })).toHaveLength(1);
  });

  it('the buttons go when the game ends', async () => {
    const rig = await question({ say_again: 'yes' });
    expect(pictures(rig)).toContain('ui/again');
    rig.bus.publish(GAME_TOPICS.state, { state: GAME_STATE.END });
    expect(pictures(rig)).not.toContain('ui/again');
  });
});
