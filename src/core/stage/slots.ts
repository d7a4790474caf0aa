import { contains } from './geometry.ts';
import { isInSlot, positionAt, sceneSlotBoxes } from './layout.ts';
import { glideTo } from './motion.ts';
import { rulesOf } from './rules.ts';
import type { StageObject } from './state.ts';
import type { Step } from './step.ts';

const SNAP_MS = 180;
const HOME_MS = 450;

/** Lays each row out for its setup, or for more when something sits past the end. */
export function layOutRows(step: Step): void {
  const { setup, objects } = step.stage;
  const rows = { scenes: setup?.scenes ?? 0, answers: setup?.answers ?? 0 };
  for (const { slot, isAnswerSlot } of objects) {
    const row = isAnswerSlot ? 'answers' : 'scenes';
    rows[row] = Math.max(rows[row], slot);
  }
  step.set({ rows });
}

export function sendHome(step: Step, object: StageObject): void {
  if (isInSlot(object) && !rulesOf(step.stage).leavesWhereDropped) glideTo(step, object, null, HOME_MS);
}

/** The scenes that this one would push out of a slot. */
export function occupantsOf(step: Step, slot: number, except: StageObject): StageObject[] {
  if (rulesOf(step.stage).leavesWhereDropped) return [];
  return step.stage.objects.filter((other) => other.slot === slot && !other.isAnswerSlot && other.id !== except.id);
}

/** What letting go of an object here would mean. */
export function judgeDrop(step: Step, object: StageObject): 'CORRECT' | 'INCORRECT' | '' {
  if (object.correctSlot < 1) return '';
  const [x, y] = positionAt(step.stage, object, step.time);
  const slot = sceneSlotBoxes(step.stage).findIndex((box) => contains(box, [x, y])) + 1;
  if (slot === 0) return '';
  return slot === object.correctSlot ? 'CORRECT' : 'INCORRECT';
}

/** Snaps a scene into its correct slot and locks it. Whatever was there takes the slot that it left. */
export function snapIntoPlace(step: Step, object: StageObject): void {
  const { leavesWhereDropped } = rulesOf(step.stage);
  // The Unity app locks a scene only in a story that is to be put in order.
  if (leavesWhereDropped && step.stage.setup?.inOrder !== false) return;
  const changesSlot = isInSlot(object) && !object.isAnswerSlot && !leavesWhereDropped;
  for (const other of changesSlot ? occupantsOf(step, object.correctSlot, object) : []) {
    const draggable = other.draggable && other.correctSlot !== object.slot;
    glideTo(step, other, null, HOME_MS, { slot: object.slot, draggable });
  }
  const [slotCentre] = sceneSlotBoxes(step.stage).slice(object.correctSlot - 1);
  if (changesSlot) glideTo(step, object, null, SNAP_MS, { slot: object.correctSlot, draggable: false });
  else if (slotCentre) glideTo(step, object, [slotCentre.x, slotCentre.y, 0], SNAP_MS, { draggable: false });
  layOutRows(step);
}
