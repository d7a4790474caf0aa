import { isMarked } from '../../../core/journal/records.ts';
import type { Answer } from '../summary/asked-question.ts';
import { latencyOf, targetPictureOf } from '../summary/asked-question.ts';
import { columns, isoTime, type Table } from './column.ts';
import { itemColumns } from './measure-columns.ts';
import { stepColumns } from './plan-columns.ts';
import {
  activityColumns,
  GROUP_COLUMNS,
  type InSession,
  MEANINGS,
  toldLevelColumn,
  WHOSE_COLUMNS,
} from './shared-columns.ts';

type Row = InSession & { answer: Answer; questionIndex: number | undefined };

export const ANSWERS_TABLE: Table<Row> = {
  about:
    'A row for each press that counted as an answer, each picture dropped while ordering or placing, and each skip.',
  columns: [
    ...WHOSE_COLUMNS,
    ...columns<Row>({
      tutorial: [MEANINGS.tutorial, ({ answer }) => answer.isTutorial],
      time: ['When it was recorded', ({ answer }) => isoTime(answer.time)],
      story: [MEANINGS.story, ({ answer }) => answer.story],
      level: [MEANINGS.level, ({ answer }) => answer.level],
      question_type: [MEANINGS.type, ({ answer }) => answer.questionType],
      question_number: [MEANINGS.number, ({ answer }) => answer.questionNumber],
      target: [MEANINGS.target, ({ answer }) => answer.target],
      response: [
        'The answer given, in the same form as target. Empty for a skip or a pass',
        ({ answer }) => answer.response,
      ],
      outcome: [
        'For a press or a skip: correct; incorrect; skipped, by the adult or after a timeout, as skipped_by tells; passed by the child; or answered, where no answer is right',
        ({ answer }) => answer.outcome,
      ],
      correct: [
        'The outcome as a flag. Empty for a skip, and where no answer is right',
        ({ answer }) => (isMarked(answer) ? answer.outcome === 'correct' : null),
      ],
      attempt: ['Which try at the question it was, from 1', ({ answer }) => answer.attempt],
      response_ms: [
        'Real milliseconds from when this try would first have counted, less pauses. It includes the spoken question on a first try only, so compare the latency columns instead. Empty for a skip',
        ({ answer }) => answer.responseMs,
      ],
      source: [MEANINGS.source, ({ answer }) => answer.source],
    }),
    ...GROUP_COLUMNS,
    ...columns<Row>({
      question_index: [MEANINGS.index, ({ questionIndex }) => questionIndex],
      target_picture: [MEANINGS.targetPicture, ({ answer }) => targetPictureOf(answer.question)],
      response_picture: ['The name of the picture that was pressed', ({ answer }) => answer.picture],
      latency_from_start_ms: [MEANINGS.fromStart, ({ answer }) => latencyOf(answer, 'startedAt')],
      latency_from_end_ms: [MEANINGS.fromEnd, ({ answer }) => latencyOf(answer, 'spokenAt')],
      input: [MEANINGS.input, ({ answer }) => answer.input],
      supports: [MEANINGS.supports, ({ answer }) => answer.supports],
      telling: [MEANINGS.telling, ({ answer }) => answer.telling],
      prompt: [MEANINGS.prompt, ({ answer }) => answer.prompt],
      prompt_delay_ms: [
        'On a first try with prompts, how long after the question the prompt was due',
        ({ answer }) => answer.promptDelayMs,
      ],
    }),
    ...itemColumns<Row>(
      ({ answer }) => answer.question,
      ({ answer }) => answer,
    ),
    ...activityColumns<Row>(({ answer }) => answer),
    ...columns<Row>({
      slot: [
        'For an activity’s place or order question: the place that it was dropped on, from 1 at the left',
        ({ answer }) => answer.slot,
      ],
      skipped_by: [
        'For a skip: timeout when the child’s time had run out, which is timed_out in questions.csv; or adult for Skip or End, and for a manager’s skip before the time ran out',
        ({ answer }) => answer.skippedBy,
      ],
    }),
    ...stepColumns<Row>(({ answer }) => answer),
    ...toldLevelColumn<Row>(({ answer }) => answer),
  ],
};
