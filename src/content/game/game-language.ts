import { groupBy } from '../../util/group-by.ts';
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

/** A child hears the stories in their language. With no language, or no such story, they hear all of a lab's own, or our English ones. */
export function storiesFor(
  wanted: string | undefined,
  { stories: all, usesBundledStories }: { stories: StoryScript[]; usesBundledStories: boolean },
): { stories: StoryScript[]; language: StoryLanguage } {
  const inLanguage = (language: string): StoryScript[] => all.filter((story) => isInLanguage(story, language));
  const theirs = wanted ? inLanguage(wanted) : [];
  const others = usesBundledStories ? inLanguage(ENGLISH) : all;
  const stories = theirs.length > 0 ? theirs : others;
  return { stories, language: mainLanguageOf(stories, wanted) };
}
