import { useEffect } from 'preact/hooks';
import { type Clock, every } from '../../../core/util/clock.ts';
import { coalesced } from '../../../core/util/coalesce.ts';

/** Asks now, and then each period while the page is in view. A failure is ignored, as the Link chip shows an outage. */
export function usePolling(clock: Clock, periodMs: number, ask: () => Promise<unknown>): void {
  useEffect(() => {
    const poll = coalesced(() => ask().catch(() => undefined));
    void poll();
    return every(clock, periodMs, () => document.hidden || poll());
  }, [clock]);
}
