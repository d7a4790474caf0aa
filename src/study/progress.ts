import { isAboutFeelings, QUESTION_KINDS, QUESTION_TYPES } from '../content/questions/question-kinds.ts';
import { MAX_LEVEL } from '../content/scripts/script.ts';
import { type AnswerEntry, inTimeOrder, type ProgressRecord } from '../journal/records.ts';

export interface Tally {
  correct: number;
  presses: number;
}

/** Where a participant stands as a session begins. */
export interface Progress {
  level: number;
  /** The right answers of the emotion and ToM questions missed in the last session. */
  practice: string[];
  /** Every story told so far, oldest first. */
  heard: { story: string; session: number }[];
}

/** Correct presses and all presses. A skip is not a press. */
export function tallyOf(answers: readonly AnswerEntry[], ...types: AnswerEntry['questionType'][]): Tally {
  const presses = answers.filter(({ questionType, outcome }) => types.includes(questionType) && outcome !== 'skipped');
  return { correct: presses.filter(({ outcome }) => outcome === 'correct').length, presses: presses.length };
}

export function progressBefore(session: number, history: readonly ProgressRecord[], threshold: number): Progress {
  const records = [...history].sort((a, b) => a.session - b.session || inTimeOrder(a, b));
  const stories = records.filter((record) => record.kind === 'story').filter((record) => record.session >= 1);
  const heard = stories.map((record) => ({ story: record.story, session: record.session }));
  const last = stories.findLast((record) => record.session < session);
  if (!last) return { level: 1, practice: [], heard };
  const answers = records
    .filter((record) => record.kind === 'answer')
    .filter((record) => record.session === last.session && !record.tutorial);
  const { correct, presses } = tallyOf(answers, ...QUESTION_TYPES.filter((type) => QUESTION_KINDS[type].movesLevel));
  const missed = answers.filter(({ questionType, outcome }) => isAboutFeelings(questionType) && outcome !== 'correct');
  return {
    level: Math.min(MAX_LEVEL, last.level + Number(presses > 0 && correct / presses >= threshold)),
    practice: [...new Set(missed.map(({ target }) => target))],
    heard,
  };
}
