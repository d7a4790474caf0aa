import { isEvent } from '../../core/journal/events.ts';
import type { JournalRecord } from '../../core/journal/records.ts';
import { inRecordOrder } from '../../core/journal/run-order.ts';
import type { Stage } from '../../core/stage/state.ts';
import type { Cancel, Clock } from '../../core/util/clock.ts';
import { steadyNow } from '../../core/util/steady-time.ts';
import type { StreamMessage, Update } from './protocol.ts';

const WATCHED_FOR_MS = 10_000;
const BATCH_MS = 5;
const RECENT_EVENTS = 200;
// Far below any bridge's limit, even when every character needs escaping.
const PART_LENGTH = 100_000;

export type Part = Omit<StreamMessage, 'from'>;

/** Sends a tablet's records while a console watches, and nothing otherwise. */
export class Stream {
  count = 0;
  readonly #clock: Clock;
  readonly #stage: () => Stage | undefined;
  readonly #sendPart: (part: Part) => void;
  #recent: JournalRecord[] = [];
  #pending: JournalRecord[] = [];
  #watchedUntil = Number.NEGATIVE_INFINITY;
  #cancelBatch: Cancel | undefined;

  constructor(clock: Clock, stage: () => Stage | undefined, sendPart: (part: Part) => void) {
    this.#clock = clock;
    this.#stage = stage;
    this.#sendPart = sendPart;
  }

  get isWatched(): boolean {
    return this.#clock.now() < this.#watchedUntil;
  }

  watch(wantsSnapshot: boolean): void {
    const wasWatched = this.isWatched;
    this.#watchedUntil = this.#clock.now() + WATCHED_FOR_MS;
    if (wantsSnapshot || !wasWatched) this.snapshot();
  }

  add(record: JournalRecord): void {
    if (isEvent(record)) this.#recent.push(record);
    if (this.#recent.length > RECENT_EVENTS) this.#recent.shift();
    if (!this.isWatched) return;
    this.#pending.push(record);
    // On a timer, so that a press reaches the robot before any work is done for the console.
    this.#cancelBatch ??= this.#clock.after(BATCH_MS, () => this.flush());
  }

  /** Adds the session's records from before the stream began to listen. */
  backfill(records: JournalRecord[]): void {
    const all = new Map(
      [...records.filter(isEvent), ...this.#recent].map((record) => [`${record.run} ${record.seq}`, record]),
    );
    this.#recent = [...all.values()].sort(inRecordOrder).slice(-RECENT_EVENTS);
    this.snapshot();
  }

  /** For a new session: the last child's events are not this one's. */
  restart(): void {
    this.#recent.length = 0;
    this.snapshot();
  }

  snapshot(): void {
    if (this.isWatched) this.#send({ stage: this.#stage(), records: this.#recent });
  }

  flush(): void {
    if (this.#pending.length > 0) this.#send({ records: this.#pending });
  }

  #send(update: Update): void {
    this.#cancelBatch?.();
    this.#cancelBatch = undefined;
    this.#pending = [];
    const json = JSON.stringify(update);
    for (let at = 0; at < json.length; at += PART_LENGTH) {
      const [text, isLast] = [json.slice(at, at + PART_LENGTH), at + PART_LENGTH >= json.length];
      this.#sendPart({ kind: 'part', count: ++this.count, now: steadyNow(), text, isFirst: at === 0, isLast });
    }
  }
}
