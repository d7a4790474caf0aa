import type { ActivityEnding, Ending, Prompt } from '../../core/journal/records.ts';
import type { opalCommand } from '../../core/messages/parse-command.ts';
import type { Response } from './responses.ts';

export type TabletCommand = ReturnType<typeof opalCommand>;

/** What the child has done in the wait that was cut off. */
export interface WaitPlace {
  /** Responses that were made while the robot spoke, and are not recorded yet. */
  held: readonly Response[];
  silences: number;
  /** While pictures are being put in order: the picture in each slot, and the drops recorded. */
  ordering?: { deal: readonly number[]; drops: number };
}

/** One press or drop that answered a question. `slot` is where a piece was dropped, from 1. */
export interface Try {
  response: string;
  slot?: number;
  isWrong: boolean;
  /** The hand had shown the answer. */
  isPrompted: boolean;
  /** Since the question was asked, or since the try before, less any pause. */
  seconds: number;
}

/** How a question went. */
export interface Result {
  id: string;
  /** `answered` is a choice in a question with no right answer, and `passed` the child's choice not to give one. */
  outcome: 'right' | 'wrong' | 'answered' | 'passed' | 'skipped';
  /** The last option that was chosen. Empty for a skip or a pass. */
  response: string;
  /** The right answer. Empty where there is none, and for an ordering. */
  target: string;
  tries: readonly Try[];
  /** Right with no wrong try and no prompt. */
  isRightFirstTime: boolean;
}

/** How far an activity has got. It is replaced at each step, and never changed. */
export interface ActivityPlace {
  name: string;
  /** Among the activities that the session has called, from 1. */
  number: number;
  level: number;
  seed: string;
  /** The questions that are over, in the order that they were asked. */
  results: readonly Result[];
  /** What `game.save` has kept, by name. */
  saved: Readonly<Record<string, unknown>>;
  /** What `game.keep` was last given. */
  kept?: unknown;
  /** The game time at which it began. */
  beganMs?: number;
  /** The tries so far at the question in hand. */
  tries: readonly Try[];
  ended?: ActivityEnding;
}

export interface Closing {
  ending: Ending;
  detail: string;
}

/** All that a playing knows, as plain data. A copy of it is the checkpoint that a session resumes from. */
export interface PlayState {
  /** The objects flagged for this question, and those flagged for the one before. */
  answers: { correct: string[]; incorrect: string[]; earlier: string[] };
  /** The wrong tries in the current wait. */
  misses: number;
  /** The tablet commands since the last CLEAR, which rebuild the scene. */
  scene: TabletCommand[];
  elapsedMs: number;
  /** END has been sent. */
  isEnding: boolean;
  /** The hand has shown the answer to this question. */
  prompt?: Prompt;
  /** The wrong answers that are dimmed in this question. */
  tried?: readonly string[];
  /** A no or a pass at assent that is being said back. */
  refusing?: Response;
  /** The activity that was called last. */
  called?: ActivityPlace;
  /** The stories of the session's earlier steps. */
  toldEarlier?: readonly string[];
  /** An activity has ended the whole session, as when a child gives no assent. */
  closing?: Closing;
  /** Each shuffle is seeded by these, so a resumed session deals what an unbroken one would. */
  seed?: number;
  shuffles?: number;
  /** Only in a checkpoint. */
  wait?: WaitPlace;
}

export function freshState(): PlayState {
  return { answers: { correct: [], incorrect: [], earlier: [] }, misses: 0, scene: [], elapsedMs: 0, isEnding: false };
}

export function isInActivity({ called }: PlayState): boolean {
  return called !== undefined && !called.ended;
}
