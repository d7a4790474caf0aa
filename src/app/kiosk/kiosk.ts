import type { App } from '../app.ts';
import { lastLaunch } from '../saved.ts';
import { onAdultGesture } from './adult-gesture.ts';
import { showBadges } from './badges.ts';
import { lockDown } from './lockdown.ts';
import { OfflineCopy } from './offline.ts';
import { WakeLock } from './wake-lock.ts';

// A robot may talk for minutes over an empty stage, so a quiet spell must be long to count as idle.
const QUIET_MS = 10 * 60 * 1000;
const QUIET_AFTER_END_MS = 10_000;

/** What makes the page fit to hand to a child, and the adult's way back out. */
export class Kiosk {
  readonly wakeLock: WakeLock;
  readonly offline: OfflineCopy;
  readonly #app: App;
  #lastTyped = 0;

  constructor(app: App) {
    const stage = app.view.frame.parentElement as HTMLElement;
    this.#app = app;
    this.wakeLock = new WakeLock(() => app.changed.emit());
    this.offline = new OfflineCopy(
      () => this.#isIdle(),
      () => this.#restart(),
      () => app.changed.emit(),
    );
    lockDown(stage, () => !app.isCovered);
    onAdultGesture(stage, () => app.isCovered || void this.#openAdultScreen(true));
    showBadges(app);
    // Opening the app again must not play a finished session a second time.
    app.changed.listen(() => app.session?.hasPlayedOut && lastLaunch.write(undefined));
    window.addEventListener('input', () => {
      this.#lastTyped = Date.now();
    });
  }

  /** With `isResumed`, the page was opened from the app's icon, perhaps by a child. */
  async start(isResumed: boolean): Promise<void> {
    if (this.#app.isCovered) await this.#openAdultScreen(isResumed);
    void this.wakeLock.request();
    void this.offline.start();
    // Without this, Safari may clear the journal after a week unused.
    if (this.#app.session?.settings.participant) this.askForPersistence();
  }

  askForPersistence(): void {
    void navigator.storage?.persist?.().then(() => this.#app.changed.emit());
  }

  /** Hands the tablet to the child. Called from a tap, which is when a browser allows full screen. */
  showStage(): void {
    this.#app.setCovered(false);
    if (matchMedia('(pointer: coarse)').matches && !navigator.webdriver) {
      void document.documentElement.requestFullscreen?.().catch(() => undefined);
    }
  }

  async #openAdultScreen(needsPin: boolean): Promise<void> {
    const { openAdultScreen } = await import('../screen/index.tsx');
    openAdultScreen(this.#app, this, needsPin);
  }

  /** A reload would play a finished game again, so that goes to the start screen instead. */
  #restart(): void {
    if (this.#app.session?.hasPlayedOut) location.replace('?resume');
    else location.reload();
  }

  #isIdle(): boolean {
    const { session, journal } = this.#app;
    if (!session || session.isGameRunning || journal.unwritten.length > 0 || Date.now() - this.#lastTyped < QUIET_MS)
      return false;
    const { objects, book } = session.tablet.stage;
    const quietMs = session.hasPlayedOut ? QUIET_AFTER_END_MS : QUIET_MS;
    return objects.length === 0 && !book && Date.now() - (session.lastInput ?? 0) > quietMs;
  }
}
