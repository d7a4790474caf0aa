import type { AnswerEntry } from '../../core/journal/records.ts';

type AnswerDetails = Pick<AnswerEntry, 'target' | 'response'> & Partial<Omit<AnswerEntry, 'kind'>>;

/** An answer for `memory.record`. It is right when the response is the target, and skipped when that is empty. */
export function answerEntry(details: AnswerDetails): AnswerEntry {
  const { target, response } = details;
  const pressed = response === target ? 'correct' : 'incorrect';
  return {
    kind: 'answer',
    story: '',
    level: 0,
    questionType: 'unnamed',
    questionNumber: 0,
    outcome: response === '' ? 'skipped' : pressed,
    attempt: 1,
    responseMs: null,
    ...details,
  };
}
