import { SIMULATED_DEVICE } from '../../core/journal/simulated.ts';
import { privateCells } from '../study/child-profile.ts';
import { foldRoster } from '../study/fold-roster.ts';
import { hideOtherNames } from '../study/names.ts';
import type { Plan } from '../study/plan/plan.ts';
import { inCurrentNames, savePlanEdits } from '../study/plan/plan-edits.ts';
import type { Roster, RosterChange, RosterEdit, StudySetup } from '../study/roster.ts';
import { type Entrant, editsFor } from '../study/roster-edits.ts';
import { ROSTER_VERSION } from '../study/roster-limits.ts';
import type { StudyName } from '../study/study-api.ts';
import { firstDay } from './visits.ts';

/** All that a pilot takes from a study's roster. It has nothing of any child. */
export interface Design extends Pick<StudySetup, 'conditions' | 'language'> {
  plan?: Plan;
}

/** `draft` takes the place of the study's own plan. A plan's name and goal may name a child. */
export function designOf(roster: Roster, draft?: Plan): Design {
  const { conditions, language } = roster.setup;
  const given = draft ?? roster.plans.at(-1)?.plan;
  if (!given) return { conditions, language };
  const plan = inCurrentNames(given, roster);
  const nameless = (text: string, most: number): string => hideOtherNames(text, privateCells(roster)).slice(0, most);
  const goal = plan.goal && { goal: nameless(plan.goal, 300) };
  return { conditions, language, plan: { ...plan, name: nameless(plan.name, 100), ...goal } };
}

/** A pilot's roster, whose changes have the same ids and dates every time. */
export class PilotRoster {
  readonly changes: RosterChange[] = [];
  roster: Roster;
  readonly #study: StudyName;

  constructor(study: StudyName, { plan, ...setup }: Design, seed: string) {
    this.#study = study;
    this.roster = foldRoster(study, []);
    this.add([{ kind: 'plan', plan: { ...setup, seed } }]);
    if (plan) this.add(savePlanEdits(this.roster, plan));
  }

  /** Those with no condition are allocated by the blocks. */
  enrol(entrants: readonly Entrant[]): void {
    this.add(editsFor(this.roster, entrants));
  }

  add(edits: readonly RosterEdit[], time = firstDay()): void {
    const { changes } = this;
    for (const edit of edits)
      changes.push({ version: ROSTER_VERSION, id: `pilot-${changes.length + 1}`, time, by: SIMULATED_DEVICE, ...edit });
    this.roster = foldRoster(this.#study, changes);
  }
}
