import { isDeletable } from '../../core/journal/deletion.ts';
import { groupBy } from '../../core/util/group-by.ts';
import { isVisit, lastVisit, type Visit, visitOf } from '../../platform/study/next-session.ts';
import { refusalAmong } from '../../platform/study/refusals.ts';
import { isWithin, type RosterReply } from '../../platform/study/study-api.ts';
import type { RosterRequest } from '../../platform/study/study-requests.ts';
import type { SessionOutline } from '../../platform/tables/summary/outline.ts';
import type { Caller } from './respond.ts';
import type { ServedStudy } from './served-study.ts';

export function visitsOf(outlines: SessionOutline[]): Visit[] {
  return outlines.filter(isVisit).map(visitOf);
}

/** Leaves out the children for whom nothing is found. */
function ofEachChild<Found>(
  byChild: Map<string, SessionOutline[]>,
  find: (own: SessionOutline[]) => Found | undefined,
): [string, Found][] {
  return [...byChild].flatMap(([participant, own]) => {
    const found = find(own);
    return found ? [[participant, found]] : [];
  });
}

async function takeIn(study: ServedStudy, asked: RosterRequest, { role, tokenId }: Caller): Promise<void> {
  const { folder, tablets, recovery, notices } = study;
  const { tablet, limit, ordered = [], unscoped = [], sentBack } = asked;
  if (limit && (await tablets.recallLimit(limit, tokenId))) await notices.noteRestore({ limits: 1 });
  if (tablet) await tablets.hear(tablet, tokenId);
  if (role === 'operator' && ordered.length > 0) await recovery.delete(ordered.filter(isDeletable));
  if (sentBack) await recovery.takeBack(sentBack, role);
  const allowed = asked.changes.filter(({ kind }) => role === 'operator' || kind === 'enrol');
  if (allowed.length > 0) await folder.add(allowed);
  await recovery.askAbout([...unscoped, ...ordered], tablet?.name);
}

/** Takes a page's changes, and gives back as much of the roster as it may have. A tablet may only enrol a new child. */
export async function exchangeRoster(study: ServedStudy, asked: RosterRequest, caller: Caller): Promise<RosterReply> {
  const { folder, index, tablets, recovery, signer } = study;
  await takeIn(study, asked, caller);
  const limit = tablets.limitOf(caller.tokenId);
  const isTheirs = (participant: string): boolean => isWithin(limit?.children, participant);
  const seal = await signer.sealer();
  await recovery.deleted();
  const changes = (await folder.changes()).filter(
    (change) => !('participant' in change) || isTheirs(change.participant),
  );
  // Read after the changes, so that a child who is missing from those is always listed here.
  const deleted = (await folder.data.deleted()).filter(isTheirs);
  // As a seal, the tag also changes with the operator's token, and devices then fetch new seals.
  const tag = seal('roster', [caller.role, limit?.children, changes.map(({ id }) => id)]);
  const isKnown = tag === asked.tag;
  const outlines = asked.withVisits ? (await index.outlines()).filter((each) => isTheirs(each.participant)) : undefined;
  const byChild = outlines && groupBy(outlines, ({ participant }) => participant);
  const { withdrawn } = await tablets.access();
  return {
    changes: isKnown ? undefined : changes,
    tag,
    lastVisits: byChild && ofEachChild(byChild, (own) => lastVisit(visitsOf(own))),
    refusals: byChild && ofEachChild(byChild, refusalAmong),
    deleted,
    limit,
    seals: {
      changes: isKnown ? undefined : Object.fromEntries(changes.map((change) => [change.id, seal('change', change)])),
      deletions: deleted.map((participant) => seal('deletion', participant)),
      unpairings: Object.fromEntries(withdrawn.map((tokenId) => [tokenId, seal('unpairing', tokenId)])),
    },
  };
}
