import { useEffect, useState } from 'preact/hooks';
import { CONSOLE_TOPICS } from '../../../core/messages/console-topics.ts';
import { every } from '../../../core/util/clock.ts';
import { decode, encode, SAMPLES_MESSAGE, type SamplesMessage } from '../../../platform/remote/protocol.ts';
import type { Workspace } from '../workspace.ts';

export const WINDOW_MS = 20_000;
const ASK_EVERY_MS = 1000;

export type History = Pick<SamplesMessage, 'now' | 'samples'>;

function extend(history: History, { now, samples }: SamplesMessage): History {
  const nodes = new Set([...Object.keys(history.samples), ...Object.keys(samples)]);
  const recent = (node: string): number[][] =>
    [...(history.samples[node] ?? []), ...(samples[node] ?? [])].filter(([time = 0]) => now - time <= WINDOW_MS);
  return { now, samples: Object.fromEntries([...nodes].map((node) => [node, recent(node)])) };
}

/** A tablet's latest samples. It is asked for them only while `isWanted` and the console is in view. */
export function useSamples({ bus, clock }: Workspace, tabletId: string, isWanted: boolean): History {
  const [history, setHistory] = useState<History>({ now: 0, samples: {} });
  useEffect(() => {
    setHistory({ now: 0, samples: {} });
    if (!isWanted) return;
    const unsubscribe = bus.subscribe(CONSOLE_TOPICS.samples, (given) => {
      const message = decode(SAMPLES_MESSAGE, given);
      if (message?.from === tabletId) setHistory((before) => extend(before, message));
    });
    const ask = (): void => {
      if (!document.hidden) bus.publish(CONSOLE_TOPICS.control, encode({ kind: 'plotting', to: tabletId }));
    };
    const stopAsking = every(clock, ASK_EVERY_MS, ask);
    ask();
    return () => {
      stopAsking();
      unsubscribe();
    };
  }, [bus, clock, tabletId, isWanted]);
  return history;
}
