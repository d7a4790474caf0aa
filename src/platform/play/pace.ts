import type { Cancel, Clock } from '../../core/util/clock.ts';

/** Ends a playing that is being replaced. */
export class Abandoned extends Error {}

// A timer that comes this late means that the tablet was suspended, and the gap is not the child's time.
const GAP_REAL_MS = 2000;

/** Game time, which a pause freezes, and the one place where an activity waits. */
export class Pace {
  /** While this holds, a pause lets the activity run on with no wait, so that the adult's skip is recorded at once. */
  isSkipWaiting: () => boolean = () => false;
  readonly #clock: Clock;
  readonly #gapMs: number;
  #elapsed: number;
  #lastRead: number;
  #isPaused = false;
  #isAbandoned = false;
  #recheck: (() => void) | undefined;

  constructor(clock: Clock, speed: number, elapsed: number) {
    this.#clock = clock;
    this.#gapMs = GAP_REAL_MS * speed;
    this.#elapsed = elapsed;
    this.#lastRead = clock.now();
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  get isSkipping(): boolean {
    return this.#isPaused && this.isSkipWaiting();
  }

  /** Milliseconds of play so far. */
  now(): number {
    const now = this.#clock.now();
    const passed = now - this.#lastRead;
    if (!this.#isPaused && passed <= this.#gapMs * 2) this.#elapsed += passed;
    this.#lastRead = now;
    return this.#elapsed;
  }

  setPaused(isPaused: boolean): void {
    this.now();
    this.#isPaused = isPaused;
    this.wake();
  }

  abandon(): void {
    this.#isAbandoned = true;
    this.wake();
  }

  /** Something happened that the current wait may be waiting for. */
  wake(): void {
    this.#recheck?.();
  }

  /** Resolves with what `check` finds, or with undefined when the time runs out, but in a pause only for a skip. */
  until<Found>(check: () => Found | undefined, timeoutMs = Number.POSITIVE_INFINITY): Promise<Found | undefined> {
    const deadline = this.now() + timeoutMs;
    return new Promise((resolve, reject) => {
      let cancelTimer: Cancel | undefined;
      this.#recheck = () => {
        cancelTimer?.();
        if (this.#isAbandoned) return reject(new Abandoned());
        if (this.#isPaused && !this.isSkipping) return;
        const found = check();
        const left = deadline - this.now();
        if (found === undefined && left > 0 && !this.#isPaused) {
          // A long wait is taken in pieces, so that a suspension shows as one late piece.
          cancelTimer = this.#clock.after(Math.min(left, this.#gapMs), () => this.wake());
          return;
        }
        this.#recheck = undefined;
        resolve(found);
      };
      this.wake();
    });
  }

  /** With no time given, waits only for a pause to end. */
  async sleep(ms = 0): Promise<void> {
    if (ms > 0 || this.#isPaused || this.#isAbandoned) await this.until(() => undefined, ms);
  }
}
