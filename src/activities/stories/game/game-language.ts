import { groupBy } from '../../../core/util/group-by.ts';
import { isInStudio } from '../../../formats/files/studio-folder.ts';
import { ENGLISH, isSameLanguage } from '../../../formats/language-tag.ts';
import { type StoryLanguage, spokenLanguageOf } from '../../../platform/content/languages/story-language.ts';
import type { StoryScript } from '../model/story-script.ts';

/** The language that most of these stories are in. A game with none speaks the study's. */
export function mainLanguageOf(stories: readonly StoryScript[], studyLanguage = ENGLISH): StoryLanguage {
  const [most] = [...groupBy(stories, spokenLanguageOf).values()].sort((a, b) => b.length - a.length);
  const { language = studyLanguage, likelyLanguage } = most?.[0] ?? {};
  return { language, likelyLanguage };
}

export function isInLanguage(told: StoryLanguage, language: string): boolean {
  return isSameLanguage(spokenLanguageOf(told), language);
}

/**
 * A child hears the stories in their language. With no language, or no such story, they hear the English ones.
 * Where none of a lab's own is English, they hear them all, as that lab has only left its language unset.
 */
export function storiesFor(
  wanted: string | undefined,
  { stories: all }: { stories: StoryScript[] },
): { stories: StoryScript[]; language: StoryLanguage } {
  const isTheirs = wanted !== undefined && all.some((story) => isInLanguage(story, wanted));
  const hasEnglish = all.some(
    (story) => !story.onlyFor && !story.isImported && !isInStudio(story.source.file) && isInLanguage(story, ENGLISH),
  );
  const language = isTheirs ? wanted : hasEnglish ? ENGLISH : undefined;
  // A story that was made for this child is told in whatever language it has.
  const stories = language ? all.filter((story) => story.onlyFor || isInLanguage(story, language)) : all;
  return { stories, language: mainLanguageOf(stories, wanted) };
}
