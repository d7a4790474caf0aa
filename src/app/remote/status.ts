import type { AudioOutput } from '../../audio/output.ts';
import type { Alerts } from '../../client/alerts.ts';
import { BUILD } from '../../client/build.ts';
import type { PageSettings } from '../../client/page-settings.ts';
import { DEVICE, savedSettings } from '../../client/saved.ts';
import type { TabletStatus } from '../../remote/protocol.ts';
import type { Session } from '../../runtime/session.ts';
import type { StageCover } from '../stage-cover.ts';

export interface StatusParts {
  alerts: Alerts;
  audio: AudioOutput;
  cover: StageCover;
  settings: PageSettings;
}

export function knownBridge(page: PageSettings, { settings }: Session): string {
  return settings.rosbridge || page.consoleAddress || savedSettings.read()?.rosbridge || '';
}

function screenOf(cover: StageCover, { tablet }: Session): TabletStatus['screen'] {
  if (document.hidden) return 'hidden';
  if (cover.isOn) return 'covered';
  return tablet.stage.exited ? 'exited' : 'stage';
}

export function statusOf(
  { alerts, audio, cover, settings: page }: StatusParts,
  session: Session,
): Omit<TabletStatus, 'id' | 'streamed' | 'now'> {
  const { settings } = session;
  return {
    name: page.parameters.name?.trim() || DEVICE,
    device: DEVICE,
    build: BUILD,
    participant: settings.participant,
    session: settings.session,
    rosbridge: knownBridge(page, session),
    namespace: settings.namespace,
    link: session.link?.state ?? 'none',
    game: session.game.state,
    hasHeardCommands: session.tablet.topics.heard.size > 0,
    screen: screenOf(cover, session),
    sound: audio.device.state,
    nodes: Object.fromEntries(session.nodes?.statuses ?? []),
    alerts: alerts.all,
  };
}
