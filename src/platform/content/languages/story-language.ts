import { ENGLISH, isEnglish, isSameLanguage, languageName, UNKNOWN_LANGUAGE } from '../../../formats/language-tag.ts';
import type { Place, Problems } from '../../../formats/problems.ts';
import { guessLanguage } from './guess-language.ts';
import type { Languages } from './languages.ts';
import type { Wording } from './wording.ts';

/** Which language a story is in: the one that it names, else the study's, unless its words plainly say otherwise. */

export interface StoryLanguage {
  /** Nothing is added to a story in `und`. */
  language: string;
  /** What an `und` story looks like. Enough to pick its voice and its faces, but not to put words in it. */
  likelyLanguage?: string;
}

export interface LanguageSetting {
  languages: Languages;
  /** Undefined where the study names none. */
  studyLanguage: string | undefined;
}

/** `cure` says how this kind of file names its language. */
export function languageOfStory(
  story: { named: string | undefined; text: string; answers?: string[]; place: Place; cure: string },
  { languages, studyLanguage = ENGLISH }: LanguageSetting,
  problems: Problems,
): StoryLanguage {
  const { named, text, answers = [], place, cure } = story;
  let language = named ?? studyLanguage;
  if (!named) {
    const found = guessLanguage(text, answers, languages);
    const isAnother =
      isEnglish(studyLanguage) ||
      (found.likely && !isSameLanguage(found.likely, studyLanguage) && languages.has(studyLanguage));
    if (found.isOther && isAnother) {
      const looks = found.likely ? `looks like ${languageName(found.likely)}` : 'is not in English';
      problems.warn(
        place,
        `This story ${looks} and names no language, so no greeting, praise or other line is added to it. ${cure}`,
      );
      return { language: UNKNOWN_LANGUAGE, ...(found.likely && { likelyLanguage: found.likely }) };
    }
    if (found.isEnglish && !isEnglish(studyLanguage)) language = ENGLISH;
  }
  const { missingLines } = languages.wording(language);
  const file = `language-${language}.txt`;
  if (!languages.has(language))
    problems.warn(
      place,
      `There is no wording for ${languageName(language)}, so no greeting, praise or other line is added to this story. Translate a copy of language-en.txt, and add it as ${file}.`,
    );
  else if (missingLines.length > 0)
    problems.warn(place, `Nothing is said for these lines, which ${file} lacks: ${missingLines.join(', ')}.`);
  return { language };
}

export function wordingOf({ language, likelyLanguage }: StoryLanguage, languages: Languages): Wording {
  if (language === UNKNOWN_LANGUAGE && !likelyLanguage) return languages.feelingsOfAll();
  return likelyLanguage ? languages.wording(likelyLanguage).withoutLines() : languages.wording(language);
}

/** The language to choose a voice by, and to match with a child's. */
export function spokenLanguageOf({ language, likelyLanguage }: StoryLanguage): string {
  return likelyLanguage ?? language;
}
