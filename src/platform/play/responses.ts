import type { SkipCause } from '../../core/journal/records.ts';
import { toMilliseconds } from '../../core/messages/stamp.ts';
import type { OpalAction } from '../../core/messages/types.ts';
import type { Pace } from './pace.ts';

export interface Response {
  /** The words that the tablet sent, or SKIP from the manager. */
  message: string;
  name: string;
  /** Game time since listening began. */
  afterMs: number;
  /** When the tablet says that it happened. */
  time?: number;
  /** How far across the stage a drag ended. */
  x?: number;
  skippedBy?: SkipCause;
}

export interface Listening {
  /** How many responses may wait to be taken. */
  capacity?: number;
  /** Called at once for each response that is held. */
  heard?(response: Response): void;
  /** The caller decides what a reload keeps, so no held response goes into a checkpoint. */
  keepsOwn?: true;
}

type Accepts = (action: OpalAction, isByAdult: boolean) => boolean;

/** Holds the first response to the current question. Outside a question nothing is held, so nothing stale can count. */
export class Responses {
  readonly #pace: Pace;
  #accepts: Accepts | undefined;
  #since = 0;
  #held: Response[];
  #listening: Listening = {};
  #isAdultNext = false;
  /** The objects that have been pressed, and not yet released. */
  readonly down = new Set<string>();
  #isRenewed = false;

  /** `held` are the responses that an interrupted playing had yet to record. */
  constructor(pace: Pace, held: readonly Response[] = []) {
    this.#held = [...held];
    this.#pace = pace;
    pace.isSkipWaiting = () => this.#held.some(({ message }) => message === 'SKIP');
  }

  get isListening(): boolean {
    return this.#accepts !== undefined;
  }

  /** Starts listening, unless it has already. */
  listen(accepts: Accepts, listening: Listening = {}): void {
    if (this.#accepts) return;
    this.#accepts = accepts;
    this.#listening = listening;
    this.timeFromNow();
  }

  timeFromNow(): void {
    this.#since = this.#pace.now();
  }

  stop(): void {
    this.#accepts = undefined;
    this.dropHeld();
  }

  dropHeld(): void {
    this.#held = [];
  }

  expectAdult(): void {
    this.#isAdultNext = true;
  }

  /** Gives whether the action is now held as a response. */
  hear(action: OpalAction): boolean {
    const isByAdult = this.#isAdultNext;
    if (action.action === 'press') {
      this.#isAdultNext = false;
      this.down.add(action.objectName);
    } else if (action.action === 'release') this.down.delete(action.objectName);
    if (this.#pace.isPaused || !this.#accepts?.(action, isByAdult)) return false;
    const { message, objectName: name, header, position } = action;
    const time = header && Math.floor(toMilliseconds(header.stamp));
    return this.#hold({ message, name, time, ...(action.action === 'pancomplete' && { x: position[0] }) });
  }

  /** Gives the child the whole time again. */
  renew(): void {
    this.#isRenewed = true;
    this.#pace.wake();
  }

  skip(skippedBy: SkipCause = 'adult'): void {
    if (this.#accepts) this.#hold({ message: 'SKIP', name: '', skippedBy });
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  get toKeep(): Response[] {
    return this.#listening.keepsOwn ? [] : [...this.#held];
  }

  /** A wait begins, with the child's whole time. */
  beginWait(): void {
    this.#isRenewed = false;
  }

  /** The next response, if there is one, or word that the wait should begin again. */
  take(): Response | 'renewed' | undefined {
    return this.#held.shift() ?? (this.#isRenewed ? 'renewed' : undefined);
  }

  #hold(made: Omit<Response, 'afterMs'>): boolean {
    const { capacity = 1, heard } = this.#listening;
    if (this.#held.length >= capacity) return false;
    const response = { ...made, afterMs: Math.round(this.#pace.now() - this.#since) };
    this.#held.push(response);
    heard?.(response);
    this.#pace.wake();
    return true;
  }
}
