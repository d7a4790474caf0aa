import type { MoveReason } from '../../../core/journal/records.ts';
import { isSameJson } from '../../../core/util/same-json.ts';
import { rosterAfter } from '../fold-roster.ts';
import { cellOf, type Roster, type RosterEdit } from '../roster.ts';
import { editsFor, nextPlace } from '../roster-edits.ts';
import { setupEdits } from '../setup-edits.ts';
import { currentName } from '../tag-names.ts';
import { tagKey } from '../tags.ts';
import type { Plan } from './plan.ts';

/** The roster's edits that save a plan, and that move a child in it. */

/** The plan with its conditions by their names today, as it is shown and checked. */
export function inCurrentNames(plan: Plan, { setup }: Roster): Plan {
  const renamed = structuredClone(plan);
  for (const condition of renamed.conditions ?? []) condition.name = currentName(setup, condition.name);
  for (const step of renamed.phases.flatMap(({ steps = [] }) => steps))
    if (step.only) step.only = step.only.map((name) => currentName(setup, name));
  return renamed;
}

/** Adds the conditions that the study lacks, and allocates the children who have none. */
function conditionEdits(roster: Roster, { conditions = [] }: Plan): RosterEdit[] {
  const known = roster.setup.conditions;
  const added = conditions.map(({ name }) => name).filter((name) => !known.map(tagKey).includes(tagKey(name)));
  if (added.length === 0) return [];
  const edits = setupEdits(roster, { conditions: [...known, ...added] });
  const after = rosterAfter(roster, edits);
  const waiting = [...after.children.values()].filter((child) => cellOf(child, 'condition') === '');
  const entrants = waiting.map(({ participant }) => ({ participant, cells: {} }));
  return [...edits, ...editsFor(after, entrants)];
}

/** For a plan with no faults. A plan that is the same as the latest makes no new version. */
export function savePlanEdits(roster: Roster, plan: Plan): RosterEdit[] {
  if (isSameJson(plan, roster.plans.at(-1)?.plan)) return [];
  const first = nextPlace(roster);
  const places = [...roster.children.values()]
    .filter((child) => !child.plan?.place)
    .map(({ participant }, index): RosterEdit => ({ kind: 'child-plan', participant, own: { place: first + index } }));
  return [...conditionEdits(roster, plan), { kind: 'plan-version', plan }, ...places];
}

/** `to` is a phase's id or a way out. The phase begins afresh for the child. */
export function moveEdit(participant: string, to: string, reason: MoveReason = 'adult', note = ''): RosterEdit {
  return { kind: 'move', participant, to, reason, ...(note.trim() && { note: note.trim() }) };
}
