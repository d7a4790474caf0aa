import type { QuestionType } from '../content/questions/question-kinds.ts';
import type { CommandInput, TouchInput } from '../stage/apply.ts';
import type { SidekickCue } from '../stage/sidekick.ts';
import type { Stage } from '../stage/state.ts';
import type { Action } from '../stage/step.ts';

/** What the journal stores. Raise the version, and add a migration, with any change that is not an addition. */
export const RECORD_VERSION = 1;

export interface StoryEntry {
  kind: 'story';
  story: string;
  /** The child's level. */
  level: number;
  /** The level that was told, where the story does not have the child's. */
  toldAtLevel?: number;
}

export interface AnswerEntry {
  kind: 'answer';
  story: string;
  level: number;
  /** `arrange` is a scene dropped during WAIT ORDER, `start` a skipped WAIT START, `unnamed` a question with no QUESTION line. */
  questionType: QuestionType | 'arrange' | 'start' | 'unnamed';
  questionNumber: number;
  /** The right answer and the one given: an emotion, or the name of a scene. `response` is empty for a skip. */
  target: string;
  response: string;
  outcome: 'correct' | 'incorrect' | 'skipped';
  /** From 1. */
  attempt: number;
  /** From when a press would first have counted, less any pause. Null where it is not known. */
  responseMs: number | null;
  tutorial?: true;
}

/** The kinds `snapshot`, `command`, `touch` and `cue` are the stage's inputs, and a replay folds them through `apply`. */
export type Entry =
  | { kind: 'snapshot'; stage: Stage }
  | (CommandInput & { refused?: string })
  | (TouchInput & { blocked?: true })
  | { kind: 'cue'; cue: SidekickCue }
  | ({ kind: 'action' } & Action)
  | { kind: 'robot'; command: string; text: string }
  | { kind: 'control'; command: string }
  | { kind: 'state'; state: string; performance: string }
  | { kind: 'message'; topic: string; message: unknown }
  | { kind: 'log'; text: string }
  | { kind: 'marker'; name: string }
  | StoryEntry
  | AnswerEntry;

/** Whose records these are. With no participant they are `''` and 0. */
export interface Identity {
  participant: string;
  session: number;
  device: string;
  build: string;
}

export interface Stamp extends Identity {
  version: typeof RECORD_VERSION;
  /** One unbroken spell of one page. `run` and `seq` together name a record for ever, wherever it is copied. */
  run: string;
  /** From 1, with no gaps. */
  seq: number;
  /** Milliseconds since 1970. */
  time: number;
}

export type JournalRecord<E extends Entry = Entry> = Stamp & E;

/** The records from which a child's progress is derived. */
export type ProgressRecord = JournalRecord<StoryEntry | AnswerEntry>;

export const DEMO_PARTICIPANT = 'DEMO';

export function isDemo({ participant, session }: Pick<Identity, 'participant' | 'session'>): boolean {
  return participant === '' || participant.toUpperCase() === DEMO_PARTICIPANT || session < 1;
}

export function inTimeOrder(a: Stamp, b: Stamp): number {
  return a.run === b.run ? a.seq - b.seq : a.time - b.time;
}
