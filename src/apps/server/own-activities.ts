import { basename, extname, resolve } from 'node:path';
import { messageOf, quote } from '../../core/util/errors.ts';
import { LIBRARY_GLOBAL } from '../../platform/nodes/own/own-node.ts';
import { type Activity, defineActivity } from '../../platform/play/activity.ts';
import { type ActivityOutline, outlineOf } from '../../platform/play/activity-outline.ts';
import { bundle, isTaken, requireModuleFile } from './own-nodes.ts';

/** The files of `--activity`. Each is run once here, for its name, and so that a fault is known before any child plays. */

export type OwnActivity = { name: string; path: string } & ({ activity: Activity } | { problem: string });

async function load(path: string): Promise<Activity> {
  const bundled = await bundle(path);
  if ('problem' in bundled) throw new Error(bundled.problem);
  Object.assign(globalThis, { [LIBRARY_GLOBAL]: await import('../../ros-nodes/own-library.ts') });
  return defineActivity((await import(`data:text/javascript,${encodeURIComponent(bundled.code)}`)).default);
}

/** Throws where a file is missing or its name is taken. A faulty activity is named after its file. */
export async function loadOwnActivities(
  paths: readonly string[],
  nodes: Iterable<string> = [],
): Promise<OwnActivity[]> {
  const names = new Set(nodes);
  const all: OwnActivity[] = [];
  for (const given of paths) {
    await requireModuleFile(given, 'activity');
    const path = resolve(given);
    const own = await load(path).then(
      (activity) => ({ name: activity.name, path, activity }),
      (error) => ({ name: basename(path, extname(path)).toLowerCase(), path, problem: messageOf(error) }),
    );
    if (isTaken(own.name) || names.has(own.name))
      throw new Error(`The activity name ${quote(own.name)} is taken. Give ${given} another.`);
    names.add(own.name);
    all.push(own);
  }
  return all;
}

export function describeFault(name: string, problem: string): string {
  return `The ${name} activity cannot be played. ${problem.replaceAll('\n', ' ')}`;
}

/** The files by their activities' names, and the outlines of the sound ones. A faulty one is logged, and still served, so that the tablet can say why too. */
export async function findOwnActivities(
  paths: readonly string[],
  nodes: Iterable<string>,
  log: (text: string) => void,
): Promise<{ files: Map<string, string>; outlines: ActivityOutline[] }> {
  const all = await loadOwnActivities(paths, nodes);
  for (const own of all) if ('problem' in own) log(describeFault(own.name, own.problem));
  return {
    files: new Map(all.map(({ name, path }) => [name, path])),
    outlines: all.flatMap((own) => ('activity' in own ? outlineOf(own.activity) : [])),
  };
}
