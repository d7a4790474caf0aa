import { whyNoRobot } from '../../../platform/runtime/robot-link.ts';
import { speakerOf } from '../../../platform/study/plan/plan.ts';
import { describeNoRobot } from '../../../platform/study/plan/start-cautions.ts';
import { cellOf, type Roster } from '../../../platform/study/roster.ts';
import type { Check } from './checks.ts';

/** What the readiness panel looks at in a study with a plan. */

/** The condition of a child on this tablet for whom a robot speaks, if there is one. */
export function robotCondition({ plans, setup, children }: Roster): string | undefined {
  const plan = plans.at(-1)?.plan;
  if (!plan?.conditions) return undefined;
  const inUse = new Set([...children.values()].map((child) => cellOf(child, 'condition')));
  return [...inUse].find((condition) => speakerOf(plan, condition, setup) === 'robot');
}

export async function plannedRobotCheck(condition: string, address: string): Promise<Check> {
  const [label, problem] = ['Robot', await whyNoRobot(address)];
  if (!problem) return { label, level: 'good', text: `It answers, and speaks in the condition ${condition}.` };
  const fix = 'Switch the robot on, and press Connect on the Robot card, above.';
  return { label, level: 'problem', text: describeNoRobot(condition, problem), fix };
}
