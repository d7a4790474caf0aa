import type { Framing } from './framing.ts';
import { type Point, STAGE_HEIGHT } from './geometry.ts';

/** What a finger or a switch can land on. */
export type Target =
  | { kind: 'object'; id: number }
  | { kind: 'slot'; name: string }
  | { kind: 'button'; name: ChildButton }
  | { kind: 'page' | 'next' | 'previous' | 'sidekick' };

/** `back` ends a break. */
export type ChildButton = 'again' | 'break' | 'back';

/** A hand that shows what to do: it points at an answer, or slides to a scene slot from another, or from an answer's. */
export type Hand =
  { kind: 'point'; name: string } | { kind: 'slide'; from: number; to: number; carries: boolean; isFromAnswers?: true };

/** What an activity shows of the question or the story in hand. */
export interface QuestionLook {
  /** The question has not been asked yet, so a touch on an answer does not count. */
  readonly answersWait: boolean;
  /** The names of the wrong answers that have been tried. */
  readonly dimmed: readonly string[];
  /** The name of the option that the child has chosen, and can still change. */
  readonly chosen: string | null;
  /** The scene slots, from 1, that the story has not reached. */
  readonly untold: readonly number[];
  readonly hidesNumbers: boolean;
  /** The scene slots are places for pieces, and stay where they are between questions. */
  readonly isPlacing: boolean;
}

export const NO_QUESTION: QuestionLook = {
  answersWait: false,
  dimmed: [],
  chosen: null,
  untold: [],
  hidesNumbers: false,
  isPlacing: false,
};

/** How the stage is shown to this child. None of it reaches the wire. */
export interface Look extends QuestionLook {
  /** The scene being told is shown large, and a pause is drawn. */
  readonly isBook: boolean;
  /** Nothing glides, as in a hurried trial run. */
  readonly isInstant: boolean;
  /** In stage units, for the stage's width. */
  readonly screenHeight: number;
  readonly buttons: readonly ChildButton[];
  /** A picture for each story of the session, empty where it is not yet known, and how many are over. */
  readonly strip: { readonly pictures: readonly string[]; readonly done: number } | null;
  readonly isPaused: boolean;
  readonly isOnBreak: boolean;
  /** What a switch, or lifting the finger, would choose now. */
  readonly lit: Target | null;
  /** The object that has been chosen, and waits for its place. */
  readonly picked: number | null;
  readonly hold: { readonly point: Point; readonly ms: number } | null;
  readonly hand: Hand | null;
}

/** With when its moving parts began. */
export interface TimedLook extends Look {
  readonly holdSince: number;
  readonly handSince: number;
  readonly glide: { readonly from: Framing; readonly start: number } | null;
}

export const USUAL_LOOK: TimedLook = {
  ...NO_QUESTION,
  isBook: false,
  isInstant: false,
  screenHeight: STAGE_HEIGHT,
  buttons: [],
  strip: null,
  isPaused: false,
  isOnBreak: false,
  lit: null,
  picked: null,
  hold: null,
  hand: null,
  holdSince: 0,
  handSince: 0,
  glide: null,
};

export function lookOf({ look }: { look?: TimedLook }): TimedLook {
  return look ?? USUAL_LOOK;
}

/** It fills the screen, and lays the slots out anew. */
export function isFramed({ isBook, buttons, strip }: Look): boolean {
  return isBook || buttons.length > 0 || strip !== null;
}

export function changedLook(look: TimedLook, change: Partial<Look>, time: number): TimedLook {
  return { ...look, ...change, ...(change.hold && { holdSince: time }), ...(change.hand && { handSince: time }) };
}

export function isSameTarget(a: Target | null, b: Target | null): boolean {
  const keyOf = (target: Target | null): unknown =>
    target && `${target.kind} ${'id' in target ? target.id : ''} ${'name' in target ? target.name : ''}`;
  return keyOf(a) === keyOf(b);
}
