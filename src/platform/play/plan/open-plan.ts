import type { HistoryRecord, Planned } from '../../../core/journal/records.ts';
import type { NodeContext, PlanControl } from '../../nodes/node.ts';
import { PLAYED_BY_OPTION } from '../../nodes/plan-step.ts';
import { PREVIEW_STEP } from '../../nodes/preview-options.ts';
import type { ChildProfile } from '../../study/child-profile.ts';
import { describeStanding } from '../../study/plan/describe-standing.ts';
import { type Plan, type Planning, speakerOf } from '../../study/plan/plan.ts';
import { plannedIn } from '../../study/plan/planned-sittings.ts';
import { stepsFor } from '../../study/plan/session-steps.ts';
import { isDue, latestOf, plannedFor, standingOf } from '../../study/plan/standing.ts';
import { everyNameOf } from '../../study/tag-names.ts';
import type { FindActivity } from '../activity.ts';
import type { Program } from '../controller.ts';
import { captionRobot } from './robot-captions.ts';
import { openSteps } from './steps-program.ts';

/** Decides what the plan gives this child in this session, and opens it. */

const SPEAKERS = { toucan: 'the toucan', robot: 'a robot' };

function requireSpeaker({ settings }: NodeContext, plan: Plan, child: ChildProfile): void {
  const [allocated, actual] = [
    speakerOf(plan, child.condition, child),
    settings.hasToucan ? 'toucan' : 'robot',
  ] as const;
  if (allocated && allocated !== actual && settings.options[PLAYED_BY_OPTION] !== actual)
    throw new Error(
      `In the condition ${child.condition}, ${SPEAKERS[allocated]} speaks, but this session is set up for ${SPEAKERS[actual]}. Start it from the child’s button on the start screen.`,
    );
}

function nextPlace({ settings, session }: NodeContext, planning: Planning, earlier: HistoryRecord[]): Planned {
  const standing = standingOf(planning, plannedIn(earlier));
  if (standing.state !== 'playing')
    throw new Error(
      `${settings.participant} has ${standing.state === 'finished' ? 'finished the plan' : 'been withdrawn'}. To let them play on, move them to a phase under Study in the console.`,
    );
  if (!isDue(standing, Date.now()))
    session?.warn(
      `This session is early: ${describeStanding(latestOf(planning).plan, standing, Date.now())}.`,
      'It counts all the same.',
    );
  return plannedFor(planning, standing);
}

function timesPlayedIn(history: readonly HistoryRecord[], name: string): number {
  const playings = history.filter((record) => record.kind === 'activity' && record.activity === name);
  return new Set(playings.map(({ session }) => session)).size;
}

/** Undefined for a session that is outside the plan. One that is under way keeps the place and the version that it had. */
async function openPlanned(context: NodeContext, find: FindActivity, control: PlanControl, child: ChildProfile) {
  const planning = child.planning as Planning;
  const sitting = await control.sitting();
  if (sitting.isOpened ? !sitting.planned : child.isOutsidePlan) return undefined;
  const history = await control.history();
  const earlier = history.filter(({ session }) => session < context.settings.session);
  const planned = (sitting.isOpened && sitting.planned) || nextPlace(context, planning, earlier);
  const { plan } = planning.versions.find(({ id }) => id === planned.plan) ?? latestOf(planning);
  requireSpeaker(context, plan, child);
  const phase = plan.phases.find(({ id }) => id === planned.phase)?.name ?? '';
  const steps = stepsFor(plan, planned, {
    conditions: everyNameOf(child, [child.condition]),
    place: planning.place,
    timesPlayed: (name) => timesPlayedIn(earlier, name),
  });
  const settings = { ...context.settings, child: { ...child, phase } };
  const program = await openSteps(steps, { context: { ...context, settings }, find, plan, history });
  await control.follow(planned, phase);
  if (!settings.hasToucan && child.supports?.captions !== false) captionRobot(context);
  return program;
}

/** The plan's session, or the one step that its editor previews. Undefined for a session with neither. */
export async function openPlan(context: NodeContext, find: FindActivity): Promise<Program | undefined> {
  const { settings, session } = context;
  const { [PREVIEW_STEP]: previewed, ...options } = settings.options;
  if (previewed !== undefined) {
    const alone = { ...context, settings: { ...settings, options } };
    return openSteps([JSON.parse(previewed)], { context: alone, find, plan: {}, history: [] });
  }
  return settings.child?.planning && session?.plan && openPlanned(context, find, session.plan, settings.child);
}
