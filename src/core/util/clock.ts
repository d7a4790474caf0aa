export type Cancel = () => void;

export interface Clock {
  /** Milliseconds that never run backwards. */
  now(): number;
  after(ms: number, callback: () => void): Cancel;
}

// setTimeout treats anything longer as zero.
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Real time, run `speed` times faster. */
export function systemClock(speed = 1): Clock {
  return {
    now: () => performance.now() * speed,
    after(ms, callback) {
      const timer = setTimeout(callback, Math.min(ms / speed, LONGEST_TIMEOUT_MS));
      return () => clearTimeout(timer);
    },
  };
}

export function sleep(clock: Clock, ms: number): Promise<void> {
  return new Promise((resolve) => clock.after(ms, resolve));
}

/** Calls back on a fixed grid, so that it never drifts, and skips the beats that a suspension missed. */
export function every(clock: Clock, periodMs: number, callback: () => void): Cancel {
  let due = clock.now() + periodMs;
  let cancel = clock.after(periodMs, beat);
  function beat(): void {
    const now = clock.now();
    due += periodMs * Math.max(1, Math.round((now - due) / periodMs) + 1);
    cancel = clock.after(due - now, beat);
    callback();
  }
  return () => cancel();
}

/** A function that calls back at once, and then at most once a period. The last call is never lost. */
export function throttle(clock: Clock, periodMs: number, callback: () => void): () => void {
  let isResting = false;
  let isWanted = false;
  return function call(): void {
    isWanted = isResting;
    if (isResting) return;
    isResting = true;
    clock.after(periodMs, () => {
      isResting = false;
      if (isWanted) call();
    });
    callback();
  };
}
