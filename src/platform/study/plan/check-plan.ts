import * as v from 'valibot';
import { quote } from '../../../core/util/errors.ts';
import { suggestion } from '../../../core/util/spelling.ts';
import { OUTCOMES } from '../../tables/summary/trial-counts.ts';
import { tagKey } from '../tags.ts';
import { USUAL_LEVEL_RULE } from './level-rule.ts';
import { type ActivityStep, type Phase, type Plan, type PlanStep, sessionOf, WAYS_OUT } from './plan.ts';
import { PLAN } from './plan-shape.ts';

/** Finds every fault of a plan that can be told without the study's content. */

export const MOST_PLAN_CHARACTERS = 50_000;

export type PlanPath = (string | number)[];

/** `path` leads to the field, as in `['phases', 0, 'end', 'sessions']`. */
export interface PlanFault {
  path: PlanPath;
  message: string;
}

/** What a check needs of an activity. */
export interface KnownActivity {
  name: string;
  options?: Record<string, { expected: string; parse(text: string): unknown }>;
  isOnRos?: true;
}

export interface PlanSetting {
  /** The study's conditions, by their names today. */
  conditions: readonly string[];
  activities: readonly KnownActivity[];
}

type Note = (path: PlanPath, message: string) => void;

function shapeFaults(value: unknown): PlanFault[] {
  return (v.safeParse(PLAN, value).issues ?? []).map(({ path: keys = [], expected, input, message }) => {
    const path = keys.map(({ key }) => key as string | number);
    if (expected === 'never') return { path, message: `A plan has no ${quote(path.at(-1))} here.` };
    if (input === undefined) return { path, message: 'This is needed.' };
    return { path, message: `This must be ${message}${typeof input === 'object' ? '' : `, not ${quote(input)}`}.` };
  });
}

function checkActivity(step: ActivityStep, path: PlanPath, { activities }: PlanSetting, note: Note): void {
  const playable = activities.filter(({ isOnRos }) => !isOnRos);
  const activity = playable.find(({ name }) => name === step.activity);
  if (!activity) {
    const known = playable.map(({ name }) => name);
    const tip = suggestion(step.activity, known) || ` There are: ${known.join(', ')}.`;
    note([...path, 'activity'], `A plan cannot play ${quote(step.activity)}.${tip}`);
    return;
  }
  const declared = activity.options ?? {};
  for (const [key, given] of Object.entries(step.options ?? {})) {
    const [option, text] = [Object.hasOwn(declared, key) && declared[key], String(given).trim()];
    const at = [...path, 'options', key];
    if (!option) note(at, `${activity.name} has no option ${quote(key)}.${suggestion(key, Object.keys(declared))}`);
    else if (text !== '' && option.parse(text) === undefined)
      note(at, `This must be ${option.expected}, not ${quote(given)}.`);
  }
  if (step.minutes && step.activity === 'questionnaire')
    note([...path, 'minutes'], 'A questionnaire is asked to its end, so it cannot have minutes.');
}

function checkStep(step: PlanStep, path: PlanPath, setting: PlanSetting, note: Note): void {
  if ('activity' in step) checkActivity(step, path, setting, note);
  if ('among' in step)
    for (const [index, option] of step.among.entries()) {
      checkActivity(option, [...path, 'among', index], setting, note);
      if (
        step.choice !== 'counterbalanced' &&
        step.among.findIndex((each) => each.activity === option.activity) < index
      )
        note([...path, 'among', index, 'activity'], `${option.activity} is in this choice twice.`);
    }
  for (const name of step.only ?? [])
    if (!setting.conditions.some((known) => tagKey(known) === tagKey(name)))
      note([...path, 'only'], `The study has no condition ${quote(name)}.${suggestion(name, setting.conditions)}`);
}

function checkOutcome(outcome: string | undefined, path: PlanPath, { activities }: PlanSetting, note: Note): void {
  const known = [...Object.keys(OUTCOMES), ...activities.map(({ name }) => name)];
  if (outcome !== undefined && !known.includes(outcome))
    note(path, `There is no outcome ${quote(outcome)}. There are: ${known.join(', ')}.`);
}

