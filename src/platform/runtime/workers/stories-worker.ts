import { BUNDLED } from '../../../activities/in-worker.ts';
import * as manager from '../../../ros-nodes/manager/index.ts';
import * as robot from '../../../ros-nodes/robot/index.ts';
import { type Activity, defineActivity } from '../../play/activity.ts';
import { noSuchActivity } from '../../play/no-such-activity.ts';
import { startActivity } from '../../play/start-activity.ts';
import { importOwnModule } from './own-module.ts';
import { serveNodes } from './serve-nodes.ts';

/** The entry point of the worker that plays an activity, with the stand-ins for a manager and a robot. */

async function find(name: string, own: readonly string[]): Promise<Activity> {
  if (own.includes(name)) return defineActivity((await importOwnModule(name)).default as Activity);
  const load = BUNDLED.get(name);
  if (!load) throw new Error(noSuchActivity(name, [...BUNDLED.keys(), ...own]));
  return load();
}

serveNodes((name, { ownActivities }) => {
  if (name === 'manager' || name === 'robot') return { manager, robot }[name].start;
  return (context) => startActivity(context, name, (wanted) => find(wanted, ownActivities));
});
