import { isAboutFeelings } from '../../content/questions/question-kinds.ts';
import { isMarked } from '../records.ts';
import type { Answer, AskedQuestion } from './asked-question.ts';

type AnswerType = Answer['questionType'];

/** A probe has counts of its own. */
const isScored = (type: AnswerType): boolean => type !== 'arrange' && type !== 'start' && type !== 'probe';

export interface Score {
  /** The questions that got at least one press. */
  questions: number;
  presses: number;
  /** Correct presses over all presses. Null with none. */
  accuracy: number | null;
  /** Questions right at the first press, over `questions`. */
  firstTry: number | null;
}

/** The presses that count: right or wrong, and neither the tutorial's nor prompted by the tablet. */
function pressesOf(answers: readonly Answer[], isWanted: (type: AnswerType) => boolean): Answer[] {
  return answers.filter(
    (answer) => isWanted(answer.questionType) && isMarked(answer) && !answer.isTutorial && !answer.prompt,
  );
}

function shareCorrect(answers: Answer[]): number | null {
  return answers.length === 0 ? null : answers.filter(({ outcome }) => outcome === 'correct').length / answers.length;
}

export function scoreOf(answers: readonly Answer[], type?: AnswerType): Score {
  const presses = pressesOf(answers, type ? (each) => each === type : isScored);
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
  for (const { target, response } of pressesOf(answers, (type) => type === 'feeling' || isAboutFeelings(type))) {
    const row = confusion.get(target) ?? new Map<string, number>();
    confusion.set(target, row.set(response, (row.get(response) ?? 0) + 1));
  }
  return confusion;
}

/** The questions that count toward a score: not the tutorial's, the scenes to put in order, or those with no right answer. */
export function scoredQuestions(questions: readonly AskedQuestion[]): AskedQuestion[] {
  return questions.filter(
    ({ questionType, isTutorial, hasRightAnswer }) => isScored(questionType) && hasRightAnswer && !isTutorial,
  );
}

export function isRightFirstTime(question: AskedQuestion): boolean {
  return question.answers[0]?.outcome === 'correct' && !question.answers[0].prompt;
}

export function promptedPresses(answers: readonly Answer[]): Answer[] {
  return answers.filter(
    (answer) => answer.prompt && isScored(answer.questionType) && isMarked(answer) && !answer.isTutorial,
  );
}
