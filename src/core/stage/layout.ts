import { type Box, clamp, type Size, STAGE_HEIGHT, STAGE_WIDTH, square } from './geometry.ts';
import type { Position, Stage, StageObject } from './state.ts';

/** The size of a missing picture's card, and of any picture until it arrives. */
export const CARD_SIZE: Size = { width: 200, height: 200 };

/** How long MOVE_OBJECT takes. */
export const MOVE_MS = 2000;

/** A picture's own size, if it has arrived. */
export type SizeOf = (graphic: string) => Size | undefined;

/** `slot` counts from 1. */
export function slotBox({ rows }: Stage, slot: number, isAnswer: boolean): Box {
  const count = isAnswer ? rows.answers : rows.scenes;
  const x = (STAGE_WIDTH * (slot - 0.5)) / count - STAGE_WIDTH / 2;
  return isAnswer
    ? square(x, -STAGE_HEIGHT / 4, Math.min((0.8 * STAGE_WIDTH) / count, 0.4 * STAGE_HEIGHT))
    : square(x, STAGE_HEIGHT / 4, Math.min((0.88 * STAGE_WIDTH) / count, 0.475 * STAGE_HEIGHT));
}

export function sceneSlotBoxes(stage: Stage): Box[] {
  return Array.from({ length: stage.rows.scenes }, (_, index) => slotBox(stage, index + 1, false));
}

export interface Slot {
  /** As the Unity app names it, from 0. */
  name: string;
  box: Box;
}

export function slotsIn(stage: Stage, row: 'scene' | 'answer'): Slot[] {
  return Array.from({ length: stage.rows[`${row}s`] }, (_, index) => ({
    name: `${row}-slot${index}`,
    box: slotBox(stage, index + 1, row === 'answer'),
  }));
}

export function isInSlot(object: StageObject): boolean {
  return object.slot > 0;
}

export function isAnswer(object: StageObject): boolean {
  return isInSlot(object) && object.isAnswerSlot;
}

/** `position`, or the centre of the object's slot when that is null. */
export function resolvePosition(stage: Stage, object: StageObject, position: Position | null): Position {
  if (position) return position;
  const { x, y } = slotBox(stage, object.slot, object.isAnswerSlot);
  return [x, y, 0];
}

/** How far a glide has got, from 0 to 1. */
export function easeOut(elapsed: number, duration: number): number {
  return Math.sin(clamp(elapsed / duration, 0, 1) * (Math.PI / 2));
}

export function positionAt(stage: Stage, object: StageObject, time: number): Position {
  const { glide } = object;
  if (!glide) return resolvePosition(stage, object, object.position);
  const to = resolvePosition(stage, object, glide.to);
  if (time >= glide.start + glide.duration) return to;
  const eased = easeOut(time - glide.start, glide.duration);
  const along = (axis: 0 | 1 | 2): number => glide.from[axis] + (to[axis] - glide.from[axis]) * eased;
  return [along(0), along(1), along(2)];
}

/** The space that a play object takes at a position: its slot's square, or its picture at its scale. */
export function objectBox(stage: Stage, object: StageObject, [x, y]: Position, sizeOf: SizeOf): Box {
  if (isInSlot(object)) return { ...slotBox(stage, object.slot, object.isAnswerSlot), x, y };
  const { width, height } = sizeOf(object.graphic) ?? CARD_SIZE;
  return { x, y, width: (width * Math.abs(object.scale[0])) / 100, height: (height * Math.abs(object.scale[1])) / 100 };
}

/** Studies place objects by a background of about the stage's size, so that one is never rescaled. */
export function backgroundSize({ width, height }: Size): Size {
  const isStageSized = Math.abs(width / STAGE_WIDTH - 1) <= 0.1 && Math.abs(height / STAGE_HEIGHT - 1) <= 0.1;
  const scale = isStageSized ? 1 : Math.max(STAGE_WIDTH / width, STAGE_HEIGHT / height);
  return { width: width * scale, height: height * scale };
}

export interface Placed {
  object: StageObject;
  position: Position;
}

/** Play objects from the farthest to the nearest. A picture lifted out of its slot passes over the others. */
export function backToFront(stage: Stage, time: number): Placed[] {
  const lifted = ({ object }: Placed): number => Number(isInSlot(object) && (object.position ?? object.glide) !== null);
  return stage.objects
    .map((object) => ({ object, position: positionAt(stage, object, time) }))
    .sort((a, b) => b.position[2] - a.position[2] || lifted(a) - lifted(b));
}
