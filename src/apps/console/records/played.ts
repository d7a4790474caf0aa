import { isMeasure } from '../../../platform/tables/summary/activity-log.ts';
import type { ActivityOutline, SessionOutline } from '../../../platform/tables/summary/outline.ts';

export const hasStoryGame = ({ asked, level }: SessionOutline): boolean => asked > 0 || level !== null;

/** Leaves out probes, which have a chart of their own, and questionnaires, which have no score. */
export function otherActivitiesIn({ activities }: SessionOutline): ActivityOutline[] {
  return activities.filter((each) => !isMeasure(each));
}
