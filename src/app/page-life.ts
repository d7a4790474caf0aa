import type { Journal } from '../journal/journal.ts';
import type { Launcher } from '../runtime/launcher.ts';
import type { StageView } from '../view/stage-view.ts';

/** Saves when the page is hidden, as it may then be killed without another event, and checks the link when it is back. */
export function followPageLife(launcher: Launcher, journal: Journal, view: StageView): void {
  const saveNow = (): void => {
    launcher.session?.sceneMemory.save();
    journal.saveUnwritten();
    void journal.flush();
  };
  const probeLink = (): void => launcher.session?.link?.probe();
  window.addEventListener('pagehide', () => {
    launcher.session?.sitting.leave();
    saveNow();
  });
  window.addEventListener('online', probeLink);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) return saveNow();
    probeLink();
    view.redraw();
  });
}
