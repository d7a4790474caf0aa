import type { AnswerEntry } from '../../../core/journal/records.ts';
import { QUESTION_TYPES } from '../../../platform/content/questions/question-kinds.ts';
import { type Closing, freshState, type PlayState } from '../../../platform/play/play-state.ts';
import type { Tally } from '../../../platform/study/progress.ts';
import type { Game } from '../game/game.ts';
import type { StoryScript } from '../model/story-script.ts';
import { DEFAULT_LIMITS, type LimitName, type Line, type ListName } from '../scripts/script.ts';

export const STORY_STATE_VERSION = 1;

export interface Frame {
  /** A key of the game's scripts, or null for the current story. */
  script: string | null;
  /** The next line to run. */
  index: number;
  /** Set for the script of a REPEAT. */
  repeatsLeft?: number;
}

/** All that a running script knows. */
export interface StoryState extends PlayState {
  version: typeof STORY_STATE_VERSION;
  stack: Frame[];
  lists: Partial<Record<ListName, string>>;
  limits: Record<LimitName, number>;
  story: { name: string; level: number; isLoaded: boolean } | null;
  /** The stories of this playing, in order. */
  told: string[];
  question: { type: AnswerEntry['questionType']; number: number };
  /** It is replaced at each answer, and never changed. */
  tallies: Partial<Record<AnswerEntry['questionType'], Tally>>;
  /** What the last TELLING line said. */
  isBook?: boolean;
  /** How many of the stories told are over. */
  storiesOver?: number;
  /** Why the child did not go on at a start button, if they did not. */
  refusal?: 'declined' | 'absent';
  /** The first start button has been left out, as the child pressed one on the home screen. */
  hasSkippedStart?: true;
  wasToldHowToAnswer?: true;
}

export function initialState(script: string): StoryState {
  return {
    ...freshState(),
    version: STORY_STATE_VERSION,
    stack: [{ script, index: 0 }],
    lists: {},
    limits: { ...DEFAULT_LIMITS },
    story: null,
    told: [],
    question: { type: 'unnamed', number: 0 },
    tallies: {},
  };
}

export function storyIn(game: Game, { story }: StoryState): StoryScript | undefined {
  return game.stories.find(({ name, level }) => name === story?.name && level === story.level);
}

export function linesIn(game: Game, state: StoryState, { script }: Frame): Line[] | undefined {
  return script === null ? storyIn(game, state)?.lines : game.scripts.get(script);
}

/** How a script that ran to its end has ended its session. */
export function endingOf({ isEnding, refusal, closing }: StoryState): Closing {
  if (closing) return closing;
  if (isEnding) return { ending: 'stopped', detail: 'END was sent' };
  if (refusal === 'declined') return { ending: 'declined', detail: 'the child pressed No' };
  return refusal
    ? { ending: 'abandoned', detail: 'nobody pressed the start button' }
    : { ending: 'finished', detail: '' };
}

/** The story game's metrics: its accuracy in each type of question that was answered. */
export function metricsOf({ tallies }: StoryState): Record<string, number> {
  const types = new Set([...QUESTION_TYPES, ...Object.keys(tallies).filter((type) => type !== 'unnamed')]);
  const accuracies = [...types].flatMap((type) => {
    const tally = tallies[type];
    return tally ? [[`child-${type.toLowerCase()}-question-accuracy`, tally.correct / tally.presses]] : [];
  });
  return Object.fromEntries(accuracies);
}
