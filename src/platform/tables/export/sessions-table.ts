import type { Ending, SkipCause } from '../../../core/journal/records.ts';
import { QUESTION_TYPES, type QuestionType } from '../../content/questions/question-kinds.ts';
import type { AskedQuestion } from '../summary/asked-question.ts';
import { toldLevelOf } from '../summary/asked-question.ts';
import {
  type FirstTimeCount,
  firstTimeCountOf,
  markedQuestions,
  type PressScore,
  pressScoreOf,
  promptedPresses,
  shareRightFirstTime,
} from '../summary/scores.ts';
import { type Column, columns, isoTime, rounded, type Table } from './column.ts';
import { SESSION_MEASURE_COLUMNS } from './measure-columns.ts';
import { type PlannedSession, SESSION_PLAN_COLUMNS } from './plan-columns.ts';
import { GROUP_COLUMNS, MEANINGS, WHOSE_COLUMNS } from './shared-columns.ts';

type Row = PlannedSession & { ending: Ending | undefined };

// Columns keep their order in every release, so the scores of any later kind of question go last.
const [FIRST_TYPES, LATER_TYPES] = [QUESTION_TYPES.slice(0, 3), QUESTION_TYPES.slice(3)];

function scoreColumns(type?: QuestionType): Column<Row>[] {
  const [prefix, which] = type ? [`${type.toLowerCase()}_`, `${type} questions`] : ['', 'questions'];
  const score = ({ summary }: Row): PressScore => pressScoreOf(summary.main.answers, type);
  return columns<Row>({
    [`${prefix}questions`]: [`The ${which} whose first press was not prompted`, (row) => score(row).questions],
    [`${prefix}accuracy`]: [
      `Right presses over all presses on ${which}, from 0 to 1`,
      (row) => rounded(score(row).accuracy, 4),
    ],
    [`${prefix}first_try_accuracy`]: [
      `Of the ${which} whose first press was not prompted, the share that it got right`,
      (row) => rounded(score(row).firstTry, 4),
    ],
  });
}

function countOf(isCounted: (question: AskedQuestion) => boolean): (row: Row) => number {
  return ({ summary }) => markedQuestions(summary.main.questions).filter(isCounted).length;
}

function skipsBy(...causes: SkipCause[]): (row: Row) => number {
  return ({ summary }) =>
    summary.answers.filter(({ skippedBy, isTutorial }) => skippedBy && causes.includes(skippedBy) && !isTutorial)
      .length;
}

/** Earlier releases, which wrote no `activity` records, exported a declined sitting as finished. Their rows must not change. */
function isFinished({ summary, ending }: Row): boolean {
  const isDeclined = ending === 'declined' && summary.playings.some(({ basis }) => basis === 'records');
  return summary.hasReportedEnd && ending !== 'failed' && !isDeclined;
}

const firstTime = ({ summary }: Row): FirstTimeCount => firstTimeCountOf(markedQuestions(summary.main.questions));

