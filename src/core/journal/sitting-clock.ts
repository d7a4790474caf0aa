import { JUMP_MS } from '../util/steady-time.ts';
import type { RecordStamp } from './records.ts';

/** A record as the stage was given it. */
export function onStageClock<Each extends RecordStamp>(record: Each): Each {
  return { ...record, time: record.steady };
}

/** The milliseconds between two records of one run. */
export function gapBetween(before: RecordStamp, record: RecordStamp): number {
  const gap = record.steady - before.steady;
  // A finger's move is recorded a moment late. A longer step back is a date that was set, under an earlier release.
  return gap > -JUMP_MS ? gap : 0;
}

/** Lays a sitting's records on one timeline, through its reloads and whatever was done to the tablet's date. */
export class SittingClock {
  /** The milliseconds from the sitting's first record to the one last heard. */
  elapsed = 0;
  #last: RecordStamp | undefined;
  #runStart = 0;

  /** Takes the records in order, and gives `elapsed`. */
  hear(record: RecordStamp): number {
    const last = this.#last ?? record;
    this.#last = record;
    if (last.run === record.run) this.elapsed += gapBetween(last, record);
    else {
      // Only the date spans a reload. Two tabs' runs may overlap, but no run starts before the one that it follows.
      const byDate = this.elapsed + record.time - last.time;
      if (byDate >= this.#runStart) this.elapsed = byDate;
      this.#runStart = this.elapsed;
    }
    return this.elapsed;
  }
}
