import { useMemo } from 'preact/hooks';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../activities/list.ts';
import type { Content } from '../../../formats/files/content.ts';
import type { ServerInfo } from '../../client/server.ts';
import type { Activity } from '../../play/activity.ts';
import { activityFrom } from '../../play/activity-outline.ts';
import { ContentFaults } from '../../play/plan/content-faults.ts';
import type { PlanFault } from '../../study/plan/check-plan.ts';
import type { Plan } from '../../study/plan/plan.ts';
import { reviewPlan } from '../../study/plan/review-plan.ts';
import type { Roster } from '../../study/roster.ts';
import { useLoaded } from '../use-loaded.ts';

/** The bundled activities, and over them the outlines of a lab's own. */
export async function loadActivities({ outlines = [] }: ServerInfo): Promise<Activity[]> {
  const all = [...(await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity))), ...outlines.map(activityFrom)];
  return [...new Map(all.map((activity) => [activity.name, activity])).values()];
}

export interface DraftReview {
  faults: PlanFault[];
  /** The plan to save, while it has no faults. */
  sound: Plan | undefined;
  /** What the content lacks, as far as that is known yet. */
  lacks: PlanFault[];
  findLacks(): Promise<PlanFault[]>;
}

export function useReview(
  plan: Plan,
  roster: Roster,
  activities: readonly Activity[],
  content: Content,
  language?: string,
): DraftReview {
  const review = useMemo(() => reviewPlan(plan, roster, activities), [plan, roster, activities]);
  const checker = useMemo(() => {
    const find = async (name: string): Promise<Activity> =>
      activities.find((each) => each.name === name) ?? loadBundledActivity(name);
    return new ContentFaults(content, find, roster, language);
  }, [content, roster, activities]);
  const findLacks = async (): Promise<PlanFault[]> => (review.plan ? checker.of(review.plan, review.faults) : []);
  const { value: lacks = [] } = useLoaded(findLacks, review, checker);
  return { faults: review.faults, sound: review.faults.length === 0 ? review.plan : undefined, lacks, findLacks };
}
