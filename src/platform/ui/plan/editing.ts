import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Content } from '../../../formats/files/content.ts';
import type { Activity } from '../../play/activity.ts';
import type { PlanFault, PlanPath } from '../../study/plan/check-plan.ts';
import type { Plan, PlanVersion } from '../../study/plan/plan.ts';
import type { PlannedStep } from '../../study/plan/session-steps.ts';
import type { Offered } from './offered.ts';

/** What every part of the plan's editor is given. */
export interface Editing {
  plan: Plan;
  versions: readonly PlanVersion[];
  /** Those that a plan can play. */
  activities: readonly Activity[];
  /** The study's, and then those that saving the plan would add. */
  conditions: readonly string[];
  content: Content;
  offered: Offered;
  /** The names of the lab's scripts. */
  scripts: readonly string[];
  faults: readonly PlanFault[];
  /** What the content lacks. Another device may have it, so it does not keep the plan from being saved. */
  lacks: readonly PlanFault[];
  /** Undefined takes the field away. */
  set(path: PlanPath, value: unknown): void;
  /** Changes running to one `field` are undone together. */
  change(plan: Plan, field?: string): void;
  preview(step: PlannedStep): void;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export const useEditing = (): Editing => useContext(EditingContext) as Editing;
