import { isInSlot, positionAt, type Slot, slotsIn } from './layout.ts';
import { rulesOf } from './rules.ts';
import type { Position, Stage, StageObject } from './state.ts';

/** One entry of an OpalScene. LOAD_OBJECT takes it as it is. */
export interface KeyframeObject extends Omit<StageObject, 'id' | 'path' | 'position' | 'glide' | 'loaded'> {
  position: Position;
  /** Present only for an object that has been moved or dragged away from its slot. */
  offSlot?: true;
}

const SLOT_Z = 1;

/** The slots that a keyframe lists among the objects. */
export function listedSlots(stage: Stage): Slot[] {
  return rulesOf(stage).slotsAreObjects ? slotsIn(stage, 'scene') : [];
}

function slotEntry({ name, box }: Slot): KeyframeObject {
  return {
    name,
    graphic: '',
    tag: 'PlayObject',
    position: [box.x, box.y, SLOT_Z],
    scale: [100, 100, 100],
    draggable: false,
    audioFile: '',
    slot: -1,
    isAnswerSlot: false,
    correctSlot: -1,
    isCorrect: false,
    isIncorrect: false,
  };
}

export function keyframe(stage: Stage, time: number): KeyframeObject[] {
  const entry = (object: StageObject): KeyframeObject => {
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
  };
  const scenery = [stage.background, stage.foreground].filter((object) => object !== null);
  return [...stage.objects.map(entry), ...listedSlots(stage).map(slotEntry), ...scenery.map(entry)];
}
