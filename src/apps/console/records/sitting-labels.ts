import { groupBy } from '../../../core/util/group-by.ts';
import type { SessionOutline } from '../../../platform/tables/summary/outline.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** A chart's label for each sitting: its session's number, and `3a`, `3b` where a session was played more than once. */
export function sittingLabels(sittings: readonly Pick<SessionOutline, 'session'>[]): string[] {
  const bySession = groupBy(sittings, ({ session }) => session);
  return sittings.map((sitting) => {
    const all = bySession.get(sitting.session) ?? [];
    const index = all.indexOf(sitting);
    return all.length === 1 ? String(sitting.session) : `${sitting.session}${LETTERS[index] ?? `/${index + 1}`}`;
  });
}
