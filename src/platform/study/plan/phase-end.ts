import { seededRandom } from '../../../core/util/random.ts';
import { countFor, type TrialCount } from '../../tables/summary/trial-counts.ts';
import type { MasteryEnd, Phase, Planning } from './plan.ts';

/** When a phase is over for one child. */

export interface MasteryProgress {
  /** The sessions running at the criterion, and the unprompted trials in them. */
  running: number;
  trials: number;
  isReached: boolean;
}

/** Undefined for a phase that ends at mastery, or when the adult says. */
export function lengthOf({ id, end }: Phase, child: Omit<Planning, 'versions'>): number | undefined {
  if (end.after === 'mastery' || end.after === 'adult') return undefined;
  const { lengths = {}, place = 1, seed } = child;
  if (Object.hasOwn(lengths, id)) return lengths[id];
  if (end.after === 'sessions') return end.sessions;
  if (end.after === 'staggered') return end.lengths[(place - 1) % end.lengths.length];
  return end.least + Math.floor(seededRandom(`${seed} ${id}`)() * (end.most - end.least + 1));
}

/** A session with no trial of the outcome neither adds to the run nor breaks it. Mastery that was reached stays so. */
export function masteryIn(
  sessions: readonly { trials: readonly TrialCount[] }[],
  { outcome, percent, running, leastTrials }: Required<MasteryEnd>,
  feelings?: readonly string[],
): MasteryProgress {
  let run = { running: 0, trials: 0 };
  for (const { trials } of sessions) {
    const { scored, right, prompted } = countFor(outcome, trials, feelings);
    if (scored === 0) continue;
    const isMet = right * 100 >= percent * scored;
    run = isMet ? { running: run.running + 1, trials: run.trials + scored - prompted } : { running: 0, trials: 0 };
    if (run.running >= running && run.trials >= leastTrials) return { ...run, isReached: true };
  }
  return { ...run, isReached: false };
}
