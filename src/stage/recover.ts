import { isOn } from './gestures.ts';
import { isInSlot } from './layout.ts';
import { rulesOf } from './rules.ts';
import { isBare, type Stage } from './state.ts';

/** A saved stage as it should come back: no fingers on it, no speech under way, and lifted scenes in their slots. */
export function afterInterruption(stage: Stage): Stage {
  const isLifted = (id: number): boolean =>
    !rulesOf(stage).leavesWhereDropped && stage.touches.some((touch) => touch.state === 'dragging' && isOn(touch, id));
  return {
    ...stage,
    objects: stage.objects.map((object) =>
      isInSlot(object) && isLifted(object.id) ? { ...object, position: null } : object,
    ),
    touches: [],
    // A controller that starts afresh expects a tablet that takes touches, and never asks for it.
    touchEnabled: stage.touchEnabled || isBare(stage),
    caption: '',
    ...(stage.look && { look: { ...stage.look, lit: null, picked: null, hold: null, hand: null, glide: null } }),
    sidekick: { ...stage.sidekick, talking: false, gesture: null },
  };
}
