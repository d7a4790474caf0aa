import type { AudioOutput } from '../../../platform/audio/output.ts';
import type { Alerts } from '../../../platform/client/alerts.ts';
import { BUILD } from '../../../platform/client/build.ts';
import type { PageSettings } from '../../../platform/client/page-settings.ts';
import type { RosterCopy } from '../../../platform/client/roster-copy.ts';
import type { Library } from '../../../platform/library/library.ts';
import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import type { Session } from '../../../platform/runtime/session.ts';
import { placeTitle } from '../../../platform/study/plan/past-moves.ts';
import type { StageCover } from '../stage-cover.ts';

export interface StatusParts {
  alerts: Alerts;
  audio: AudioOutput;
  cover: StageCover;
  settings: PageSettings;
  roster: RosterCopy;
  library: Library;
}

/** A tablet with no server is a study of its own from when it has a roster. Until then it answers any console. */
export function studyIdOf({ study, roster }: RosterCopy): string | undefined {
  return study.isServed || roster.children.size > 0 ? study.id : undefined;
}

export function knownBridge(page: PageSettings, { settings }: Session): string {
  return (
    settings.rosbridge || (page.consoleAddress.toLowerCase() !== 'off' && page.consoleAddress) || page.robotAddress
  );
}

function screenOf(cover: StageCover, { tablet }: Session): TabletStatus['screen'] {
  if (document.hidden) return 'hidden';
  if (cover.isOn) return 'covered';
  return tablet.stage.exited ? 'exited' : 'stage';
}

export function statusOf(
  { alerts, audio, cover, settings: page, roster, library }: StatusParts,
  session: Session,
): Omit<TabletStatus, 'id' | 'streamed' | 'now'> {
  const { settings } = session;
  const { planned } = session.sitting;
  const { game, state, host } = session.games.followed;
  return {
    ...page.tabletReport,
    study: studyIdOf(roster),
    sitting: session.sitting.isOpen ? 'open' : session.sitting.ending,
    step: session.step.name,
    planned: planned && { phase: placeTitle({ versions: roster.roster.plans }, planned.phase), number: planned.number },
    takesLateNotes: true,
    pack: library.local?.id,
    build: BUILD,
    participant: settings.participant,
    session: settings.session,
    rosbridge: knownBridge(page, session),
    namespace: settings.namespace,
    link: session.link?.state ?? 'none',
    game: state,
    gameNumber: game,
    gameHost: host,
    activity: session.activityInPlay,
    ownActivities: [...page.ownActivities],
    hasHeardCommands: session.tablet.topics.heard.size > 0,
    screen: screenOf(cover, session),
    sound: audio.device.state,
    nodes: Object.fromEntries(session.nodes?.statuses ?? []),
    alerts: alerts.all,
  };
}
