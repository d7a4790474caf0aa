import { stemOf } from '../../../core/messages/names.ts';
import { closestMatch } from '../../../core/util/spelling.ts';

/** The emotions that have bundled faces. */
export const EMOTIONS = [
  'happy',
  'sad',
  'mad',
  'scared',
  'surprised',
  'excited',
  'frustrated',
  'bored',
  'calm',
  'nervous',
  'guilty',
] as const;

export type Emotion = (typeof EMOTIONS)[number];

const SYNONYMS = new Map<string, Emotion>([
  ['angry', 'mad'],
  ['afraid', 'scared'],
  ['annoyed', 'frustrated'],
  ['worried', 'nervous'],
]);

const SPELLINGS = [...EMOTIONS, ...SYNONYMS.keys()];

export function isEmotionWord(word: string): boolean {
  return SPELLINGS.includes(word.toLowerCase());
}

/** The bundled emotion that a word means, allowing for a slip such as `suprised`. */
export function emotionMeant(word: string): Emotion | undefined {
  const lower = word.toLowerCase();
  const exact = EMOTIONS.find((emotion) => emotion === lower) ?? SYNONYMS.get(lower);
  // Short words are one letter from too many others: `bad`, `sad`, `mad`.
  return exact ?? (lower.length > 4 ? closestMatch(lower, EMOTIONS) : undefined);
}

/** The emotion that a word is probably a slip for. Undefined for a word that is right, or like none of them. */
export function misspeltEmotion(word: string): string | undefined {
  return word.length > 3 && !isEmotionWord(word) ? closestMatch(word, SPELLINGS) : undefined;
}

/** The part of a `<who>_<emotion>` name after the last underscore. */
export function emotionWordIn(name: string): string | undefined {
  return /_([^_]+)$/.exec(stemOf(name))?.[1]?.toLowerCase();
}

/** The bundled face that stands in for a missing `<who>_<emotion>` picture. */
export function standInFace(name: string): string | undefined {
  const emotion = emotionMeant(emotionWordIn(name) ?? '');
  return emotion && `faces/${emotion}`;
}

/** The emotion that an answer shows, spelled one way: `bo_suprised` is `surprised`. */
export function emotionOf(answer: string): string {
  const ending = emotionWordIn(answer) ?? '';
  // A photo such as `IMG_0001` has no feeling in its name.
  const word = /\p{L}/u.test(ending) ? ending : stemOf(answer).toLowerCase();
  return emotionMeant(word) ?? word;
}
