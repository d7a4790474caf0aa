import type { GestureName } from './sidekick-gestures.ts';
import type { Sidekick, Stage } from './state.ts';
import type { Step } from './step.ts';

/** A change to the toucan that comes from the voice or the robot stand-in rather than from a command. */
export interface SidekickCue {
  gesture?: GestureName;
  talking?: boolean;
  asleep?: boolean;
  caption?: string;
  mode?: Sidekick['mode'];
}

export function isSidekickShown({ sidekick }: Stage): boolean {
  return sidekick.mode === 'on' || (sidekick.mode === 'auto' && sidekick.summoned);
}

export function cueSidekick(step: Step, { gesture, caption, ...rest }: SidekickCue): void {
  const { sidekick } = step.stage;
  const summoned = sidekick.summoned || gesture !== undefined || rest.talking === true || rest.asleep !== undefined;
  step.set({
    caption: caption ?? step.stage.caption,
    sidekick: {
      ...sidekick,
      ...rest,
      summoned,
      gesture: gesture ? { name: gesture, start: step.time } : sidekick.gesture,
    },
  });
}
