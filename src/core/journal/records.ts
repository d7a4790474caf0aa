import type { CommandInput, TouchInput } from '../stage/apply.ts';
import type { ChildButton, Look } from '../stage/look.ts';
import type { SidekickCue } from '../stage/sidekick.ts';
import type { Stage } from '../stage/state.ts';
import type { Action } from '../stage/step.ts';

/** What the journal stores. Raise the version, and add a migration, with any change that is not an addition. */
export const RECORD_VERSION = 1;

export interface StoryEntry {
  kind: 'story';
  /** Set only by a lab's own node, whose stories are no part of the story game. */
  activity?: string;
  story: string;
  /** The child's level. */
  level: number;
  /** A BCP 47 tag, or `und` for a story that names none and is not in English. */
  language?: string;
  /** The level that was told, where the story does not have the child's. */
  toldAtLevel?: number;
  /** Set when the level did not simply follow from the child's answers. */
  levelFrom?: 'roster' | 'adult' | 'held' | 'url';
  /** The ids of the roster changes by which the adult set this level, and chose this story. */
  levelChoice?: string;
  storyChoice?: string;
  /** The real time left until MAX_GAME_TIME. */
  playLeftMs?: number;
}

/** Names a file that is kept with the record. */
export interface AttachmentEntry {
  kind: 'attachment';
  label: string;
  /** A media type, such as `audio/webm;codecs=opus`. */
  type: string;
  size: number;
  digest: string;
}

export type Prompt = 'prompt' | 'hint';

/** `timeout` is a manager's skip once the child's time has run out. Any other skip counts as the adult's. */
export type SkipCause = 'adult' | 'timeout';

/** A probe's trial, or a questionnaire's item. */
export interface MeasureItem {
  measure: string;
  /** Among the activities that the session has called, from 1. */
  measureNumber: number;
  id: string;
  /** As the spreadsheet has it, which for an assent item is what the child agreed to. */
  wording: string;
  kind?: string;
  /** Which pick of an order it is, from 1. */
  rank?: number;
}

/** What a question's record and its answers' records all say of it. */
export interface QuestionName {
  /** The activity or the lab's own node that asked it. */
  activity?: string;
  story: string;
  level: number;
  /** `arrange` is putting pictures in order, `start` a skipped WAIT START, and `unnamed` a question with no type. */
  questionType: string;
  questionNumber: number;
  /** The id that an activity gave it. */
  questionId?: string;
  tutorial?: true;
  item?: MeasureItem;
  /** In a plan: the step's number in its phase, and the teaching that was on, as in `feedback hints` or `none`. */
  step?: number;
  teaching?: string;
  /** Those that the child was given, as in `prompts=yes access=switch`. Absent or empty with none. */
  supports?: string;
}

export interface AnswerEntry extends QuestionName {
  kind: 'answer';
  /** The right answer and the one given: an emotion, or the name of a scene. `response` is empty for a skip. */
  target: string;
  response: string;
  /** `answered` is a choice in a question with no right answer, and `passed` the child's own choice not to give one. */
  outcome: 'correct' | 'incorrect' | 'skipped' | 'answered' | 'passed';
  /** Earlier releases did not say. */
  skippedBy?: SkipCause;
  /** From 1. */
  attempt: number;
  /** From when a press would first have counted, less any pause. Null where it is not known. */
  responseMs: number | null;
  /** The picture that was pressed, and when. A press made during the question is recorded only after it. */
  picture?: string;
  pressedAt?: number;
  /** Set on a wrong answer that uses up the attempts. */
  isLast?: true;
  /** The hand had shown the right answer: as the child's prompt, or as a hint after a silence. */
  prompt?: Prompt;
  /** On a first try with prompts: how long after the question the prompt was due. */
  promptDelayMs?: number;
  /** The point chosen on a scale, from 1 at the left. */
  point?: number;
  /** The place on which a piece was dropped, from 1 at the left. */
  slot?: number;
}

export interface AskedEntry extends QuestionName {
  event: 'asked';
  /** By their names on the stage. Earlier releases recorded none, and no `said` either. */
  options?: { name: string; isRight: boolean }[];
  /** The right place for a piece, from 1 at the left. */
  slot?: number;
  /** The values of the activity's own columns. */
  columns?: Record<string, string | number | boolean>;
  hasNoRightAnswer?: true;
  /** Its wording, from a node that gives the robot no line. */
  text?: string;
}

export type QuestionEntry = { kind: 'question' } & (
  | AskedEntry
  /** One line of its wording. */
  | { event: 'said'; text: string }
  /** The asking is over, and the child's time runs from here. Both times are real. */
  | { event: 'waiting'; waitMs: number; playLeftMs?: number }
  /** It was said again: for the adult, unless `after` says that a silence, the child's button or a break led to it. */
  | { event: 'repeated'; after?: 'silence' | 'button' | 'break' }
  | { event: 'prompted'; prompt: Prompt }
  /** Its scenes are now in order, or a node has stopped waiting for its answer. */
  | { event: 'solved' | 'expired' }
);

export interface ActivityEnding {
  outcome: 'finished' | 'stopped' | 'failed';
  /** Why it failed. */
  detail?: string;
  metrics: Record<string, number>;
}

interface ActivityName {
  kind: 'activity';
  activity: string;
  /** From 1 for the activities that are called. The story game has 0, or in a plan its step's number. */
  number: number;
  level: number;
}

/** It is recorded again after a reload. */
interface ActivityBegan extends ActivityName {
  event: 'began';
  game?: number;
  /** A description of each of the activity's own columns. */
  columns?: Record<string, string>;
}

interface ActivityEnded extends ActivityName, ActivityEnding {
  event: 'ended';
  /** The child's level from now on. It is absent where this playing leaves their level as it was. */
  nextLevel?: number;
  /** What that level went by, from 0 to 1. */
  score?: number;
}

