import { groupBy } from '../../../core/util/group-by.ts';
import type { AskedQuestion } from './asked-question.ts';
import { firstTimeCountOf, isOfFaces, markedQuestions, rightFirstTime } from './scores.ts';

/** The figures of probes and assent, which are kept apart from the taught scores. */

export interface FaceCount {
  /** Only the questions that were scored. */
  asked: number;
  right: number;
}

function countOf(questions: AskedQuestion[]): FaceCount {
  const count = firstTimeCountOf(questions);
  return { asked: count.scored, right: count.rightFirstTime };
}

const ofType = (questions: readonly AskedQuestion[], type: string): AskedQuestion[] =>
  questions.filter(({ questionType, isTutorial }) => questionType === type && !isTutorial);

/** A trial that the adult skipped, or that the session's end cut off, is no test of the child. */
export function probeTrials(questions: readonly AskedQuestion[]): AskedQuestion[] {
  return ofType(questions, 'probe').filter((trial) => rightFirstTime(trial) !== null);
}

/** One for each PROBE line that was played, in order. */
export function probeCounts(questions: readonly AskedQuestion[]): FaceCount[] {
  return [...groupBy(ofType(questions, 'probe'), ({ item }) => item?.measureNumber).values()].map(countOf);
}

export function taughtFaceCount(questions: readonly AskedQuestion[]): FaceCount {
  return countOf(markedQuestions(questions).filter(({ questionType }) => isOfFaces(questionType)));
}

/** The answer to the last assent item, as any but yes ends the session. */
export function assentIn(questions: readonly AskedQuestion[]): string | undefined {
  const last = ofType(questions, 'assent').at(-1);
  if (!last) return undefined;
  // An adult may well stop the session as soon as they hear the no, before it has been recorded as an answer.
  if (last.answers.length === 0 && last.saidBack === 'no') return 'no';
  return last.answers.at(-1)?.response || (last.outcome === 'passed' ? 'passed' : 'unanswered');
}
