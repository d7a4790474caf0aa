import type { MoveReason, Planned } from '../../../core/journal/records.ts';
import type { SessionOutline } from '../summary/outline.ts';
import type { OutcomeCount } from '../summary/trial-counts.ts';

/** What an export is told of a study's plan. The layers above work it out, and leave every roster name out of it. */

export type TrialStatus = 'not_begun' | 'under_way' | 'finished' | 'withdrawn';

/** One unbroken time that a child spent in a phase. A move by the adult begins another. */
export interface PhaseStay {
  id: string;
  name: string;
  role?: 'pre' | 'post';
  /** Those that used up their session's number, by that number. */
  sittings: SessionOutline[];
  /** Undefined while the child is still in it. `next` is a phase's id, `finished` or `withdrawn`. */
  end?: { reason: MoveReason; next: string; time?: number; note?: string };
}

/** One child's way through the plan. */
export interface Course {
  status: TrialStatus;
  stays: PhaseStay[];
  /** The tests of the phases with those roles. */
  pre: OutcomeCount;
  post: OutcomeCount;
}

export interface PublicPlan {
  /** Oldest first. */
  versions: { id: string; number: number; time: number; plan: unknown }[];
  /** Under its name today. */
  phaseName(id: string): string | undefined;
  /** The speaker that the session's own version of the plan gave to its condition. */
  speakerOf(planned: Planned, condition: string): string | undefined;
  courseOf(participant: string, sittings: readonly SessionOutline[]): Course;
}

export const PLAN_FILE = 'plan-versions.json';

/** The text of that file. A study with no plan has no versions. */
export function planFile(plan: PublicPlan | undefined): string {
  const versions = (plan?.versions ?? []).map(({ number, time, plan: saved }) => ({
    plan_version: number,
    saved: new Date(time).toISOString(),
    plan: saved,
  }));
  return `${JSON.stringify({ version: 1, versions }, null, 2)}\n`;
}
