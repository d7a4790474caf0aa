import { CHILD_REQUEST, CHILD_TURN, STAGE_HIDDEN } from '../../src/core/messages/topics.ts';
import { lookOf } from '../../src/core/stage/look.ts';
import { readSupports } from '../../src/platform/study/supports.ts';
import { start as startManager } from '../../src/ros-nodes/manager/index.ts';
import { gameRig } from './game-rig.js';
import { layerOf } from './node-rig.js';
import { questionCells, sheetOf } from './one-story.js';

export const QUESTION = 'How did Sam feel?';
export const KITE = questionCells(QUESTION, 'sad, happy, mad, calm');

/** A child's session of one spreadsheet story with the bundled scripts, the toucan and the manager, at its start button. */
export async function bookRig({ cells = KITE, files = {}, supports = {}, ...options } = {}) {
  const child = { condition: '', phase: '', values: {}, privateKeys: [], supports: readSupports(supports) };
  const game = await gameRig({
    participant: 'p1',
    session: 2,
    hasToucan: true,
    child: { ...child, startLevel: Number(cells.Level ?? 1) },
    layers: [layerOf({ 'Story-Kite.csv': sheetOf(cells), ...files })],
    ...options,
  });
  startManager(game.context);
  const isWaiting = () => JSON.parse(game.heard(CHILD_TURN).at(-1)?.data ?? '{}').isWaiting === true;
  Object.assign(game, {
    look: () => lookOf(game.tablet.stage),
    said: () =>
      game
        .lines()
        .map((line) => line.replace(/ ?<[^>]*> ?/g, ''))
        .filter(Boolean),
    untilTurn: () => game.until(isWaiting),
    request(data) {
      game.bus.publish(CHILD_REQUEST, { data });
      return game.wait(0);
    },
    hide(data) {
      game.bus.publish(STAGE_HIDDEN, { data });
      return game.wait(0);
    },
    async answer(name) {
      await game.untilTurn();
      await game.press(name);
    },
    /** Presses start, and waits until the first question has been asked. */
    async toQuestion() {
      await game.answer('start_button_square');
      await game.untilTurn();
    },
  });
  if (game.states().at(-1) === 'READY') await game.control('START');
  return game;
}
