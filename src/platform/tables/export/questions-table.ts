import type { Ending } from '../../../core/journal/records.ts';
import { withoutGestures } from '../../content/sentences.ts';
import { type AskedQuestion, latencyOf, responsesTo, targetPictureOf } from '../summary/asked-question.ts';
import { rightFirstTime } from '../summary/scores.ts';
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

type Row = InSession & { question: AskedQuestion; questionIndex: number; ending: Ending | undefined };

const first = ({ question }: Row) => responsesTo(question)[0];
const last = ({ question }: Row) => responsesTo(question).at(-1);

export const QUESTIONS_TABLE: Table<Row> = {
  about:
    'A row for each question that was asked, whether or not it was answered. Latencies and input are those of its first answer. Activities’ own columns follow these, each named after its activity, as in find_it_pictures.',
  columns: [
    ...WHOSE_COLUMNS,
    ...GROUP_COLUMNS,
    ...columns<Row>({
      tutorial: [MEANINGS.tutorial, ({ question }) => question.isTutorial],
      question_index: [MEANINGS.index, ({ questionIndex }) => questionIndex],
      time: ['When the question was first asked', ({ question }) => isoTime(question.time)],
      story: [MEANINGS.story, ({ question }) => question.story],
      level: [MEANINGS.level, ({ question }) => question.level],
      question_type: [MEANINGS.type, ({ question }) => question.questionType],
      question_number: [MEANINGS.number, ({ question }) => question.questionNumber],
      question: ['Its wording, without the robot’s gestures', ({ question }) => withoutGestures(question.text)],
      options: [
        'The pictures to choose from, left to right, with a bar between them',
        ({ question }) => question.options.map(({ name }) => name).join(' | '),
      ],
      option_positions: [
        'Where each stood, as (x, y) in stage units from the centre, with y up',
        ({ question }) => question.options.map(({ x, y }) => `(${x}, ${y})`).join(' | '),
      ],
      target: [
        MEANINGS.target,
        ({ question }) =>
          question.answers.find(({ outcome }) => outcome === 'correct' && question.target)?.target ?? question.target,
      ],
      target_picture: [MEANINGS.targetPicture, ({ question }) => targetPictureOf(question)],
      first_response: ['The first answer given, in the same form as target', (row) => first(row)?.response],
      first_response_picture: ['The name of the picture first pressed', (row) => first(row)?.picture],
      last_response: ['The last answer given', (row) => last(row)?.response],
      last_response_picture: ['The name of the picture last pressed', (row) => last(row)?.picture],
      attempts: ['The answers given. 0 when there was none', ({ question }) => responsesTo(question).length],
      outcome: [
        'For a question: right at some try; wrong at every try allowed; answered, where no answer is right; passed by the child; timed_out; skipped by the adult; or stopped with its session. Empty while it is still open',
        ({ question, ending }) => question.outcome ?? (ending && 'stopped'),
      ],
      right_first_time: [
        'The first answer was right, with no prompt or hint from the tablet. It can be true after the question was repeated. False too when the child never answered and the time ran out. Empty when the adult skipped or stopped it before any answer, and where no answer is right',
        ({ question }) => rightFirstTime(question),
      ],
      latency_from_start_ms: [MEANINGS.fromStart, (row) => latencyOf(first(row), 'startedAt')],
      latency_from_end_ms: [MEANINGS.fromEnd, (row) => latencyOf(first(row), 'spokenAt')],
      timeouts: ['How often the answer time ran out', ({ question }) => question.timeouts],
      prompted: [
        'The adult set the marker “prompted” during the question, or the tablet gave a prompt or a hint',
        ({ question }) => question.isPrompted || question.prompt !== undefined,
      ],
      repeated: ['The adult had the question said again', ({ question }) => question.isRepeated],
      resumed: ['The question was taken up again after a reload or the tutorial', ({ question }) => question.isResumed],
      entered_by_adult: [
        'An answer was entered in the console, for a child who pointed or spoke',
        ({ question }) => question.answers.some(({ input }) => input === 'adult'),
      ],
      input: [MEANINGS.input, (row) => first(row)?.input],
      source: [MEANINGS.source, ({ question }) => question.source],
      right_options: [
        'Those of the options that were right, with a bar between them',
        ({ question }) => question.options.flatMap(({ name, isRight }) => (isRight ? name : [])).join(' | '),
      ],
      supports: [MEANINGS.supports, ({ question }) => question.supports],
      telling: [MEANINGS.telling, ({ question }) => question.telling],
      prompt: [MEANINGS.prompt, ({ question }) => question.prompt],
      repeats_after_silence: [
        'How often the game said it again to a silent child',
        ({ question }) => question.repeatsAfter.silence,
      ],
      repeats_asked_for: [
        'How often the child had it said again with their button',
        ({ question }) => question.repeatsAfter.button,
      ],
    }),
    ...itemColumns<Row>(({ question }) => question, first),
    ...activityColumns<Row>(({ question }) => question),
    ...columns<Row>({
      target_slot: ['For a piece to be placed: its right place, from 1 at the left', ({ question }) => question.slot],
      question_id: [
        'The id that its activity gave it, if any. A questionnaire’s is in item',
        ({ question }) => question.questionId,
      ],
    }),
    ...stepColumns<Row>(({ question }) => question),
    ...toldLevelColumn<Row>(({ question }) => question),
  ],
  ownCells({ question: { activity, playing, columns: values } }) {
    const meanings = new Map(Object.entries(playing?.columns ?? {}));
    const given = new Map(Object.entries(values ?? {}));
    return [...new Set([...meanings.keys(), ...given.keys()])].map((name) => ({
      key: `${activity} ${name}`,
      name: `${activity}_${name}`.replaceAll('-', '_'),
      // Each meaning gets its full stop where it is quoted.
      meaning: meanings.get(name)?.replace(/\.$/, '') || `A column of the activity ${activity}`,
      value: given.get(name),
    }));
  },
};
