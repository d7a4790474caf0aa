import { Bus } from '../../core/bus/bus.ts';
import type { TouchInput } from '../../core/stage/apply.ts';
import type { Point } from '../../core/stage/geometry.ts';
import { positionAt } from '../../core/stage/layout.ts';
import type { Stage, StageObject } from '../../core/stage/state.ts';
import { seededRandom } from '../../core/util/random.ts';
import { VirtualClock } from '../../core/util/virtual-clock.ts';
import type { Content } from '../../formats/files/content.ts';
import type { NodeContext, NodeSettings } from '../nodes/node.ts';

/** The parts of playing in no time that a rehearsal and the content check's dry run both use. */

// At this speed an activity takes no jump of the clock for a sleeping tablet.
const SPEED = 1e6;
/** The stage's time between two moves of a simulated child, in which a dropped object comes to rest. */
export const GLIDE_MS = 500;

/** Speech that ends at once, a memory that keeps nothing, and a clock that moves only when it is told to. */
export function simulatedContext(content: Content, seed: string, settings: Partial<NodeSettings> = {}): NodeContext {
  const nothing = (): undefined => undefined;
  const later = async (): Promise<undefined> => undefined;
  return {
    bus: new Bus(),
    clock: new VirtualClock(),
    random: seededRandom(seed),
    settings: { participant: '', session: 0, speed: SPEED, robot: 'robot', options: {}, ...settings },
    speaker: {
      play: () => ({ ended: Promise.resolve({ outcome: 'finished' }), stop: nothing }),
      state: async () => 'ready',
    },
    memory: { history: async () => [], record: later, loadCheckpoint: later, saveCheckpoint: nothing },
    content: async () => content,
    cue: nothing,
    log: nothing,
    report: nothing,
  };
}

/** A press on an object, or with `to`, a drag of it there. */
export function touchesOn(
  object: StageObject,
  stage: Stage,
  time: number,
  to?: { x: number; y: number },
): TouchInput[] {
  const [x, y] = positionAt(stage, object, time);
  const end: Point = to ? [to.x, to.y] : [x, y];
  return [
    { kind: 'touch', pointer: 1, phase: 'down', point: [x, y], target: { kind: 'object', id: object.id } },
    { kind: 'touch', pointer: 1, phase: 'up', point: end },
  ];
}
