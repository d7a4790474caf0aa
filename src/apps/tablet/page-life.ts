import type { Journal } from '../../core/journal/journal.ts';
import { notePageHidden } from '../../core/util/steady-time.ts';
import type { Launcher } from '../../platform/runtime/launcher.ts';
import type { StageView } from '../../platform/view/stage-view.ts';

const CHECK_CLOCK_MS = 2000;

/** Saves when the page is hidden, as it may then be killed without another event, and checks the link when it is back. */
export function followPageLife(launcher: Launcher, journal: Journal, view: StageView): void {
  let wasCached = false;
  const saveNow = (): void => {
    if (!wasCached) launcher.session?.sceneMemory.save();
    journal.saveUnwritten();
    void journal.flush();
  };
  const probeLink = (): void => launcher.session?.link?.probe();
  // A page can crash while it waits for the child, with no record or event at which to notice a jump.
  setInterval(() => wasCached || launcher.session?.sitting.checkClock(), CHECK_CLOCK_MS);
  notePageHidden(document.hidden);
  window.addEventListener('pagehide', ({ persisted }) => {
    if (persisted) launcher.session?.stop();
    else if (!wasCached) launcher.session?.sitting.leave();
    saveNow();
    wasCached ||= persisted;
  });
  // Other pages may have played on while this one was in the back/forward cache, so it goes on from what is stored.
  window.addEventListener('pageshow', ({ persisted }) => {
    if (!persisted) return;
    journal.dropCheckpoints();
    location.reload();
  });
  window.addEventListener('online', probeLink);
  document.addEventListener('visibilitychange', () => {
    notePageHidden(document.hidden);
    if (document.hidden) return saveNow();
    probeLink();
    view.repaint();
  });
}
