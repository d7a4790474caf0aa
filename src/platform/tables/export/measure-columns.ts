import type { Answer, AskedQuestion } from '../summary/asked-question.ts';
import { assentIn, probeTrials } from '../summary/measure-scores.ts';
import { firstTimeCountOf } from '../summary/scores.ts';
import { type Column, columns } from './column.ts';
import type { InSession } from './shared-columns.ts';

/** The columns of probes and questionnaires. */

export function itemColumns<Row>(
  questionOf: (row: Row) => AskedQuestion | undefined,
  answerOf: (row: Row) => Answer | undefined,
): Column<Row>[] {
  const item = (row: Row) => questionOf(row)?.item;
  return columns<Row>({
    measure: [
      'The file that an ASK line names, or a PROBE line’s folder, or unseen faces',
      (row) => item(row)?.measure,
    ],
    measure_index: [
      'Which of the sitting’s PROBE, ASK and PLAY lines it belongs to, from 1. It tells a probe before from one after',
      (row) => item(row)?.measureNumber,
    ],
    item: ['A questionnaire item’s id, or the file of a probe’s right face', (row) => item(row)?.id],
    item_kind: ['For a questionnaire item: choice, scale, order or assent', (row) => item(row)?.kind],
    scale_point: ['The number of the point chosen on a scale, from 1 at the left', (row) => answerOf(row)?.point],
    rank: ['An order has a row for each pick. 1 is the first, or favourite', (row) => item(row)?.rank],
  });
}

const trialsOf = ({ summary }: InSession): AskedQuestion[] => probeTrials(summary.questions);

export const SESSION_MEASURE_COLUMNS = columns<InSession>({
  probes_asked: [
    'Probe trials, less any that the adult skipped or the session’s end cut off',
    (row) => trialsOf(row).length,
  ],
  probes_answered: [
    'Those of them that got a press',
    (row) => trialsOf(row).filter(({ outcome }) => outcome === 'right' || outcome === 'wrong').length,
  ],
  probes_right: [
    'Those of them in which the right face was pressed',
    (row) => firstTimeCountOf(trialsOf(row)).rightFirstTime,
  ],
  assent: [
    'yes, no, passed or unanswered. Empty when assent was not asked',
    ({ summary }) => assentIn(summary.questions),
  ],
});
