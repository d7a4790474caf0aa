import type { RecordStamp } from './records.ts';

type Numbered = Pick<RecordStamp, 'runNumber'>;

/**
 * A new run's number, above that of every earlier run of its child that the device knows of. It is never below the
 * date, so that runs on two tablets that have not heard of each other fall in the order of their dates.
 */
export function runNumberAfter(highestKnown: number): number {
  return Math.max(highestKnown + 1, Date.now());
}

export function highestRunNumber(known: readonly Numbered[]): number {
  return known.reduce((highest, { runNumber }) => Math.max(highest, runNumber), 0);
}

/** The one order of runs and of what is made of them. */
export function byRunNumber<Each extends Numbered>(dateOf: (each: Each) => number): (a: Each, b: Each) => number {
  return (a, b) => a.runNumber - b.runNumber || dateOf(a) - dateOf(b);
}

export const inRunOrder = byRunNumber<Numbered & { start: number }>(({ start }) => start);

const acrossRuns = byRunNumber<RecordStamp>(({ time }) => time);

export function inRecordOrder(a: RecordStamp, b: RecordStamp): number {
  return a.run === b.run ? a.seq - b.seq : acrossRuns(a, b);
}
