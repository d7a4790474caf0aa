import { vi } from 'vitest';
import { opalCommand } from '../../src/core/messages/parse-command.ts';
import { SAR } from '../../src/core/messages/topics.ts';
import { findTouchPoint } from '../../src/core/stage/locate.ts';
import { lookOf } from '../../src/core/stage/look.ts';
import { emptyStage } from '../../src/core/stage/state.ts';
import { steadyNow } from '../../src/core/util/steady-time.ts';
import { Content } from '../../src/formats/files/content.ts';
import { readSettings } from '../../src/platform/client/settings.ts';
import { GameWatcher } from '../../src/platform/runtime/game-watch.ts';
import { withOpeningLook } from '../../src/platform/runtime/opening-look.ts';
import { SessionWriter } from '../../src/platform/runtime/session-writer.ts';
import { giveSupports } from '../../src/platform/runtime/supports/index.ts';
import { Tablet } from '../../src/platform/runtime/tablet.ts';
import { describeSupports } from '../../src/platform/study/supports.ts';
import { BUNDLED } from './game-rig.js';
import { fakeSpeaker, nodeRig } from './node-rig.js';

export const SHAPES = {
  sizeOf: () => ({ width: 100, height: 100 }),
  isOpaque: () => true,
  load: async () => undefined,
};

/** A recorded tablet with its supports, under a controller on ROS that the test plays. */
export function tabletRig(parameters = {}, { screenHeight = 836, language } = {}) {
  const { bus, context, heard } = nodeRig();
  const { settings } = readSettings({ rosbridge: 'robot', profile: 'sar', ...parameters });
  const keys = new EventTarget();
  vi.stubGlobal('window', keys);
  const content = new Content([BUNDLED]);
  const parts = {
    bus,
    clock: context.clock,
    pictures: SHAPES,
    audio: fakeSpeaker(300),
    content: () => content,
    screenHeight: () => screenHeight,
  };
  const tablet = new Tablet(parts, settings, withOpeningLook(emptyStage('on'), settings, screenHeight));
  const records = [];
  const runWriter = {
    append: (entry, time = steadyNow()) => records.push(JSON.parse(JSON.stringify({ ...entry, time }))),
  };
  const writer = new SessionWriter(runWriter, tablet, bus, context.clock, {
    hearsGame: true,
    supports: describeSupports(settings.supports, false),
  });
  const hasGame = settings.activity !== '';
  const link = {};
  const games = new GameWatcher(bus, { hasGame, link: () => link, reports: [] });
  const supports = giveSupports({
    ...parts,
    settings,
    tablet,
    writer,
    child: { language },
    hasGame,
    games,
  });
  const pointOf = (where) =>
    typeof where === 'string' ? findTouchPoint(tablet.stage, where, steadyNow(), SHAPES) : where;
  const rig = {
    bus,
    games,
    link,
    tablet,
    records,
    heard,
    pointOf,
    stop: supports.stop,
    spoken: () => parts.audio.played,
    look: () => lookOf(tablet.stage),
    wait: (ms) => vi.advanceTimersByTimeAsync(ms),
    send: (name, properties) => bus.publish(SAR.command, opalCommand(name, properties)),
    finger: (phase, where, pointer = 1) => supports.touch({ phase, pointer, point: pointOf(where), input: 'touch' }),
    async tap(where, ms = 50) {
      const point = pointOf(where);
      rig.finger('down', point);
      await rig.wait(ms);
      rig.finger('up', point);
    },
    async key(key, rest = {}) {
      keys.dispatchEvent(Object.assign(new Event('keydown'), { key, ...rest }));
      await rig.wait(0);
    },
    /** The name of what is lit. */
    lit() {
      const { lit } = rig.look();
      return lit && (tablet.stage.objects.find(({ id }) => id === lit.id)?.name ?? lit.name ?? lit.kind);
    },
    actions: () =>
      heard(SAR.action)
        .filter(({ action }) => !action.startsWith('collide'))
        .map(({ action, objectName, message }) => `${action} ${objectName} ${message}`.trim()),
    /** `deal[slot]` is the right slot of the scene that is loaded there. */
    async showScenes(deal, answers = 3) {
      rig.send('SETUP_STORY_SCENE', { numScenes: deal.length, scenesInOrder: false, numAnswers: answers });
      for (const [index, correctSlot] of deal.entries())
        rig.send('LOAD_OBJECT', { name: `scenes/s${correctSlot}`, slot: index + 1, correctSlot, draggable: true });
      await rig.wait(0);
    },
    async showFaces(names = ['bo_happy', 'bo_sad', 'bo_mad']) {
      for (const [index, name] of names.entries())
        rig.send('LOAD_OBJECT', { name: `answers/${name}`, slot: index + 1, isAnswerSlot: true, draggable: false });
      rig.send('SET_CORRECT', { correct: [names[1]], incorrect: names.filter((_, index) => index !== 1) });
      await rig.wait(0);
    },
  };
  return rig;
}
