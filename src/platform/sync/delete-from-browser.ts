import type { BrowserStore } from '../../core/journal/store.ts';
import { UnwrittenStore } from '../../core/journal/unwritten-store.ts';
import { forgetSavedChild } from '../client/page-settings.ts';
import type { RosterCopy } from '../client/roster-copy.ts';
import { SittingMemory } from '../client/sitting-memory.ts';
import { localStore } from '../client/stored.ts';
import { forgetHistory } from './history-cache.ts';

/** Whom a deletion is for: the study with all its devices, or this device alone. */
export type DeletionScope = 'study' | 'device';

/** Removes all that this browser has of a participant in one study, and refuses their records from then on. */
export async function deleteFromBrowser(
  store: BrowserStore,
  roster: RosterCopy,
  participant: string,
  scope: DeletionScope = 'study',
): Promise<void> {
  const { study } = roster;
  if (scope === 'device' && study.isServed) roster.removeHere(participant);
  else roster.forget(participant);
  new SittingMemory(study).forget(participant);
  forgetSavedChild(participant);
  if (study.isServed) await forgetHistory(study.id, participant);
  // Delete from the journal after the caches: a deletion is retried only until the journal has it.
  await store.delete(participant);
  UnwrittenStore.forget(localStore(), study.storage, participant);
}
