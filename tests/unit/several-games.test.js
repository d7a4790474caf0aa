import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { pauseWhileCovered } from '../../src/apps/tablet/cover-pause.ts';
import { runControl } from '../../src/apps/tablet/remote/controls.ts';
import { GAME_COMMAND, GAME_STATE, nameOf } from '../../src/core/messages/constants.ts';
import { opalCommand } from '../../src/core/messages/parse-command.ts';
import { GAME_TOPICS, SAR, STAGE_COVERED } from '../../src/core/messages/topics.ts';
import { lookOf } from '../../src/core/stage/look.ts';
import { pageRig } from '../support/page-rig.js';
import { tablesOf } from '../support/records.js';

vi.mock('../../src/platform/runtime/workers/node-worker.ts', () => import('../support/in-process-worker.js'));
vi.mock('../../src/core/bus/link.ts', async (original) => {
  const { Signal } = await import('../../src/core/util/signal.ts');
  class Link {
    changed = new Signal();
    typesChanged = new Signal();
    connected = async () => false;
    close() {}
  }
  return { ...(await original()), Link };
});
vi.hoisted(() => Object.assign(globalThis, { __BUILD__: 'test', location: new URL('http://localhost/') }));

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A real session on a bridge, where the test plays SAR's seven games. */
async function sarRig(parameters = {}) {
  const page = await pageRig({ rosbridge: 'robot', nodes: '', ...parameters });
  const fromRos = (topic, message) => {
    page.bus.deliver({ topic, message: { header: { frame_id: '' }, ...message }, via: page.session.link });
    return page.wait(1000);
  };
  const sent = [];
  const listen = () => {
    pauseWhileCovered(page.bus, () => page.session);
    page.bus.listen(GAME_TOPICS.command, ({ message, via }) => {
      if (!via) sent.push(`${nameOf(GAME_COMMAND, message.command)} ${message.game}`);
    });
  };
  listen();
  const rig = {
    page,
    /** The game commands that have gone out to ROS. */
    sent,
    async report(game, ...states) {
      for (const state of states) await fromRos(GAME_TOPICS.state, { game, state: GAME_STATE[state], performance: '' });
    },
    async allReady(games = [0, 1, 2, 3, 4, 5, 6]) {
      for (const game of games) await rig.report(game, 'READY');
    },
    manage: (game, name) => fromRos(GAME_TOPICS.command, { game, command: GAME_COMMAND[name] }),
    ask: () => fromRos(SAR.command, opalCommand('LOAD_OBJECT', { name: 'cat', isCorrect: true })),
    answer: () => page.session.tablet.pressForChild('cat'),
    control: (command) => runControl('game', { command }, page.session, { bus: page.bus }),
    cover(data) {
      page.bus.publish(STAGE_COVERED, { data });
      return page.wait(1000);
    },
    press: (name) => page.session.tablet.buttonPressed.emit(name),
    look: () => lookOf(page.session.tablet.stage),
    reload: () => page.reload().then(listen),
    async tables() {
      await page.session.journal.flush();
      return tablesOf(page.records);
    },
    rows: async () => (await rig.tables()).sessions.map((row) => `${row.session_id} ${row.ending} ${row.finished}`),
  };
  return rig;
}

describe('games that take turns', () => {
  test('are one sitting, which counts as finished whenever none is under way', async () => {
    const sar = await sarRig();
    await sar.allReady();
    expect(await sar.rows()).toEqual([]);
    for (const game of [3, 0, 5]) {
      await sar.report(game, 'START', 'IN_PROGRESS');
      expect(await sar.rows()).toEqual(['p1/1  false']);
      await sar.report(game, 'END');
      expect([sar.page.session.step.name, await sar.rows()]).toEqual(['betweenGames', ['p1/1 finished true']]);
    }
    const [{ duration_s }] = (await sar.tables()).sessions;
    await sar.reload();
    await sar.page.wait(3_600_000);
    sar.page.session.giveWayTo({ participant: 'p2', session: 1 });
    expect((await sar.tables()).sessions).toMatchObject([{ ending: 'finished', duration_s }]);
    expect(sar.page.records.filter(({ event }) => event === 'closed')).toMatchObject([{ ending: 'finished' }]);
  });

  test('are one sitting when each is launched only after the last has ended', async () => {
    const sar = await sarRig();
    for (const game of [2, 0]) await sar.report(game, 'READY', 'START', 'END');
    expect(await sar.rows()).toEqual(['p1/1 finished true']);
  });

  test('are told apart in the journal and in events.csv', async () => {
    const sar = await sarRig();
    await sar.manage(4, 'START');
    await sar.report(4, 'START');
    await sar.report(0, 'READY');
    const isOfGames = ({ kind }) => kind === 'state' || kind === 'control';
    const { events } = await sar.tables();
    expect(events.filter(isOfGames).map(({ name, object }) => [name, object])).toEqual([
      ['START', 'game 4'],
      ['START', 'game 4'],
      ['READY', ''],
    ]);
    expect(sar.page.records.filter(isOfGames).map(({ game }) => game)).toEqual([4, 4, undefined]);
  });

  test('change no answer of the game that is playing', async () => {
    const sar = await sarRig();
    await sar.report(0, 'TUTORIAL');
    await sar.ask();
    for (const name of ['SKIP_RESPONSE', 'PAUSE']) await sar.manage(2, name);
    await sar.report(2, 'PAUSED', 'END', 'READY');
    sar.answer();
    expect((await sar.tables()).answers).toMatchObject([{ outcome: 'correct', tutorial: 'true' }]);
    expect([sar.page.session.step.name, await sar.rows()]).toEqual(['playing', ['p1/1  false']]);
  });
});

