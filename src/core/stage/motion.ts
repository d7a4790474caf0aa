import { positionAt, resolvePosition, slotsIn } from './layout.ts';
import { meet, type Outline, outlineOf } from './outline.ts';
import type { Position, Stage, StageObject } from './state.ts';
import type { Step } from './step.ts';

/** Glides, and the collisions that any movement causes. */

interface Obstacle extends Outline {
  name: string;
  position: Position;
}

/** Keyed by object id, and by negative numbers for slots. */
function obstaclesOn({ stage, shapes }: Step): Map<number, Obstacle> {
  const obstacles = new Map<number, Obstacle>();
  for (const object of stage.objects) {
    const position = resolvePosition(stage, object, object.position);
    obstacles.set(object.id, { name: object.name, position, ...outlineOf(stage, object, position, shapes) });
  }
  for (const [index, { name, box }] of slotsIn(stage, 'scene').entries()) {
    obstacles.set(-1 - index, { name, position: [box.x, box.y, 0], box });
  }
  return obstacles;
}

function shift(step: Step, obstacles: Map<number, Obstacle>, object: StageObject, position: Position): void {
  const mover = obstacles.get(object.id);
  if (!mover) return;
  const moved = { ...mover, position, box: { ...mover.box, x: position[0], y: position[1] } };
  for (const other of object.draggable ? obstacles.values() : []) {
    if (other === mover) continue;
    const touching = meet(moved, other, step.shapes);
    if (touching === meet(mover, other, step.shapes)) continue;
    const second = { objectTwoName: other.name, positionTwo: [...other.position] };
    step.publish(touching ? 'collide' : 'collideEnd', object.name, position, second);
  }
  obstacles.set(object.id, moved);
}

/** Puts an object somewhere at once, ending any glide. */
export function place(step: Step, object: StageObject, position: Position): void {
  shift(step, obstaclesOn(step), object, position);
  step.change(object.id, { position, glide: null });
}

/** Starts a glide from wherever the object is now. `changes` may give it another slot to glide to. */
export function glideTo(
  step: Step,
  object: StageObject,
  to: Position | null,
  duration: number,
  changes: Partial<StageObject> = {},
): void {
  const from = positionAt(step.stage, object, step.time);
  if (object.glide) place(step, object, from);
  step.change(object.id, { ...changes, position: from, glide: { from, to, start: step.time, duration } });
}

export function hasGlides(stage: Stage): boolean {
  return stage.objects.some((object) => object.glide);
}

/** Brings every glide up to now. Positions depend on time alone, so ticks matter only for collisions. */
export function advanceGlides(step: Step): void {
  if (!hasGlides(step.stage)) return;
  const obstacles = obstaclesOn(step);
  const objects = step.stage.objects.map((object) => {
    if (!object.glide) return object;
    const position = positionAt(step.stage, object, step.time);
    shift(step, obstacles, object, position);
    const { start, duration, to } = object.glide;
    return step.time >= start + duration ? { ...object, position: to, glide: null } : { ...object, position };
  });
  step.set({ objects });
}
