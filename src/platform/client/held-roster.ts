import * as v from 'valibot';
import { TEXT, TEXTS, type TypeOf } from '../../core/util/shapes.ts';
import { type Cells, type RosterChange, withoutParticipants } from '../study/roster.ts';
import { CHANGES, isWithin, LAST_VISITS, REFUSALS, type RosterReply, SEALS, TABLET_LIMIT } from '../study/study-api.ts';
import type { SentBack } from '../study/study-requests.ts';

/** What a browser stores of a study's roster. */
export const HELD_ROSTER = v.object({
  /** The server's changes, and its tag for that list. */
  changes: CHANGES,
  tag: TEXT,
  /** Made here, and not yet taken by a server. With no server they are the whole roster. */
  pending: CHANGES,
  lastVisits: LAST_VISITS,
  refusals: v.optional(REFUSALS),
  /** Deleted from the study. Until there are `seals`, some may have been deleted from this tablet alone. */
  deleted: TEXTS,
  /** Those of `deleted` whose deletion the operator confirmed here, and the server has yet to carry out. */
  ordered: TEXTS,
  /** Deleted from this device only. They are still in the study. */
  removedHere: TEXTS,
  /** Deleted here with no scope on record. They are treated as `removedHere`, and the operator is asked. */
  unscoped: TEXTS,
  /** Undefined until a server has answered. */
  seals: v.optional(SEALS),
  limit: v.optional(TABLET_LIMIT),
});
export type HeldRoster = TypeOf<typeof HELD_ROSTER>;

export const NOTHING_HELD: HeldRoster = {
  changes: [],
  tag: '',
  pending: [],
  lastVisits: [],
  deleted: [],
  ordered: [],
  removedHere: [],
  unscoped: [],
};

export const union = (...lists: (readonly string[])[]): string[] => [...new Set(lists.flat())];

export function minus(list: readonly string[], ...others: (readonly string[])[]): string[] {
  const gone = new Set(others.flat());
  return list.filter((each) => !gone.has(each));
}

const participantOf = (change: RosterChange): string | undefined =>
  'participant' in change ? change.participant : undefined;

/** The deletions that the operator is to be asked about, if the server lacks them. */
export function unscopedIn({ unscoped, seals, deleted, ordered }: HeldRoster): string[] {
  return minus(union(unscoped, seals ? [] : deleted), ordered);
}

/** What the server once gave this browser and no longer has, if anything: its folder has been restored from a copy. */
export function lostBy(reply: RosterReply, held: HeldRoster): SentBack | undefined {
  const { seals = { deletions: [], unpairings: {} } } = held;
  const isMine = (participant: string): boolean => isWithin(reply.limit?.children, participant);
  const present = new Set((reply.changes ?? held.changes).map(({ id }) => id));
  const hidden = union(held.removedHere, held.unscoped);
  const changes = withoutParticipants(held.changes, reply.deleted).filter((change) => {
    const participant = participantOf(change);
    if (present.has(change.id)) return false;
    // A hidden child's change with no seal has had its cells removed by `blanked`, so it must not be sent back.
    return (
      participant === undefined ||
      (isMine(participant) && (!hidden.includes(participant) || seals.changes?.[change.id]))
    );
  });
  const deleted = held.seals ? minus(held.deleted, reply.deleted, held.ordered).filter(isMine) : [];
  const unpaired = minus(Object.keys(seals.unpairings), Object.keys(reply.seals.unpairings));
  if (changes.length + deleted.length + unpaired.length === 0) return undefined;
  return { order: held.changes.map(({ id }) => id), changes, deleted, seals };
}

/** What to hold after a reply. `asked` is what was held when the request was made, and `now` may be newer. */
export function afterReply(now: HeldRoster, asked: HeldRoster, reply: RosterReply): Partial<HeldRoster> {
  // A request that began later has been answered first, and may know more than this one.
  if (now.tag !== asked.tag) return { deleted: union(now.deleted, reply.deleted) };
  const isMine = (participant: string): boolean => isWithin(reply.limit?.children, participant);
  const ordered = minus(now.ordered, reply.deleted);
  const deleted = union(reply.deleted, ordered, minus(now.deleted, asked.deleted));
  const sent = new Set(asked.pending.map(({ id }) => id));
  return {
    changes: reply.changes ?? now.changes,
    tag: reply.tag,
    pending: now.pending.filter(({ id }) => !sent.has(id)),
    lastVisits: (reply.lastVisits ?? now.lastVisits).filter(([participant]) => isMine(participant)),
    refusals: (reply.refusals ?? now.refusals)?.filter(([participant]) => isMine(participant)),
    deleted,
    ordered,
    removedHere: minus(now.removedHere, deleted).filter(isMine),
    unscoped: minus(union(now.unscoped, now.deleted), deleted).filter(isMine),
    seals: { ...reply.seals, changes: reply.seals.changes ?? now.seals?.changes },
    limit: reply.limit,
  };
}

/** Keeps of these children only what the allocation of the next child depends on. */
export function blanked(
  { changes, lastVisits, refusals, seals }: HeldRoster,
  children: readonly string[],
): Partial<HeldRoster> {
  if (children.length === 0) return {};
  const isTheirs = (change: RosterChange): boolean => children.includes(participantOf(change) ?? '');
  const forAllocation = (cells: Cells): Cells =>
    Object.fromEntries(Object.entries(cells).filter(([column]) => column === 'condition' || column === 'stratum'));
  const theirIds = new Set(changes.filter(isTheirs).map(({ id }) => id));
  const otherSeals = Object.entries(seals?.changes ?? {}).filter(([id]) => !theirIds.has(id));
  return {
    changes: changes.flatMap((change) => {
      if (!isTheirs(change)) return change;
      if (change.kind === 'child-plan' && change.own.place) return { ...change, own: { place: change.own.place } };
      return 'cells' in change ? { ...change, cells: forAllocation(change.cells) } : [];
    }),
    lastVisits: lastVisits.filter(([participant]) => !children.includes(participant)),
    refusals: refusals?.filter(([participant]) => !children.includes(participant)),
    seals: seals && { ...seals, changes: Object.fromEntries(otherSeals) },
  };
}
