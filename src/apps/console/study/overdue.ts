import type { LastSitting } from '../../../platform/study/overview.ts';
import type { Standing } from '../../../platform/study/plan/standing.ts';
import type { Child, Roster } from '../../../platform/study/roster.ts';
import { daysSince } from '../../../platform/ui/ago.ts';

/** Days since their last session, or since they were added or their phase fell due, when that is longer than the study allows. */
export function overdueDays(
  roster: Roster,
  child: Child | undefined,
  last: LastSitting | undefined,
  now: number,
  standing?: Standing,
): number | undefined {
  if (!child || (standing && standing.state !== 'playing')) return undefined;
  // A date in the future is passed over, or the child would never be overdue.
  const dates = [last?.began, last?.lastPastDay, child.enrolledAt];
  const idle = dates.flatMap((date) => (date === undefined ? [] : daysSince(date, now))).find((each) => each >= 0) ?? 0;
  const days = standing?.dueAt === undefined ? idle : Math.min(idle, daysSince(standing.dueAt, now));
  return days > roster.setup.overdueDays ? days : undefined;
}
