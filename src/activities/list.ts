import { quote } from '../core/util/errors.ts';
import { suggestion } from '../core/util/spelling.ts';
import type { Activity } from '../platform/play/activity.ts';

/** The bundled activities, each by the name of its folder. The first plays when a session names none. */
export const ACTIVITIES = {
  stories: () => import('./stories/index.ts'),
  probe: () => import('./probe/index.ts'),
  questionnaire: () => import('./questionnaire/index.ts'),
} satisfies Record<string, () => Promise<{ default: Activity }>>;

export type ActivityName = keyof typeof ACTIVITIES;

export const ACTIVITY_NAMES = Object.keys(ACTIVITIES) as ActivityName[];

export function isBundledActivity(name: string): name is ActivityName {
  return Object.hasOwn(ACTIVITIES, name);
}

export function noSuchActivity(name: string, known: readonly string[]): string {
  const help = suggestion(name, known) || ` There are: ${known.join(', ')}. Serve your own with opal serve --activity.`;
  return `There is no activity named ${quote(name)}.${help}`;
}

export async function loadBundledActivity(name: string): Promise<Activity> {
  if (!isBundledActivity(name)) throw new Error(noSuchActivity(name, ACTIVITY_NAMES));
  return (await ACTIVITIES[name]()).default;
}