export const SESSIONS_TABLE: Table<Row> = {
  about:
    'A row for each sitting of a session. Its scores leave out the tutorial, arrange, start, probes, prompted presses, and questions with no right answer. Where the story game was played they are its scores alone, and activities.csv has the others. The columns that start with test_ and taught_ are of every activity, probes included.',
  columns: [
    ...WHOSE_COLUMNS,
    ...columns<Row>({
      started: ['Its first record', ({ summary }) => isoTime(summary.info.start)],
      ended: ['When it was closed, or else the last thing that happened in it', ({ summary }) => isoTime(summary.end)],
      duration_s: [
        'The seconds from started to ended, less any jump of the tablet’s date',
        ({ summary }) => rounded(summary.durationMs / 1000, 1),
      ],
      finished: [
        'The game reported END, and neither failed nor was declined. It is true too when the adult ended it early, and for a declined sitting that an earlier release recorded, so filter on completed instead',
        isFinished,
      ],
      level: [MEANINGS.level, ({ summary }) => summary.level],
      stories: ['The stories told, with spaces between', ({ summary }) => summary.stories.join(' ')],
    }),
    ...[undefined, ...FIRST_TYPES].flatMap(scoreColumns),
    ...columns<Row>({
      skipped: [
        'The skips in answers.csv, outside the tutorial: skipped_by_adult and skipped_by_timeout together. Unlike questions_skipped, it includes arrange, start, probes and questionnaires',
        skipsBy('adult', 'timeout'),
      ],
      presses: ['All the child’s presses on anything', ({ summary }) => summary.presses],
      markers: ['The markers set', ({ summary }) => summary.markers],
      runs: ['Page loads', ({ summary }) => summary.runs.size],
      records: ['Journal records, up to its close', ({ summary }) => summary.records],
      devices: ['The tablets’ ids', ({ summary }) => [...summary.devices].join(' ')],
      builds: ['The app’s versions', ({ summary }) => [...summary.builds].join(' ')],
    }),
    ...GROUP_COLUMNS,
    ...columns<Row>({
      ending: [
        'finished; stopped by the adult; declined by the child; failed; or abandoned. Empty while it may still go on',
        ({ ending }) => ending,
      ],
      ending_detail: ['What ended it, or why it failed', ({ summary }) => summary.endingDetail],
      questions_asked: [MEANINGS.asked, countOf(() => true)],
      questions_right_first_time: [MEANINGS.rightFirstTime, (row) => firstTime(row).rightFirstTime],
      questions_timed_out: [
        'Those of questions_asked whose time ran out',
        countOf(({ outcome }) => outcome === 'timed_out'),
      ],
      questions_skipped: [
        'Those of questions_asked that the adult skipped',
        countOf(({ outcome }) => outcome === 'skipped'),
      ],
      level_from: [
        'answers when the level followed from earlier ones, or is 1 for lack of any; roster for a first session at the roster’s level; else adult, held, or url for level=N',
        ({ summary: { story } }) => story && (story.levelFrom ?? 'answers'),
      ],
      stories_chosen: ['The adult chose one of its stories', ({ summary }) => summary.hasChosenStory],
      notes: ['The notes written. Their text is in events.csv', ({ summary }) => summary.notes],
      speed: ['The speed setting. Anything but 1 is a trial run', ({ summary }) => summary.facts?.speed],
      seed: [
        'Seeds its random choices. Give it as seed= to get the same ones again',
        ({ summary }) => summary.facts?.seed,
      ],
      voice: ['The tablet’s voice. Empty when it had none', ({ summary }) => summary.facts?.voice],
      content_digest: [
        'A digest of the scripts and stories, and of the names of the pictures and sounds. Two sessions with one digest had the same content',
        ({ summary }) => [...summary.contentDigests].join(' '),
      ],
      settings: ['Its other settings, as JSON', ({ summary: { facts } }) => facts && JSON.stringify(facts.settings)],
      study_id: ['The id of the study that it was played in', ({ summary }) => summary.facts?.study],
      language: [
        'The language of its story, as a code such as es. und for one that names none and is not in English',
        ({ summary }) => summary.story?.language,
      ],
    }),
    ...LATER_TYPES.slice(0, 1).flatMap(scoreColumns),
    ...columns<Row>({
      supports: [MEANINGS.supports, ({ summary }) => summary.facts?.supports],
      prompted_presses: [
        'Presses that followed a prompt or a hint from the tablet',
        ({ summary }) => promptedPresses(summary.main.answers).length,
      ],
      prompted_right: [
        'Those of them that were right',
        ({ summary }) => promptedPresses(summary.main.answers).filter(({ outcome }) => outcome === 'correct').length,
      ],
      breaks: ['The breaks that the child asked for', ({ summary }) => summary.breaks],
    }),
    ...SESSION_MEASURE_COLUMNS,
    ...columns<Row>({
      questions_scored: [MEANINGS.scored, (row) => firstTime(row).scored],
      right_first_time_share: [MEANINGS.share, (row) => rounded(shareRightFirstTime([firstTime(row)]), 4)],
    }),
    ...LATER_TYPES.slice(1).flatMap(scoreColumns),
    ...columns<Row>({
      completed: [
        'Its ending is finished. False when it was declined, stopped, failed or abandoned, or may still go on',
        ({ ending }) => ending === 'finished',
      ],
      skipped_by_adult: ['Those of skipped that the adult made, with Skip or End', skipsBy('adult')],
      skipped_by_timeout: ['Those of skipped that came when the child’s time had run out', skipsBy('timeout')],
      activities: [
        'The activities that were played, with spaces between',
        ({ summary }) => [...new Set(summary.playings.map(({ activity }) => activity))].join(' '),
      ],
    }),
    ...SESSION_PLAN_COLUMNS,
    ...columns<Row>({
      told_level: [
        'The level of the version of its last story that was told. It differs from level where the story has no version at the child’s',
        ({ summary: { story } }) => story && toldLevelOf(story),
      ],
    }),
  ],
};
