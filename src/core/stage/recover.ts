import { isOn } from './gestures.ts';
import { isInSlot } from './layout.ts';
import { rulesOf } from './rules.ts';
import { isBare, type Stage } from './state.ts';

/**
 * A saved stage as it should come back: no fingers on it, no speech under way, and lifted scenes in their slots.
 * The page that saved it had another clock, so no movement is left to start later than `now`.
 */
export function afterInterruption(stage: Stage, now = Number.POSITIVE_INFINITY): Stage {
  const isLifted = (id: number): boolean =>
    !rulesOf(stage).leavesWhereDropped && stage.touches.some((touch) => touch.state === 'dragging' && isOn(touch, id));
  const begun = <Move extends { start: number }>(move: Move): Move => ({ ...move, start: Math.min(move.start, now) });
  const { move } = stage.sidekick;
  return {
    ...stage,
    objects: stage.objects.map((object) => ({
      ...object,
      ...(isInSlot(object) && isLifted(object.id) && { position: null }),
      glide: object.glide && begun(object.glide),
    })),
    fade: { ...stage.fade, since: Math.min(stage.fade.since, now) },
    touches: [],
    // A controller that starts afresh expects a tablet that takes touches, and never asks for it.
    touchEnabled: stage.touchEnabled || isBare(stage),
    caption: '',
    ...(stage.look && { look: { ...stage.look, lit: null, picked: null, hold: null, hand: null, glide: null } }),
    sidekick: { ...stage.sidekick, talking: false, gesture: null, ...(move && { move: begun(move) }) },
  };
}
