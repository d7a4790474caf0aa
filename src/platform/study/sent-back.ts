import type { RosterChange } from './roster.ts';

/**
 * A restored roster with the changes that a device has sent back. `order` lists the ids of all that the device holds.
 * Each goes straight after those that came before it, so it cannot override what the operator has done since the restore.
 */
export function withSentBack(
  present: readonly RosterChange[],
  sentBack: readonly RosterChange[],
  order: readonly string[],
): RosterChange[] {
  const places = new Map(present.map(({ id }, place) => [id, place]));
  const missing = new Map(sentBack.filter(({ id }) => !places.has(id)).map((change) => [change.id, change]));
  // Group 0 is for those that go before everything, and group n starts with the nth change present.
  const groups: RosterChange[][] = [[], ...present.map((change) => [change])];
  let latest = -1;
  for (const id of new Set(order)) {
    latest = Math.max(latest, places.get(id) ?? -1);
    const change = missing.get(id);
    if (change) groups[latest + 1]?.push(change);
  }
  return groups.flat();
}
