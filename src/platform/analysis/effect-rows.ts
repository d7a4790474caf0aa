import { namelessVersions } from '../study/plan/public-plan.ts';
import type { Roster } from '../study/roster.ts';
import type { PublicRoster } from '../tables/export/participants-table.ts';
import { OUTCOMES } from '../tables/summary/trial-counts.ts';
import { seriesOf, usualOutcomeOf } from './series.ts';

/** Lets an export write effects.csv. The tablet's page does without, as it loads no library of statistics. */
export function withEffects(exported: PublicRoster, roster: Roster): PublicRoster {
  const main = usualOutcomeOf(roster);
  const nameless = { ...roster, plans: namelessVersions(roster) };
  return {
    ...exported,
    async effectsOf(participant, sittings) {
      if (new Set(sittings.map(({ planned, phase }) => planned?.phase ?? phase)).size < 2) return [];
      const { effectsOf } = await import('./effects.ts');
      // For a child with no feelings of their own to work on, `targets` would only repeat `feelings`.
      const hasTargets = Boolean(roster.children.get(participant)?.plan?.feelings?.length);
      const usual = Object.keys(OUTCOMES).filter((outcome) => outcome !== 'targets' || hasTargets);
      const activities = sittings.flatMap(({ trials }) => trials.map(({ activity }) => activity));
      return [...new Set([main, ...usual, ...activities.filter(Boolean).sort()])]
        .flatMap((outcome) => effectsOf(seriesOf(sittings, nameless, participant, outcome)))
        .map((effect) => ({ ...effect, isMainOutcome: effect.outcome === main }));
    },
  };
}
