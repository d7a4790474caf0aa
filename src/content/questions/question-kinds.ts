import { EMOTION_QUESTION } from './kinds/emotion.ts';
import { ORDER_QUESTION } from './kinds/order.ts';
import { THEORY_OF_MIND_QUESTION } from './kinds/theory-of-mind.ts';
import type { QuestionKind } from './question-kind.ts';

/** As a script's QUESTION line and the records name them. A new one goes last, as its table columns must. */
export const QUESTION_TYPES = ['emotion', 'ToM', 'order'] as const;
export type QuestionType = (typeof QUESTION_TYPES)[number];

export const QUESTION_KINDS: Record<QuestionType, QuestionKind> = {
  emotion: EMOTION_QUESTION,
  ToM: THEORY_OF_MIND_QUESTION,
  order: ORDER_QUESTION,
};

/** Undefined for what a record may also name, such as `unnamed`. */
export function kindOf(type: string): QuestionKind | undefined {
  return Object.hasOwn(QUESTION_KINDS, type) ? QUESTION_KINDS[type as QuestionType] : undefined;
}

export function isAboutFeelings(type: string): boolean {
  return kindOf(type)?.choosesAmong === 'faces';
}
