import { mayGive } from './check-plan.ts';
import { describeMixture, MIXTURE_ADVICE } from './outcome-words.ts';
import { type Phase, type Plan, sessionOf, USUAL_OUTCOME } from './plan.ts';

/** Only a script's own lines can tell what it asks, so a phase with one is left out. */
function sourcesIn(plan: Plan, phase: Phase): string[] {
  const { outcome = USUAL_OUTCOME } = plan;
  const { steps, teaching } = sessionOf(plan, phase);
  if (steps.some((step) => 'script' in step)) return [];
  return steps.flatMap((step) => {
    const { feedback = true, hints = true, prompts } = { ...teaching, ...step.teaching };
    const isUntaught = !feedback && !hints && !prompts;
    const isCounted = (activity: string): boolean =>
      outcome === 'test' || outcome === 'taught'
        ? mayGive('all', { activity }, {}) && (activity === 'probe' || isUntaught) === (outcome === 'test')
        : mayGive(outcome, { activity }, {});
    const played = 'among' in step ? step.among : 'activity' in step ? [step] : [];
    return played.map(({ activity }) => activity).filter(isCounted);
  });
}

/** Warns of an outcome that would not measure the same thing in each phase. It is no fault, as it may be meant. */
export function outcomeAdvice(plan: Plan): string | undefined {
  const mixture = describeMixture(
    plan.phases.map((phase) => ({ title: phase.name, activities: sourcesIn(plan, phase) })),
  );
  return mixture && `In this plan, ${mixture}. ${MIXTURE_ADVICE}`;
}
