import { lookOf } from './look.ts';
import { YES } from './measure-names.ts';
import type { Stage } from './state.ts';

/** Why an adult cannot enter this answer for the child just now, if they cannot. */
export function whyNoAdultAnswer(stage: Stage, name: string): string | undefined {
  const { answersWait, chosen } = lookOf(stage);
  if (!stage.touchEnabled) return 'the stage takes no answer just now';
  if (answersWait) return 'the question is still being asked';
  return chosen && chosen !== YES && name === YES ? 'only the child can change a no to a yes' : undefined;
}
