import type { GestureName } from './sidekick-gestures.ts';
import { type WordTime, wordsWhenFilled, wordsWhenUnfilled } from './spoken-words.ts';
import type { Sidekick, Stage } from './state.ts';
import type { Step } from './step.ts';

export const MOUTH_STEP_MS = 60;

/** A change to the toucan that comes from the voice or the robot stand-in rather than from a command. */
export interface SidekickCue {
  gesture?: GestureName;
  talking?: boolean;
  asleep?: boolean;
  caption?: string;
  /** They last until the next cue with a `caption`. */
  words?: readonly WordTime[];
  /** How far the beak is open, from 0 to 9, at each MOUTH_STEP_MS. It lasts until the next cue with `talking`. */
  mouth?: string;
  mode?: Sidekick['mode'];
  /** A toucan that came by itself goes away, until it next speaks or acts. */
  leaves?: true;
}

export function isSidekickShown({ sidekick }: Stage): boolean {
  return sidekick.mode === 'on' || (sidekick.mode === 'auto' && sidekick.summoned);
}

export function cueSidekick(step: Step, { gesture, caption, words, mouth, leaves, ...rest }: SidekickCue): void {
  const { words: oldWords, mouth: oldMouth, ...sidekick } = step.stage.sidekick;
  const summoned = sidekick.summoned || gesture !== undefined || rest.talking === true || rest.asleep !== undefined;
  step.set({
    caption: caption ?? step.stage.caption,
    sidekick: {
      ...sidekick,
      ...rest,
      ...(caption === undefined && oldWords && { words: oldWords }),
      ...(words && { words: { times: words, start: step.time } }),
      ...(rest.talking === undefined && oldMouth && { mouth: oldMouth }),
      ...(mouth && { mouth: { track: mouth, start: step.time } }),
      summoned: summoned && !leaves,
      gesture: gesture ? { name: gesture, start: step.time } : sidekick.gesture,
    },
  });
}

/** The stage as it is drawn, with names in its caption. */
export function withFilledCaption(stage: Stage, caption: string): Stage {
  if (caption === stage.caption) return stage;
  const { sidekick } = stage;
  const words = sidekick.words && {
    ...sidekick.words,
    times: wordsWhenFilled(sidekick.words.times, stage.caption, caption),
  };
  return { ...stage, caption, sidekick: { ...sidekick, words } };
}

/** A cue as it is recorded, with placeholders in its caption. */
export function withUnfilledCaption(cue: SidekickCue, caption: string): SidekickCue {
  return { ...cue, caption, ...(cue.words && { words: wordsWhenUnfilled(cue.words, caption, cue.caption ?? '') }) };
}
