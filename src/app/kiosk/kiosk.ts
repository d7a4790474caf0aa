import { lastLaunch } from '../../client/saved.ts';
import type { Journal } from '../../journal/journal.ts';
import type { Launcher } from '../../runtime/launcher.ts';
import { Signal } from '../../util/signal.ts';
import type { StageCover } from '../stage-cover.ts';
import { onAdultGesture } from './adult-gesture.ts';
import { lockDown } from './lockdown.ts';
import { OfflineCopy } from './offline.ts';
import { WakeLock } from './wake-lock.ts';

// A robot may talk for minutes over an empty stage, so a quiet spell must be long to count as idle.
const QUIET_MS = 10 * 60 * 1000;
const QUIET_AFTER_END_MS = 10_000;

interface KioskParts {
  cover: StageCover;
  launcher: Launcher;
  journal: Pick<Journal, 'unwritten'>;
}

/** What makes the page fit to hand to a child, and the adult's way back out. */
export class Kiosk {
  /** The wake lock, the offline copy or the storage's persistence has changed. */
  readonly changed = new Signal();
  readonly wakeLock: WakeLock;
  readonly offline: OfflineCopy;
  readonly #parts: KioskParts;
  readonly #openAdultScreen: (needsPin: boolean) => Promise<void>;
  #lastTyped = 0;

  constructor(stage: HTMLElement, parts: KioskParts, openAdultScreen: (needsPin: boolean) => Promise<void>) {
    const { cover, launcher } = parts;
    this.#parts = parts;
    this.#openAdultScreen = openAdultScreen;
    this.wakeLock = new WakeLock(() => this.changed.emit());
    this.offline = new OfflineCopy(
      () => this.#isIdle(),
      () => this.#restart(),
      () => this.changed.emit(),
    );
    lockDown(stage, () => !cover.isOn);
    onAdultGesture(stage, () => cover.isOn || void this.#openAdultScreen(true));
    // Opening the app again must not play a finished session a second time.
    launcher.changed.listen(() => launcher.session?.hasPlayedOut && lastLaunch.write(undefined));
    window.addEventListener('input', () => {
      this.#lastTyped = Date.now();
    });
  }

  /** With `isResumed`, the page was opened from the app's icon, perhaps by a child. */
  async start(isResumed: boolean): Promise<void> {
    if (this.#parts.cover.isOn) await this.#openAdultScreen(isResumed);
    void this.wakeLock.request();
    void this.offline.start();
    // Without this, Safari may clear the journal after a week unused.
    if (this.#parts.launcher.session?.settings.participant) this.askForPersistence();
  }

  askForPersistence(): void {
    void navigator.storage?.persist?.().then(() => this.changed.emit());
  }

  /** Hands the tablet to the child. Called from a tap, which is when a browser allows full screen. */
  showStage(): void {
    this.#parts.cover.set(false);
    if (matchMedia('(pointer: coarse)').matches && !navigator.webdriver) {
      void document.documentElement.requestFullscreen?.().catch(() => undefined);
    }
  }

  /** A reload would play a finished game again, so that goes to the start screen instead. */
  #restart(): void {
    if (this.#parts.launcher.session?.hasPlayedOut) location.replace('?resume');
    else location.reload();
  }

  #isIdle(): boolean {
    const { journal, launcher } = this.#parts;
    const { session } = launcher;
    if (!session || session.isGameRunning || journal.unwritten.length > 0 || Date.now() - this.#lastTyped < QUIET_MS)
      return false;
    const { objects, book } = session.tablet.stage;
    const quietMs = session.hasPlayedOut ? QUIET_AFTER_END_MS : QUIET_MS;
    return objects.length === 0 && !book && Date.now() - (session.lastInput ?? 0) > quietMs;
  }
}
