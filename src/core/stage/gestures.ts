import { stemOf } from '../messages/names.ts';
import { currentPage, nextPage, previousPage, turnTo } from './book.ts';
import { keepOnStage, type Point } from './geometry.ts';
import { positionAt } from './layout.ts';
import type { Target } from './look.ts';
import { place } from './motion.ts';
import { rulesOf } from './rules.ts';
import { judgeDrop, occupantsOf, sendHome, snapIntoPlace } from './slots.ts';
import type { Drag, StageObject, Touch } from './state.ts';
import type { Step } from './step.ts';

/** Each finger is a small state machine: pressing, then dragging or sliding, then gone. */

const DRAG_SLOP = 10;
// Small fingers roll as they tap, so it takes more to spoil a tap than to start a drag.
const TAP_SLOP = 40;
const FLICK_DISTANCE = 60;
const PAN_INTERVAL_MS = 34;

export const FIXED_NAMES = { next: 'next_page', previous: 'previous_page', sidekick: 'toucan' };

function objectUnder(step: Step, target: Target): StageObject | undefined {
  return target.kind === 'object' ? step.object(target.id) : undefined;
}

function nameOf(step: Step, target: Target): string | undefined {
  if (target.kind === 'object') return step.object(target.id)?.name;
  if (target.kind === 'slot') return target.name;
  if (target.kind === 'button') return undefined;
  if (target.kind !== 'page') return FIXED_NAMES[target.kind];
  return step.stage.book ? stemOf(currentPage(step.stage.book)) : undefined;
}

function pressMessage({ name, isCorrect, isIncorrect }: StageObject): string {
  if (name.includes('start_button')) return 'START';
  if (name.includes('no_button')) return 'NO';
  if (isCorrect) return 'CORRECT';
  return isIncorrect ? 'INCORRECT' : '';
}

function touchOf(step: Step, pointer: number): Touch | undefined {
  return step.stage.touches.find((touch) => touch.pointer === pointer);
}

function setTouch(step: Step, pointer: number, touch?: Touch): void {
  const others = step.stage.touches.filter((other) => other.pointer !== pointer);
  step.set({ touches: touch ? [...others, touch] : others });
}

export function isOn(touch: Touch, id: number): boolean {
  return touch.target.kind === 'object' && touch.target.id === id;
}

function clearHighlight(step: Step): void {
  if (step.stage.touchEnabled && rulesOf(step.stage).touchClearsHighlight) step.set({ highlight: null });
}

export function fingerDown(step: Step, pointer: number, point: Point, target: Target | null): void {
  cancelTouches(step, (touch) => touch.pointer === pointer);
  // The child's own buttons are no part of a controller's scene, and work while it has touch disabled.
  if (target?.kind === 'button') step.effects.push({ kind: 'button', name: target.name });
  const name = target && nameOf(step, target);
  const { touchEnabled } = step.stage;
  if (!target || !name || !(touchEnabled || rulesOf(step.stage).reportsBlockedTouches)) return;
  clearHighlight(step);
  const object = objectUnder(step, target);
  setTouch(step, pointer, { state: 'pressing', pointer, target, name, origin: point, point });
  step.publish('press', name, point, { message: object ? pressMessage(object) : '' });
  if (touchEnabled && object?.audioFile) step.effects.push({ kind: 'sound', id: object.id, name: object.audioFile });
}

function drag(step: Step, touch: Drag, object: StageObject): void {
  const isPanDue = Math.abs(step.time - touch.lastPan) >= PAN_INTERVAL_MS;
  if (isPanDue) step.publish('pan', touch.name, touch.point);
  setTouch(step, touch.pointer, isPanDue ? { ...touch, lastPan: step.time } : touch);
  const [x, y] = keepOnStage([touch.point[0] + touch.grip[0], touch.point[1] + touch.grip[1]]);
  place(step, object, [x, y, positionAt(step.stage, object, step.time)[2]]);
}

export function fingerMove(step: Step, pointer: number, point: Point): void {
  const before = touchOf(step, pointer);
  if (!before || (before.point[0] === point[0] && before.point[1] === point[1])) return;
  const touch = { ...before, point };
  const object = objectUnder(step, touch.target);
  const distance = Math.hypot(point[0] - touch.origin[0], point[1] - touch.origin[1]);
  // The first finger to move owns the object, so a hand resting on it blocks nothing.
  const isOwned = (id: number): boolean =>
    step.stage.touches.some((other) => other.state === 'dragging' && isOn(other, id));
  const canDrag = step.stage.touchEnabled && object?.draggable;
  if (touch.state === 'dragging') {
    if (object) drag(step, touch, object);
  } else if (touch.state === 'pressing' && distance > DRAG_SLOP && canDrag && !isOwned(object.id)) {
    const [x, y] = positionAt(step.stage, object, step.time);
    const grip: Point = [x - touch.origin[0], y - touch.origin[1]];
    drag(step, { ...touch, state: 'dragging', grip, lastPan: step.time - PAN_INTERVAL_MS }, object);
  } else {
    setTouch(step, pointer, distance > TAP_SLOP ? { ...touch, state: 'sliding' } : touch);
  }
}

function endDrag(step: Step, touch: Drag, isDeliberate: boolean): void {
  const object = objectUnder(step, touch.target);
  if (!object) return;
  const message = isDeliberate ? judgeDrop(step, object) : '';
  step.publish('pancomplete', touch.name, positionAt(step.stage, object, step.time), { message });
  if (message !== 'CORRECT') {
    sendHome(step, object);
    return;
  }
  for (const { id } of occupantsOf(step, object.correctSlot, object)) cancelDrags(step, id);
  snapIntoPlace(step, object);
}

function endSlide(step: Step, { target, name, origin, point }: Touch): void {
  const across = point[0] - origin[0];
  const isFlick = Math.abs(across) >= FLICK_DISTANCE && Math.abs(across) > Math.abs(point[1] - origin[1]);
  if (target.kind !== 'page' || !isFlick || !step.stage.book || !step.stage.touchEnabled) return;
  step.publish('flick', name, point);
  const isOnward = step.stage.book.isRightToLeft ? across > 0 : across < 0;
  turnTo(step, isOnward ? nextPage : previousPage);
}

function tap(step: Step, { target, name, point }: Touch): void {
  step.publish('tap', name, point);
  if (!step.stage.book || !step.stage.touchEnabled) return;
  if (target.kind === 'next') turnTo(step, nextPage);
  if (target.kind === 'previous') turnTo(step, previousPage);
}

export function fingerUp(step: Step, pointer: number, point: Point): void {
  fingerMove(step, pointer, point);
  const touch = touchOf(step, pointer);
  if (!touch) return;
  setTouch(step, pointer);
  clearHighlight(step);
  if (touch.state === 'dragging') endDrag(step, touch, true);
  else if (touch.state === 'sliding') endSlide(step, touch);
  else tap(step, touch);
  step.publish('release', touch.name, point);
}

/** Ends touches without their fingers lifting. Every press still gets its release, and every pan its pancomplete. */
export function cancelTouches(step: Step, matches: (touch: Touch) => boolean): void {
  for (const touch of step.stage.touches.filter(matches)) {
    setTouch(step, touch.pointer);
    if (touch.state === 'dragging') endDrag(step, touch, false);
    step.publish('release', touch.name, touch.point);
  }
}

/** Of one object, or of all. */
export function cancelDrags(step: Step, id?: number): void {
  cancelTouches(step, (touch) => touch.state === 'dragging' && (id === undefined || isOn(touch, id)));
}
