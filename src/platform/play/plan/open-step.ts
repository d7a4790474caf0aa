import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { type HistoryRecord, isProgress } from '../../../core/journal/records.ts';
import { messageOf } from '../../../core/util/errors.ts';
import type { NodeContext } from '../../nodes/node.ts';
import type { StepContext } from '../../nodes/plan-step.ts';
import { activityLevelsIn, activityScoresAt } from '../../study/levels.ts';
import { levelRuleOf } from '../../study/plan/level-rule.ts';
import type { ActivityStep, Plan, ScriptStep } from '../../study/plan/plan.ts';
import type { PlannedStep } from '../../study/plan/session-steps.ts';
import { toldInUnfinishedSittings } from '../../study/progress.ts';
import { NO_SUPPORTS } from '../../study/supports.ts';
import type { Activity, FindActivity } from '../activity.ts';
import { openAlone } from '../alone.ts';
import type { Program } from '../controller.ts';
import { choiceAmong } from './child-choice.ts';

/** Turns a session's steps into programs, each with the teaching and the limits that its step gives it. */

/** One playing of a planned session. A child's choice is a part, and so is each activity that they can choose. */
export interface Part {
  step: (ActivityStep | ScriptStep) & Pick<PlannedStep, 'number' | 'teaching'>;
  activity: Activity;
  isChoice?: true;
  /** It plays only if this was the child's choice, from 0. */
  option?: number;
}

export interface StepSetting {
  context: NodeContext;
  find: FindActivity;
  plan: Pick<Plan, 'levels'>;
  history: readonly HistoryRecord[];
  /** Set when a reload left the session in this part or an earlier one. */
  resumed?: { part: number; checkpoint: unknown };
}

export async function partsOf(steps: readonly PlannedStep[], find: FindActivity): Promise<Part[]> {
  const each = steps.map(async (step): Promise<Part[]> => {
    if (!('among' in step)) return [{ step, activity: await find('script' in step ? USUAL_ACTIVITY : step.activity) }];
    const { number, teaching } = step;
    const options = await Promise.all(
      step.among.map(async (one, option) => ({
        step: { ...one, number, teaching },
        activity: await find(one.activity),
        option,
      })),
    );
    const activity = choiceAmong(options.map((option) => option.activity));
    return [{ step: { activity: activity.name, number, teaching }, activity, isChoice: true }, ...options];
  });
  return (await Promise.all(each)).flat();
}

/** An activity that has minutes of its own is given the step's. */
function optionsOf({ step, activity }: Part): Record<string, string> {
  if ('script' in step) return {};
  const own = { ...(step.minutes && activity.options?.minutes && { minutes: step.minutes }), ...step.options };
  return Object.fromEntries(Object.entries(own).map(([key, value]) => [`${activity.name}.${key}`, String(value)]));
}

function contextFor(parts: readonly Part[], index: number, setting: StepSetting): NodeContext {
  const { context, plan, history, resumed } = setting;
  const { settings, memory, session } = context;
  const part = parts[index] as Part;
  const { step, activity } = part;
  const { supports = NO_SUPPORTS, ...child } = settings.child ?? {
    condition: '',
    phase: '',
    values: {},
    privateKeys: [],
  };
  const teaching = { feedback: true, hints: true, levels: true, prompts: supports.prompts, ...step.teaching };
  const earlier = history.filter((record) => record.session < settings.session);
  const changesLevel = parts.some((other) => other.activity === activity && other.step.teaching.levels !== false);
  const asked: StepContext = {
    ...step,
    teaching,
    isLast: step.number === parts.at(-1)?.step.number,
    levelRule: levelRuleOf(plan, activity.name),
    scoresAt: (name, level) => activityScoresAt(earlier, name, level),
  };
  return {
    ...context,
    step: asked,
    settings: {
      ...settings,
      options: { ...settings.options, ...optionsOf(part) },
      child: { ...child, ...(!changesLevel && { isHeld: true }), supports: { ...supports, prompts: teaching.prompts } },
    },
    memory: {
      ...memory,
      history: async () => history.filter(isProgress),
      loadCheckpoint: async () => (index === resumed?.part ? resumed.checkpoint : undefined),
    },
    session: session && {
      ...session,
      toldBefore: async () => (resumed ? [] : toldInUnfinishedSittings(settings.session, history)),
      activityLevels: async () => activityLevelsIn(earlier),
    },
  };
}

/** Throws, naming the step, if it cannot be played. */
export async function openPart(parts: readonly Part[], index: number, setting: StepSetting): Promise<Program> {
  const { activity, step } = parts[index] as Part;
  const context = contextFor(parts, index, setting);
  try {
    const program = await (activity.open?.(context, setting.find) ?? openAlone(activity, context));
    return { ...program, createPlay: (state, options) => program.createPlay(state, { ...options, context }) };
  } catch (error) {
    throw new Error(`Step ${step.number} of the plan’s session cannot be played. ${messageOf(error)}`, {
      cause: error,
    });
  }
}
