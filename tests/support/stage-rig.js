import { opalCommand } from '../../src/core/messages/parse-command.ts';
import { apply } from '../../src/core/stage/apply.ts';
import { hitTest } from '../../src/core/stage/hit-test.ts';
import { keyframe } from '../../src/core/stage/keyframe.ts';
import { emptyStage } from '../../src/core/stage/state.ts';

/** A stage with its own clock and no renderer. Every picture is an opaque 100 by 100, unless `shapes` says otherwise. */
export function stageRig({ sidekick = 'auto', rules = 'opal', shapes = {} } = {}) {
  const pictures = { sizeOf: () => ({ width: 100, height: 100 }), isOpaque: () => true, ...shapes };
  const rig = {
    stage: emptyStage(sidekick, rules),
    time: 1000,
    inputs: [],
    effects: [],
    feed(input) {
      const timed = { ...input, time: rig.time };
      const outcome = apply(rig.stage, timed, pictures);
      rig.stage = outcome.stage;
      rig.inputs.push(timed);
      rig.effects.push(...outcome.effects);
      return outcome;
    },
    send: (name, properties, pages) => rig.feed({ kind: 'command', ...opalCommand(name, properties), pages }),
    load: (name, rest = {}) => rig.send('LOAD_OBJECT', { name, ...rest }),
    down(point, pointer = 0) {
      return rig.feed({
        kind: 'touch',
        phase: 'down',
        pointer,
        point,
        target: hitTest(rig.stage, point, rig.time, pictures),
      });
    },
    move: (point, pointer = 0) => rig.feed({ kind: 'touch', phase: 'move', pointer, point }),
    up: (point, pointer = 0) => rig.feed({ kind: 'touch', phase: 'up', pointer, point }),
    tap(point) {
      rig.down(point);
      rig.up(point);
    },
    drag(from, to) {
      rig.down(from);
      rig.move(to);
      rig.up(to);
    },
    wait(ms) {
      for (const end = rig.time + ms; rig.time < end; rig.feed({ kind: 'tick' }))
        rig.time = Math.min(end, rig.time + 33);
    },
    scene: () => keyframe(rig.stage, rig.time),
    names: () => rig.scene().map(({ name }) => name),
    object: (name) => rig.scene().findLast((object) => object.name === name),
    /** Takes the effects of one kind since the last take. */
    take(kind) {
      const taken = rig.effects.filter((effect) => effect.kind === kind);
      rig.effects = rig.effects.filter((effect) => effect.kind !== kind);
      return taken;
    },
    actions: () => rig.take('action').map(({ action }) => action),
    said: () => rig.actions().map(({ action, objectName, message }) => `${action} ${objectName} ${message}`.trim()),
    logs: () => rig.take('log').map(({ text }) => text),
  };
  return rig;
}
