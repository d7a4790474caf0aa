import type { Cancel, Clock } from './clock.ts';

interface Timer {
  due: number;
  callback(): void;
}

/** Time that passes only when it is told to. */
export class VirtualClock implements Clock {
  #now = 0;
  #timers: Timer[] = [];

  get hasTimers(): boolean {
    return this.#timers.length > 0;
  }

  now(): number {
    return this.#now;
  }

  after(ms: number, callback: () => void): Cancel {
    const timer = { due: this.#now + ms, callback };
    this.#timers.splice(this.#timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  /** Jumps to the earliest timer, and fires it. */
  skipAhead(): void {
    const timer = this.#timers.shift();
    this.#now = Math.max(this.#now, timer?.due ?? 0);
    timer?.callback();
  }
}
