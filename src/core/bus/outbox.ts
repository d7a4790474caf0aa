import type { OfflineRule } from '../messages/topics.ts';
import type { OpalAction } from '../messages/types.ts';
import type { Clock } from '../util/clock.ts';
import type { Envelope } from './bus.ts';

const BRIEF_MS = 2000;
const CAPACITY = 500;
const DRAG_ACTIONS = ['pan', 'collide', 'collideEnd'];

function ruleFor({ topic, message }: Envelope): OfflineRule {
  const isDrag = topic.type === 'sar_opal_msgs/OpalAction' && DRAG_ACTIONS.includes((message as OpalAction).action);
  return isDrag ? 'drop' : topic.offline;
}

/** Holds what is worth sending late. An old press is not: it could answer a new question. */
export class Outbox {
  readonly #clock: Clock;
  #held: { envelope: Envelope; expires: number; expiresByDate: number }[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get isEmpty(): boolean {
    return this.#held.length === 0;
  }

  /** With `isQueueing` the link is up and the message only waits its turn, so even a drag is held. */
  hold(envelope: Envelope, isQueueing = false): void {
    const rule = ruleFor(envelope);
    if (rule === 'drop' && !isQueueing) return;
    const life = rule === 'keep' ? Number.POSITIVE_INFINITY : BRIEF_MS;
    // The monotonic clock can stand still while a tablet sleeps, so the date is checked too.
    this.#held.push({ envelope, expires: this.#clock.now() + life, expiresByDate: Date.now() + life });
    this.#trim();
  }

  /** Takes back what a lost socket may not have carried, ahead of the rest. Drags that were only queueing are dropped. */
  putBack(unconfirmed: Envelope[]): void {
    const waiting = this.#held.filter(({ envelope }) => ruleFor(envelope) !== 'drop');
    this.#held = [];
    for (const envelope of unconfirmed) this.hold(envelope);
    this.#held.push(...waiting);
    this.#trim();
  }

  /** Empties the outbox, and gives what is still fresh, oldest first. */
  take(): Envelope[] {
    const now = this.#clock.now();
    const fresh = this.#held.filter(({ expires, expiresByDate }) => expires >= now && expiresByDate >= Date.now());
    this.#held = [];
    return fresh.map(({ envelope }) => envelope);
  }

  #trim(): void {
    while (this.#held.length > CAPACITY) {
      const oldestBrief = this.#held.findIndex(({ expires }) => Number.isFinite(expires));
      this.#held.splice(Math.max(0, oldestBrief), 1);
    }
  }
}
