import { toMilliseconds } from '../../messages/stamp.ts';
import type { OpalAction } from '../../messages/types.ts';
import type { Pace } from './pace.ts';

export interface Response {
  /** The words that the tablet sent, or SKIP from the manager. */
  message: string;
  name: string;
  /** Game time since listening began. */
  afterMs: number;
  /** When the tablet says that it happened. */
  time?: number;
}

/** Holds the first response to the current question. Outside a question nothing is held, so nothing stale can count. */
export class Responses {
  readonly #pace: Pace;
  #accepts: ((action: OpalAction) => boolean) | undefined;
  #since = 0;
  #held: Response[] = [];
  #capacity = 1;
  #isRenewed = false;

  constructor(pace: Pace) {
    this.#pace = pace;
  }

  get isListening(): boolean {
    return this.#accepts !== undefined;
  }

  /** Starts listening, unless it has already. */
  listen(accepts: (action: OpalAction) => boolean, capacity = 1): void {
    if (this.#accepts) return;
    this.#accepts = accepts;
    this.#capacity = capacity;
    this.#since = this.#pace.now();
  }

  stop(): void {
    this.#accepts = undefined;
    this.#held = [];
  }

  hear(action: OpalAction): void {
    if (!this.#pace.isPaused && this.#accepts?.(action))
      this.#hold(action.message, action.objectName, action.header && Math.floor(toMilliseconds(action.header.stamp)));
  }

  /** Gives the child the whole time again. */
  renew(): void {
    this.#isRenewed = true;
    this.#pace.wake();
  }

  skip(): void {
    if (this.#accepts) this.#hold('SKIP', '');
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** A wait begins, with the child's whole time. */
  beginWait(): void {
    this.#isRenewed = false;
  }

  /** The next response, if there is one, or word that the wait should begin again. */
  take(): Response | 'renewed' | undefined {
    return this.#held.shift() ?? (this.#isRenewed ? 'renewed' : undefined);
  }

  #hold(message: string, name: string, time?: number): void {
    if (this.#held.length < this.#capacity)
      this.#held.push({ message, name, time, afterMs: Math.round(this.#pace.now() - this.#since) });
    this.#pace.wake();
  }
}
