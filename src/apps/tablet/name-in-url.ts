import { isDeletable } from '../../core/journal/deletion.ts';
import type { Alerts } from '../../platform/client/alerts.ts';
import type { PageSettings } from '../../platform/client/page-settings.ts';
import type { RosterCopy } from '../../platform/client/roster-copy.ts';
import { childrenNamed, describeNameInId } from '../../platform/study/name-as-id.ts';

/** A URL whose participant is a roster child's name opens the start screen, so that the name reaches no record. */
export async function refuseNameInUrl(copy: RosterCopy, settings: PageSettings, alerts: Alerts): Promise<void> {
  const id = settings.fromUrl.participant?.trim() ?? '';
  // Most ids have a digit, and those start without waiting for any of this.
  if (!isDeletable(id) || /\d/.test(id) || copy.roster.children.has(id)) return;
  await copy.freshen();
  const named = childrenNamed(id, copy.roster);
  if (!named?.isOnlyName || copy.lastVisits.has(id)) return;
  settings.dropLaunch();
  alerts.report(
    'session name',
    describeNameInId('The participant in the address', named),
    'No session was started. Choose the child on the start screen.',
  );
}
