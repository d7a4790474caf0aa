import { type Answer, toldLevelOf } from '../summary/asked-question.ts';
import type { Summary } from '../summary/summary.ts';
import { type Column, columns } from './column.ts';

/** What every row knows of its session. */
export interface InSession {
  summary: Summary;
  /** Both are under today's names. */
  condition: string;
  phase: string;
}

export const WHOSE_COLUMNS = columns<InSession>({
  session_id: [
    'Joins the tables, as in p001/3. A second sitting is p001/3/2. Each demo or unnamed visit has its own',
    ({ summary }) => summary.info.id,
  ],
  participant: ['As given at the start. Empty with no participant', ({ summary }) => summary.info.participant],
  session: ['The session number. 0 with no participant', ({ summary }) => summary.info.session],
  demo: [
    'The participant is DEMO or empty, or the session is below 1. Leave these rows out of an analysis',
    ({ summary }) => summary.info.isDemo,
  ],
});

export const GROUP_COLUMNS = columns<InSession>({
  condition: [
    'The condition that the session was played in, under its name today. For a session from before conditions were recorded, the roster’s',
    ({ condition }) => condition,
  ],
  phase: ['The phase that the session was played in, under its name today', ({ phase }) => phase],
  sitting: [
    '1, or more when the session was opened again after it had ended or been left for 12 hours. 0 in events.csv for a visit with nothing played',
    ({ summary }) => summary.info.sitting,
  ],
});

export function activityColumns<Row>(of: (row: Row) => Pick<Answer, 'activity' | 'playing'>): Column<Row>[] {
  return columns<Row>({
    activity: [MEANINGS.activity, (row) => of(row).activity],
    activity_number: [MEANINGS.activityNumber, (row) => of(row).playing?.number],
  });
}

export function toldLevelColumn<Row>(of: (row: Row) => Pick<Answer, 'story' | 'told' | 'isTutorial'>): Column<Row>[] {
  const levelOf = (row: Row): number | null => {
    const { story, told, isTutorial } = of(row);
    return told?.story === story && !isTutorial ? toldLevelOf(told) : null;
  };
  return columns<Row>({ told_level: [MEANINGS.toldLevel, levelOf] });
}

export const MEANINGS = {
  participant: 'As given at the start. Empty with no participant',
  childCondition: 'For a participant: the roster’s condition, or else that of their last session',
  sessionsPlayed: 'Session numbers that were played, however they ended',
  sessionsFinished: 'Session numbers with a sitting that is completed in sessions.csv',
  phaseId: 'The id of the plan’s phase, which a renaming leaves as it is. It joins sessions.csv to phases.csv',
  activity:
    'stories, probe, questionnaire or another activity’s name; controller for a controller on ROS; or the name of a lab’s own node, which is node where an earlier release did not record it',
  activityNumber:
    '0 for the story game, and from 1 for the activities that a sitting called or the games that a controller played. With session_id and activity it joins a table to activities.csv. Empty in the tutorial',
  asked: 'The questions asked, answered or not',
  scored:
    'The questions that the child answered, or whose time ran out. One that the adult skipped or stopped before any answer is left out',
  rightFirstTime: 'The questions that were right at the first press, with no prompt',
  share:
    'questions_right_first_time over questions_scored. Unlike first_try_accuracy, it counts a prompt, or a question that the child never answered, as not right',
  tutorial: 'It belongs to the tutorial. Leave these rows out of an analysis',
  story: 'The story. Under a controller on ROS it is read from the scene pictures’ names',
  level: 'The child’s level, which is not always that of the story: see told_level. Empty under a controller on ROS',
  toldLevel:
    'The level of the version of the story that was told. It differs from level where the story has no version at the child’s. Empty outside a story, in the tutorial, and under a controller on ROS',
  type: 'emotion, ToM, order, choice, or the lab’s own type, which in an activity is its name unless it gives one; probe for a PROBE line’s trial; questionnaire or assent for an ASK line’s item; arrange for scenes to put in order; start for a skipped start button; unnamed for a question of no type; feeling for an emotion or ToM question under a controller on ROS',
  number:
    'The number on the script’s QUESTION line, or a trial’s or item’s place in its probe or questionnaire. Empty under a controller on ROS',
  index:
    'The question’s place among those asked in its sitting, from 1. With session_id it joins answers.csv to questions.csv',
  target:
    'The right answer: an emotion in English, a picture’s name, or a card’s words. Of several, the one given or else the first. Empty where none is right',
  targetPicture: 'The name of the right picture',
  source: 'game when the game recorded it, presses when it was derived from the stage',
  input: 'What gave the response: touch, mouse, pen, switch, or adult when it was entered in the console',
  supports: 'The supports that the child was given, as name=value with spaces between. Empty with none',
  telling: 'book when it was shown as a picture book, or else plain',
  prompt:
    'prompt or hint, when the tablet’s hand had shown the right answer. Such a press is in no score, and does not move the level',
  fromStart:
    'Real milliseconds from when the question began to be asked until the press, less pauses and the time away in a reload',
  fromEnd:
    'The same, from when the question had first been spoken to its end. Negative for a press before that, and empty where no robot reported the end',
};
