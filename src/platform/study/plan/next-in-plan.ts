import { cellOf, type Roster } from '../roster.ts';
import { describeStanding } from './describe-standing.ts';
import { speakerOf } from './plan.ts';
import type { PlannedSitting } from './planned-sittings.ts';
import { isDue, latestOf, planningOf, type Standing, standingOf } from './standing.ts';

/** What the plan gives a child next, as the screens that start a session need it. */

export type Speaker = 'toucan' | 'robot';

export interface NextInPlan {
  standing: Standing;
  /** Such as `Baseline, session 2 of 6`. */
  text: string;
  /** The next session is the first of a phase that is not due yet. */
  isEarly: boolean;
  condition: string;
  /** Undefined where the plan leaves it to the tablet. */
  speaker?: Speaker;
}

/** A session that is still open keeps the place that it had, so its own trials do not count yet. */
export function standingAt(
  roster: Roster,
  participant: string,
  sittings: readonly PlannedSitting[],
  openSession = Number.POSITIVE_INFINITY,
): Standing | undefined {
  const planning = planningOf(roster, participant);
  if (!planning) return undefined;
  const earlier = sittings.filter(({ session }) => session < openSession);
  const standing = standingOf(planning, earlier);
  const hasBegun = standing.state === 'playing' && earlier.length < sittings.length;
  return hasBegun ? { ...standing, dueAt: undefined } : standing;
}

export function allocatedSpeaker({ plans, children, setup }: Roster, participant: string): Speaker | undefined {
  const plan = plans.at(-1)?.plan;
  return plan && speakerOf(plan, cellOf(children.get(participant), 'condition'), setup);
}

export function nextInPlan(roster: Roster, participant: string, standing: Standing, now: number): NextInPlan {
  const { plan } = latestOf({ versions: roster.plans });
  const condition = cellOf(roster.children.get(participant), 'condition');
  return {
    standing,
    text: describeStanding(plan, standing, now),
    isEarly: standing.state === 'playing' && !isDue(standing, now),
    condition,
    speaker: allocatedSpeaker(roster, participant),
  };
}

/** Why no session may be started for a child who has finished or been withdrawn. */
export function whyOver(who: string, standing: Standing | undefined): string | undefined {
  if (!standing || standing.state === 'playing') return undefined;
  return `${who} has ${standing.state === 'finished' ? 'finished the plan' : 'been withdrawn'}. To let them play on, edit the child and choose a phase.`;
}
