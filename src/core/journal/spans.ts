import { firstIndex } from '../util/search.ts';

/** A set of sequence numbers, as ascending ranges that never touch. A whole run is one range. */
export type Spans = [first: number, last: number][];

function indexAfter(spans: Spans, seq: number): number {
  return firstIndex(spans.length, (index) => (spans[index]?.[0] ?? 0) > seq);
}

export function hasSeq(spans: Spans, seq: number): boolean {
  return seq <= (spans[indexAfter(spans, seq) - 1]?.[1] ?? -1);
}

export function spansOf(records: readonly { seq: number }[]): Spans {
  const spans: Spans = [];
  for (const { seq } of records) addSeq(spans, seq);
  return spans;
}

/** Adds it in place, and says whether it was new. */
export function addSeq(spans: Spans, seq: number): boolean {
  const index = indexAfter(spans, seq);
  const [before, after] = [spans[index - 1], spans[index]];
  if (before && seq <= before[1]) return false;
  const joinsAfter = after?.[0] === seq + 1;
  if (before?.[1] === seq - 1) {
    before[1] = joinsAfter ? after[1] : seq;
    if (joinsAfter) spans.splice(index, 1);
  } else if (joinsAfter) after[0] = seq;
  else spans.splice(index, 0, [seq, seq]);
  return true;
}

export function without(spans: Spans, others: Spans): Spans {
  const left: Spans = [];
  for (const [first, last] of spans) {
    let from = first;
    for (let index = Math.max(0, indexAfter(others, first) - 1); from <= last; index += 1) {
      const [start, end] = others[index] ?? [last + 1, last + 1];
      if (start > from) left.push([from, Math.min(last, start - 1)]);
      from = Math.max(from, end + 1);
    }
  }
  return left;
}

export function sizeOf(spans: Spans): number {
  return spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
}
