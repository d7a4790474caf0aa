import { groupBy } from '../../../core/util/group-by.ts';
import type { Course, PhaseStay, TrialStatus } from '../../tables/export/public-plan.ts';
import type { SessionOutline } from '../../tables/summary/outline.ts';
import { countFor, type OutcomeCount } from '../../tables/summary/trial-counts.ts';
import type { Move, Phase, Planning } from './plan.ts';
import { plannedAmong } from './planned-sittings.ts';
import { latestOf, type Standing, standingOf } from './standing.ts';

/** A child's way through the plan so far. Each step of it is asked of `standingOf`, so the two cannot disagree. */

/** As the latest version that has it gives it. */
export function phaseById({ versions }: Pick<Planning, 'versions'>, id: string): Phase | undefined {
  return versions.flatMap(({ plan }) => plan.phases).findLast((phase) => phase.id === id);
}

/** The plan and the moves as they stood just before the move of that index. */
export function planningBefore(
  planning: Planning,
  index: number,
  played: readonly Pick<SessionOutline, 'planned'>[],
): Planning {
  const { moves = [], versions } = planning;
  const time = moves[index]?.time ?? Number.POSITIVE_INFINITY;
  const wasPlayed = (id: string): boolean => played.some(({ planned }) => planned?.plan === id);
  const last = versions.findLastIndex((version) => version.time <= time || wasPlayed(version.id));
  return { ...planning, moves: moves.slice(0, index), versions: versions.slice(0, Math.max(0, last) + 1) };
}

/** The stays between two of the adult's moves. `closing` is the later move, if it has come. */
function staysBetween(planning: Planning, played: SessionOutline[], standing: Standing, closing: Move | undefined) {
  const byPhase = groupBy(played, ({ planned }) => planned?.phase ?? '');
  const now = standing.state === 'playing' ? standing.phase.id : undefined;
  // A tablet that was offline may have played an earlier phase after a later one had begun.
  const ids = [...[...byPhase.keys()].filter((id) => id !== now), ...(now === undefined ? [] : [now])];
  return ids.map((id, index): PhaseStay => {
    const sittings = byPhase.get(id) ?? [];
    const { name = id, role } = phaseById(planning, id) ?? {};
    const stay = { id, name, role, sittings };
    if (id === now)
      return {
        ...stay,
        end: closing && { reason: closing.reason, next: closing.to, time: closing.time, note: closing.note },
      };
    const next = ids[index + 1];
    const reason = byPhase.get(next ?? '')?.[0]?.planned?.reason ?? standing.reason;
    // A child is at the `start` again only when the adult has taken their phase out of the plan.
    const end = { reason: reason === 'start' ? 'adult' : reason, next: next ?? standing.state } as const;
    return { ...stay, end: { ...end, time: sittings.at(-1)?.end } };
  });
}

function statusOf({ state }: Standing, hasBegun: boolean): TrialStatus {
  if (state !== 'playing') return state;
  return hasBegun ? 'under_way' : 'not_begun';
}

/** `outlines` are the child's own. */
export function courseOf(planning: Planning, outlines: readonly SessionOutline[]): Course {
  const planned = outlines
    .filter((outline) => plannedAmong([outline]).length > 0)
    .sort((a, b) => a.session - b.session);
  const { moves = [] } = planning;
  const stays = [undefined, ...moves].flatMap((opening, index) => {
    const played = planned.filter((outline) => outline.planned?.move === opening?.id);
    const standing = standingOf(planningBefore(planning, index, played), plannedAmong(played));
    return staysBetween(planning, played, standing, moves[index]);
  });
  const testsOf = (role: Phase['role']): OutcomeCount => {
    const id = latestOf(planning).plan.phases.find((phase) => phase.role === role)?.id;
    return countFor(
      'test',
      planned.flatMap((outline) => (outline.planned?.phase === id ? outline.trials : [])),
    );
  };
  const status = statusOf(standingOf(planning, plannedAmong(planned)), planned.length > 0);
  return { status, stays, pre: testsOf('pre'), post: testsOf('post') };
}
