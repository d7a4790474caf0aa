import { ENGLISH, isEnglish } from '../../../formats/language-tag.ts';
import { languageOfScript } from '../../../formats/writing.ts';
import { isEmotionWord } from '../questions/emotions.ts';
import type { Languages } from './languages.ts';
import { wordKey } from './wording.ts';

/** What a story's own words say of its language. A few words may say nothing either way. */
export interface LanguageGuess {
  isEnglish: boolean;
  isOther: boolean;
  likely?: string;
}

const ENOUGH_TEXT = 1500;
const PLAINLY_ENGLISH = 0.18;
/** With English feelings for answers, or a long text, it takes less English than this to be in doubt. */
const HARDLY_ENGLISH = 0.08;
const ENOUGH_WORDS = { statement: 20, question: 6 };
/** Other languages have these too, so each counts for half. */
const SHARED_WORDS = new Set('a i is was in on at to of for or am an he me we it go so no do be by up'.split(' '));

function isMostlyLatin(letters: string): boolean {
  const others = letters.replace(/\p{sc=Latin}/gu, '');
  return others.length * (languageOfScript(others) ? 3 : 1) <= letters.length - others.length;
}

/** The language file that fits best, by its common words, its words for feelings and its way of asking about them. */
function bestFit(text: string, keys: string[], answers: string[], languages: Languages) {
  const tags = [...new Set(languages.files.map(({ tag }) => tag))].filter((tag) => !isEnglish(tag));
  const fits = tags.map((tag) => {
    const wording = languages.wording(tag);
    const words = new Set(keys.filter((key) => wording.words('common words').includes(key))).size;
    const feelings = answers.filter((answer) => wording.emotionOf(answer) && !isEmotionWord(answer)).length;
    const asks = Number(wording.asksFeelings(text));
    return {
      tag,
      words,
      feelings,
      score: words + feelings + asks * 2,
      isSure: words >= 6 || feelings >= 2 || asks > 0,
    };
  });
  const [best, second] = fits.sort((a, b) => b.score - a.score);
  const standsOut = best?.isSure && best.words >= 3 && best.score >= (second?.score ?? 0) * 1.3;
  return {
    words: best?.words ?? 0,
    hasFeelings: fits.some(({ feelings }) => feelings > 0),
    likely: standsOut ? best.tag : undefined,
  };
}

export function guessLanguage(whole: string, typedAnswers: string[], languages: Languages): LanguageGuess {
  const text = whole.slice(0, ENOUGH_TEXT).replace(/<[^<>]*>|\[[^[\]]*\]/g, ' ');
  const words = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  if (!isMostlyLatin(words.join(''))) return { isEnglish: false, isOther: true, likely: languageOfScript(text) };
  const [keys, answers] = [words.map(wordKey), [...new Set(typedAnswers)]];
  const common = new Set(languages.wording(ENGLISH).words('common words'));
  const worth = (key: string): number => (common.has(key) || isEmotionWord(key) ? 1 : SHARED_WORDS.has(key) ? 0.5 : 0);
  const english = keys.reduce((sum, key) => sum + worth(key), 0);
  const share = english / Math.max(1, keys.length);
  if (share >= PLAINLY_ENGLISH * 1.5) return { isEnglish: true, isOther: false };
  const fit = bestFit(text, keys, answers, languages);
  if (share >= PLAINLY_ENGLISH && english > fit.words) return { isEnglish: true, isOther: false };
  const accented = words.filter((word) => /^\p{Ll}/u.test(word) && /[^a-z]/i.test(word)).length;
  const isQuestion = text.includes('?');
  const lacksEnglish =
    keys.length >= ENOUGH_WORDS[isQuestion ? 'question' : 'statement'] &&
    (share < HARDLY_ENGLISH || (isQuestion && !answers.some(isEmotionWord)));
  return {
    isEnglish: false,
    isOther: fit.hasFeelings || fit.words + accented >= 2 || lacksEnglish,
    likely: fit.likely,
  };
}