test('game 0 alone closes its sitting with END, and its next game is another', async () => {
  const sar = await sarRig();
  await sar.report(0, 'READY', 'START', 'END');
  expect(sar.page.session.step.name).toBe('ended');
  await sar.report(0, 'START');
  expect(await sar.rows()).toEqual(['p1/1 finished true', 'p1/1/2  false']);
});

describe('the game whose turn it is', () => {
  test('gets the console’s commands and Stop now, also after a reload', async () => {
    const sar = await sarRig();
    await sar.allReady();
    await sar.control('START');
    await sar.report(3, 'IN_PROGRESS');
    await sar.report(1, 'READY');
    await sar.control('SKIP_RESPONSE');
    await sar.reload();
    sar.page.session.stopNow();
    expect(sar.sent).toEqual(['START 6', 'SKIP_RESPONSE 3', 'PAUSE 3']);
    expect(await sar.rows()).toEqual(['p1/1 stopped false']);
  });

  test.each([
    ['a cover', (sar, isOn) => sar.cover(isOn)],
    ['a break', (sar, isOn) => sar.press(isOn ? 'break' : 'back')],
  ])('is paused by %s, and so is one that takes over meanwhile', async (_, hold) => {
    const sar = await sarRig({ break_button: 'yes' });
    await sar.allReady();
    await sar.report(3, 'IN_PROGRESS');
    await hold(sar, true);
    await sar.report(3, 'PAUSED', 'END');
    await sar.report(5, 'START', 'PAUSED');
    await hold(sar, false);
    expect(sar.sent).toEqual(['PAUSE 3', 'PAUSE 5', 'CONTINUE 5']);
  });

  test('alone decides whether the stage shows a pause and the child’s buttons', async () => {
    const sar = await sarRig({ break_button: 'yes' });
    await sar.report(3, 'IN_PROGRESS');
    await sar.manage(0, 'PAUSE');
    await sar.report(0, 'END');
    expect(sar.look()).toMatchObject({ isPaused: false, buttons: ['break'] });
    await sar.manage(3, 'PAUSE');
    expect(sar.look().isPaused).toBe(true);
    await sar.report(4, 'IN_PROGRESS');
    expect(sar.look().isPaused).toBe(false);
  });

  test('may be on ROS while the story game waits in the page', async () => {
    const sar = await sarRig({ nodes: 'stories' });
    await sar.allReady([1, 2, 3]);
    expect(sar.page.session.games.followed).toEqual({ game: 0, state: 'READY', host: 'page' });
    await sar.report(2, 'IN_PROGRESS');
    for (const isOn of [true, false]) await sar.cover(isOn);
    await sar.control('END');
    await sar.report(2, 'END');
    await sar.control('START');
    await sar.page.wait(1000);
    expect(sar.sent).toEqual(['PAUSE 2', 'CONTINUE 2', 'END 2']);
    expect([sar.page.session.step.name, sar.page.session.game.state]).toEqual(['playing', 'IN_PROGRESS']);
  });
});

test('an activity that a story session calls is the one in play, and Stop now reports its END', async () => {
  const page = await pageRig({}, { 'scripts/session-general.txt': 'PROBE\t3' });
  await page.wait(5000);
  expect([page.session.activityInPlay, page.session.games.followed.host]).toEqual(['probe', 'page']);
  page.session.stopNow();
  expect([page.session.step.name, page.session.game.state]).toEqual(['stopped', 'END']);
});
