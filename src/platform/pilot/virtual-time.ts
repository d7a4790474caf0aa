import type { Clock } from '../../core/util/clock.ts';
import { VirtualClock } from '../../core/util/virtual-clock.ts';

const LONGEST_REAL_WAIT_MS = 20_000;

/**
 * A session's time. It stands still while the activity waits for something real, such as its code or a book, so that
 * the speed of the computer never shows in a record.
 */
export class VirtualTime {
  readonly clock = new VirtualClock();
  readonly #activityTimers = new Set<object>();

  readonly activityClock: Clock = {
    now: () => this.clock.now(),
    after: (ms, callback) => {
      const cancel = this.clock.after(ms, () => {
        this.#activityTimers.delete(cancel);
        callback();
      });
      this.#activityTimers.add(cancel);
      return () => {
        if (this.#activityTimers.delete(cancel)) cancel();
      };
    },
  };

  /** `nextTask` resolves once every promise that can settle has. */
  async runUntil(isOver: () => boolean, isBusy: () => boolean, nextTask: () => Promise<unknown>): Promise<void> {
    let waitingSince: number | undefined;
    for (await nextTask(); !isOver(); await nextTask()) {
      if (this.#activityTimers.size > 0 && !isBusy()) {
        waitingSince = undefined;
        this.clock.skipAhead();
        continue;
      }
      waitingSince ??= performance.now();
      if (performance.now() - waitingSince > LONGEST_REAL_WAIT_MS)
        throw new Error('It never ends. Does an activity await something other than its own lines and questions?');
    }
  }
}
