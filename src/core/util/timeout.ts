import { type Clock, systemClock } from './clock.ts';

export class TimedOut extends Error {}

/** Settles as `work` does, or rejects with a TimedOut if that takes too long. The work is not cancelled. */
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
