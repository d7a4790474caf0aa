import * as v from 'valibot';
import { usesSession } from '../../core/journal/played.ts';
import type { HistoryRecord } from '../../core/journal/records.ts';
import { byRunNumber } from '../../core/journal/run-order.ts';
import { NUMBER, type TypeOf } from '../../core/util/shapes.ts';
import type { SessionOutline } from '../tables/summary/outline.ts';

/** A sitting that the child declined before any play. Its session is offered again, so the adult must be told. */
export const REFUSAL = v.object({ runNumber: NUMBER, end: NUMBER });
export type Refusal = TypeOf<typeof REFUSAL>;

const inOrder = byRunNumber<Refusal>(({ end }) => end);

/** The latest of a child's refusals, unless they have played since. */
export function standingRefusal(refusals: readonly Refusal[], visits: readonly Refusal[]): Refusal | undefined {
  const last = refusals.toSorted(inOrder).at(-1);
  return last && visits.every((visit) => inOrder(visit, last) < 0) ? last : undefined;
}

/** From one child's history on a tablet. */
export function refusalsIn(history: readonly HistoryRecord[]): Refusal[] {
  const played = new Set(history.filter(usesSession).map(({ sitting }) => sitting));
  return history
    .filter((record) => record.kind === 'session' && record.event === 'closed' && record.ending === 'declined')
    .filter(({ sitting }) => !played.has(sitting))
    .map(({ runNumber, time }) => ({ runNumber, end: time }));
}

/** From one child's outlines on the server. */
export function refusalAmong(outlines: readonly SessionOutline[]): Refusal | undefined {
  const own = outlines.filter(({ isDemo }) => !isDemo);
  const refusals = own.filter((each) => each.ending === 'declined' && !each.usesSession);
  return standingRefusal(
    refusals.map(({ runNumber, end }) => ({ runNumber, end })),
    own.filter((each) => each.usesSession),
  );
}
