import type { LastSitting } from '../../../platform/study/overview.ts';
import type { Child, Roster } from '../../../platform/study/roster.ts';
import { daysSince } from '../../../platform/ui/ago.ts';

/** Days since their last session, or since they were added, when that is longer than the study allows. */
export function overdueDays(
  roster: Roster,
  child: Child | undefined,
  last: LastSitting | undefined,
  now: number,
): number | undefined {
  if (!child) return undefined;
  // A date in the future is passed over, or the child would never be overdue.
  const dates = [last?.began, last?.lastPastDay, child.enrolledAt];
  const days = dates.flatMap((date) => (date === undefined ? [] : daysSince(date, now))).find((each) => each >= 0) ?? 0;
  return days > roster.setup.overdueDays ? days : undefined;
}
