import type { QuestionKind } from '../question-kind.ts';
import { EMOTION_QUESTION } from './emotion.ts';

/** "How will Lisa feel?", asked in mid-story and answered with one of her faces. */
export const THEORY_OF_MIND_QUESTION: QuestionKind = {
  ...EMOTION_QUESTION,
  heading: /midway/,
  askedAt: 'midway',
  movesLevel: false,
};
