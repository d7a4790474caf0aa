import type { AnswerEntry, Ending, Prompt } from '../../../core/journal/records.ts';
import { QUESTION_TYPES } from '../../../platform/content/questions/question-kinds.ts';
import type { Response } from '../../../platform/play/responses.ts';
import type { Tally } from '../../../platform/study/progress.ts';
import { DEFAULT_LIMITS, type LimitName, type ListName } from '../scripts/script.ts';

export const PLAY_STATE_VERSION = 1;

export interface Frame {
  /** A key of the game's scripts, or null for the current story. */
  script: string | null;
  /** The next line to run. */
  index: number;
  /** Set for the script of a REPEAT. */
  repeatsLeft?: number;
}

/** How far a PROBE or ASK line has got. It is replaced at each answer, and never changed. */
export interface MeasurePlace {
  name: string;
  /** Among this playing's measures, from 1. */
  number: number;
  seed: string;
  /** The trials or items that are over, and the picks so far of an order. */
  done: readonly string[];
  ranked: readonly string[];
  isOver?: true;
}

const NO_ASSENT = {
  no: 'the child said no when asked for assent',
  passed: 'the child passed when asked for assent',
  unanswered: 'the child gave no answer when asked for assent',
};

/** What the child has done in the wait that was cut off. */
export interface WaitPlace {
  /** Responses that were made while the robot spoke, and are not recorded yet. */
  held: readonly Response[];
  silences: number;
  /** Of WAIT ORDER: the scene in each slot, and the drops recorded. */
  ordering?: { deal: readonly number[]; drops: number };
}

/** All that a running script knows, as plain data. A copy of it is the checkpoint that a session resumes from. */
export interface PlayState {
  version: typeof PLAY_STATE_VERSION;
  stack: Frame[];
  lists: Partial<Record<ListName, string>>;
  limits: Record<LimitName, number>;
  story: { name: string; level: number; isLoaded: boolean } | null;
  /** The stories of this playing, in order. */
  told: string[];
  question: { type: AnswerEntry['questionType']; number: number };
  /** The objects flagged for this question, and those flagged for the one before. */
  answers: { correct: string[]; incorrect: string[]; earlier: string[] };
  /** The wrong or NO presses in the current wait. */
  misses: number;
  tallies: Partial<Record<AnswerEntry['questionType'], Tally>>;
  /** The tablet commands since the last CLEAR, which rebuild the scene. */
  scene: { command: number; properties: string }[];
  elapsedMs: number;
  isEnding: boolean;
  /** What the last TELLING line said. */
  isBook?: boolean;
  /** How many of the stories told are over. */
  storiesOver?: number;
  /** The hand has shown the answer to this question. */
  prompt?: Prompt;
  /** Why the child did not go on at a start button, if they did not. */
  refusal?: 'declined' | 'absent';
  /** The first start button has been left out, as the child pressed one on the home screen. */
  hasSkippedStart?: true;
  /** The last that was begun. */
  measure?: MeasurePlace;
  noAssent?: keyof typeof NO_ASSENT;
  /** A no or a pass at assent that is being said back. */
  refusing?: Response;
  /** The wrong answers that have been pressed in this question. */
  tried?: readonly string[];
  wasToldHowToAnswer?: true;
  /** Each shuffle is seeded by these, so a resumed session deals what an unbroken one would. */
  seed?: number;
  shuffles?: number;
  /** Only in a checkpoint. */
  wait?: WaitPlace;
}

export function initialState(script: string): PlayState {
  return {
    version: PLAY_STATE_VERSION,
    stack: [{ script, index: 0 }],
    lists: {},
    limits: { ...DEFAULT_LIMITS },
    story: null,
    told: [],
    question: { type: 'unnamed', number: 0 },
    answers: { correct: [], incorrect: [], earlier: [] },
    misses: 0,
    tallies: {},
    scene: [],
    elapsedMs: 0,
    isEnding: false,
  };
}

/** Every line that is said takes one, so what is only ever replaced, and never changed, is shared. */
export function copyOfState(state: PlayState): PlayState {
  const { stack, lists, limits, told, answers, tallies, scene } = state;
  return {
    ...state,
    stack: stack.map((frame) => ({ ...frame })),
    lists: { ...lists },
    limits: { ...limits },
    told: [...told],
    answers: { ...answers },
    tallies: { ...tallies },
    scene: [...scene],
  };
}

/** How a script that ran to its end has ended its session. */
export function endingOf({ isEnding, refusal, noAssent }: PlayState): { ending: Ending; detail: string } {
  if (noAssent) return { ending: 'declined', detail: NO_ASSENT[noAssent] };
  if (isEnding) return { ending: 'stopped', detail: 'END was sent' };
  if (refusal === 'declined') return { ending: 'declined', detail: 'the child pressed No' };
  return refusal
    ? { ending: 'abandoned', detail: 'nobody pressed the start button' }
    : { ending: 'finished', detail: '' };
}

/** The `performance` of END. */
export function performanceOf({ tallies }: PlayState): string {
  const types = new Set([...QUESTION_TYPES, ...Object.keys(tallies).filter((type) => type !== 'unnamed')]);
  const accuracies = [...types].flatMap((type) => {
    const tally = tallies[type];
    return tally ? [[`child-${type.toLowerCase()}-question-accuracy`, tally.correct / tally.presses]] : [];
  });
  return JSON.stringify(Object.fromEntries(accuracies));
}
