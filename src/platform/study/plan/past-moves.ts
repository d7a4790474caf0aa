import type { Planned } from '../../../core/journal/records.ts';
import { capitalised } from '../../../core/util/capitalised.ts';
import { planningBefore } from './course.ts';
import { phaseTitle } from './describe-standing.ts';
import type { Planning } from './plan.ts';
import type { PlannedSitting } from './planned-sittings.ts';
import { standingOf } from './standing.ts';

/** How a child has gone through the plan: the adult's moves, and those that the plan made by itself. */

export interface PastMove {
  time: number;
  /** Such as `Teaching, as mastery was reached`. */
  text: string;
  note?: string;
}

const REASONS: Record<Planned['reason'], string> = {
  start: 'the plan began',
  sessions: 'the sessions were done',
  mastery: 'mastery was reached',
  adult: 'an adult decided',
};

/** `to` is a way out, or a phase's id. A phase that has been removed has the name that it last had. */
export function placeTitle({ versions }: Pick<Planning, 'versions'>, to: string): string {
  const version = versions.findLast(({ plan }) => plan.phases.some(({ id }) => id === to));
  return version ? phaseTitle(version.plan, to) : capitalised(to);
}

/** Oldest first. A move that the plan made has the date of the session that earned it. */
export function pastMoves(planning: Planning, sittings: readonly PlannedSitting[]): PastMove[] {
  const describe = (to: string, reason: Planned['reason']): string =>
    `${placeTitle(planning, to)}, as ${REASONS[reason]}`;
  const moves = planning.moves ?? [];
  const inOrder = sittings.toSorted((a, b) => a.session - b.session || a.began - b.began);
  return [undefined, ...moves].flatMap((move, turn) => {
    const own = inOrder.filter(({ planned }) => planned.move === move?.id);
    const found: PastMove[] = move ? [{ time: move.time, text: describe(move.to, move.reason), note: move.note }] : [];
    const standing = standingOf(planningBefore(planning, turn, own), own);
    const end = { phase: standing.state === 'playing' ? standing.phase.id : standing.state, reason: standing.reason };
    for (const [index, { planned, began }] of own.entries()) {
      const after = own[index + 1]?.planned ?? end;
      if (!move && index === 0) found.push({ time: began, text: describe(planned.phase, 'start') });
      if (after.phase !== planned.phase) found.push({ time: began, text: describe(after.phase, after.reason) });
    }
    return found;
  });
}
