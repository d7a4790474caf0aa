import type { Child } from '../../study/roster.ts';
import { useLoaded } from '../use-loaded.ts';
import type { RosterProps } from './roster-props.ts';

/** The level that the adult set for a child's next session, until their records show a story told at it. */
export function useLevelToCome(
  child: Child | undefined,
  { historyOf, lastVisits }: Pick<RosterProps, 'historyOf' | 'lastVisits'>,
): number | undefined {
  const choice = child?.levelChoice;
  const last = child && lastVisits.get(child.participant);
  const { value, problem } = useLoaded(async () => {
    const history = child && choice && last ? await historyOf(child.participant) : [];
    const isUsed = history.some((record) => record.kind === 'story' && record.levelChoice === choice?.id);
    return isUsed ? undefined : choice;
  }, `${choice?.id} ${last?.end}`);
  return problem || !last || value?.id === choice?.id ? choice?.level : undefined;
}
