import { type AnswerEntry, isMarked } from '../../../core/journal/records.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import type { AskedQuestion } from './asked-question.ts';
import { isOfFaces, isScoredType, markedQuestions, rightFirstTime } from './scores.ts';

/** A sitting's scored questions, counted finely enough to give any outcome. Graphs and mastery both go by these. */

export interface OutcomeCount {
  scored: number;
  /** Right first time: the first answer was right, and had no prompt. */
  right: number;
  /** Those whose first answer followed a prompt, and of those, the right ones. */
  prompted: number;
  promptedRight: number;
}

export interface TrialCount extends OutcomeCount {
  activity: string;
  isTest: boolean;
  /** The right answer, in a question about feelings. */
  feeling?: string;
}

/** The outcomes that any study has, with their titles. An activity's name is one too. */
export const OUTCOMES = {
  all: 'All questions',
  test: 'Tests',
  taught: 'Questions with teaching',
  feelings: 'Questions about feelings',
  targets: 'The child’s own feelings to work on',
};

type Named = Pick<AskedQuestion, 'questionType' | 'target' | 'teaching'> & { activity: string };

/** A probe is a test, and so is any question of a plan's step that has no feedback, hints or prompts. */
export function isTest({ questionType, teaching }: Pick<Named, 'questionType' | 'teaching'>): boolean {
  return questionType === 'probe' || (teaching !== undefined && !/feedback|hints|prompts/.test(teaching));
}

function sumOf(counts: readonly OutcomeCount[]): OutcomeCount {
  const total = (key: keyof OutcomeCount): number => counts.reduce((sum, count) => sum + count[key], 0);
  const [prompted, promptedRight] = [total('prompted'), total('promptedRight')];
  return { scored: total('scored'), right: total('right'), prompted, promptedRight };
}

/** `first` is the first answer, and undefined for a silence. */
function trialOf(question: Named, first: Pick<AnswerEntry, 'outcome' | 'prompt'> | undefined): TrialCount {
  const { activity, questionType, target } = question;
  const [isCorrect, isPrompted] = [first?.outcome === 'correct', first?.prompt !== undefined];
  return {
    activity,
    isTest: isTest(question),
    ...((questionType === 'probe' || isOfFaces(questionType)) && { feeling: target }),
    scored: 1,
    right: Number(isCorrect && !isPrompted),
    prompted: Number(isPrompted),
    promptedRight: Number(isCorrect && isPrompted),
  };
}

function gathered(trials: TrialCount[]): TrialCount[] {
  const groups = groupBy(trials, (trial) => `${trial.activity} ${trial.isTest} ${trial.feeling}`);
  return [...groups.values()].map((same) => ({ ...(same[0] as TrialCount), ...sumOf(same) }));
}

export function trialsInQuestions(questions: readonly AskedQuestion[]): TrialCount[] {
  const scored = markedQuestions(questions).filter((question) => rightFirstTime(question) !== null);
  return gathered(
    scored.map((question) => {
      const first = question.answers.find(isMarked);
      return trialOf({ ...question, target: first?.target ?? question.target }, first);
    }),
  );
}

/** The same from a child's history, which has answers and no questions. It holds for all that a plan plays. */
export function trialsInAnswers(answers: readonly AnswerEntry[]): TrialCount[] {
  const firsts = answers.filter(
    (answer) =>
      answer.attempt === 1 &&
      !answer.tutorial &&
      isScoredType(answer.questionType) &&
      (isMarked(answer) || (answer.skippedBy === 'timeout' && answer.target !== '')),
  );
  return gathered(firsts.map((first) => trialOf({ activity: '', ...first }, isMarked(first) ? first : undefined)));
}

/** `feelings` are the child's own to work on. For a child with none, every feeling is. */
export function trialsOf(
  outcome: string,
  trials: readonly TrialCount[],
  feelings: readonly string[] = [],
): TrialCount[] {
  return trials.filter(({ activity, isTest: isOfTest, feeling }) => {
    if (outcome === 'test' || outcome === 'taught') return isOfTest === (outcome === 'test');
    if (outcome === 'targets' && feelings.length > 0) return feelings.includes(feeling ?? '');
    if (outcome === 'targets' || outcome === 'feelings') return feeling !== undefined;
    return outcome === 'all' || outcome === activity;
  });
}

export function countFor(outcome: string, trials: readonly TrialCount[], feelings?: readonly string[]): OutcomeCount {
  return sumOf(trialsOf(outcome, trials, feelings));
}

/** The share of the sittings' tests that were right first time. Null where they have none. */
export function shareOfTests(sittings: readonly { trials: readonly TrialCount[] }[]): number | null {
  const { right, scored } = countFor(
    'test',
    sittings.flatMap(({ trials }) => trials),
  );
  return scored === 0 ? null : right / scored;
}
