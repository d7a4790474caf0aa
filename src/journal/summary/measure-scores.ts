import { isAboutFeelings } from '../../content/questions/question-kinds.ts';
import { groupBy } from '../../util/group-by.ts';
import type { AskedQuestion } from './asked-question.ts';
import { isRightFirstTime, scoredQuestions } from './scores.ts';

/** The figures of probes and assent, which are kept apart from the taught scores. */

export interface FaceCount {
  asked: number;
  right: number;
}

const countOf = (questions: AskedQuestion[]): FaceCount => ({
  asked: questions.length,
  right: questions.filter(isRightFirstTime).length,
});

const ofType = (questions: readonly AskedQuestion[], type: string): AskedQuestion[] =>
  questions.filter(({ questionType, isTutorial }) => questionType === type && !isTutorial);

/** A trial that the session's end cut off is no test of the child. */
export function probeTrials(questions: readonly AskedQuestion[]): AskedQuestion[] {
  return ofType(questions, 'probe').filter(({ outcome }) => outcome !== undefined);
}

/** One for each PROBE line that was played, in order. */
export function probeCounts(questions: readonly AskedQuestion[]): FaceCount[] {
  return [...groupBy(probeTrials(questions), ({ item }) => item?.measureNumber).values()].map(countOf);
}

export function taughtFaceCount(questions: readonly AskedQuestion[]): FaceCount {
  const isOfFaces = ({ questionType }: AskedQuestion): boolean =>
    questionType === 'feeling' || isAboutFeelings(questionType);
  return countOf(scoredQuestions(questions).filter(isOfFaces));
}

/** The answer to the last assent item, as any but yes ends the session. */
export function assentIn(questions: readonly AskedQuestion[]): string | undefined {
  const last = ofType(questions, 'assent').at(-1);
  if (!last) return undefined;
  return last.answers.at(-1)?.response || (last.outcome === 'passed' ? 'passed' : 'unanswered');
}
