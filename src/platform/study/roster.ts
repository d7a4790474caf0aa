import { naturalOrder } from '../../core/util/natural-order.ts';
import { randomId } from '../../core/util/random-id.ts';
import type { ChildPlan, PlanVersion } from './plan/plan.ts';
import type { RosterChange, RosterEdit, SetupSettings } from './roster-change.ts';
import { ROSTER_VERSION } from './roster-limits.ts';
import type { Renamings } from './tag-names.ts';

/** A study's children and its setup. It is never edited in place: it is what a list of changes comes to. */

export type { RosterChange, RosterEdit };

export type StudySetup = SetupSettings & Renamings;

/** The columns whose cells come from a list in the setup. */
export const TAG_LISTS = { condition: 'conditions', phase: 'phases' } as const;
export type TagColumn = keyof typeof TAG_LISTS;

/** A child's cells, by column. An empty one is left out. */
export type Cells = Record<string, string>;

export interface Child {
  participant: string;
  cells: Cells;
  enrolledAt: number;
  allocatedBy?: 'blocks' | 'hand';
  /** What the adult last chose. `id` is that of the change, by which the story records show it was carried out. */
  levelChoice?: { id: string; time: number; level: number };
  storyChoice?: { id: string; stories: string[] };
  plan?: ChildPlan;
}

/** Something about an allocation that the operator must know. */
export interface RosterNotice {
  id: string;
  text: string;
}

export interface Roster {
  setup: StudySetup;
  /** The study is a pilot, and its children are simulated. */
  isSimulated?: true;
  /** Every version of the plan, oldest first. Empty for a study with none. */
  plans: PlanVersion[];
  children: Map<string, Child>;
  /** Children in the study whom this tablet may not see. Allocation still counts them. */
  unlisted?: Map<string, Pick<Child, 'cells' | 'plan'>>;
  notices: RosterNotice[];
  /** The lab's columns that the adult has ticked for export, or unticked. */
  sharing?: Map<string, boolean>;
}

export function stampEdits(edits: readonly RosterEdit[], by: string): RosterChange[] {
  return edits.map((edit) => ({ version: ROSTER_VERSION, id: randomId(8), time: Date.now(), by, ...edit }));
}

/** Such as `Sam (p07)`. */
export function childLabel({ children }: Roster, participant: string): string {
  const name = cellOf(children.get(participant), 'name');
  return name ? `${name} (${participant})` : participant;
}

export function cellOf(child: Pick<Child, 'cells'> | undefined, column: string): string {
  return child && Object.hasOwn(child.cells, column) ? (child.cells[column] ?? '') : '';
}

export function withoutParticipants(changes: readonly RosterChange[], gone: readonly string[]): RosterChange[] {
  return changes.filter((change) => !('participant' in change && gone.includes(change.participant)));
}

export function childrenInOrder({ children }: Roster): Child[] {
  return [...children.values()].sort((a, b) => naturalOrder(a.participant, b.participant));
}