/** Whether a step can give trials of an outcome. Only a script's own lines can tell, so it is taken to. */
export function mayGive(outcome: string, step: PlanStep, phase: Phase['teaching']): boolean {
  if ('script' in step) return true;
  const hasNoFeedback = (step.teaching?.feedback ?? phase?.feedback) === false;
  return ('among' in step ? step.among : [step]).some(({ activity }) => {
    if (['questionnaire', 'book', 'free-play'].includes(activity)) return false;
    if (outcome === 'test') return activity === 'probe' || hasNoFeedback;
    if (outcome === 'taught') return activity !== 'probe';
    return Object.hasOwn(OUTCOMES, outcome) || outcome === activity;
  });
}

function checkPhase(plan: Plan, index: number, setting: PlanSetting, note: Note): void {
  const [phase, path] = [plan.phases[index] as Phase, ['phases', index]];
  const { id, name, end, role } = phase;
  const earlier = plan.phases.slice(0, index);
  const { steps, teaching } = sessionOf(plan, phase);
  if ([...WAYS_OUT, ...earlier.map((each) => each.id)].includes(id)) note([...path, 'id'], `${quote(id)} is taken.`);
  if (setting.conditions.some((condition) => tagKey(condition) === tagKey(name)))
    note([...path, 'name'], `${quote(name)} is the name of a condition. Choose another.`);
  if (role && earlier.some((each) => each.role === role))
    note([...path, 'role'], `An earlier phase is the ${role}-test already.`);
  if (steps.length === 0) note([...path, 'steps'], 'A phase needs a step, unless another of its name has steps.');
  else if (role && !steps.some((step) => mayGive('test', step, teaching)))
    note([...path, 'role'], `A ${role}-test needs a probe, or a step with no teaching.`);
  for (const [place, step] of (phase.steps ?? []).entries()) checkStep(step, [...path, 'steps', place], setting, note);
  const isEverySession = (condition: string): boolean =>
    steps.some(({ only, every = 1 }) => every === 1 && (!only || only.map(tagKey).includes(tagKey(condition))));
  const idle = (setting.conditions.length > 0 ? setting.conditions : ['']).find((each) => !isEverySession(each));
  if (steps.length > 0 && idle !== undefined)
    note([...path, 'steps'], `One step must play in every session${idle && ` of the condition ${quote(idle)}`}.`);
  if (end.after === 'random' && end.most < end.least)
    note([...path, 'end', 'most'], `This must be at least ${end.least}.`);
  if (end.after !== 'mastery') return;
  checkOutcome(end.outcome, [...path, 'end', 'outcome'], setting, note);
  const outcome = end.outcome ?? plan.outcome ?? 'all';
  if (steps.length > 0 && !steps.some((step) => mayGive(outcome, step, teaching)))
    note([...path, 'end', 'outcome'], 'No step of this phase gives that outcome, so it could never be mastered.');
}

function checkLevels({ levels = {} }: Plan, { activities }: PlanSetting, note: Note): void {
  for (const [activity, rule] of Object.entries(levels)) {
    const { upAt, downBelow, upAfter, downAfter } = { ...USUAL_LEVEL_RULE, ...rule };
    if (!activities.some(({ name }) => name === activity))
      note(['levels', activity], `There is no activity ${quote(activity)}.`);
    if (upAfter > 0 && downAfter > 0 && downBelow > upAt)
      note(['levels', activity, 'downBelow'], `This must be no more than the ${upAt}% that takes a child up.`);
  }
}

/** Empty for a sound plan. The conditions that the plan names count as the study's, since saving it adds them. */
export function planFaults(value: unknown, study: PlanSetting): PlanFault[] {
  if (JSON.stringify(value ?? null).length > MOST_PLAN_CHARACTERS)
    return [{ path: [], message: `The plan is past the limit of ${MOST_PLAN_CHARACTERS} characters.` }];
  const faults = shapeFaults(value);
  if (faults.length > 0) return faults;
  const plan = value as Plan;
  const own = (plan.conditions ?? []).map(({ name }) => name);
  const setting = { ...study, conditions: [...study.conditions, ...own] };
  const note: Note = (path, message) => faults.push({ path, message });
  checkOutcome(plan.outcome, ['outcome'], setting, note);
  for (const [index, name] of own.entries())
    if (own.map(tagKey).indexOf(tagKey(name)) < index) note(['conditions', index, 'name'], 'This is listed twice.');
  for (const index of plan.phases.keys()) checkPhase(plan, index, setting, note);
  checkLevels(plan, setting, note);
  return faults;
}
