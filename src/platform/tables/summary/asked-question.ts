import type {
  AnswerEntry,
  AskedEntry,
  JournalRecord,
  MeasureItem,
  Prompt,
  StoryEntry,
} from '../../../core/journal/records.ts';
import { meaningOf } from '../../content/questions/question-kinds.ts';
import type { Playing } from './activity-log.ts';

/** What a question and its answers share. What a controller on ROS never tells the tablet is null. */
export interface QuestionName {
  activity: string;
  /** Undefined in the tutorial. */
  playing?: Playing;
  story: string;
  level: number | null;
  /** `feeling` is an emotion or a ToM question: on the stage they look alike. */
  questionType: AnswerEntry['questionType'] | 'feeling';
  questionNumber: number | null;
  isTutorial: boolean;
  source: 'game' | 'presses';
}

/** What the child was given at the time. */
export interface Given extends Pick<AnswerEntry, 'step' | 'teaching'> {
  supports: string;
  telling: 'book' | 'plain';
  /** The last story that was begun. */
  told?: StoryEntry;
}

/** An answer as the tables have it. */
export interface Answer
  extends QuestionName,
    Pick<
      AnswerEntry,
      | 'target'
      | 'response'
      | 'outcome'
      | 'attempt'
      | 'responseMs'
      | 'prompt'
      | 'promptDelayMs'
      | 'point'
      | 'slot'
      | 'skippedBy'
    >,
    Given {
  time: number;
  question: AskedQuestion | undefined;
  picture: string;
  press: Press | undefined;
  input: string;
}

/** A press or a drop on an option. */
export interface Press {
  record: JournalRecord;
  name: string;
  /** On the session's PlayClock. */
  at: number;
  isPaused: boolean;
  input: string;
}

export type QuestionOutcome = 'right' | 'wrong' | 'answered' | 'passed' | 'timed_out' | 'skipped' | 'stopped';

export interface ShownOption {
  name: string;
  x: number;
  y: number;
  isRight: boolean;
  /** Where it stands in the row, if it is a scene. */
  sceneSlot?: number;
}

/** One question from its asking to its outcome, through any reload. */
export interface AskedQuestion extends QuestionName, Given, Pick<AskedEntry, 'columns' | 'slot' | 'questionId'> {
  /** The engine recorded its options and its words, so neither is worked out. */
  hasFacts: boolean;
  time: number;
  text: string;
  item?: MeasureItem;
  /** From left to right. */
  options: ShownOption[];
  target: string;
  hasRightAnswer: boolean;
  answers: Answer[];
  /** Undefined while it is open. */
  outcome: QuestionOutcome | undefined;
  /** When the asking began and ended, on the session's PlayClock. */
  startedAt: number | undefined;
  spokenAt: number | undefined;
  timeouts: number;
  /** At assent, the last choice that was said back. It is no answer until it stands. */
  saidBack?: string;
  isPrompted: boolean;
  /** The first by the tablet. */
  prompt?: Prompt;
  isRepeated: boolean;
  repeatsAfter: Record<'silence' | 'button' | 'break', number>;
  isResumed: boolean;
}

export function newQuestion(name: QuestionName & Given, time: number, startedAt: number | undefined): AskedQuestion {
  const unanswered = { text: '', options: [], target: '', answers: [], outcome: undefined, spokenAt: undefined };
  return {
    ...name,
    time,
    startedAt,
    ...unanswered,
    hasFacts: false,
    hasRightAnswer: true,
    timeouts: 0,
    isPrompted: false,
    isRepeated: false,
    repeatsAfter: { silence: 0, button: 0, break: 0 },
    isResumed: false,
  };
}

/** Its options are all marked on the stage, but only so that a press counts. */
export function dropRightAnswer(question: AskedQuestion): AskedQuestion {
  const options = question.options.map((option) => ({ ...option, isRight: false }));
  return Object.assign(question, { hasRightAnswer: false, target: '', options });
}

/** A story that lacks the child's level is told at another. */
export const toldLevelOf = ({ toldAtLevel, level }: StoryEntry): number => toldAtLevel ?? level;

/** All that tells it from another question. */
export function nameOfQuestion(name: QuestionName): QuestionName {
  const { activity, story, level, questionType, questionNumber, isTutorial, source } = name;
  return { activity, story, level, questionType, questionNumber, isTutorial, source };
}

/** What the tables call an option: its emotion if the question is about feelings, and else its name. */
export function meaningIn({ questionType }: Pick<AskedQuestion, 'questionType'>, name: string): string {
  return meaningOf(questionType === 'feeling' ? 'emotion' : questionType, name);
}

/** Whether it is a press or a drop that the stage has judged, which need not have counted as an answer. */
export function isOnOption(record: JournalRecord): record is JournalRecord & { kind: 'action' } {
  return (
    record.kind === 'action' &&
    ['press', 'pancomplete'].includes(record.action) &&
    /^(IN)?CORRECT$/.test(record.message)
  );
}

/** The presses on it. A skip is none. */
export function responsesTo({ answers }: AskedQuestion): Answer[] {
  return answers.filter(({ outcome }) => outcome !== 'skipped');
}

/** The right picture: the one that was pressed, where several are right. */
export function targetPictureOf(question: AskedQuestion | undefined): string {
  if (!question || question.questionType === 'arrange') return '';
  const pressed = question.answers.find(({ outcome }) => outcome === 'correct')?.picture;
  return pressed || (question.options.find(({ isRight }) => isRight)?.name ?? '');
}

export function latencyOf(answer: Answer | undefined, from: 'startedAt' | 'spokenAt'): number | null {
  const since = answer?.question?.[from];
  return !answer?.press || since === undefined ? null : Math.round(answer.press.at - since);
}
