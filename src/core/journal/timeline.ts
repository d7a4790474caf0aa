import { firstIndex } from '../util/search.ts';
import type { JournalRecord } from './records.ts';
import { AFTERGLOW_MS, fold, type Showing, showingOf } from './showing.ts';
import { gapBetween } from './sitting-clock.ts';

// Stages share all that did not change, so these cost little.
const KEEP_EVERY = 200;
/** What a reload takes up, however long the tablet was away. */
const BETWEEN_RUNS_MS = 1000;

export interface Moment {
  showing: Showing;
  /** How many of the records have happened. */
  count: number;
  /** On the stage's clock. */
  time: number;
}

/** One session's records, laid end to end so that any moment can be reached at once. */
export class Timeline {
  readonly records: readonly JournalRecord[];
  /** Each record's place, in milliseconds from the start. It never runs backwards, though a tablet's clock may. */
  readonly positions: number[] = [];
  readonly duration: number;
  readonly #kept: Showing[] = [];
  #last = { count: 0, showing: showingOf() };

  constructor(records: readonly JournalRecord[]) {
    this.records = records;
    let showing = showingOf();
    let position = 0;
    for (const [index, record] of records.entries()) {
      if (index % KEEP_EVERY === 0) this.#kept.push(showing);
      showing = fold(showing, record);
      const before = records[index - 1] ?? record;
      position += before.run === record.run ? Math.max(0, gapBetween(before, record)) : BETWEEN_RUNS_MS;
      this.positions.push(position);
    }
    const lastTime = this.#timeOf(records.length - 1);
    const glidesLeft = showing.stage.objects.map(({ glide }) => (glide ? glide.start + glide.duration - lastTime : 0));
    this.duration = records.length === 0 ? 0 : position + Math.max(AFTERGLOW_MS, ...glidesLeft);
  }

  at(position: number): Moment {
    const count = this.#countAt(position);
    const slot = Math.min(this.#kept.length - 1, Math.floor(count / KEEP_EVERY));
    const kept = { count: Math.max(0, slot) * KEEP_EVERY, showing: this.#kept[slot] ?? showingOf() };
    const from = this.#last.count <= count && this.#last.count >= kept.count ? this.#last : kept;
    this.#last = { count, showing: this.records.slice(from.count, count).reduce(fold, from.showing) };
    const time = this.#timeOf(count - 1) + position - (this.positions[count - 1] ?? 0);
    return { ...this.#last, time };
  }

  #timeOf(index: number): number {
    return this.records[index]?.steady ?? 0;
  }

  #countAt(position: number): number {
    return firstIndex(this.positions.length, (index) => (this.positions[index] ?? 0) > position);
  }
}
