import { groupBy } from '../../util/group-by.ts';
import { isInStudio } from '../files/studio-folder.ts';
import { ENGLISH, isSameLanguage } from '../languages/language-tag.ts';
import { type StoryLanguage, spokenLanguageOf } from '../languages/story-language.ts';
import type { StoryScript } from '../stories/story-script.ts';

/** The language that most of these stories are in. A game with none speaks the study's. */
export function mainLanguageOf(stories: readonly StoryScript[], studyLanguage = ENGLISH): StoryLanguage {
  const [most] = [...groupBy(stories, spokenLanguageOf).values()].sort((a, b) => b.length - a.length);
  const { language = studyLanguage, likelyLanguage } = most?.[0] ?? {};
  return { language, likelyLanguage };
}

export function isInLanguage(told: StoryLanguage, language: string): boolean {
  return isSameLanguage(spokenLanguageOf(told), language);
}

/** A child hears the stories in their language. With no language, or no such story, they hear all of a lab's own, and of ours the English ones. */
export function storiesFor(
  wanted: string | undefined,
  { stories: all, usesBundledStories }: { stories: StoryScript[]; usesBundledStories: boolean },
): { stories: StoryScript[]; language: StoryLanguage } {
  const theirs = new Set(wanted ? all.filter((story) => isInLanguage(story, wanted)) : []);
  const others = all.filter(
    (story) => !usesBundledStories || isInStudio(story.source.file) || isInLanguage(story, ENGLISH),
  );
  // A story that was made for this child is told in whatever language it has.
  const stories = theirs.size > 0 ? all.filter((story) => story.onlyFor || theirs.has(story)) : others;
  return { stories, language: mainLanguageOf(stories, wanted) };
}
