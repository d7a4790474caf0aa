import { CHOICE_QUESTION } from './kinds/choice.ts';
import { EMOTION_QUESTION } from './kinds/emotion.ts';
import { ORDER_QUESTION } from './kinds/order.ts';
import { THEORY_OF_MIND_QUESTION } from './kinds/theory-of-mind.ts';
import type { QuestionKind } from './question-kind.ts';

/** As a script's QUESTION line and the records name them. A new one goes last, as its table columns must. */
export const QUESTION_TYPES = ['emotion', 'ToM', 'order', 'choice'] as const;
export type QuestionType = (typeof QUESTION_TYPES)[number];

export const QUESTION_KINDS: Record<QuestionType, QuestionKind> = {
  emotion: EMOTION_QUESTION,
  ToM: THEORY_OF_MIND_QUESTION,
  order: ORDER_QUESTION,
  choice: CHOICE_QUESTION,
};

/** A kind, or a type of the lab's own, such as `safety`. */
export type QuestionLabel = QuestionType | (string & {});

/** Undefined for what a record may also name, such as `unnamed` or a lab's own type. */
export function kindOf(type: string): QuestionKind | undefined {
  return Object.hasOwn(QUESTION_KINDS, type) ? QUESTION_KINDS[type as QuestionType] : undefined;
}

export function isAboutFeelings(type: string): boolean {
  return kindOf(type)?.choosesAmong === 'faces';
}

/** What the records keep of an option in a question of this type. */
export function meaningOf(type: string, optionName: string): string {
  return optionName && (kindOf(type === 'probe' ? 'emotion' : type)?.meaningOf(optionName) ?? optionName);
}
