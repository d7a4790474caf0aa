import { ACTIVITY_NAMES, loadBundledActivity } from '../../../activities/list.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { Problem } from '../../../formats/problems.ts';
import { ContentFaults } from '../../../platform/play/plan/content-faults.ts';
import type { PlanFault } from '../../../platform/study/plan/check-plan.ts';
import { fieldName, reviewPlan } from '../../../platform/study/plan/review-plan.ts';
import type { Roster } from '../../../platform/study/roster.ts';

/** The part of `opal check --data` that is about the study's plan. Steps with a lab's own activity are passed over. */
export async function planProblems(roster: Roster, content: Content, language?: string): Promise<Problem[]> {
  const activities = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
  const { plan, faults } = reviewPlan(roster.plans.at(-1)?.plan, roster, activities);
  const lacks = plan ? await new ContentFaults(content, loadBundledActivity, roster, language).of(plan, faults) : [];
  const asProblem = ({ path, message }: PlanFault): Problem => ({
    file: 'the plan',
    severity: 'error',
    message: `${fieldName(path)}: ${message.replaceAll('\n', ' ')}`,
  });
  return lacks.map(asProblem);
}
