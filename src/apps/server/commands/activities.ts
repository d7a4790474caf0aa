import { parseArgs } from 'node:util';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../activities/list.ts';
import { counted } from '../../../core/util/counted.ts';
import type { Activity } from '../../../platform/play/activity.ts';
import { describeFault, loadOwnActivities } from '../own-activities.ts';
import { rehearse } from '../rehearse.ts';

export const usage = `opal activities [--json] [--activity FILE] [--content DIR]
  Lists the activities, each with its number of levels and its SAR game number.
  --json                print the list as JSON
  --activity FILE       also one of your own, which a simulated child plays at each level. A fault exits with 1 (repeatable)
  --content DIR         the folder with its pictures`;

const OPTIONS = {
  json: { type: 'boolean' },
  activity: { type: 'string', multiple: true },
  content: { type: 'string' },
} as const;

function describe({ name, title = name, levels = 1, game }: Activity): string {
  return `${name.padEnd(16)}${counted(levels, 'level').padEnd(12)}${(game === undefined ? '' : `game ${game}`).padEnd(10)}${title}`;
}

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: OPTIONS });
  let activities = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
  const faults: string[] = [];
  for (const own of await loadOwnActivities(values.activity ?? [])) {
    if ('problem' in own) faults.push(describeFault(own.name, own.problem));
    else {
      activities = [...activities.filter(({ name }) => name !== own.name), own.activity];
      faults.push(...(await rehearse({ path: own.path, name: own.name, folder: values.content })));
    }
  }
  const rows = activities.map(({ name, title = name, levels = 1, game = null }) => ({ name, title, levels, game }));
  console.log(values.json ? JSON.stringify(rows, null, 2) : activities.map(describe).join('\n'));
  for (const fault of faults) console.error(fault);
  return faults.length > 0 ? 1 : 0;
}
