import type { Sidekick, Stage } from './state.ts';
import type { Step } from './step.ts';

/** What the toucan can act, and for how many milliseconds. The first three are those of SIDEKICK_DO. */
export const GESTURE_MS = {
  BeakOpenClose: 900,
  FlapWings: 1200,
  FlapBeakOpen: 1200,
  nod: 900,
  shake: 900,
  tilt: 1100,
  look: 700,
  bounce: 900,
  wave: 1200,
  smile: 1200,
  droop: 1500,
  startle: 900,
  tremble: 1100,
} as const;

export type GestureName = keyof typeof GESTURE_MS;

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
