import type { Place, Problems } from '../problems.ts';
import { ENGLISH, isEnglish, isSameLanguage, languageName, UNKNOWN_LANGUAGE } from './language-tag.ts';
import type { Languages } from './languages.ts';
import { type Wording, wordKey } from './wording.ts';
import { languageOfScript } from './writing.ts';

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

const ENOUGH_TEXT = 4000;
const PLAINLY_ENGLISH = 0.2;
const HARDLY_ENGLISH = 0.05;
const WORDS_WITH_NO_ENGLISH = { statement: 20, question: 7 };

function judge(whole: string, languages: Languages): { isEnglish: boolean; isOther: boolean; likely?: string } {
  const text = whole.slice(0, ENOUGH_TEXT).replace(/<[^<>]*>|\[[^[\]]*\]/g, ' ');
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const keys = words.map(wordKey);
  const hits = (tag: string): string[] =>
    keys.filter((key) => languages.wording(tag).words('common words').includes(key));
  const englishShare = hits(ENGLISH).length / Math.max(1, words.length);
  if (englishShare >= HARDLY_ENGLISH || words.length === 0)
    return { isEnglish: englishShare >= PLAINLY_ENGLISH, isOther: false };
  const [best, second] = [...new Set(languages.files.map(({ tag }) => tag))]
    .map((tag) => ({ tag, count: new Set(hits(tag)).size }))
    .sort((a, b) => b.count - a.count);
  const letters = words.join('');
  if (letters.replace(/\p{sc=Latin}/gu, '').length > letters.length / 2)
    return { isEnglish: false, isOther: true, likely: languageOfScript(letters) };
  const accented = words.filter((word) => /^\p{Ll}/u.test(word) && /[^a-z]/i.test(word)).length;
  const count = best?.count ?? 0;
  const isOther =
    count + accented >= 2 || words.length >= WORDS_WITH_NO_ENGLISH[text.includes('?') ? 'question' : 'statement'];
  const standsOut = count >= 3 && count >= (second?.count ?? 0) * 1.4;
  return { isEnglish: false, isOther, likely: standsOut ? best?.tag : undefined };
}

/** `cure` says how this kind of file names its language. */
export function languageOfStory(
  story: { named: string | undefined; text: string; place: Place; cure: string },
  { languages, studyLanguage = ENGLISH }: LanguageSetting,
  problems: Problems,
): StoryLanguage {
  const { named, text, place, cure } = story;
  let language = named ?? studyLanguage;
  if (!named) {
    const found = judge(text, languages);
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
  return likelyLanguage ? languages.wording(likelyLanguage).withoutLines() : languages.wording(language);
}

/** The language to choose a voice by, and to match with a child's. */
export function spokenLanguageOf({ language, likelyLanguage }: StoryLanguage): string {
  return likelyLanguage ?? language;
}
