import { isAboutFeelings, QUESTION_TYPES } from '../../content/questions/question-kinds.ts';
import type { Answer, AskedQuestion } from './asked-question.ts';

type AnswerType = Answer['questionType'];

const SCORED: AnswerType[] = [...QUESTION_TYPES, 'feeling', 'unnamed'];
const ABOUT_FEELINGS: AnswerType[] = [...QUESTION_TYPES.filter(isAboutFeelings), 'feeling'];

export interface Score {
  /** The questions that got at least one press. */
  questions: number;
  presses: number;
  /** Correct presses over all presses. Null with none. */
  accuracy: number | null;
  /** Questions right at the first press, over `questions`. */
  firstTry: number | null;
}

/** The presses that count: neither skips nor the tutorial's. */
function pressesOf(answers: readonly Answer[], types: AnswerType[]): Answer[] {
  return answers.filter(
    ({ questionType, outcome, isTutorial }) => types.includes(questionType) && outcome !== 'skipped' && !isTutorial,
  );
}

function shareCorrect(answers: Answer[]): number | null {
  return answers.length === 0 ? null : answers.filter(({ outcome }) => outcome === 'correct').length / answers.length;
}

export function scoreOf(answers: readonly Answer[], type?: AnswerType): Score {
  const presses = pressesOf(answers, type ? [type] : SCORED);
  const firsts = presses.filter(({ attempt }) => attempt === 1);
  return {
    questions: firsts.length,
    presses: presses.length,
    accuracy: shareCorrect(presses),
    firstTry: shareCorrect(firsts),
  };
}

/** For each emotion asked for, how often each was pressed. */
export function confusionOf(answers: readonly Answer[]): Map<string, Map<string, number>> {
  const confusion = new Map<string, Map<string, number>>();
  for (const { target, response } of pressesOf(answers, ABOUT_FEELINGS)) {
    const row = confusion.get(target) ?? new Map<string, number>();
    confusion.set(target, row.set(response, (row.get(response) ?? 0) + 1));
  }
  return confusion;
}

/** The questions that count toward a score: not the tutorial's, nor the scenes to put in order. */
export function scoredQuestions(questions: readonly AskedQuestion[]): AskedQuestion[] {
  return questions.filter(({ questionType, isTutorial }) => SCORED.includes(questionType) && !isTutorial);
}

export function isRightFirstTime(question: AskedQuestion): boolean {
  return question.answers[0]?.outcome === 'correct';
}
