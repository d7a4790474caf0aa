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

/** What a wait tells the game's control. */
export interface WaitEvents {
  /** Pauses the game until the manager says what to do. */
  timedOut(): void;
  responded(): void;
}

/** Holds the first response to the current question. Outside a question nothing is held, so nothing stale can count. */
export class Responses {
  readonly #pace: Pace;
  readonly #events: WaitEvents;
  #accepts: ((action: OpalAction) => boolean) | undefined;
  #since = 0;
  #held: Response[] = [];
  #capacity = 1;
  #isRenewed = false;

  constructor(pace: Pace, events: WaitEvents) {
    this.#pace = pace;
    this.#events = events;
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

  /** The next response. Undefined only once `isOver`; a timeout just waits again when the game goes on. */
  async next(
    seconds: number,
    { isOver = () => false, onWait }: { isOver?(): boolean; onWait?(): void } = {},
  ): Promise<Response | undefined> {
    for (;;) {
      this.#isRenewed = false;
      const check = (): Response | 'over' | 'renewed' | undefined =>
        this.#held.shift() ?? (isOver() ? 'over' : this.#isRenewed ? 'renewed' : undefined);
      onWait?.();
      const found = await this.#pace.until(check, seconds * 1000);
      if (found === undefined) this.#events.timedOut();
      else if (found !== 'renewed') {
        this.#events.responded();
        return found === 'over' ? undefined : found;
      }
    }
  }

  #hold(message: string, name: string, time?: number): void {
    if (this.#held.length < this.#capacity)
      this.#held.push({ message, name, time, afterMs: Math.round(this.#pace.now() - this.#since) });
    this.#pace.wake();
  }
}
