import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { QUESTIONNAIRE, USUAL_ASSENT } from '../../content/measures.ts';
import type { Activity } from '../../play/activity.ts';
import { type ActivityStep, type PlanStep, USUAL_SCRIPT } from '../../study/plan/plan.ts';
import type { Offered } from './offered.ts';

/** New steps, and steps turned into another kind. */

/** No activity can have these names, as they start with a sign. */
export const [CHOICE_KIND, SCRIPT_KIND] = ['+choice', '+script'];

/** The name of its activity, or one of the two above. */
export function kindOf(step: PlanStep): string {
  if ('activity' in step) return step.activity;
  return 'script' in step ? SCRIPT_KIND : CHOICE_KIND;
}

interface Setting {
  activities: readonly Activity[];
  offered: Offered;
  scripts: readonly string[];
}

/** Asks the lab's questionnaire named `assent`, or else the bundled one. */
export function assentStep({ offered }: Setting): ActivityStep {
  const own = offered[QUESTIONNAIRE]?.file?.find((name) => name.toLowerCase() === 'assent');
  return { activity: QUESTIONNAIRE, options: { file: own ?? USUAL_ASSENT } };
}

/** Another activity for a choice: one that it lacks, if there is one. A test comes last, as few would choose it. */
export function nextAmong(among: readonly ActivityStep[], setting: Setting): ActivityStep {
  const names = [USUAL_ACTIVITY, 'free-play', 'book', ...setting.activities.map(({ name }) => name)];
  return { activity: names.find((name) => !among.some(({ activity }) => activity === name)) ?? USUAL_ACTIVITY };
}

/** A step of this kind. It keeps the teaching, the conditions and the sessions of the one that it replaces. */
export function stepOfKind(kind: string, setting: Setting, replaced?: PlanStep): PlanStep {
  const { teaching, only, every, ...played } = replaced ?? { activity: USUAL_ACTIVITY };
  const kept = { ...(teaching && { teaching }), ...(only && { only }), ...(every && { every }) };
  if (kind === SCRIPT_KIND) return { script: setting.scripts[0] ?? USUAL_SCRIPT, ...kept };
  if (kind !== CHOICE_KIND) return { activity: kind, ...kept };
  const first = 'activity' in played ? played : { activity: USUAL_ACTIVITY };
  return { choice: 'child', among: [first, nextAmong([first], setting)], ...kept };
}
