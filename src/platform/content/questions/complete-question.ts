import { quote } from '../../../core/util/errors.ts';
import type { QuestionDraft, QuestionOption } from './question-kind.ts';
import { QUESTION_KINDS, QUESTION_TYPES, type QuestionLabel, type QuestionType } from './question-kinds.ts';

export interface CompletedQuestion {
  type: QuestionLabel;
  options: QuestionOption[];
  feedback: string;
}

/** Two answers that come to one card are shown once, and that card is right if either is. */
function withoutTwins(options: QuestionOption[], { warn }: QuestionDraft): QuestionOption[] {
  const byName = new Map<string, QuestionOption>();
  for (const option of options) {
    const twin = byName.get(option.name.toLowerCase());
    if (twin) warn('answers', `Two answers both come to ${quote(option.name)}, which is shown once.`);
    byName.set(option.name.toLowerCase(), twin ? { ...twin, isRight: twin.isRight || option.isRight } : option);
  }
  return [...byName.values()];
}

/** Its answers decide what the child is shown. `given` is the type that its author gave, which the records keep. */
export function completeQuestion(
  draft: QuestionDraft,
  { given, headed }: { given?: QuestionLabel; headed?: QuestionType },
): CompletedQuestion | undefined {
  const named = QUESTION_TYPES.find((type) => type === given) ?? headed;
  // A plain choice suits anything, so it is tried last.
  const tried = [named, ...QUESTION_TYPES].filter((type) => type !== undefined && type !== 'choice');
  const kind = tried.find((type) => QUESTION_KINDS[type].suits(draft, type === named)) ?? 'choice';
  const { answers, answerSlots, warn } = draft;
  if (QUESTION_KINDS[kind].choosesAmong !== 'scenes') {
    if (answers.length === 1) warn('answers', 'There is only one answer. Put commas between the answers.');
    if (answers.length > answerSlots)
      warn('answers', `There are ${answers.length} answers for this level's ${answerSlots} slots. All are shown.`);
  }
  const completed = QUESTION_KINDS[kind].complete(draft);
  if (!completed) return undefined;
  return { type: given ?? kind, options: withoutTwins(completed.options, draft), feedback: completed.feedback };
}
