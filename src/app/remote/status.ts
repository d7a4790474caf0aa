import type { App } from '../app.ts';
import { BUILD } from '../build.ts';
import { DEVICE, savedSettings } from '../saved.ts';
import type { Session } from '../session.ts';
import type { TabletStatus } from './protocol.ts';

/** The `console` setting: a bridge for the console alone, or `off`. */
export function consoleSetting(app: App): string {
  return app.parameters.console?.trim() ?? '';
}

export function knownBridge(app: App, { settings }: Session): string {
  return settings.rosbridge || consoleSetting(app) || savedSettings.read()?.rosbridge || '';
}

function screenOf(app: App, { tablet }: Session): TabletStatus['screen'] {
  if (document.hidden) return 'hidden';
  if (app.isCovered) return 'covered';
  return tablet.stage.exited ? 'exited' : 'stage';
}

export function statusOf(app: App, session: Session): Omit<TabletStatus, 'id' | 'streamed' | 'now'> {
  const { settings } = session;
  return {
    name: app.parameters.name?.trim() || DEVICE,
    device: DEVICE,
    build: BUILD,
    participant: settings.participant,
    session: settings.session,
    rosbridge: knownBridge(app, session),
    namespace: settings.namespace,
    link: session.link?.state ?? 'none',
    game: session.game.state,
    hasHeardCommands: session.tablet.topics.heard.size > 0,
    screen: screenOf(app, session),
    sound: app.audio.device.state,
    nodes: Object.fromEntries(session.nodes?.statuses ?? []),
    alerts: app.alerts.all,
  };
}
