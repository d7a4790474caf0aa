/** A date this far from the steady time has been set by someone, and has not just drifted. */
export const JUMP_MS = 2000;
/** No page outlives a longer sleep, so a longer gap is a date that was set. */
const LONGEST_SLEEP_MS = 30 * 24 * 60 * 60 * 1000;

/** How far the date has moved apart from `performance.now()` since the page loaded, by cause. */
export interface ClockChanges {
  jumpedMs: number;
  sleptMs: number;
}

const loadedAt = Date.now() - performance.now();
const changes: ClockChanges = { jumpedMs: 0, sleptMs: 0 };
let isHidden = false;

/**
 * The time by which a page animates its stage and measures durations. It starts at the date on which the page loaded,
 * and setting the date does not move it. Each page and worker has its own, so never compare the readings of two.
 */
export function steadyNow(): number {
  const awake = loadedAt + performance.now();
  const moved = Math.round(Date.now() - awake - changes.jumpedMs - changes.sleptMs);
  // performance.now() stands still while some tablets sleep, and a page is hidden before its tablet does.
  if (isHidden && moved >= JUMP_MS && moved < LONGEST_SLEEP_MS) changes.sleptMs += moved;
  else if (Math.abs(moved) >= JUMP_MS) changes.jumpedMs += moved;
  return Math.round(awake + changes.sleptMs);
}

export function clockChanges(): ClockChanges {
  steadyNow();
  return { ...changes };
}

/** Call it whenever the page is hidden or shown, so that sleep can be told from a date that was set. */
export function notePageHidden(hidden: boolean): void {
  steadyNow();
  isHidden = hidden;
}

/** The date of a steady time, by the calendar as it is set now. */
export function dateOf(steady: number): number {
  return Date.now() - (steadyNow() - steady);
}
