import type { Content } from '../../../formats/files/content.ts';
import { Problems } from '../../../formats/problems.ts';
import type { StoryScript } from '../model/story-script.ts';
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

export type PlayableStory = StoryLevels & Pick<StoryScript, 'onlyFor'>;

/** The stories of a session, then any that only the demo tells. */
export async function playableStories(content: Content): Promise<PlayableStory[]> {
  const reader = new GameReader(content, new Problems());
  const stories = [...(await reader.read('general')).stories, ...(await reader.read('demo')).stories];
  const audiences = new Map(stories.map(({ name, onlyFor }) => [name, onlyFor]));
  return levelsOf(stories).map((story) => ({ ...story, onlyFor: audiences.get(story.name) }));
}
