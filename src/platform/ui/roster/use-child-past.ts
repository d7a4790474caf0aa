import { useEffect, useRef } from 'preact/hooks';
import { oneAtATime } from '../../../core/util/one-at-a-time.ts';
import { levelThresholdIn } from '../../study/level-threshold.ts';
import { type NextLevel, nextLevelOf } from '../../study/next-level.ts';
import { openSessionOf } from '../../study/next-session.ts';
import { standingAt } from '../../study/plan/next-in-plan.ts';
import { type PlannedSitting, plannedIn } from '../../study/plan/planned-sittings.ts';
import type { Standing } from '../../study/plan/standing.ts';
import { useLoaded } from '../use-loaded.ts';
import type { RosterProps } from './roster-props.ts';

export type PastProps = Pick<RosterProps, 'copy' | 'content' | 'historyOf' | 'lastVisits'>;

export interface ChildPast {
  level: NextLevel;
  sittings: PlannedSitting[];
  standing?: Standing;
}

/** A table's rows read in turn, so that they cannot hold up the server for a child whose session is starting. */
const inTurn = oneAtATime();

/** What follows from a child's records. Both are undefined while those are being read. */
export function useChildPast(
  participant: string,
  { copy: { roster }, content, historyOf, lastVisits }: PastProps,
  isRow = false,
): { past?: ChildPast; problem?: string } {
  const last = lastVisits.get(participant);
  const isShown = useRef(true);
  useEffect(
    () => () => {
      isShown.current = false;
    },
    [],
  );
  const read = async (): Promise<ChildPast | undefined> => {
    if (!isShown.current) return undefined;
    const [history, threshold] = await Promise.all([last ? historyOf(participant) : [], levelThresholdIn(content)]);
    const [open, sittings] = [openSessionOf(last, Date.now()), plannedIn(history)];
    const level = nextLevelOf(roster, participant, history, threshold, open);
    return { level, sittings, standing: standingAt(roster, participant, sittings, open) };
  };
  const { value, problem } = useLoaded(
    () => (isRow && last ? inTurn(read) : read()),
    JSON.stringify([participant, last, roster.children.get(participant), roster.plans.length]),
    content,
  );
  return { past: value, problem };
}
