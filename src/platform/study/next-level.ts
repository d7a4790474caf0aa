import { type HistoryRecord, isProgress } from '../../core/journal/records.ts';
import { type LevelPlan, profileOf } from './child-profile.ts';
import { levelRuleOf } from './plan/level-rule.ts';
import { plannedIn } from './plan/planned-sittings.ts';
import { type PlannedStep, stepsFor } from './plan/session-steps.ts';
import { latestOf, planningOf, standingOf } from './plan/standing.ts';
import { progressBefore, STORY_GAME } from './progress.ts';
import { cellOf, type Roster } from './roster.ts';
import { everyNameOf } from './tag-names.ts';

/** The level at which a child's next story would be told, for the adult's screens. */

export interface NextLevel {
  level: number;
  /** An adult has set it, and no story has been told at it since. */
  isSet: boolean;
  isHeld: boolean;
  /** They have heard a story, so their starting level no longer counts. */
  hasBegun: boolean;
}

const mayTellStories = (step: PlannedStep): boolean =>
  'script' in step || ('among' in step ? step.among : [step]).some(({ activity }) => activity === STORY_GAME);

/** What the plan says of the level in the child's next session that has stories. */
function plannedLevels(roster: Roster, participant: string, earlier: readonly HistoryRecord[]): LevelPlan {
  const planning = planningOf(roster, participant);
  if (!planning) return {};
  const { plan } = latestOf(planning);
  const levelRule = levelRuleOf(plan, STORY_GAME);
  const standing = standingOf(planning, plannedIn(earlier));
  if (standing.state !== 'playing') return { levelRule };
  const conditions = everyNameOf(roster.setup, [cellOf(roster.children.get(participant), 'condition')]);
  const player = { conditions, place: planning.place, timesPlayed: () => 0 };
  // A phase's first session has every one of its steps.
  const firsts = plan.phases.slice(plan.phases.indexOf(standing.phase)).map(({ id }) => ({ phase: id, number: 1 }));
  const steps = [{ phase: standing.phase.id, number: standing.done + 1 }, ...firsts]
    .map((session) => stepsFor(plan, session, player).filter(mayTellStories))
    .find(({ length }) => length > 0);
  return { levelRule, isHeld: steps?.every(({ teaching }) => teaching.levels === false) };
}

/** `history` has each record once. `session` is given for one that is under way, whose answers do not count yet. */
export function nextLevelOf(
  roster: Roster,
  participant: string,
  history: readonly HistoryRecord[],
  threshold: number,
  session = Number.MAX_SAFE_INTEGER,
): NextLevel {
  const { profile } = profileOf(roster, participant);
  const earlier = history.filter((record) => record.session < session);
  const planned = plannedLevels(roster, participant, earlier);
  const isHeld = Boolean(profile.isHeld || planned.isHeld);
  const records = history.filter(isProgress);
  const { level, why, heard } = progressBefore(session, records, threshold, { ...profile, ...planned, isHeld });
  const isTold = records.some((record) => record.kind === 'story' && record.levelChoice === why?.levelChoice);
  return { level, isSet: why?.levelFrom === 'adult' && !isTold, isHeld, hasBegun: heard.length > 0 };
}

/** Such as `6, set by an adult`. */
export function describeLevel({ level, isSet, isHeld }: NextLevel): string {
  return [level, isSet && 'set by an adult', isHeld && 'held'].filter(Boolean).join(', ');
}
