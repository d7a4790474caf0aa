import type { TabletStatus } from '../../../platform/remote/protocol.ts';
import { cellOf, type Roster } from '../../../platform/study/roster.ts';
import { activityWords } from '../../../platform/ui/activity-field.tsx';

/** A tablet's name, with what tells it from another of that name. */
export function tabletLabel({ id, name, device }: TabletStatus, all: readonly TabletStatus[]): string {
  return all.some((other) => other.name === name && other.id !== id) ? `${name} (${device}, ${id.slice(0, 4)})` : name;
}

/** Empty for a tablet outside the study, whose ids may be other children's. */
export function childName({ study, participant }: TabletStatus, roster: Roster): string {
  return study === undefined ? '' : cellOf(roster.children.get(participant), 'name');
}

/** Who is at a tablet, as in `Sam (p07)`. With no participant, it is the tablet's name. */
export function childLabel(tablet: TabletStatus, roster: Roster): string {
  const name = childName(tablet, roster);
  return name ? `${name} (${tablet.participant})` : tablet.participant || tablet.name;
}

/** SAR's games, by their numbers. A controller on ROS that reports as game 0 may be any program. */
const SAR_GAMES = [
  'The robot’s game',
  'Rocket barrier',
  'Galactic traveler',
  'Spaceship tidy-up',
  'Alien codes',
  'House perspective taking',
  'Train sequencing',
];

/** What is being played, as in `Free play`. A controller that reports nothing has no name. */
export function activityLabel({ activity, game, gameHost, gameNumber }: TabletStatus): string {
  if (gameHost === 'controller' && game) return SAR_GAMES[gameNumber] ?? `Game ${gameNumber}`;
  if (activity === '') return 'No game reported';
  return activityWords(activity);
}
