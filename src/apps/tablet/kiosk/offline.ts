import { withTimeout } from '../../../core/util/timeout.ts';
import { APP_URL } from '../../../platform/client/server.ts';

export type OfflineState = 'unavailable' | 'saving' | 'saved' | 'failed' | 'update waiting';

const CHECK_IDLE_MS = 2000;
const LOOK_FOR_UPDATE_MS = 60 * 60 * 1000;
const REGISTER_TIMEOUT_MS = 20_000;
const REGISTER_AGAIN_MS = 30_000;
const BUSY_LOCK = 'opal-busy';

/** The service worker that keeps the app for offline use. A new version waits until no tab is in use. */
export class OfflineCopy {
  state: OfflineState = 'serviceWorker' in navigator ? 'saving' : 'unavailable';
  readonly #isIdle: () => boolean;
  readonly #restart: () => void;
  readonly #onChange: () => void;
  #releaseBusyLock: (() => void) | undefined;

  constructor(isIdle: () => boolean, restart: () => void, onChange: () => void) {
    this.#restart = restart;
    this.#isIdle = isIdle;
    this.#onChange = onChange;
  }

  async start(): Promise<void> {
    if (this.state === 'unavailable') return;
    const { serviceWorker } = navigator;
    const register = () =>
      withTimeout(serviceWorker.register(new URL('sw.js', APP_URL)), REGISTER_TIMEOUT_MS).catch(() => undefined);
    let registration = await register();
    if (!registration) {
      setTimeout(() => void this.start(), REGISTER_AGAIN_MS);
      return this.#set(serviceWorker.controller ? 'saved' : 'failed');
    }
    let hadController = serviceWorker.controller !== null;
    let isOutdated = false;
    serviceWorker.addEventListener('controllerchange', () => {
      isOutdated = hadController;
      hadController = true;
      void check();
    });
    const check = async (): Promise<void> => {
      const { active, waiting, installing } = registration ?? {};
      if (active) this.#set(waiting || isOutdated ? 'update waiting' : 'saved');
      else this.#set(installing || waiting ? 'saving' : 'failed');
      const isIdle = this.#isIdle();
      this.#showBusy(!isIdle);
      if (isIdle && isOutdated) this.#restart();
      else if (isIdle && waiting && !(await this.#isAnyTabBusy())) waiting.postMessage({ type: 'SKIP_WAITING' });
    };
    setInterval(check, CHECK_IDLE_MS);
    setInterval(() => registration?.update().catch(() => undefined), LOOK_FOR_UPDATE_MS);
    // A download that was cut short takes its registration with it.
    setInterval(async () => {
      if (this.state === 'failed') registration = (await register()) ?? registration;
    }, REGISTER_AGAIN_MS);
    await check();
  }

  #showBusy(isBusy: boolean): void {
    if (isBusy === (this.#releaseBusyLock !== undefined)) return;
    this.#releaseBusyLock?.();
    this.#releaseBusyLock = undefined;
    if (!isBusy) return;
    const released = new Promise<void>((resolve) => {
      this.#releaseBusyLock = resolve;
    });
    // Safari takes the lock from a page that is left, and rejects this.
    navigator.locks?.request(BUSY_LOCK, { mode: 'shared' }, () => released).catch(() => undefined);
  }

  async #isAnyTabBusy(): Promise<boolean> {
    return (await navigator.locks?.query())?.held?.some(({ name }) => name === BUSY_LOCK) ?? false;
  }

  #set(state: OfflineState): void {
    if (state === this.state) return;
    this.state = state;
    this.#onChange();
  }
}
