import { loadBundledActivity } from '../../../activities/list.ts';
import { quote } from '../../../core/util/errors.ts';
import type { Content } from '../../../formats/files/content.ts';
import { whyNoRobot } from '../../../platform/runtime/robot-link.ts';
import { phaseTitle } from '../../../platform/study/plan/describe-standing.ts';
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

/** Whether this tablet's content has all that the plan's steps need. `own` are the lab's activities, which only a worker can open. */
export async function planContentCheck(
  roster: Roster,
  content: Content,
  own: readonly string[],
  language?: string,
): Promise<Check | undefined> {
  const latest = roster.plans.at(-1);
  if (!latest) return undefined;
  const { ContentFaults } = await import('../../../platform/play/plan/content-faults.ts');
  const faults = await new ContentFaults(content, loadBundledActivity, roster, language).of(latest.plan);
  const fault = faults.find(({ message }) => !own.some((name) => message.includes(quote(name))));
  const label = 'Plan';
  if (!fault) return { label, level: 'good', text: `Version ${latest.number}. This tablet has all that it needs.` };
  const phase = phaseTitle(latest.plan, latest.plan.phases[Number(fault.path[1])]?.id ?? '');
  const fix = 'Add what is missing under Content, or change the plan.';
  return { label, level: 'problem', text: `${phase} cannot be played. ${fault.message}`, fix };
}
