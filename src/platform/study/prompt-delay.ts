import type { AnswerEntry, ProgressRecord } from '../../core/journal/records.ts';
import { inRecordOrder } from '../../core/journal/run-order.ts';

const STEP_MS = 1000;
const LONGEST_MS = 8000;

/** How long a child with prompts has before the next one: a second more after a right first try, and less after a wrong one. */
export function promptDelayAfter({
  promptDelayMs = 0,
  outcome,
}: Pick<AnswerEntry, 'promptDelayMs' | 'outcome'>): number {
  return Math.min(LONGEST_MS, Math.max(0, promptDelayMs + (outcome === 'correct' ? STEP_MS : -STEP_MS)));
}

/** Where a child's answers with prompts, up to this session and in any activity, have left their delay. */
export function promptDelayIn(history: readonly ProgressRecord[], session: number): number | undefined {
  const last = history
    .filter((record) => record.kind === 'answer')
    .filter((answer) => answer.promptDelayMs !== undefined && answer.session <= session)
    .sort((a, b) => a.session - b.session || inRecordOrder(a, b))
    .at(-1);
  return last && promptDelayAfter(last);
}
