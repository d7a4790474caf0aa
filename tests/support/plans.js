import { withPhaseIds } from '../../src/platform/study/plan/check-plan.ts';

/** A plan of these phases, each of which ends when the adult says unless it has an `end`. */
export function planOf(phases, rest = {}) {
  const whole = phases.map((phase, index) => ({ name: `phase ${index + 1}`, end: { after: 'adult' }, ...phase }));
  return withPhaseIds({ version: 1, name: 'Plan', phases: whole, ...rest });
}
