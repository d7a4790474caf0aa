import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { pauseWhileCovered } from '../../../src/apps/tablet/cover-pause.ts';
import { GAME_COMMAND, GAME_STATE, nameOf } from '../../../src/core/messages/constants.ts';
import { GAME_TOPICS, STAGE_COVERED } from '../../../src/core/messages/topics.ts';
import { bookRig } from '../../support/book-rig.js';
import { tabletRig } from '../../support/tablet-rig.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const pauses = (records) => records.filter(({ kind }) => kind === 'pause').map(({ isOn }) => isOn);

describe('during the adult’s pause', () => {
  const moments = {
    'the start button': (game) => game.untilTurn(),
    'a question that is being asked': async (game) => {
      await game.answer('start_button_square');
      await game.until(() => game.recorded('question').length > 0);
    },
    'a question': (game) => game.toQuestion(),
  };

  test.each(Object.keys(moments))('a skip of %s is recorded at once, and play stays paused', async (moment) => {
    const game = await bookRig();
    await moments[moment](game);
    await game.control('PAUSE');
    const before = [game.lines(), game.commands()];
    await game.control('SKIP_RESPONSE');
    await game.wait(120_000);
    expect(game.recorded('answer')).toMatchObject([{ outcome: 'skipped' }]);
    expect([game.lines(), game.commands()]).toEqual(before);
    expect([game.states().at(-1), game.look().isPaused, pauses(game.journal.records)]).toEqual([
      'PAUSED',
      true,
      [true],
    ]);
    await game.control('CONTINUE');
    await game.wait(1000);
    expect(game.lines().length).toBeGreaterThan(before[0].length);
    expect(game.recorded('answer')).toHaveLength(1);
  });

  test('WAIT_FOR_RESPONSE gives the whole time again, once play goes on', async () => {
    const game = await bookRig();
    await game.toQuestion();
    const { waitMs } = game.recorded('question').at(-1);
    await game.wait(waitMs - 1000);
    await game.control('PAUSE');
    await game.control('WAIT_FOR_RESPONSE');
    await game.wait(120_000);
    await game.control('CONTINUE');
    await game.wait(waitMs - 1000);
    expect(game.states().slice(3)).toEqual(['PAUSED', 'IN_PROGRESS']);
  });
});

describe('a covered stage', () => {
  function covered(parameters, state = 'IN_PROGRESS') {
    const rig = tabletRig(parameters);
    const writer = { add: (entry) => rig.records.push(entry) };
    const { tablet, link, games } = rig;
    if (state) rig.bus.publish(GAME_TOPICS.state, { state: GAME_STATE[state] });
    const session = { tablet, writer, link, games, sitting: {}, isGameRunning: !!state };
    pauseWhileCovered(rig.bus, () => session);
    const publish = (topic, message) => {
      rig.bus.publish(topic, message);
      return rig.wait(1000);
    };
    return Object.assign(rig, {
      cover: (data) => publish(STAGE_COVERED, { data }),
      control: (name) => publish(GAME_TOPICS.command, { command: GAME_COMMAND[name] }),
      told: () => rig.heard(GAME_TOPICS.command).map(({ command }) => nameOf(GAME_COMMAND, command)),
    });
  }

  test('pauses a controller on ROS until it is uncovered, and is recorded as a pause', async () => {
    const rig = covered();
    for (const isCovered of [true, true, false]) await rig.cover(isCovered);
    expect([rig.told(), pauses(rig.records)]).toEqual([
      ['PAUSE', 'CONTINUE'],
      [true, false],
    ]);
  });

  test('leaves a pause that the adult made before it, or under it', async () => {
    const [before, under] = [covered(), covered()];
    await before.control('PAUSE');
    for (const rig of [before, under]) await rig.cover(true);
    await under.control('PAUSE');
    for (const rig of [before, under]) await rig.cover(false);
    expect([before.told(), under.told()]).toEqual([['PAUSE'], ['PAUSE', 'PAUSE']]);
  });

  test('holds back a CONTINUE until it is uncovered', async () => {
    const rig = covered();
    await rig.control('PAUSE');
    await rig.cover(true);
    await rig.control('CONTINUE');
    await rig.cover(false);
    expect(rig.told()).toEqual(['PAUSE', 'CONTINUE', 'PAUSE', 'CONTINUE']);
  });

  test('says and records nothing where no session is under way', async () => {
    const rig = covered({}, null);
    for (const isCovered of [true, false]) await rig.cover(isCovered);
    expect([rig.told(), rig.records]).toEqual([[], []]);
  });

  test('takes the switches, so that a break outlasts it', async () => {
    const rig = covered({ access: 'switch', switches: '1', break_button: 'yes' });
    await rig.tap('break_button');
    await rig.wait(1000);
    await rig.cover(true);
    for (const key of [' ', 'Enter', ' ']) await rig.key(key);
    await rig.cover(false);
    expect([rig.look().isOnBreak, rig.told()]).toEqual([true, ['PAUSE']]);
    await rig.key(' ');
    expect([rig.look().isOnBreak, rig.told()]).toEqual([false, ['PAUSE', 'CONTINUE']]);
  });
});

test('a skip leaves a child on their break', async () => {
  const rig = tabletRig({ break_button: 'yes', nodes: 'stories' });
  await rig.tap('break_button');
  rig.bus.publish(GAME_TOPICS.command, { command: GAME_COMMAND.SKIP_RESPONSE });
  expect(rig.look().isOnBreak).toBe(true);
});
