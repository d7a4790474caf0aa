import type { MoveReason } from '../../../core/journal/records.ts';
import { currentName, type Renamings } from '../tag-names.ts';
import { tagKey } from '../tags.ts';
import type { MasteryEnd, Phase, Plan, PlanStep, Teaching } from './plan-shape.ts';

/** A study's plan, its versions and each child's part in it, with the defaults for what a plan leaves out. */

export type * from './plan-shape.ts';

/** As a step's script, it is whichever the session would play with no plan. */
export const USUAL_SCRIPT = 'session-N.txt';

export const NO_TEACHING: Teaching = { feedback: false, hints: false, prompts: false, levels: false };

export const USUAL_OUTCOME = 'all';

/** Where a move can lead, other than to a phase. */
export const WAYS_OUT = ['finished', 'withdrawn'] as const;
export type WayOut = (typeof WAYS_OUT)[number];

/** The plan as it was once saved. `id` is that of the roster's change, and `number` counts from 1. */
export interface PlanVersion {
  id: string;
  number: number;
  time: number;
  plan: Plan;
}

/** The adult has put a child in a phase, or has taken up an offer to move on. `to` is a phase's id or a way out. */
export interface Move {
  id: string;
  time: number;
  to: string;
  reason: MoveReason;
  note?: string;
}

/** What is a child's own in a plan. */
export interface ChildPlan {
  /** Among the children in the order of enrolment, from 1. It decides a staggered length and a counterbalanced order. */
  place?: number;
  /** Numbers of sessions that take the place of the plan's, by the phase's id. */
  lengths?: Record<string, number>;
  /** The feelings to work on. */
  feelings?: string[];
  neverTell?: string[];
  /** Oldest first. */
  moves?: Move[];
}

/** All that decides what one child plays. */
export interface Planning extends ChildPlan {
  /** Oldest first, and never empty. */
  versions: PlanVersion[];
  /** The study's seed with the child's id, from which a random length is drawn. */
  seed: string;
}

/** A phase that recurs has the steps and the teaching of the first of its name. */
export function sessionOf({ phases }: Plan, phase: Phase): { steps: PlanStep[]; teaching: Teaching } {
  const source = phase.steps ? phase : phases.find(({ name, steps }) => steps && tagKey(name) === tagKey(phase.name));
  return { steps: source?.steps ?? [], teaching: { ...source?.teaching, ...phase.teaching } };
}

export function masteryOf({ outcome = USUAL_OUTCOME }: Plan, end: MasteryEnd): Required<MasteryEnd> {
  return { outcome, percent: 80, running: 3, leastTrials: 10, ...end };
}

/** Undefined where the plan leaves it open. `condition` is by its name today. */
export function speakerOf(plan: Plan, condition: string, renamings: Renamings): 'toucan' | 'robot' | undefined {
  return plan.conditions?.find(({ name }) => tagKey(currentName(renamings, name)) === tagKey(condition))?.speaker;
}
