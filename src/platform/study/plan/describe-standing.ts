import { capitalised } from '../../../core/util/capitalised.ts';
import { counted } from '../../../core/util/counted.ts';
import type { Plan } from './plan.ts';
import { type InPhase, isDue, type Standing } from './standing.ts';

/** What a child does next and why, in the adult's words. */

/** Such as `Baseline`, or `Baseline 2` where it recurs. */
export function phaseTitle({ phases }: Plan, id: string): string {
  const name = phases.find((phase) => phase.id === id)?.name ?? id;
  const turn = phases.filter((phase) => phase.name === name).findIndex((phase) => phase.id === id) + 1;
  return `${capitalised(name)}${turn > 1 ? ` ${turn}` : ''}`;
}

function describeProgress(plan: Plan, { done, length, mastery, offer }: InPhase): string {
  if (offer) {
    const why = offer.reason === 'mastery' ? 'mastery reached' : `${counted(done, 'session')} done`;
    return `${why}: ready ${offer.to === 'finished' ? 'to finish' : `for ${phaseTitle(plan, offer.to)}`}`;
  }
  if (!mastery) return `session ${done + 1}${length === undefined ? '' : ` of ${length}`}`;
  const { running, needed, trials, leastTrials } = mastery;
  return running < needed
    ? `${running} of ${counted(needed, 'session')} at mastery`
    : `${counted(running, 'session')} at mastery, with ${trials} of the ${leastTrials} unprompted trials needed`;
}

/** Such as `Teaching, 2 of 3 sessions at mastery`. */
export function describeStanding(plan: Plan, standing: Standing, now: number): string {
  if (standing.state !== 'playing') return standing.state === 'finished' ? 'Finished' : 'Withdrawn';
  const title = phaseTitle(plan, standing.phase.id);
  if (isDue(standing, now)) return `${title}, ${describeProgress(plan, standing)}`;
  return `${title}, due on ${new Date(standing.dueAt ?? now).toLocaleDateString('en', { dateStyle: 'medium' })}`;
}
