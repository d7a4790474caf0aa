import { PILOT_RANGES, type PilotRequest } from '../../../platform/study/pilot-request.ts';
import type { PhaseEnd, Plan } from '../../../platform/study/plan/plan.ts';
import type { Roster } from '../../../platform/study/roster.ts';
import { tagKey } from '../../../platform/study/tags.ts';

/** The size of pilot that suits a plan, which the form opens with. */

const CHILDREN = { inEachCondition: 20, singleCase: 3 };
const SESSIONS = { mastery: 25, adult: 10 };

/** Those that the study would have once the plan is saved. */
export function conditionsOf({ setup }: Roster, { conditions = [] }: Plan): string[] {
  const known = setup.conditions.map(tagKey);
  return [...setup.conditions, ...conditions.map(({ name }) => name).filter((name) => !known.includes(tagKey(name)))];
}

function longest(end: PhaseEnd): number {
  if (end.after === 'sessions') return end.sessions;
  if (end.after === 'staggered') return Math.max(...end.lengths);
  return end.after === 'random' ? end.most : SESSIONS[end.after];
}

export function usualPilot(roster: Roster, plan: Plan): Record<keyof PilotRequest, string> {
  const sessions = plan.phases.reduce((sum, { end }) => sum + longest(end), 0);
  const children = conditionsOf(roster, plan).length > 1 ? CHILDREN.inEachCondition * 2 : CHILDREN.singleCase;
  return {
    children: String(children),
    sessions: String(Math.min(sessions, PILOT_RANGES.sessions[1])),
    effect: '0',
    seed: '1',
  };
}
