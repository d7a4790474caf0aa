import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { bundledCatalogue } from '../../scripts/bundled-catalogue.ts';
import { loadBundledActivity } from '../../src/activities/list.ts';
import { readFolder } from '../../src/apps/server/content-folder.ts';
import { COMMAND, GAME_COMMAND, GAME_STATE, nameOf } from '../../src/core/messages/constants.ts';
import { GAME_TOPICS, SAR, STAGE_LOOK } from '../../src/core/messages/topics.ts';
import { slotBox } from '../../src/core/stage/layout.ts';
import { CATALOGUE_FILE } from '../../src/formats/files/bundled-paths.ts';
import { startActivity } from '../../src/platform/play/start-activity.ts';
import { layerOf, nodeRig } from './node-rig.js';
import { stageRig } from './stage-rig.js';

export const LINE_MS = 500;

/** A folder read into memory, as fake timers do not wait for a disk. */
export async function layerFrom(folder, wanted = /\.(txt|csv|json)$/) {
  const files = (await readFolder(folder)).filter(({ path }) => wanted.test(path));
  return layerOf(Object.fromEntries(await Promise.all(files.map(async (file) => [file.path, await file.read()]))));
}

const PUBLIC = await layerFrom(fileURLToPath(new URL('../../public', import.meta.url)));
export const BUNDLED = [...PUBLIC, ...layerOf({ [CATALOGUE_FILE]: await bundledCatalogue(PUBLIC) })];

/** The controller, a real stage, and a robot that takes LINE_MS over each line. `scripts` overlay the bundled ones. */
export async function gameRig({
  scripts = {},
  layers = [],
  bundled = BUNDLED,
  hasRobot = true,
  sessionControl,
  activity = 'stories',
  own = [],
  ...options
} = {}) {
  const ownScripts = Object.fromEntries(Object.entries(scripts).map(([name, text]) => [`scripts/${name}`, text]));
  const rig = nodeRig({ layers: [layerOf(ownScripts), ...layers, bundled], ...options });
  const { bus, heard } = rig;
  const tablet = stageRig();
  bus.subscribe(SAR.command, ({ command, properties }) => {
    const { refusal } = tablet.feed({ kind: 'command', command, properties });
    if (refusal) throw new Error(refusal.cause);
  });
  bus.subscribe(STAGE_LOOK, ({ data }) => tablet.feed({ kind: 'look', change: JSON.parse(data) }));
  const robotSays = (isBusy) => bus.publish(GAME_TOPICS.robotState, { is_playing_sound: isBusy });
  let robotTimer;
  bus.subscribe(GAME_TOPICS.robotCommand, () => {
    if (!hasRobot) return;
    robotSays(true);
    clearTimeout(robotTimer);
    robotTimer = setTimeout(() => robotSays(false), LINE_MS);
  });
  const touched = async () => {
    for (const action of tablet.actions()) bus.publish(SAR.action, action);
    await vi.advanceTimersByTimeAsync(0);
  };
  const game = {
    ...rig,
    tablet,
    robotSays,
    async wait(ms) {
      tablet.time += ms;
      await vi.advanceTimersByTimeAsync(ms);
    },
    async control(name, rest = {}) {
      bus.publish(GAME_TOPICS.command, { command: GAME_COMMAND[name], ...rest });
      await game.wait(0);
    },
    press(name) {
      tablet.tap(tablet.object(name).position.slice(0, 2));
      return touched();
    },
    drop(name, slot) {
      tablet.drag(tablet.object(name).position.slice(0, 2), [slotBox(tablet.stage, slot, false).x, 188]);
      return touched();
    },
    async until(isTrue) {
      for (let waited = 0; !isTrue(); waited += 100) {
        if (waited > 600_000) throw new Error(`Ten minutes passed without ${isTrue}`);
        await game.wait(100);
      }
    },
    /** Plays to END. `choose` is given the right and the wrong objects at each look. */
    async playThrough(choose = (right) => right) {
      for (let looks = 0; game.states().at(-1) !== 'END'; looks += 1) {
        if (looks > 5000) throw new Error('The game did not end.');
        const scene = tablet.scene();
        const start = scene.find(({ name }) => name.includes('start_button'));
        const right = scene.find(({ isCorrect }) => isCorrect);
        const misplaced = scene.find(
          ({ draggable, slot, correctSlot }) => draggable && correctSlot > 0 && slot !== correctSlot,
        );
        if (start) await game.press(start.name);
        else if (right)
          await game.press(
            choose(
              right,
              scene.find(({ isIncorrect }) => isIncorrect),
            ).name,
          );
        else if (misplaced) await game.drop(misplaced.name, misplaced.correctSlot);
        await game.wait(LINE_MS + 100);
      }
      return JSON.parse(heard(GAME_TOPICS.state).at(-1).performance);
    },
    states: () => heard(GAME_TOPICS.state).map(({ state }) => nameOf(GAME_STATE, state)),
    lines: () => heard(GAME_TOPICS.robotCommand).map(({ properties }) => properties),
    commands: () => heard(SAR.command).map(({ command }) => nameOf(COMMAND, command)),
    recorded: (kind) =>
      rig.journal.records.filter((record) => record.kind === kind && record.session === rig.context.settings.session),
  };
  const find = async (name) => own.find((each) => each.name === name) ?? loadBundledActivity(name);
  await startActivity(Object.assign(rig.context, { session: sessionControl }), activity, find);
  return game;
}
