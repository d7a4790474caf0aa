import { type StepContext, USUAL_STORIES } from '../../../platform/nodes/plan-step.ts';
import { USUAL_SCRIPT } from '../../../platform/study/plan/plan.ts';
import type { Line } from '../scripts/script.ts';
import type { Game } from './game.ts';

/** The story game as one step of a plan. */

const STEP_SCRIPT = 'plan-step.txt';
const [MOST_STORIES, MOST_MINUTES] = [20, 120];

/** Undefined for the script that the session would have with no plan. */
export function scriptOf({ script = STEP_SCRIPT }: StepContext): string | undefined {
  return script === USUAL_SCRIPT ? undefined : script;
}

/** A lab's script sets its own limits. */
export function withLimitsOf({ script, count, minutes }: StepContext, game: Game): Game {
  if (script) return game;
  const place = { file: STEP_SCRIPT };
  const limits: Line[] = [
    { op: 'set', name: 'MAX_GAME_TIME', value: minutes ?? MOST_MINUTES, place },
    { op: 'set', name: 'MAX_STORIES', value: count ?? (minutes ? MOST_STORIES : USUAL_STORIES), place },
  ];
  return {
    ...game,
    scripts: new Map(game.scripts).set(game.main, [...limits, ...(game.scripts.get(game.main) ?? [])]),
  };
}
