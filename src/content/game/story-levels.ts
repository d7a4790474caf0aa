import type { Content } from '../files/content.ts';
import { Problems } from '../problems.ts';
import type { StoryScript } from '../stories/story-script.ts';
import { GameReader } from './game.ts';

export interface StoryLevels {
  name: string;
  levels: number[];
}

export function levelsOf(stories: Iterable<StoryScript>): StoryLevels[] {
  const levels = new Map<string, Set<number>>();
  for (const { name, level } of stories) levels.set(name, (levels.get(name) ?? new Set<number>()).add(level));
  return [...levels].map(([name, each]) => ({ name, levels: [...each] }));
}

/** The stories of a session, then any that only the demo tells. */
export async function playableStories(content: Content): Promise<StoryLevels[]> {
  const reader = new GameReader(content, new Problems());
  return levelsOf([...(await reader.read('general')).stories, ...(await reader.read('demo')).stories]);
}
