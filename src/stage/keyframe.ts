import { isInSlot, positionAt } from './layout.ts';
import type { Position, Stage, StageObject } from './state.ts';

/** One entry of an OpalScene. LOAD_OBJECT takes it as it is. */
export interface KeyframeObject extends Omit<StageObject, 'id' | 'path' | 'position' | 'glide' | 'loaded'> {
  position: Position;
  /** Present only for an object that has been moved or dragged away from its slot. */
  offSlot?: true;
}

export function keyframe(stage: Stage, time: number): KeyframeObject[] {
  const all = [...stage.objects, stage.background, stage.foreground].filter((object) => object !== null);
  return all.map((object) => {
    const { name, graphic, tag, scale, draggable, audioFile, slot, isAnswerSlot, correctSlot, glide } = object;
    const isHome = glide ? glide.to === null && time >= glide.start + glide.duration : object.position === null;
    return {
      name,
      graphic,
      tag,
      position: positionAt(stage, object, time),
      scale,
      draggable,
      audioFile,
      slot,
      isAnswerSlot,
      correctSlot,
      isCorrect: object.isCorrect,
      isIncorrect: object.isIncorrect,
      ...(isInSlot(object) && !isHome && { offSlot: true as const }),
    };
  });
}
