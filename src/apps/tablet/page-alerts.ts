import type { Journal } from '../../core/journal/journal.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import type { Clock } from '../../core/util/clock.ts';
import { withTimeout } from '../../core/util/timeout.ts';
import type { AudioOutput } from '../../platform/audio/output.ts';
import type { Alerts } from '../../platform/client/alerts.ts';
import { accessAnswered } from '../../platform/client/data-requests.ts';
import { accessProblem } from '../../platform/client/server.ts';
import type { Library } from '../../platform/library/library.ts';

const LOAD_TIMEOUT_MS = 20_000;
const LOAD_AGAIN_MS = 10_000;

/** Turns the troubles of the page's lasting parts into alerts, each with its fix. */

// A page that is being left has no database, which is no fault: the next page stores what it set aside.
let isPageLeft = false;
window.addEventListener('pagehide', () => {
  isPageLeft = true;
});

export function alertOnJournal(journal: Journal, alerts: Alerts): void {
  const tip =
    'Play goes on, and they are tried again. Keep this page open, and free some storage or export the journal.';
  journal.trouble.listen((cause) => {
    if (!isPageLeft) alerts.report('journal', cause && `Records are not being stored: ${cause}.`, tip);
  });
}

export function alertOnStore({ health }: BrowserStore, alerts: Alerts): void {
  const text = 'This tablet’s storage has stopped answering.';
  const tip =
    'It is being reopened, and new records go to the server meanwhile. If this stays, close the app after the session and open it again.';
  health.changed.listen(() => alerts.report('storage', health.isStalled ? text : undefined, tip));
}

export function alertOnAudio({ device, speech }: AudioOutput, alerts: Alerts): void {
  const tip = 'Lines are captioned, and play goes on. End any call or alarm, then press Test sound.';
  device.changed.listen(() => alerts.report('sound', device.isStuck ? 'Sound has stopped.' : undefined, tip));
  const voiceTip =
    'Play goes on, with the built-in voice or with captions. End any call or alarm, then press Test sound.';
  speech.changed.listen(() =>
    alerts.report('voice', speech.isFailing ? 'The voice does not speak.' : undefined, voiceTip),
  );
}

/** Loads a part of the app that the stage does not wait for, and keeps the adult told for as long as it is missing. */
export function keepLoading(what: string, load: () => Promise<unknown>, alerts: Alerts, clock: Clock): void {
  const tip = 'Records are still stored on this tablet. Check the network, and reload between sessions.';
  const attempt = async (): Promise<void> => {
    const loading = load().then(() => alerts.set(`load ${what}`, undefined));
    const report = (): void => alerts.report(`load ${what}`, `The part of the app for ${what} has not loaded.`, tip);
    await withTimeout(loading, LOAD_TIMEOUT_MS, undefined, clock).catch(report);
    await loading.catch(() => clock.after(LOAD_AGAIN_MS, attempt));
  };
  clock.after(0, attempt);
}

export function alertOnContent(library: Library, alerts: Alerts): void {
  const tip = 'Check that opal serve is running and that this tablet is paired, or choose again under Your content.';
  library.changed.listen(() =>
    alerts.report('content', library.problem && `Your content cannot be read: ${library.problem}.`, tip),
  );
}

export async function alertOnAccess(alerts: Alerts): Promise<void> {
  const tip = 'Until then the bundled content plays, but the server gives this tablet no socket, content or backup.';
  accessAnswered.listen((problem) => alerts.report('access', problem, tip));
  alerts.report('access', await accessProblem(), tip);
}
