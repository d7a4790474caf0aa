import { type Clock, every } from '../../core/util/clock.ts';

const BURST_LINES = 20;
const BURST_MS = 10_000;
const QUIET_MS = 2000;

/**
 * A log that a flood cannot fill. Past 20 lines in 10 s it only counts, and gives the count ever more rarely,
 * and once more when the flood is over.
 */
export function limitLog(clock: Clock, log: (text: string) => void): (text: string) => void {
  let recent: number[] = [];
  let flood: { count: number; latest: string; latestAt: number } | undefined;

  function watch(current: NonNullable<typeof flood>): void {
    const began = clock.now();
    let summaryAfter = BURST_MS;
    const cancel = every(clock, QUIET_MS / 2, () => {
      const isOver = clock.now() - current.latestAt >= QUIET_MS;
      if (!isOver && clock.now() - began < summaryAfter) return;
      if (current.count > 0) log(`Lines left out of the log: ${current.count}. The last was: ${current.latest}`);
      current.count = 0;
      summaryAfter *= 2;
      if (!isOver) return;
      cancel();
      flood = undefined;
      recent = [];
    });
  }

  return (text) => {
    const now = clock.now();
    if (flood) {
      Object.assign(flood, { count: flood.count + 1, latest: text, latestAt: now });
      return;
    }
    recent = [...recent.filter((time) => now - time < BURST_MS), now];
    if (recent.length <= BURST_LINES) log(text);
    else {
      flood = { count: 1, latest: text, latestAt: now };
      watch(flood);
    }
  };
}
