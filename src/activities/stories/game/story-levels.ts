import type { StoryScript } from '../model/story-script.ts';

export interface StoryLevels {
  name: string;
  levels: number[];
}

export function levelsOf(stories: Iterable<StoryScript>): StoryLevels[] {
  const levels = new Map<string, Set<number>>();
  for (const { name, level } of stories) levels.set(name, (levels.get(name) ?? new Set<number>()).add(level));
  return [...levels].map(([name, each]) => ({ name, levels: [...each] }));
}
