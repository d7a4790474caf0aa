import type { HistoryRecord } from '../../core/journal/records.ts';
import { inRecordOrder } from '../../core/journal/run-order.ts';
import { plainDigits } from '../../core/util/digits.ts';

/** Kept out of the script parser, so that a page can use it without loading that. */
export const MAX_LEVEL = 10;

/** The share of right answers that takes a child up a level in the stories, unless the content has another. */
export const USUAL_THRESHOLD = 0.75;

/** The number in a cell such as `3`, `3.0`, `Level 3` or `٣`. NaN for any other text. */
export function levelIn(text: string): number {
  return Number(/^(?:level ?)?(\d+)(?:[.,]0*)?$/i.exec(plainDigits(text))?.[1]);
}

const [RISES_AT, FALLS_BELOW] = [0.75, 0.25];

/** An activity's usual rule. A score of NaN, from nothing answered, leaves the level as it is. */
export function levelAfterScore(level: number, score: number, levels: number): number {
  return Math.max(1, Math.min(levels, level + Number(score >= RISES_AT) - Number(score < FALLS_BELOW)));
}

/** An activity's scores in the latest sessions running that were at this level, oldest first. A session's last counts. */
export function activityScoresAt(history: readonly HistoryRecord[], activity: string, level: number): number[] {
  const scored = history
    .flatMap((record) =>
      record.kind === 'activity' && record.event === 'ended' && record.activity === activity && record.nextLevel
        ? record
        : [],
    )
    .sort((a, b) => a.session - b.session || inRecordOrder(a, b));
  const running = scored.slice(scored.findLastIndex((record) => record.level !== level) + 1);
  return [...new Map(running.map(({ session, score }) => [session, score])).values()].flatMap((score) => score ?? []);
}

/** Each activity's level for this child, from the last playing of it that set one. */
export function activityLevelsIn(history: readonly HistoryRecord[]): Map<string, number> {
  const records = history.filter((record) => record.kind === 'activity').filter(({ session }) => session >= 1);
  records.sort((a, b) => a.session - b.session || inRecordOrder(a, b));
  return new Map(
    records.flatMap((record) =>
      record.event === 'ended' && record.nextLevel ? [[record.activity, record.nextLevel]] : [],
    ),
  );
}
