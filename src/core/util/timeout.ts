import { type Clock, systemClock } from './clock.ts';

export class TimedOut extends Error {}

/** What `work` gives. If that takes too long it rejects with a TimedOut, and the work itself goes on. */
export function withTimeout<Result>(
  work: Promise<Result>,
  timeoutMs: number,
  message = 'it does not answer',
  clock: Clock = systemClock(),
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(timeoutMs, () => reject(new TimedOut(message)));
    work.then(resolve, reject).finally(cancel);
  });
}

/** Waits for work that can be done without. Gives undefined if it takes too long, and still rejects if it fails. */
export function waitAtMost<Result>(
  work: Promise<Result>,
  timeoutMs: number,
  clock?: Clock,
): Promise<Result | undefined> {
  return withTimeout(work, timeoutMs, undefined, clock).catch((error) => {
    if (error instanceof TimedOut) return undefined;
    throw error;
  });
}
