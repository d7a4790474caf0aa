import { isMarked } from '../../../core/journal/records.ts';
import { isAboutFeelings } from '../../content/questions/question-kinds.ts';
import type { Answer, AskedQuestion } from './asked-question.ts';

/** Every score is defined here, and the tables, the charts and the console's Live page all read it from here. */

type AnswerType = Answer['questionType'];

export const isScoredType = (type: AnswerType): boolean => type !== 'arrange' && type !== 'start';

export const isOfFaces = (type: AnswerType): boolean => type === 'feeling' || isAboutFeelings(type);

/** The scores that look only at what the child pressed without a prompt. */
export interface PressScore {
  /** The questions whose first press was not prompted. */
  questions: number;
  /** Right presses over all presses. Null with none. */
  accuracy: number | null;
  /** Questions right at the first press, over `questions`. */
  firstTry: number | null;
}

/** The score "right first time", in which a silence or a prompt counts as not right. */
export interface FirstTimeCount {
  scored: number;
  rightFirstTime: number;
}

const shareOf = (part: number, whole: number): number | null => (whole === 0 ? null : part / whole);

/** The presses that count: right or wrong, and neither the tutorial's nor prompted by the tablet. */
function pressesOf(answers: readonly Answer[], isWanted: (type: AnswerType) => boolean): Answer[] {
  return answers.filter(
    (answer) => isWanted(answer.questionType) && isMarked(answer) && !answer.isTutorial && !answer.prompt,
  );
}

function shareCorrect(answers: Answer[]): number | null {
  return shareOf(answers.filter(({ outcome }) => outcome === 'correct').length, answers.length);
}

export function pressScoreOf(answers: readonly Answer[], type?: AnswerType): PressScore {
  const presses = pressesOf(answers, type ? (each) => each === type : isScoredType);
  const firsts = presses.filter(({ attempt }) => attempt === 1);
  return { questions: firsts.length, accuracy: shareCorrect(presses), firstTry: shareCorrect(firsts) };
}

/** For each emotion asked for, how often each was pressed. */
export function confusionOf(answers: readonly Answer[]): Map<string, Map<string, number>> {
  const confusion = new Map<string, Map<string, number>>();
  for (const { target, response } of pressesOf(answers, isOfFaces)) {
    const row = confusion.get(target) ?? new Map<string, number>();
    confusion.set(target, row.set(response, (row.get(response) ?? 0) + 1));
  }
  return confusion;
}

/** The questions that have a right answer. The tutorial's and the scenes to put in order are left out. */
export function markedQuestions(questions: readonly AskedQuestion[]): AskedQuestion[] {
  return questions.filter(
    ({ questionType, isTutorial, hasRightAnswer }) => isScoredType(questionType) && hasRightAnswer && !isTutorial,
  );
}

/**
 * Null for a question that is not scored: it has no right answer, or the child has neither answered it nor let its
 * time run out. So an adult who skips a question, or stops the session, never lowers a score.
 */
export function rightFirstTime({ hasRightAnswer, answers, outcome }: AskedQuestion): boolean | null {
  const first = answers.find(isMarked);
  if (!hasRightAnswer || (!first && outcome !== 'timed_out')) return null;
  return first?.outcome === 'correct' && !first.prompt;
}

export function firstTimeCountOf(questions: readonly AskedQuestion[]): FirstTimeCount {
  const marks = questions.flatMap((question) => rightFirstTime(question) ?? []);
  return { scored: marks.length, rightFirstTime: marks.filter(Boolean).length };
}

/** Over one sitting or several. Null where no question was scored. */
export function shareRightFirstTime(counts: readonly FirstTimeCount[]): number | null {
  const total = (key: keyof FirstTimeCount): number => counts.reduce((sum, count) => sum + count[key], 0);
  return shareOf(total('rightFirstTime'), total('scored'));
}

export function promptedPresses(answers: readonly Answer[]): Answer[] {
  return answers.filter(
    (answer) => answer.prompt && isScoredType(answer.questionType) && isMarked(answer) && !answer.isTutorial,
  );
}
