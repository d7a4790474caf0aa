import type { Showing } from '../../../core/journal/showing.ts';
import type { Moment, Timeline } from '../../../core/journal/timeline.ts';
import { clamp } from '../../../core/stage/geometry.ts';
import { type Cancel, type Clock, every } from '../../../core/util/clock.ts';
import { Signal } from '../../../core/util/signal.ts';

const STEP_MS = 25;

/** Plays a timeline. It has no bus, so it can publish nothing. */
export class Player {
  readonly changed = new Signal();
  readonly timeline: Timeline;
  position = 0;
  speed = 1;
  moment: Moment;
  readonly #clock: Clock;
  #stop: Cancel | undefined;

  constructor(timeline: Timeline, clock: Clock) {
    this.timeline = timeline;
    this.#clock = clock;
    this.moment = timeline.at(0);
  }

  get isPlaying(): boolean {
    return this.#stop !== undefined;
  }

  get showing(): Showing {
    return this.moment.showing;
  }

  now(): number {
    return this.moment.time;
  }

  /** At the end, it starts again. */
  play(): void {
    if (this.#stop) return;
    let last = this.#clock.now();
    this.#stop = every(this.#clock, STEP_MS, () => {
      const now = this.#clock.now();
      this.seek(this.position + (now - last) * this.speed);
      last = now;
    });
    this.seek(this.position < this.timeline.duration ? this.position : 0);
  }

  pause(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.changed.emit();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.changed.emit();
  }

  seek(position: number): void {
    this.position = clamp(position, 0, this.timeline.duration);
    this.moment = this.timeline.at(this.position);
    if (this.position === this.timeline.duration) this.pause();
    else this.changed.emit();
  }
}
