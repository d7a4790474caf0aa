import type { Activity } from '../platform/play/activity.ts';

/** The bundled activities as the tablet's worker loads them. `list.ts` would load the story game a request later. */

// The story game is part of the worker's script, so that its session starts after one request.
const AT_START = import.meta.glob<Activity>('./stories/index.ts', { eager: true, import: 'default' });
const WHEN_PLAYED = import.meta.glob<Activity>(['./*/index.ts', '!./stories/index.ts'], { import: 'default' });

/** Each one's loader, by the name of its folder. */
export const BUNDLED = new Map<string, () => Promise<Activity>>([
  ...Object.values(AT_START).map((activity) => [activity.name, async () => activity] as const),
  ...Object.entries(WHEN_PLAYED).map(([path, load]) => [path.split('/')[1] as string, load] as const),
]);
