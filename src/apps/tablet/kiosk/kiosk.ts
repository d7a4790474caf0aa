import type { Journal } from '../../../core/journal/journal.ts';
import { Signal } from '../../../core/util/signal.ts';
import { steadyNow } from '../../../core/util/steady-time.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import { lastLaunch } from '../../../platform/client/saved.ts';
import type { Launcher } from '../../../platform/runtime/launcher.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import type { StageCover } from '../stage-cover.ts';
import { onAdultGesture } from './adult-gesture.ts';
import { lockDown } from './lockdown.ts';
import { OfflineCopy } from './offline.ts';
import { WakeLock } from './wake-lock.ts';

// A robot may talk for minutes over an empty stage, so a quiet spell must be long to count as idle.
const QUIET_MS = 10 * 60 * 1000;
const QUIET_AFTER_END_MS = 10_000;

const GOODBYE_AT_HOME_MS = 6000;

/** `home` is the family's one button. The start screen is asked for `with pin` when a child may be holding the tablet. */
export type ScreenRequest = 'home' | 'with pin' | 'adult';

interface KioskParts {
  settings: Pick<PageSettings, 'homeParticipant'>;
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
  readonly #openScreen: (request: ScreenRequest) => Promise<void>;
  #lastTyped = 0;
  #lastPlayedOut: Session | undefined;

  constructor(stage: HTMLElement, parts: KioskParts, openScreen: (request: ScreenRequest) => Promise<void>) {
    const { cover, launcher } = parts;
    this.#parts = parts;
    this.#openScreen = openScreen;
    this.wakeLock = new WakeLock(() => this.changed.emit());
    this.offline = new OfflineCopy(
      () => this.#isIdle(),
      () => this.#restart(),
      () => this.changed.emit(),
    );
    lockDown(stage, () => !cover.isOn);
    onAdultGesture(stage, () => cover.isOn || cover.isPrompting || void this.#openScreen('with pin'));
    launcher.changed.listen(() => launcher.session?.hasPlayedOut && this.#playedOut(launcher.session));
    window.addEventListener('input', () => {
      this.#lastTyped = steadyNow();
    });
  }

  /** With `isResumed`, the page was opened from the app's icon, perhaps by a child. */
  async start(isResumed: boolean): Promise<void> {
    const { cover, settings } = this.#parts;
    const forAdult = isResumed ? 'with pin' : 'adult';
    if (cover.isOn) await this.#openScreen(settings.homeParticipant ? 'home' : forAdult);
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

  #playedOut(session: Session): void {
    if (session === this.#lastPlayedOut) return;
    this.#lastPlayedOut = session;
    // Opening the app again should offer the next session, and not this one's end screen.
    lastLaunch.write(undefined);
    const { cover, launcher, settings } = this.#parts;
    const goHome = (): unknown => launcher.session === session && !cover.isOn && this.#openScreen('home');
    if (settings.homeParticipant) setTimeout(goHome, GOODBYE_AT_HOME_MS);
  }

  /** A reload would show a finished session's end screen, so that goes to the start screen instead. */
  #restart(): void {
    if (this.#parts.launcher.session?.hasPlayedOut) location.replace('?resume');
    else location.reload();
  }

  #isIdle(): boolean {
    const { journal, launcher } = this.#parts;
    const { session } = launcher;
    if (!session || session.isGameRunning || journal.unwritten.length > 0 || steadyNow() - this.#lastTyped < QUIET_MS)
      return false;
    const { objects, book } = session.tablet.stage;
    const quietMs = session.hasPlayedOut ? QUIET_AFTER_END_MS : QUIET_MS;
    return objects.length === 0 && !book && steadyNow() - (session.lastInput ?? 0) > quietMs;
  }
}