export type ActivityEntry = ActivityBegan | ActivityEnded;

/** Whether it was a right or a wrong answer, and so counts in a score. */
export function isMarked({ outcome }: Pick<AnswerEntry, 'outcome'>): boolean {
  return outcome === 'correct' || outcome === 'incorrect';
}

export const ENDINGS = ['finished', 'stopped', 'declined', 'failed', 'abandoned'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Why a child left a phase: they had played its sessions, they had reached mastery, or the adult said so. */
export type MoveReason = 'sessions' | 'mastery' | 'adult';

/** A session's place in the study's plan. */
export interface Planned {
  /** The id and the number of the plan's version. */
  plan: string;
  version: number;
  /** The phase's id, and which of its sessions this is, from 1. */
  phase: string;
  number: number;
  /** How the child came to the phase. */
  reason: 'start' | MoveReason;
  /** The id of the adult's latest move that the tablet knew of. */
  move?: string;
}

/** All that a session was given, so that it can be described and played again. It never holds a name. */
export interface SessionFacts {
  study: string;
  studyName: string;
  /** What asks the questions: an activity in the page, or anything else. */
  controller: 'game' | 'other';
  condition: string;
  phase: string;
  planned?: Planned;
  speed: number;
  seed: string;
  voice: string;
  /** As on an answer. */
  supports?: string;
  settings: Record<string, unknown>;
}

/** `isIdle` says that it was opened only to be stopped, with nothing played. */
export type SessionEntry = { kind: 'session' } & (
  | ({ event: 'opened' | 'resumed'; isIdle?: true } & SessionFacts)
  /** It follows the opening, as the content takes a moment to read. */
  | { event: 'content'; digest: string }
  /** The page is going away, perhaps to come back. */
  | { event: 'left' }
  | { event: 'closed'; ending: Ending; detail: string; isIdle?: true }
);

/** The kinds `snapshot`, `command`, `touch`, `cue` and `look` are the stage's inputs, and a replay folds them through `apply`. */
export type Entry =
  | { kind: 'snapshot'; stage: Stage }
  | (CommandInput & { refused?: string })
  | (TouchInput & { blocked?: true })
  | { kind: 'cue'; cue: SidekickCue }
  | { kind: 'look'; change: Partial<Look> }
  /** The child has pressed one of their own buttons. */
  | { kind: 'button'; name: ChildButton }
  | ({ kind: 'action' } & Action)
  | { kind: 'robot'; command: string; text: string }
  /** `game` is the SAR number of a GameCommand or a GameState. It is left out for game 0. Only a START has a `level`. */
  | { kind: 'control'; command: string; by?: 'console'; game?: number; level?: number }
  | { kind: 'state'; state: string; performance: string; game?: number }
  | { kind: 'message'; topic: string; message: unknown }
  | { kind: 'log'; text: string }
  | { kind: 'marker'; name: string }
  | { kind: 'note'; text: string }
  /** The adult has taken back that note of the same sitting. */
  | { kind: 'withdrawal'; note: { run: string; seq: number } }
  /** The game in the page has stopped counting presses, or begun again. */
  | { kind: 'pause'; isOn: boolean }
  /** A robot on ROS has finished its line. */
  | { kind: 'spoken' }
  /** The tablet's date has moved by this much more than the time that the page saw pass. */
  | { kind: 'clock'; event: 'jumped' | 'slept'; byMs: number }
  | AttachmentEntry
  | SessionEntry
  | ActivityEntry
  | QuestionEntry
  | StoryEntry
  | AnswerEntry;

/** Whose records these are. With no participant they are `''` and 0. */
export interface Identity {
  participant: string;
  session: number;
  /** One visit to that session, through all its reloads. Records of earlier releases have none. */
  sitting?: string;
  device: string;
  build: string;
}

export interface RecordStamp extends Identity {
  version: typeof RECORD_VERSION;
  /** One unbroken spell of one page. `run` and `seq` together name a record for ever, wherever it is copied. */
  run: string;
  /** From 1, with no gaps. */
  seq: number;
  /** Orders a child's runs, whatever their dates. */
  runNumber: number;
  /** The tablet's date, in milliseconds since 1970. It can jump, so take no order or duration from it. */
  time: number;
  /** On the page's steady clock, which is the stage's clock too. */
  steady: number;
}

/** In today's shape. A record that is read from anywhere is a `StoredRecord` until it has passed through `restore`. */
export type JournalRecord<E extends Entry = Entry> = RecordStamp & E;

/** The records from which a child's progress is derived. */
export type ProgressRecord = JournalRecord<StoryEntry | AnswerEntry>;

/** With the records that say how each session and activity went, they are all that a tablet needs of a child's past. */
export type HistoryRecord = ProgressRecord | JournalRecord<SessionEntry | ActivityEntry>;

export const HISTORY_KINDS = ['story', 'answer', 'session', 'activity'] as const;

export function isHistory(record: JournalRecord): record is HistoryRecord {
  return HISTORY_KINDS.some((kind) => kind === record.kind);
}

export function isProgress(record: JournalRecord): record is ProgressRecord {
  return record.kind === 'story' || record.kind === 'answer';
}

/** A session that is left this long cannot be resumed, and counts as abandoned. */
export const RESUME_WITHIN_MS = 12 * 60 * 60 * 1000;

/** The latest time that JavaScript can write as a date. */
export const LAST_DATE_MS = 8.64e15;

export const DEMO_PARTICIPANT = 'DEMO';

export function isDemo({ participant, session }: Pick<Identity, 'participant' | 'session'>): boolean {
  return participant === '' || participant.toUpperCase() === DEMO_PARTICIPANT || session < 1;
}
