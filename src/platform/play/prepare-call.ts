import { describeProblem, isError, type Problems } from '../../formats/problems.ts';
import type { NodeContext } from '../nodes/node.ts';
import { readOptions } from '../nodes/options.ts';
import type { Activity, Preparing } from './activity.ts';
import type { Call } from './call-activity.ts';

const MAX_ERRORS_SHOWN = 10;

/** Keeps a session from starting, by throwing the errors among these problems. */
export function refuseErrors(problems: Problems): void {
  const errors = problems.all.filter(isError).map(describeProblem);
  const more = errors.length > MAX_ERRORS_SHOWN ? [`…and ${errors.length - MAX_ERRORS_SHOWN} more.`] : [];
  if (errors.length > 0) throw new Error([...errors.slice(0, MAX_ERRORS_SHOWN), ...more].join('\n'));
}

/** The call at a level that someone has asked for, or at the nearest that the activity has. */
export function atLevel(call: Call, level: number | undefined, { session }: NodeContext): Call {
  const { name, title = name, levels = 1 } = call.activity;
  if (!level || level < 1) return call;
  if (level > levels) session?.warn(`${title} has no level ${level}.`, `It plays at level ${levels}.`);
  return { ...call, level: Math.min(level, levels), isOwnLevel: false };
}

/** Reads an activity's options and material before play, so that a fault in either is named then. */
export async function prepareCall(
  activity: Activity,
  context: NodeContext,
  setting: Omit<Preparing, 'options'> & { ownLevel: number | undefined; options?: Record<string, string> },
): Promise<Call> {
  const { name, levels = 1 } = activity;
  const { settings } = context;
  const typed = { ...settings, options: { ...settings.options, ...setting.options } };
  const options = readOptions(name, activity.options ?? {}, typed);
  const material = await activity.prepare?.({ ...setting, options });
  return { activity, level: Math.min(setting.ownLevel ?? 1, levels), isOwnLevel: true, options, material };
}
