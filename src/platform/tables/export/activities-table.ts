import type { Ending } from '../../../core/journal/records.ts';
import { outcomeOf, type Playing } from '../summary/activity-log.ts';
import {
  type FirstTimeCount,
  firstTimeCountOf,
  markedQuestions,
  pressScoreOf,
  shareRightFirstTime,
} from '../summary/scores.ts';
import { columns, isoTime, type OwnCell, rounded, type Table } from './column.ts';
import { GROUP_COLUMNS, type InSession, MEANINGS, WHOSE_COLUMNS } from './shared-columns.ts';

type Row = InSession & { playing: Playing; ending: Ending | undefined };

const askedIn = ({ summary, playing }: Row) => markedQuestions(summary.of(playing).questions);
const firstTime = (row: Row): FirstTimeCount => firstTimeCountOf(askedIn(row));
const presses = ({ summary, playing }: Row) => pressScoreOf(summary.of(playing).answers);

export const ACTIVITIES_TABLE: Table<Row> = {
  about:
    'A row for each activity that was played. Its scores leave out arrange, start, and questions with no right answer. A column for each metric follows these, under the metric’s own name.',
  columns: [
    ...WHOSE_COLUMNS,
    ...GROUP_COLUMNS,
    ...columns<Row>({
      activity: [MEANINGS.activity, ({ playing }) => playing.activity],
      activity_number: [MEANINGS.activityNumber, ({ playing }) => playing.number],
      game: ['Its SAR game number, if it has one', ({ playing }) => playing.game],
      level: [
        'The level that the activity was played at. In the story game it is the child’s, and told_level in questions.csv has the story’s. Empty under a controller on ROS',
        ({ playing }) => playing.level,
      ],
      next_level: [
        'The child’s level in this activity afterwards, where this playing set it. The story game sets its own as the next session starts',
        ({ playing }) => playing.nextLevel,
      ],
      started: ['When the activity began', ({ playing }) => isoTime(playing.time)],
      duration_s: [
        'The seconds from the activity’s start to its end, or else to that of its sitting. It includes pauses, and any activity that it called',
        ({ playing, summary }) =>
          rounded(Math.max(0, (playing.endedMs ?? summary.durationMs) - playing.beganMs) / 1000, 1),
      ],
      outcome: [
        'For an activity: finished; stopped by END or by a child who declined; failed; or cut_off, when its sitting ended first. Empty while it may still go on',
        ({ playing, ending }) => outcomeOf(playing, ending),
      ],
      outcome_detail: [
        'Why it failed',
        ({ playing, ending, summary }) =>
          outcomeOf(playing, ending) === 'failed' ? (playing.detail ?? summary.endingDetail) : '',
      ],
      questions_asked: [MEANINGS.asked, (row) => askedIn(row).length],
      questions_scored: [MEANINGS.scored, (row) => firstTime(row).scored],
      questions_right_first_time: [MEANINGS.rightFirstTime, (row) => firstTime(row).rightFirstTime],
      right_first_time_share: [MEANINGS.share, (row) => rounded(shareRightFirstTime([firstTime(row)]), 4)],
      accuracy: [
        'Right presses over all presses on questions, from 0 to 1',
        (row) => rounded(presses(row).accuracy, 4),
      ],
      first_try_accuracy: [
        'Of the questions whose first press was not prompted, the share that it got right',
        (row) => rounded(presses(row).firstTry, 4),
      ],
    }),
  ],
  clashPrefix: 'metric_',
  ownCells: ({ playing }): OwnCell[] =>
    Object.entries(playing.metrics).map(([name, value]) => ({
      key: name,
      name,
      meaning: 'A metric that an activity gave at its end, or a number in the performance of a game’s END',
      value,
    })),
};
