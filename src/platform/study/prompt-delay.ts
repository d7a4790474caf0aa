import type { AnswerEntry } from '../../core/journal/records.ts';

const STEP_MS = 1000;
const LONGEST_MS = 8000;

/** How long a child with prompts has before the next one: a second more after a right first try, and less after a wrong one. */
export function promptDelayAfter({
  promptDelayMs = 0,
  outcome,
}: Pick<AnswerEntry, 'promptDelayMs' | 'outcome'>): number {
  return Math.min(LONGEST_MS, Math.max(0, promptDelayMs + (outcome === 'correct' ? STEP_MS : -STEP_MS)));
}
