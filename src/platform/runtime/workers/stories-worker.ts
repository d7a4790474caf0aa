import { ACTIVITY_NAMES, noSuchActivity } from '../../../activities/list.ts';
import * as manager from '../../../ros-nodes/manager/index.ts';
import * as robot from '../../../ros-nodes/robot/index.ts';
import { type Activity, defineActivity } from '../../play/activity.ts';
import { startActivity } from '../../play/start-activity.ts';
import { importOwnModule } from './own-module.ts';
import { serveNodes } from './serve-nodes.ts';

/** The entry point of the worker that plays an activity, with the stand-ins for a manager and a robot. */

// They are part of this script, so that a session starts after one request.
const BUNDLED = import.meta.glob<Activity>('../../../activities/*/index.ts', { eager: true, import: 'default' });

async function find(name: string, own: readonly string[]): Promise<Activity> {
  if (own.includes(name)) return defineActivity((await importOwnModule(name)).default as Activity);
  const bundled = Object.values(BUNDLED).find((activity) => activity.name === name);
  if (!bundled) throw new Error(noSuchActivity(name, [...ACTIVITY_NAMES, ...own]));
  return bundled;
}

serveNodes((name, { ownActivities }) => {
  if (name === 'manager' || name === 'robot') return { manager, robot }[name].start;
  return (context) => startActivity(context, name, (wanted) => find(wanted, ownActivities));
});
