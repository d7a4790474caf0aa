import { isDeletable } from '../../core/journal/deletion.ts';
import { without } from '../../core/journal/spans.ts';
import type { BrowserStore } from '../../core/journal/store.ts';
import { forgetSavedChild } from '../client/page-settings.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { SittingMemory } from '../client/sitting-memory.ts';
import { isWithin } from '../study/study-api.ts';
import { cachedParticipants, forgetHistory } from './history-cache.ts';
import type { ServerArchive } from './server-archive.ts';

/**
 * Drops what a limited tablet holds of other children, and gives their ids. Records stay until the server confirms that
 * it has them. The `spared` are children whom the page is still set up for.
 */
export async function keepToLimit(
  store: BrowserStore,
  roster: RosterCopy,
  server: Pick<ServerArchive, 'sync'>,
  spared: readonly string[],
): Promise<string[]> {
  const { limit, study } = roster;
  if (!limit) return [];
  const isOther = (participant: string): boolean =>
    isDeletable(participant) && !isWithin(limit, participant) && !spared.includes(participant);
  const runs = (await store.runs()).filter(({ participant }) => isOther(participant));
  const { held } = runs.length > 0 ? await server.sync([], runs) : { held: [] };
  const safe = runs.filter((run, index) => without(run.held, held[index] ?? []).length === 0);
  if (safe.length > 0) await store.drop(safe);
  const places = (await store.checkpoints()).filter(({ participant }) => isOther(participant));
  if (places.length > 0)
    await store.write(
      [],
      places.map((place) => ({ ...place, value: null })),
    );
  for (const participant of (await store.deleted()).filter(isOther)) await store.undelete(participant);
  const sittings = new SittingMemory(study);
  const named = [...runs, ...places].map(({ participant }) => participant);
  const others = [...new Set([...named, ...sittings.participants, ...(await cachedParticipants(study.id))])].filter(
    isOther,
  );
  for (const participant of others) {
    sittings.forget(participant);
    forgetSavedChild(participant);
    await forgetHistory(study.id, participant);
  }
  return others;
}
