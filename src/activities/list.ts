import type { Activity } from '../platform/play/activity.ts';
import { noSuchActivity } from '../platform/play/no-such-activity.ts';
import type { ContentHooks, Hook } from './hooks.ts';

interface Bundled {
  play(): Promise<{ default: Activity }>;
  /** For an activity that reads a lab's files. It is apart from `play`, so that neither downloads the other. */
  content?(): Promise<{ default: ContentHooks }>;
}

/** The bundled activities, each by the name of its folder. The first plays when a session names none. */
const ACTIVITIES: Record<string, Bundled> = {
  stories: { play: () => import('./stories/index.ts'), content: () => import('./stories/content.ts') },
  probe: { play: () => import('./probe/index.ts') },
  questionnaire: {
    play: () => import('./questionnaire/index.ts'),
    content: () => import('./questionnaire/content.ts'),
  },
  book: { play: () => import('./book/index.ts') },
  'free-play': { play: () => import('./free-play/index.ts') },
  controller: { play: () => import('./controller/index.ts') },
};

export const ACTIVITY_NAMES = Object.keys(ACTIVITIES);

export const USUAL_ACTIVITY = ACTIVITY_NAMES[0] ?? '';

export async function loadBundledActivity(name: string): Promise<Activity> {
  const bundled = Object.hasOwn(ACTIVITIES, name) ? ACTIVITIES[name] : undefined;
  if (!bundled) throw new Error(noSuchActivity(name, ACTIVITY_NAMES));
  return (await bundled.play()).default;
}

/** Loads one hook of every bundled activity that has it, in the list's order. */
export async function loadHooks<Name extends keyof ContentHooks>(name: Name): Promise<Hook<Name>[]> {
  const loading = Object.values(ACTIVITIES).map(async ({ content }) => (await content?.())?.default[name]?.());
  return (await Promise.all(loading)).filter((hook) => hook !== undefined) as Hook<Name>[];
}
