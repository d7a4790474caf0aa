import { withTimeout } from '../../../core/util/timeout.ts';
import { ignoresWakeLock } from '../../../platform/client/platform.ts';

export type WakeState = 'held' | 'refused' | 'unavailable';

const ASK_TIMEOUT_MS = 3000;

/** Keeps the screen on. The browser takes the lock away when the page is hidden, so it is asked for again and again. */
export class WakeLock {
  state: WakeState = 'wakeLock' in navigator && !ignoresWakeLock() ? 'refused' : 'unavailable';
  readonly #onChange: () => void;
  #isAsking = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    document.addEventListener('visibilitychange', () => void this.request());
    window.addEventListener('pointerup', () => void this.request());
  }

  async request(): Promise<void> {
    if (this.state !== 'refused' || this.#isAsking || document.hidden) return;
    this.#isAsking = true;
    const lock = await withTimeout(navigator.wakeLock.request('screen'), ASK_TIMEOUT_MS).catch(() => undefined);
    this.#isAsking = false;
    if (!lock) return;
    lock.addEventListener('release', () => this.#set('refused'));
    this.#set('held');
  }

  #set(state: WakeState): void {
    this.state = state;
    this.#onChange();
  }
}
