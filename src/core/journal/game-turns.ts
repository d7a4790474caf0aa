import { STORYTELLING } from '../messages/constants.ts';

/** SAR games share one topic and take turns. These rules say whose turn it is, for the tablet and for the tables. */

/** The name of the activity in which a program on ROS drives the stage. */
export const CONTROLLER = 'controller';

/** A game's last GameState: its SAR number, and the name of its state. */
export interface GameReport {
  game: number;
  state: string;
}

/** What runs a game: an activity in the page, or a controller, which is on ROS or is a lab's own node. */
export type GameHost = 'page' | 'controller' | 'none';

/** The `game` of a `state` or `control` record, which leaves it out for game 0. */
export function gameOf(record: { game?: number }): number {
  return record.game ?? STORYTELLING;
}

/** Whether a game in this state has begun and has not ended. */
export function isUnderWay(state: string | undefined): boolean {
  return ['START', 'IN_PROGRESS', 'PAUSED', 'USER_TIMEOUT', 'TUTORIAL'].includes(state ?? '');
}

/** Keeps one report for each game, latest first. A game that reports PAUSED does not take the turn from another. */
export function withReport<Report extends GameReport>(reports: readonly Report[], report: Report): Report[] {
  const others = reports.filter(({ game }) => game !== report.game);
  const playing = gameUnderWay(others);
  if (report.state !== 'PAUSED' || !playing || gameUnderWay(reports)?.game === report.game) return [report, ...others];
  return [...others, report];
}

/** The game that last reported that it is playing. */
export function gameUnderWay<Report extends GameReport>(reports: readonly Report[]): Report | undefined {
  return reports.find(({ state }) => isUnderWay(state));
}

/** Whether a game other than 0 has reported. One game's END then does not show that the session is over. */
export function hasOtherGames(reports: readonly GameReport[]): boolean {
  return reports.some(({ game }) => game !== STORYTELLING);
}
