import { groupBy } from '../../core/util/group-by.ts';
import { naturalOrder } from '../../core/util/natural-order.ts';
import { someOf } from '../../core/util/some-of.ts';
import { isVisit } from '../study/next-session.ts';
import { describeMixture, MIXTURE_ADVICE } from '../study/plan/outcome-words.ts';
import type { Roster } from '../study/roster.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import { OUTCOMES } from '../tables/summary/trial-counts.ts';
import { everySeriesOf, type Series, usualOutcomeOf } from './series.ts';
import { type Arm, trialOf } from './trial.ts';

/** All that the Results page shows. The server works it out, so that the page is not sent every session. */
export interface StudyResults {
  outcome: string;
  /** Those that any study has, and each activity that has scored questions. */
  outcomes: string[];
  series: Series[];
  /** Only where the plan has a pre-test and a post-test. */
  trial?: Arm[];
}

export function resultsOf(
  outlines: readonly SessionOutline[],
  roster: Roster,
  outcome = usualOutcomeOf(roster),
): StudyResults {
  const activities = outlines.filter(isVisit).flatMap(({ trials }) => trials.map(({ activity }) => activity));
  const named = [...new Set([usualOutcomeOf(roster), ...activities])].filter(Boolean).sort(naturalOrder);
  return {
    outcome,
    outcomes: [...new Set([...Object.keys(OUTCOMES), ...named])],
    series: everySeriesOf(outlines, roster, outcome),
    trial: trialOf(outlines, roster),
  };
}

/** Warns where a child's phases do not measure the same thing. */
export function mixtureIn(all: readonly Series[]): string | undefined {
  const kinds = [...groupBy(all, ({ segments }) => describeMixture(segments) ?? '')].filter(([mixture]) => mixture);
  const idsOf = (group: Series[]): string => someOf(group.map(({ participant }) => participant));
  const [first, ...others] = kinds;
  if (!first) return undefined;
  const rest = others.length > 0 ? ` They also differ for ${idsOf(others.flatMap(([, group]) => group))}.` : '';
  return `For ${idsOf(first[1])}, ${first[0]}.${rest} ${MIXTURE_ADVICE}`;
}
