import type { Alerts } from '../../platform/client/alerts.ts';
import { forgetSavedChild, type PageSettings } from '../../platform/client/page-settings.ts';
import { RosterCopy } from '../../platform/client/roster-copy.ts';
import type { ServerInfo } from '../../platform/client/server.ts';
import { chooseStudy } from '../../platform/client/studies.ts';
import type { Arrival } from '../../platform/runtime/session-start.ts';
import { refuseNameInUrl } from './name-in-url.ts';

/** Finds the study that this page works in, and gives its roster. The adult is told if it has changed. */
export async function joinStudy(
  server: ServerInfo,
  settings: PageSettings,
  alerts: Alerts,
  arrival: Arrival,
): Promise<RosterCopy> {
  const served = server.study;
  const loadHelpers = () => import('../../platform/sync/open-study.ts');
  const { study, left } = await chooseStudy(
    served,
    async (own) => served !== undefined && (await loadHelpers()).belongsToServer(own, served),
  );
  // Until it succeeds the tablet keeps the QR code's token, which gives the same rights.
  if (served && server.mayTradeToken)
    await (await loadHelpers()).tradeToken(served, settings.tabletReport).catch(() => undefined);
  if (left?.isServed) {
    // The last child's id may be someone else's here.
    forgetSavedChild();
    if (arrival === 'return') settings.dropLaunch();
    const tip = `What this tablet has of “${left.name}” is kept apart, under Data. If you did not mean to change, start opal serve with that study’s --data folder.`;
    alerts.report('study', `This tablet is now in another study, “${study.name}”.`, tip);
  }
  const roster = new RosterCopy(study, server.role, settings.tabletReport.name, () => settings.tabletReport);
  roster.changed.listen(() =>
    alerts.report(
      'roster',
      roster.isSaved ? undefined : 'This tablet could not store the roster.',
      'Keep it in reach of the server. Readiness, on its start screen, says what to do.',
    ),
  );
  if (roster.roster.isSimulated) {
    if (settings.fromUrl.participant) settings.dropLaunch();
    const tip =
      'No child can play here, and nothing is recorded. To play, start opal serve with the real study’s folder.';
    alerts.report('simulated', 'This study is a pilot, and its children are simulated.', tip);
  }
  // A reload must go on with the session that it interrupted.
  if (arrival !== 'return') await refuseNameInUrl(roster, settings, alerts);
  return roster;
}
