import { parseArgs } from 'node:util';
import { ACTIVITY_NAMES, loadBundledActivity } from '../../../activities/list.ts';
import { counted } from '../../../core/util/counted.ts';
import { Content } from '../../../formats/files/content.ts';
import { withDrawings } from '../../../platform/content/drawings/drawn-files.ts';
import type { Activity } from '../../../platform/play/activity.ts';
import { Rehearsal } from '../../../platform/play/rehearsal.ts';
import { readBundled } from '../bundled-content.ts';
import { readFolder } from '../content-folder.ts';
import { describeFault, loadOwnActivities } from '../own-activities.ts';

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

/** A child who is always right, and one who never is, between them take most of an activity's paths. */
const SKILLS = [1, 0];

async function faultsOf(activity: Activity, content: Content): Promise<string[]> {
  const firstLevelOf = new Map<string, number>();
  for (let level = activity.levels ?? 1; level >= 1; level -= 1)
    for (const skill of SKILLS) {
      const rehearsal = new Rehearsal(activity, { content, level, skill, seed: String(level) });
      await rehearsal.play();
      for (const fault of rehearsal.faults) firstLevelOf.set(fault, level);
    }
  return [...firstLevelOf].map(([fault, level]) => `${activity.name}, level ${level}: ${fault}`);
}

function describe({ name, title = name, levels = 1, game }: Activity): string {
  return `${name.padEnd(16)}${counted(levels, 'level').padEnd(12)}${(game === undefined ? '' : `game ${game}`).padEnd(10)}${title}`;
}

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: OPTIONS });
  let activities = await Promise.all(ACTIVITY_NAMES.map(loadBundledActivity));
  const faults: string[] = [];
  const ownLayers = values.content === undefined ? [] : [await withDrawings(await readFolder(values.content))];
  for (const own of await loadOwnActivities(values.activity ?? [])) {
    if ('problem' in own) faults.push(describeFault(own.name, own.problem));
    else {
      activities = [...activities.filter(({ name }) => name !== own.name), own.activity];
      faults.push(...(await faultsOf(own.activity, new Content([...ownLayers, readBundled()]))));
    }
  }
  const rows = activities.map(({ name, title = name, levels = 1, game = null }) => ({ name, title, levels, game }));
  console.log(values.json ? JSON.stringify(rows, null, 2) : activities.map(describe).join('\n'));
  for (const fault of faults) console.error(fault);
  return faults.length > 0 ? 1 : 0;
}
