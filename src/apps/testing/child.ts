import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { catchUp, look, type Sight } from './child-sight.ts';
import { isSteady, obstacleIn, type Turn, turnIn } from './child-turn.ts';
import type { Fingers } from './fingers.ts';

export interface Question {
  /** From 1, through the whole game. */
  number: number;
  /** From 1. */
  attempt: number;
  correct: string[];
  incorrect: string[];
}

export interface ChildOptions {
  /** The name to press, or undefined to sit still. By default, the right answer. */
  answer?(question: Question): string | undefined;
  /** Stops before END, when this is true of a question. For a controller that never reports END. */
  stopAt?(question: Question): boolean;
  timeoutMs?: number;
  /** Fails when a touch gets no reply in this time, where the child would otherwise try again. */
  replyWithinMs?: number;
}

export interface ChildReport {
  /** The names pressed in answer to questions, in order. */
  pressed: string[];
  /** The names, of answers, start buttons and scenes, whose touch got no reply. */
  unanswered: string[];
  /** END's `performance`, parsed. Undefined when the child stopped first. */
  performance: Record<string, number> | undefined;
}

const LOOK_EVERY_MS = 30;
// Some controllers reply to nothing, and some robots report nothing, so by default the child goes on after this long.
const PATIENCE_MS = 2500;
const LONGEST_LINE_MS = 30_000;

/** A touch that the game has yet to reply to. */
interface Touch {
  name: string;
  turn: Turn;
  before: Sight;
  time: number;
}

class Child {
  readonly #page: Page;
  readonly #fingers: Fingers;
  readonly #options: ChildOptions;
  readonly #pressed: string[] = [];
  readonly #unanswered: string[] = [];
  readonly #question = { key: '', number: 0, attempt: 0 };
  #touch: Touch | undefined;
  /** The question whose right answer has been heard. */
  #solved = '';
  #held: { by: string; key: string; since: number } | undefined;
  #robotReports = false;

  constructor(page: Page, fingers: Fingers, options: ChildOptions) {
    this.#page = page;
    this.#fingers = fingers;
    this.#options = options;
  }

  async play(): Promise<ChildReport> {
    const { timeoutMs = 120_000 } = this.#options;
    const lists = { pressed: this.#pressed, unanswered: this.#unanswered };
    for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(LOOK_EVERY_MS)) {
      // Read before the look, so that a stall in between is not taken for the game's silence.
      const time = Date.now();
      const sight = await look(this.#page);
      const { game } = sight;
      const turn = turnIn(sight);
      this.#robotReports ||= game.robotLines > 0 && !game.isRobotBusy;
      const isWaiting = this.#isWaitingForReply(sight, turn, time);
      if (game.state === 'END') return { ...lists, performance: JSON.parse(game.performance || '{}') };
      if (isWaiting || !turn || turn.key === this.#solved || this.#isHeldBack(sight, turn, time)) continue;
      await catchUp(this.#page);
      if (!isSteady(turn, sight, await look(this.#page))) continue;
      if ((await this.#take(turn, sight)) === 'stop') return { ...lists, performance: undefined };
    }
    const pressed = this.#pressed.join(', ') || 'nothing';
    const held = this.#held ? ` It was waiting because ${this.#held.by}.` : '';
    throw new Error(`The game did not end in ${timeoutMs} ms. The child pressed: ${pressed}.${held}`);
  }

  /** A reply is a line for the robot, or the game moving on other than by a skip. */
  #isWaitingForReply({ game, skips }: Sight, now: Turn | undefined, time: number): boolean {
    if (!this.#touch) return false;
    const { name, turn, before } = this.#touch;
    const { replyWithinMs = PATIENCE_MS } = this.#options;
    const hasSpoken = turn.kind !== 'drag' && game.robotLines > before.game.robotLines;
    if (skips[before.skips.length] === before.game.robotLines) this.#giveUp(name, 'the manager skipped the response');
    else if (hasSpoken || now?.key !== turn.key || game.state === 'END') {
      if (turn.kind === 'question' && turn.correct.includes(name)) this.#solved = turn.key;
    } else if (time - this.#touch.time < replyWithinMs) return true;
    else this.#giveUp(name, `the robot got no line and the game did not move on in ${replyWithinMs} ms`);
    this.#touch = undefined;
    return false;
  }

  #giveUp(name: string, sign: string): void {
    if (this.#options.replyWithinMs !== undefined) throw new Error(`The touch on "${name}" was dropped: ${sign}.`);
    this.#unanswered.push(name);
  }

  #isHeldBack(sight: Sight, { key }: Turn, time: number): boolean {
    const by = obstacleIn(sight);
    const since = this.#held?.key === key ? this.#held.since : time;
    this.#held = by === undefined ? undefined : { by, key, since };
    if (by === undefined) return false;
    const patience = sight.game.isRobotBusy && this.#robotReports ? LONGEST_LINE_MS : PATIENCE_MS;
    return this.#options.replyWithinMs !== undefined || time - since < patience;
  }

  async #take(turn: Turn, sight: Sight): Promise<'stop' | undefined> {
    if (turn.kind !== 'question') {
      await this.#touchOn(turn.name, turn, sight);
      return undefined;
    }
    const { answer = ({ correct }) => correct[0], stopAt } = this.#options;
    const question = this.#question;
    if (question.key !== turn.key) Object.assign(question, { key: turn.key, number: question.number + 1, attempt: 0 });
    const { correct, incorrect } = turn;
    const asked = { number: question.number, attempt: question.attempt + 1, correct, incorrect };
    if (stopAt?.(asked)) return 'stop';
    const choice = answer(asked);
    if (choice === undefined) return undefined;
    question.attempt += 1;
    if (await this.#touchOn(choice, turn, sight)) this.#pressed.push(choice);
    return undefined;
  }

  /** Resolves with whether it was still there to touch. */
  async #touchOn(name: string, turn: Turn, before: Sight): Promise<boolean> {
    try {
      await this.#fingers.down(name);
    } catch {
      return false;
    }
    if (turn.kind === 'drag') await this.#fingers.move(turn.to, 0, 3);
    await this.#fingers.up();
    this.#touch = { name, turn, before, time: Date.now() };
    return true;
  }
}

/** A simulated child: it presses start, answers each question, and puts scenes in order, all by touch. */
export function playChild(page: Page, fingers: Fingers, options: ChildOptions = {}): Promise<ChildReport> {
  return new Child(page, fingers, options).play();
}
