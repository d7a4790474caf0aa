import { groupBy } from '../../core/util/group-by.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';
import { shareRightFirstTime } from '../tables/summary/scores.ts';
import { shareOfTests } from '../tables/summary/trial-counts.ts';
import { type GroupPoint, groupMeans, lastLevel } from './group-means.ts';
import { isVisit, lastVisit, openSessionOf, type Visit, visitOf } from './next-session.ts';
import { standingAt } from './plan/next-in-plan.ts';
import { plannedAmong } from './plan/planned-sittings.ts';
import type { Standing } from './plan/standing.ts';
import { type Refusal, refusalAmong } from './refusals.ts';
import { cellOf, type Roster } from './roster.ts';
import { currentName } from './tag-names.ts';

export type LastSitting = Visit & {
  start: number;
  /** The day of the child's latest session that is not dated in the future. */
  lastPastDay?: number;
};

export interface ConditionOverview {
  /** Empty for the children who have none. */
  condition: string;
  children: number;
  rightFirstTime: GroupPoint[];
  level: GroupPoint[];
  /** Probes, and questions that were asked with no teaching. */
  tests: GroupPoint[];
}

/** A study in a line for each participant and each condition, so that no page is sent every session. */
export interface StudyOverview {
  /** Demos and unnamed visits are here too, with no `last`. */
  participants: { participant: string; sessions: number; last?: LastSitting; refusal?: Refusal; standing?: Standing }[];
  conditions: ConditionOverview[];
}

/** Testing the sound on the start screen leaves a record, but is nobody's session. */
const isListed = ({ participant, isPlayed }: SessionOutline): boolean => participant !== '' || isPlayed;

/** The sittings of one session count once. Demos have no numbers of their own, so each counts. */
function countSessions(outlines: SessionOutline[]): number {
  return new Set(outlines.filter(({ isPlayed }) => isPlayed).map((each) => (each.isDemo ? each.id : each.session)))
    .size;
}

function lastSittingOf(outlines: SessionOutline[]): LastSitting | undefined {
  const visits = outlines.filter(isVisit).map((outline) => ({ ...visitOf(outline), start: outline.start }));
  const last = lastVisit(visits);
  const lastPastDay = lastVisit(visits.filter(({ began }) => began <= Date.now()))?.began;
  return last && { ...last, lastPastDay };
}

export function overviewOf(outlines: readonly SessionOutline[], roster: Roster): StudyOverview {
  const { children, setup } = roster;
  // Sessions from before conditions were recorded count under the roster's.
  const conditionOf = ({ condition, participant }: SessionOutline): string =>
    currentName(setup, condition ?? cellOf(children.get(participant), 'condition'));
  return {
    participants: [...groupBy(outlines.filter(isListed), ({ participant }) => participant)].map(
      ([participant, own]) => {
        const last = lastSittingOf(own);
        const standing = last && standingAt(roster, participant, plannedAmong(own), openSessionOf(last, Date.now()));
        return { participant, sessions: countSessions(own), last, refusal: refusalAmong(own), standing };
      },
    ),
    conditions: [...groupBy(outlines.filter(isVisit), conditionOf)].map(([condition, own]) => ({
      condition,
      children: new Set(own.map(({ participant }) => participant)).size,
      rightFirstTime: groupMeans(own, shareRightFirstTime),
      level: groupMeans(own, lastLevel),
      tests: groupMeans(own, shareOfTests),
    })),
  };
}
