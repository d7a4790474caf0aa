import { messageOf } from '../../core/util/errors.ts';
import type { Playback, SoundEnding } from '../nodes/node.ts';

/** Makes work that heeds a signal into a playback that ends exactly once, and at once when stopped. */
export function asPlayback(work: (signal: AbortSignal) => Promise<SoundEnding>): Playback {
  const controller = new AbortController();
  const ended = new Promise<SoundEnding>((resolve) => {
    controller.signal.addEventListener('abort', () => resolve({ outcome: 'stopped' }));
    work(controller.signal).then(resolve, (error) => resolve({ outcome: 'failed', detail: messageOf(error) }));
  });
  return { ended, stop: () => controller.abort() };
}

/** Resolves after a time, or sooner on the signal. `Infinity` waits for the signal alone. */
export function delay(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      resolve();
    };
    const timer = Number.isFinite(ms) ? setTimeout(finish, ms) : undefined;
    if (signal.aborted) finish();
    else signal.addEventListener('abort', finish);
  });
}

/** A signal that is aborted with any of these, and a function that lets go of them. Safari 16 has no `AbortSignal.any`. */
export function eitherSignal(...signals: AbortSignal[]): [AbortSignal, () => void] {
  const either = new AbortController();
  for (const signal of signals) signal.addEventListener('abort', () => either.abort(), { signal: either.signal });
  if (signals.some(({ aborted }) => aborted)) either.abort();
  return [either.signal, () => either.abort()];
}
