import { probit } from 'simple-statistics';
import type { AskedEntry, Entry } from '../../core/journal/records.ts';
import { slotBox } from '../../core/stage/layout.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import type { TurnNews } from '../nodes/turn-news.ts';
import type { Activity } from '../play/activity.ts';
import { freeMove, type Move, nextMove } from '../play/simulated-child.ts';
import type { Tablet } from '../runtime/tablet.ts';
import { isScoredType } from '../tables/summary/scores.ts';
import { isTest } from '../tables/summary/trial-counts.ts';
import { CHANCE_WITH_PROMPT, chanceRight, type Learner, SILENCE, type Trial } from './learner.ts';

/** The time from the end of a question to a touch is log-normal. */
const LATENCY = { medianMs: 2200, spread: 0.45, longestMs: 8000 };

export interface MetTrial extends Trial {
  isTest: boolean;
}

interface Question {
  asked: AskedEntry;
  isSilent: boolean;
  isPrompted: boolean;
}

export interface PlayParts {
  tablet: Tablet;
  clock: Clock;
  random(): number;
  activityNamed(name: string): Activity | undefined;
}

function guessAt({ options = [] }: AskedEntry, dimmed: readonly string[] = []): number {
  const left = options.filter(({ name }) => !dimmed.includes(name));
  return left.filter(({ isRight }) => isRight).length / Math.max(1, left.length);
}

const atRandom: Activity['simulate'] = ({ options }, { random }) =>
  options[Math.floor(random() * options.length)]?.name ?? '';

/** A simulated child in front of the tablet for one session: they listen, take their time, touch, and learn. */
export class ChildAtPlay {
  /** The scored questions that they have met. */
  readonly trials: MetTrial[] = [];
  readonly #learner: Learner;
  readonly #parts: PlayParts;
  /** With no plan, the whole session is one step, which has no number. */
  readonly #taughtSteps = new Set<number | undefined>();
  #question: Question | undefined;
  #turn: TurnNews | undefined;
  #cancelMove: Cancel | undefined;

  constructor(learner: Learner, parts: PlayParts) {
    this.#learner = learner;
    this.#parts = parts;
  }

  hearRecord(entry: Entry): void {
    const question = this.#question;
    if (entry.kind === 'question' && entry.event === 'asked') this.#meet(entry);
    else if (question && entry.kind === 'answer') question.isSilent = false;
    else if (question && entry.kind === 'question' && entry.event === 'prompted') {
      Object.assign(question, { isSilent: false, isPrompted: true });
      this.#moveSoon();
    }
  }

  hearTurn(turn: TurnNews): void {
    this.#turn = turn;
    this.#moveSoon();
  }

  #meet(asked: AskedEntry): void {
    const guess = guessAt(asked);
    const isScored = guess > 0 && isScoredType(asked.questionType) && !asked.hasNoRightAnswer && !asked.tutorial;
    this.#question = { asked, isSilent: isScored && this.#parts.random() < SILENCE, isPrompted: false };
    if (!isScored) return;
    this.trials.push({ taught: this.#learner.taught, level: asked.level, guess, isTest: isTest(asked) });
    if (isTest(asked) || this.#taughtSteps.has(asked.step)) return;
    this.#taughtSteps.add(asked.step);
    this.#learner.taught += 1;
  }

  #moveSoon(): void {
    const { clock, random } = this.#parts;
    this.#cancelMove?.();
    if (!this.#turn?.isWaiting || this.#question?.isSilent) return;
    const ms = Math.min(LATENCY.longestMs, LATENCY.medianMs * Math.exp(LATENCY.spread * probit(random())));
    this.#cancelMove = clock.after(Math.round(ms), () => {
      const isOpen = this.#turn?.isOpen;
      if (isOpen) this.#moveSoon();
      const move = isOpen ? freeMove(this.#parts.tablet.stage, random) : this.#answer();
      if (move) this.#touch(move);
    });
  }

  #answer(): Move | undefined {
    const { tablet, random, activityNamed } = this.#parts;
    const { stage } = tablet;
    if (!this.#question) return nextMove(stage, undefined, { skill: 1, random });
    const { asked, isPrompted } = this.#question;
    const trial = { taught: this.#learner.taught, level: asked.level, guess: guessAt(asked, stage.look?.dimmed) };
    const skill = Math.max(chanceRight(this.#learner, trial), isPrompted ? CHANCE_WITH_PROMPT : 0);
    // The usual choice is the first option, which agrees to play.
    const isOpinion = guessAt(asked) === 0 && asked.questionType !== 'assent';
    const simulate = activityNamed(asked.activity ?? '')?.simulate ?? (isOpinion ? atRandom : undefined);
    return nextMove(stage, asked, { skill, random }, { simulate });
  }

  #touch({ object, toSlot }: Move): void {
    const { tablet } = this.#parts;
    const to = toSlot ? slotBox(tablet.stage, toSlot, false) : undefined;
    tablet.actOn({ kind: 'object', id: object.id }, 'touch', to && [to.x, to.y]);
  }
}
