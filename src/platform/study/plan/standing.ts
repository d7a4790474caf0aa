import type { MoveReason, Planned } from '../../../core/journal/records.ts';
import { groupBy } from '../../../core/util/group-by.ts';
import type { Roster } from '../roster.ts';
import { lengthOf, type MasteryProgress, masteryIn } from './phase-end.ts';
import { masteryOf, type Phase, type Planning, type PlanVersion, WAYS_OUT, type WayOut } from './plan.ts';
import type { PlannedSitting } from './planned-sittings.ts';

/** Where a child stands in the plan. It follows from the roster and the child's sittings alone, and from no date. */

export interface InPhase {
  state: 'playing';
  phase: Phase;
  /** How the child came to the phase. */
  reason: Planned['reason'];
  /** The phase's sessions that were played to their end. */
  done: number;
  length?: number;
  mastery?: MasteryProgress & { needed: number; leastTrials: number };
  /** The phase has ended, and the child stays in it until the adult takes this up. `to` is as in a move. */
  offer?: { to: string; reason: MoveReason };
  /** The phase's first session is not due before the day of this date. */
  dueAt?: number;
  /** The id of the adult's latest move. */
  move?: string;
}

export type Standing = InPhase | { state: WayOut; reason: MoveReason };

/** Undefined in a study with no plan. */
export function planningOf({ plans, setup, children }: Roster, participant: string): Planning | undefined {
  if (plans.length === 0) return undefined;
  return { ...children.get(participant)?.plan, versions: plans, seed: `${setup.seed} ${participant}` };
}

export const latestOf = ({ versions }: Pick<Planning, 'versions'>): PlanVersion => versions.at(-1) as PlanVersion;

/** A phase that has been removed stands for the next one that is left. A plan with none left begins afresh. */
function indexOf(id: string, planning: Planning): number {
  const { phases } = latestOf(planning).plan;
  const indexNow = (phase: Phase): number => phases.findIndex((each) => each.id === phase.id);
  const then = planning.versions.findLast(({ plan }) => plan.phases.some((each) => each.id === id))?.plan.phases ?? [];
  const following = then.slice(then.findIndex((each) => each.id === id)).map(indexNow);
  return following.find((index) => index >= 0) ?? Math.max(-1, ...then.map(indexNow)) + 1;
}

/** The sittings of one session count as one. */
function sessionsIn(phase: Phase, sittings: readonly PlannedSitting[]) {
  const own = sittings.filter(({ planned }) => planned.phase === phase.id).sort((a, b) => a.session - b.session);
  return [...groupBy(own, ({ session }) => session).values()].map((all) => ({
    reason: all[0]?.planned.reason,
    isFinished: all.some(({ ending }) => ending === 'finished'),
    trials: all.flatMap(({ trials }) => trials),
  }));
}

function progressIn(phase: Phase, sessions: ReturnType<typeof sessionsIn>, planning: Planning) {
  const done = sessions.filter(({ isFinished }) => isFinished).length;
  const length = lengthOf(phase, planning);
  if (phase.end.after !== 'mastery') return { done, length };
  const rule = masteryOf(latestOf(planning).plan, phase.end);
  const mastery = masteryIn(sessions, rule, planning.feelings);
  return { done, mastery: { ...mastery, needed: rule.running, leastTrials: rule.leastTrials } };
}

/** A child who has finished is not called back because a later version has made the last phase longer. */
function hadFinished(phase: Phase, sittings: readonly PlannedSitting[], planning: Planning): boolean {
  const last = sittings
    .filter(({ planned }) => planned.phase === phase.id)
    .sort((a, b) => a.session - b.session)
    .at(-1);
  const played = planning.versions.findIndex(({ id }) => id === last?.planned.plan);
  if (played < 0 || played === planning.versions.length - 1) return false;
  return standingOf({ ...planning, versions: planning.versions.slice(0, played + 1) }, sittings).state === 'finished';
}

/** The session with the highest number is the last, whatever its date. */
function dueDateOf({ dueInDays }: Phase, sittings: readonly PlannedSitting[]): number | undefined {
  const last = sittings.toSorted((a, b) => a.session - b.session || a.began - b.began).at(-1);
  if (!dueInDays || !last) return undefined;
  const day = new Date(last.began);
  return day.setDate(day.getDate() + dueInDays);
}

/** Only the sittings that knew of the adult's latest move count, so a tablet that was offline cannot undo it. */
export function standingOf(planning: Planning, all: readonly PlannedSitting[]): Standing {
  const { phases } = latestOf(planning).plan;
  const move = planning.moves?.at(-1);
  const wayOut = WAYS_OUT.find((each) => each === move?.to);
  if (move && wayOut) return { state: wayOut, reason: move.reason };
  const sittings = all.filter(({ planned }) => planned.move === move?.id);
  const first = move ? indexOf(move.to, planning) : 0;
  let index = Math.max(first, ...sittings.map(({ planned }) => indexOf(planned.phase, planning)));
  let reason: Planned['reason'] = index === first ? (move?.reason ?? 'start') : 'adult';
  for (let phase = phases[index]; phase; phase = phases[index]) {
    const sessions = sessionsIn(phase, sittings);
    const progress = progressIn(phase, sessions, planning);
    const isMastered = progress.mastery?.isReached === true;
    const isOver = isMastered || progress.done >= (progress.length ?? Number.POSITIVE_INFINITY);
    const next = { to: phases[index + 1]?.id ?? 'finished', reason: isMastered ? 'mastery' : 'sessions' } as const;
    const isDone = next.to === 'finished' && hadFinished(phase, sittings, planning);
    if (!isDone && (!isOver || phase.isOffered)) {
      const dueAt = sessions.length === 0 ? dueDateOf(phase, all) : undefined;
      const how = { reason: sessions[0]?.reason ?? reason, move: move?.id };
      return { state: 'playing', phase, ...how, ...progress, dueAt, ...(isOver && { offer: next }) };
    }
    [index, reason] = [index + 1, next.reason];
  }
  return { state: 'finished', reason: reason === 'start' ? 'adult' : reason };
}

export function isDue({ dueAt }: InPhase, now: number): boolean {
  return dueAt === undefined || now >= new Date(dueAt).setHours(0, 0, 0, 0);
}

/** What the child's next session records of its place in the plan. */
export function plannedFor(planning: Planning, { phase, done, reason, move }: InPhase): Planned {
  const { id, number } = latestOf(planning);
  return { plan: id, version: number, phase: phase.id, number: done + 1, reason, ...(move && { move }) };
}
