import type { LevelRule, Plan } from './plan.ts';

/** How a plan moves a child's level in one activity. */

export const USUAL_LEVEL_RULE: Required<LevelRule> = { upAt: 75, upAfter: 1, downBelow: 50, downAfter: 2 };

export function levelRuleOf({ levels = {} }: Pick<Plan, 'levels'>, activity: string): LevelRule {
  return (Object.hasOwn(levels, activity) && levels[activity]) || {};
}

/** `scores` are shares of 1, oldest first, from the sessions running at the present level. */
export function levelChange(rule: LevelRule, scores: readonly number[]): -1 | 0 | 1 {
  const { upAt, upAfter, downBelow, downAfter } = { ...USUAL_LEVEL_RULE, ...rule };
  const lastAre = (count: number, isSo: (score: number) => boolean): boolean =>
    count > 0 && scores.length >= count && scores.slice(-count).every(isSo);
  if (lastAre(upAfter, (score) => score >= upAt / 100)) return 1;
  return lastAre(downAfter, (score) => score < downBelow / 100) ? -1 : 0;
}
