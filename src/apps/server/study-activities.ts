import { ACTIVITY_NAMES, loadBundledActivity } from '../../activities/list.ts';
import type { Activity, FindActivity } from '../../platform/play/activity.ts';
import { describeFault, loadOwnActivities } from './own-activities.ts';

/** The bundled activities, and over them those in the files of `--activity`. Throws if one of those is faulty. */
export async function loadStudyActivities(
  paths: readonly string[] = [],
): Promise<{ all: Activity[]; find: FindActivity }> {
  const byName = new Map<string, Activity>();
  for (const name of ACTIVITY_NAMES) byName.set(name, await loadBundledActivity(name));
  for (const own of await loadOwnActivities(paths)) {
    if ('problem' in own) throw new Error(describeFault(own.name, own.problem));
    byName.set(own.name, own.activity);
  }
  return { all: [...byName.values()], find: async (name) => byName.get(name) ?? loadBundledActivity(name) };
}
