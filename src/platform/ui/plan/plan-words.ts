import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { capitalised } from '../../../core/util/capitalised.ts';
import { counted } from '../../../core/util/counted.ts';
import { USUAL_STORIES } from '../../nodes/plan-step.ts';
import type { Activity } from '../../play/activity.ts';
import type { PlanPath } from '../../study/plan/check-plan.ts';
import { outcomeInWords } from '../../study/plan/outcome-words.ts';
import {
  type ActivityStep,
  type ChoiceStep,
  masteryOf,
  type Phase,
  type Plan,
  type PlanStep,
  type Teaching,
  USUAL_SCRIPT,
} from '../../study/plan/plan.ts';

/** A plan's parts in plain words, for its editor and its methods page. */

type Activities = readonly Activity[];

const uncapital = (text: string): string => text.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());

export const listed = (items: readonly string[], type: 'conjunction' | 'disjunction' = 'conjunction'): string =>
  new Intl.ListFormat('en-GB', { type }).format(items);

export const CHOICES: Record<ChoiceStep['choice'], string> = {
  child: 'The child’s choice',
  'least-played': 'The least played',
  counterbalanced: 'In counterbalanced order',
};

export const TEACHING_WORDS: Record<keyof Teaching, string> = {
  feedback: 'feedback',
  hints: 'hints',
  prompts: 'prompts',
  levels: 'level changes',
};

export const TEACHING_KEYS = Object.keys(TEACHING_WORDS) as (keyof Teaching)[];

/** Without its article, as in `Story game`. */
export function titleOf(name: string, activities: Activities): string {
  const { title = name.replace(/[-_]/g, ' ') } = activities.find((each) => each.name === name) ?? {};
  return capitalised(title.replace(/^(the|an?) /i, ''));
}

export function stepTitle(step: PlanStep, activities: Activities): string {
  if ('among' in step) return CHOICES[step.choice];
  if ('activity' in step) return titleOf(step.activity, activities);
  return step.script === USUAL_SCRIPT ? 'The usual session' : step.script;
}

export const optionLabel = (key: string, activity: Activity | undefined): string =>
  activity?.options?.[key]?.label ?? capitalised(key.replace(/[-_]/g, ' '));

function amountsOf({ activity: name, options = {}, count, minutes }: ActivityStep, activities: Activities): string[] {
  const activity = activities.find((each) => each.name === name);
  const given = Object.entries(options).map(([key, value]) => {
    const label = uncapital(optionLabel(key, activity));
    if (capitalised(label) === titleOf(name, activities)) return String(value);
    return typeof value === 'number' && label.endsWith('s') ? counted(value, label.slice(0, -1)) : `${label}: ${value}`;
  });
  const stories = name === USUAL_ACTIVITY ? (count ?? (minutes ? undefined : USUAL_STORIES)) : undefined;
  return [
    ...given,
    ...(stories ? [counted(stories, 'story', 'stories')] : []),
    ...(!stories && count && count > 1 ? [`${count} times`] : []),
    ...(minutes ? [`${count ? 'up to ' : ''}${counted(minutes, 'minute')}`] : []),
  ];
}

/** Such as `3 stories`, or the activities of a choice. */
export function stepDetails(step: PlanStep, activities: Activities): string {
  if ('script' in step) return step.script === USUAL_SCRIPT ? '' : 'the study’s own script';
  if ('activity' in step) return amountsOf(step, activities).join(', ');
  const each = step.among.map((one) => {
    const amounts = amountsOf(one, activities).join(', ');
    return uncapital(titleOf(one.activity, activities)) + (amounts && ` (${amounts})`);
  });
  return listed(each, 'disjunction');
}

export function teachingInWords({ feedback = true, hints = true, levels = true, prompts }: Teaching): string {
  const switches = { feedback, hints, prompts, levels };
  const on = TEACHING_KEYS.filter((key) => switches[key]).map((key) => TEACHING_WORDS[key]);
  const own = prompts === undefined ? ['prompts only for a child whose supports have them'] : [];
  return [listed(on), ...own].filter(Boolean).join('; ') || 'no teaching';
}

/** What sets a step apart from the rest of its session. */
export function stepLimits({ only, every = 1, teaching = {} }: PlanStep): string[] {
  const changed = TEACHING_KEYS.filter((key) => teaching[key] !== undefined);
  const isTest = changed.length === TEACHING_KEYS.length && changed.every((key) => !teaching[key]);
  return [
    ...(only ? [`only for ${listed(only)}`] : []),
    ...(every > 1 ? [`one session in ${every}`] : []),
    ...(isTest ? ['no teaching'] : changed.map((key) => `${teaching[key] ? 'with' : 'no'} ${TEACHING_WORDS[key]}`)),
  ];
}

/** Follows "It ends". */
export function endInWords(plan: Plan, { end }: Phase): string {
  if (end.after === 'sessions') return `after ${counted(end.sessions, 'session')}`;
  if (end.after === 'adult') return 'when the adult says';
  if (end.after === 'random') return `after ${end.least} to ${end.most} sessions, drawn at random for each child`;
  if (end.after === 'staggered')
    return `after ${listed(end.lengths.map(String), 'disjunction')} sessions, given to the children in turn as they are enrolled`;
  const { outcome, percent, running, leastTrials } = masteryOf(plan, end);
  const sessions = running === 1 ? 'one session' : `${running} sessions running`;
  const trials = leastTrials > 0 ? `, with at least ${counted(leastTrials, 'unprompted trial')} in all` : '';
  return `at mastery: ${percent}% or more right on ${outcomeInWords(outcome)} in ${sessions}${trials}`;
}

/** Where a fault is, such as `Phase 2, step 1`. */
export function placeInWords([part, index, inner, step]: PlanPath): string {
  if (part === 'phases' && typeof index === 'number')
    return `Phase ${index + 1}${inner === 'steps' && typeof step === 'number' ? `, step ${step + 1}` : ''}`;
  return capitalised(String(part ?? 'the plan'));
}
