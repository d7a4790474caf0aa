import type { Alerts } from '../client/alerts.ts';
import { accessProblem } from '../client/server.ts';
import type { Journal } from '../journal/journal.ts';
import type { Library } from '../library/library.ts';

/** Turns the troubles of the page's lasting parts into alerts, each with its fix. */

export function alertOnJournal(journal: Journal, alerts: Alerts): void {
  const tip =
    'Play goes on, and they are tried again. Keep this page open, and free some storage or export the journal.';
  journal.trouble.listen((cause) => alerts.report('journal', cause && `Records are not being stored: ${cause}.`, tip));
}

export function alertOnContent(library: Library, alerts: Alerts): void {
  const tip = 'Check that opal serve is running and that this tablet is paired, or choose again under Your content.';
  library.changed.listen(() =>
    alerts.report('content', library.problem && `Your content cannot be read: ${library.problem}.`, tip),
  );
}

export async function alertOnAccess(alerts: Alerts): Promise<void> {
  const tip = 'Until then the bundled content plays, but the server gives this tablet no socket, content or backup.';
  alerts.report('access', await accessProblem(), tip);
}
