import { USUAL_ACTIVITY } from '../../../activities/list.ts';
import { readOptions } from '../../nodes/options.ts';
import { USUAL_STORIES } from '../../nodes/plan-step.ts';
import { type ActivityStep, type PlanStep, USUAL_SCRIPT } from '../../study/plan/plan.ts';
import { playsFor, tagKey } from '../../study/tags.ts';
import type { Activity } from '../activity.ts';

/** Roughly how long a plan's steps and sessions take. */

/** `isOpen` says that it may be any longer, as something in it has no estimate. */
export interface Minutes {
  least: number;
  most: number;
  isOpen: boolean;
}

const NONE: Minutes = { least: 0, most: 0, isOpen: false };

/** Undefined where the activity declares no estimate, or the options are faulty. */
export function minutesOfPlaying(activity: Activity, given: ActivityStep['options'] = {}): number | undefined {
  const options = Object.fromEntries(
    Object.entries(given).map(([key, value]) => [`${activity.name}.${key}`, `${value}`]),
  );
  try {
    return (
      activity.expectedMinutes?.(readOptions(activity.name, activity.options ?? {}, { options, robot: '' })) ||
      undefined
    );
  } catch {
    return undefined;
  }
}

function minutesOfOne({ activity: name, options, count, minutes }: ActivityStep, all: readonly Activity[]): Minutes {
  const activity = all.find((each) => each.name === name);
  const playing = activity && minutesOfPlaying(activity, options);
  const usual = name === USUAL_ACTIVITY ? USUAL_STORIES : 1;
  const limits = [minutes, playing && (minutes && !count ? undefined : playing * (count ?? usual))];
  const expected = Math.min(...limits.filter((limit): limit is number => Number.isFinite(limit)));
  return Number.isFinite(expected) ? { least: expected, most: expected, isOpen: false } : { ...NONE, isOpen: true };
}

const spanOf = (all: readonly Minutes[]): Minutes => ({
  least: Math.min(...all.map(({ least }) => least)),
  most: Math.max(...all.map(({ most }) => most)),
  isOpen: all.some(({ isOpen }) => isOpen),
});

export function minutesOfStep(step: PlanStep, activities: readonly Activity[]): Minutes {
  if ('among' in step) return spanOf(step.among.map((one) => minutesOfOne(one, activities)));
  if ('activity' in step) return minutesOfOne(step, activities);
  return minutesOfOne({ activity: step.script === USUAL_SCRIPT ? USUAL_ACTIVITY : '' }, activities);
}

/** From the shortest session of any condition to the longest. */
export function minutesOfSession(
  steps: readonly PlanStep[],
  activities: readonly Activity[],
  conditions: readonly string[],
): Minutes {
  const add = (sum: Minutes, step: PlanStep): Minutes => {
    const { least, most, isOpen } = minutesOfStep(step, activities);
    return {
      least: sum.least + ((step.every ?? 1) > 1 ? 0 : least),
      most: sum.most + most,
      isOpen: sum.isOpen || isOpen,
    };
  };
  const inCondition = (condition: string): Minutes =>
    steps.filter(({ only }) => playsFor(only?.map(tagKey), [condition])).reduce(add, NONE);
  return spanOf((conditions.length > 0 ? conditions : ['']).map(inCondition));
}

/** Such as `about 4 to 9 minutes`. Empty where nothing is known. */
export function minutesInWords({ least, most, isOpen }: Minutes, unit = 'minute'): string {
  const [from, to] = [least, most].map((minutes) => Math.max(1, Math.round(minutes))) as [number, number];
  const units = (count: number): string => `${count} ${unit}${count === 1 || unit === 'min' ? '' : 's'}`;
  if (isOpen) return least > 0 ? `at least ${units(from)}` : '';
  return `about ${from === to ? '' : `${from} to `}${units(to)}`;
}
