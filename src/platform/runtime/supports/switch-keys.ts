import type { Cancel } from '../../../core/util/clock.ts';

export type SwitchKey = 'space' | 'enter';

const KEYS: Record<string, SwitchKey> = { ' ': 'space', Enter: 'enter' };

/** A switch interface is a keyboard. `press` says whether it took the key, which the adult's screen may need. */
export function onSwitchKeys(press: (key: SwitchKey) => boolean): Cancel {
  const listening = new AbortController();
  window.addEventListener(
    'keydown',
    (event) => {
      const key = Object.hasOwn(KEYS, event.key) && KEYS[event.key];
      // A switch that is held down is one press.
      if (key && !event.repeat && press(key)) event.preventDefault();
    },
    { signal: listening.signal },
  );
  return () => listening.abort();
}
