import { withStudyIds } from '../../src/platform/study/plan/phase-ids.ts';

/** A plan of these phases, each of which ends when the adult says unless it has an `end`. */
export function planOf(phases, rest = {}) {
  const whole = phases.map((phase, index) => ({ name: `phase ${index + 1}`, end: { after: 'adult' }, ...phase }));
  return withStudyIds({ version: 1, name: 'Plan', phases: whole, ...rest }, []);
}
