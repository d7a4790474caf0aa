import type { Progress } from '../../../platform/study/progress.ts';
import { emotionsAskedIn, type StoryScript } from '../model/story-script.ts';

/** Each story once: at the child's level, or else the nearest that it has below, or else its lowest. */
function atLevel(stories: readonly StoryScript[], level: number): StoryScript[] {
  const nearest = new Map<string, StoryScript>();
  for (const story of stories) if (story.level <= level || !nearest.has(story.name)) nearest.set(story.name, story);
  return [...nearest.values()];
}

/** The next story, or undefined when this session has had them all. `stories` is in order of name and level. */
export function chooseStory(
  stories: readonly StoryScript[],
  { level, practice, heard, chosen }: Progress,
  session: number,
): StoryScript | undefined {
  const toldToday = heard.filter((telling) => telling.session === session).map(({ story }) => story);
  const candidates = atLevel(stories, level)
    .filter(({ name }) => !toldToday.includes(name))
    .map((story) => ({
      story,
      practises: Number(emotionsAskedIn(story).some((emotion) => practice.includes(emotion))),
      times: heard.filter((telling) => telling.story === story.name).length,
      lastHeard: heard.findLastIndex((telling) => telling.story === story.name),
    }))
    .sort((a, b) => b.practises - a.practises || a.times - b.times || a.lastHeard - b.lastHeard);
  const wished = chosen?.stories.map((name) => candidates.find(({ story }) => story.name === name)).find(Boolean);
  if (wished) return wished.story;
  const madeForThem = candidates.find(({ story, times }) => story.onlyFor && times === 0);
  if (madeForThem) return madeForThem.story;
  const wantsNew = toldToday.length % 2 === 0;
  return (candidates.find(({ times }) => (times === 0) === wantsNew) ?? candidates[0])?.story;
}
