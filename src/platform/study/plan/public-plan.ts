import type { PublicPlan } from '../../tables/export/public-plan.ts';
import { hideNamesInMarker, hideNamesInNote } from '../nameless.ts';
import type { Roster } from '../roster.ts';
import { courseOf, phaseById } from './course.ts';
import { type PlanVersion, speakerOf } from './plan.ts';
import { inCurrentNames } from './plan-edits.ts';
import { planningOf } from './standing.ts';

/** The plan's versions under today's names. A plan is written for particular children, so what was typed may name them. */
export function namelessVersions(roster: Roster): PlanVersion[] {
  const hide = (text: string): string => hideNamesInMarker(text, roster);
  return roster.plans.map((version) => {
    const plan = inCurrentNames(version.plan, roster);
    plan.name = hide(plan.name);
    plan.goal &&= hide(plan.goal);
    for (const phase of plan.phases) {
      // Only with its capital, or a child enrolled as Test would take a word out of `pre-test`.
      phase.name = hideNamesInNote(phase.name, roster);
      for (const step of phase.steps ?? []) {
        if ('script' in step) step.script = hide(step.script);
        else
          for (const { options = {} } of 'among' in step ? step.among : [step])
            for (const [name, value] of Object.entries(options))
              if (typeof value === 'string') options[name] = hide(value);
      }
    }
    return { ...version, plan };
  });
}

/** The plan for an export. Undefined in a study with none. */
export function publicPlan(roster: Roster): PublicPlan | undefined {
  if (roster.plans.length === 0) return undefined;
  const versions = namelessVersions(roster);
  return {
    versions,
    phaseName: (id) => phaseById({ versions }, id)?.name,
    speakerOf(planned, condition) {
      const played = versions.find(({ id }) => id === planned.plan);
      return played && speakerOf(played.plan, condition, roster.setup);
    },
    courseOf(participant, sittings) {
      const own = planningOf(roster, participant);
      const moves = own?.moves?.map((move) => ({ ...move, note: move.note && hideNamesInMarker(move.note, roster) }));
      return courseOf({ seed: '', ...own, versions, moves }, sittings);
    },
  };
}
