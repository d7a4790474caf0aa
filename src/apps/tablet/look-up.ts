import type { Content } from '../../formats/files/content.ts';
import { whyNoRobot } from '../../platform/runtime/robot-link.ts';
import { levelThresholdIn } from '../../platform/study/level-threshold.ts';
import type { NextSession } from '../../platform/study/next-session.ts';
import type { Histories } from '../../platform/sync/histories.ts';

export interface LookUpParts {
  histories: Histories;
  robotAddress: string;
  /** Given by a screen that shows the level. */
  content?: Content;
}

/** All that the adult should know before a child's session starts. A robot that the plan gives them is tried first. */
export async function lookUpSession(
  participant: string,
  { histories, robotAddress, content }: LookUpParts,
): Promise<NextSession> {
  // The level is only shown, so a session can start without it.
  const threshold = content && (await levelThresholdIn(content).catch(() => undefined));
  const next = await histories.nextSession(participant, threshold);
  const needsRobot = next.inPlan?.speaker === 'robot' && next.inPlan.standing.state === 'playing';
  return needsRobot ? { ...next, robotProblem: await whyNoRobot(robotAddress) } : next;
}
