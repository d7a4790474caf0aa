import { isDemo } from '../../core/journal/records.ts';
import { emptyStage, type Stage } from '../../core/stage/state.ts';
import { ENGLISH } from '../../formats/language-tag.ts';
import type { AudioOutput } from '../audio/output.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import type { SceneMemory } from '../client/scene-memory.ts';
import type { Settings } from '../client/settings.ts';
import { canGoOn, type SavedSitting, type SittingMemory } from '../client/sitting-memory.ts';
import type { ChildProfile } from '../study/child-profile.ts';
import type { Names } from '../study/names.ts';
import type { Visit } from '../study/next-session.ts';
import { describeSupports } from '../study/supports.ts';
import { withOpeningLook } from './opening-look.ts';
import { recordedSettings } from './recorded-settings.ts';
import { newSitting, type SittingParts } from './sitting.ts';

/** How the page came to a session: the adult launched it, its URL was opened afresh, or the page was reloaded. */
export type Arrival = 'launch' | 'visit' | 'return';

/** Whose session it is, and how the page came to it. */
export interface SessionPlan {
  settings: Settings;
  child: ChildProfile;
  names: Names;
  arrival: Arrival;
}

export interface SessionStart {
  sitting: SavedSitting;
  /** What an earlier page left on the stage, if it should come back. */
  scene: ReturnType<SceneMemory['restore']>;
  /** This session has ended already, and there is only its end screen to show. */
  isOver: boolean;
  /** It is a second sitting of a session that was played and has ended. */
  isRepeat: boolean;
}

/** Whether to go on with the last sitting, to show that it has ended, or to begin another. */
export function decideStart(
  { settings, child, arrival }: SessionPlan,
  sittings: Pick<SittingMemory, 'find' | 'highestRunNumber'>,
  scenes: Pick<SceneMemory, 'restore'>,
  lastOnServer?: Visit,
): SessionStart {
  const last = sittings.find(settings.participant, settings.session);
  const runNumber = Math.max(sittings.highestRunNumber(settings.participant), lastOnServer?.runNumber ?? 0);
  const hasEnded = last?.ending !== undefined && !isDemo(settings);
  if (last && hasEnded && arrival === 'return')
    return { sitting: { ...last, runNumber }, scene: undefined, isOver: true, isRepeat: false };
  const scene = arrival === 'launch' || hasEnded ? undefined : scenes.restore();
  const isOpen = last !== undefined && canGoOn(last);
  // A demo or an unnamed visit may be anyone's, so only its scene shows that it is going on.
  const goesOn =
    isOpen && (!isDemo(settings) || (scene !== undefined && (scene.stage.nextId > 1 || scene.stage.book !== null)));
  if (goesOn && last.isOpened) return { sitting: { ...last, runNumber }, scene, isOver: false, isRepeat: false };
  const isRepeat = (hasEnded && !last.isUnused) || (last?.isRepeat === true && (hasEnded || !last.isOpened));
  // Until a sitting is played, it follows the roster's condition and phase.
  const sitting = {
    ...newSitting({ ...settings, ...child, runNumber }),
    ...(goesOn && { id: last.id, ...(last.games && { games: last.games }) }),
    ...(isRepeat && { isRepeat }),
  };
  return { sitting, scene, isOver: false, isRepeat };
}

/** What a sitting remembers of its activity, so that the child's button on the start screen goes on with the same one. */
export function activityOf({ activity: name, options }: Settings): SavedSitting['activity'] {
  const own = Object.entries(options).filter(([key]) => key.startsWith(`${name}.`));
  return name === '' ? undefined : { name, options: Object.fromEntries(own) };
}

/** The stage that a session begins with: an earlier page's, the end screen, or an empty one. */
export function openingStage(
  { scene, isOver }: Pick<SessionStart, 'scene' | 'isOver'>,
  settings: Settings,
  screenHeight: number,
): Stage {
  const { sidekick: mode, stage: rules } = settings;
  const stage = scene
    ? { ...scene.stage, rules, sidekick: { ...scene.stage.sidekick, mode } }
    : { ...emptyStage(mode, rules), exited: isOver };
  return withOpeningLook(stage, settings, screenHeight);
}

/** What a sitting is opened with, but for what the sitting itself knows. */
export function sessionFacts(
  { settings, child }: SessionPlan,
  { roster: { study, roster }, audio }: { roster: RosterCopy; audio: AudioOutput },
  hasGame: boolean,
): ReturnType<SittingParts['facts']> {
  const supports = describeSupports(settings.supports, hasGame);
  return {
    study: study.id,
    studyName: roster.setup.name,
    controller: hasGame ? 'game' : 'other',
    speed: settings.speed,
    voice: audio.voiceName(child.language === ENGLISH ? undefined : child.language),
    ...(supports && { supports }),
    settings: recordedSettings(settings),
  };
}
